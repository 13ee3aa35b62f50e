// A bounded backtracker, as in RE2's BitState. It takes the paths that the standard takes, in the same order, but
// never the same one twice: see memo.ts. One run matches one text, from any number of starts in rising order.
//
// The standard rejects an optional repetition that matches the empty text. One bit of state is enough for that: whether
// the latest one began at this index. See Barrière and Pit-Claudel, "Linear Matching of JavaScript Regular Expressions".

import type { Class } from '../../../nodes/node.js';
import type { Shape } from '../shape.js';
import { areSameLetter, Visible } from './captures.js';
import { codeAt, isMember, lengthsOfStrings, skipAscii, unitAt, widthOf } from './characters.js';
import type { Direction, Instruction, Program } from './instruction.js';
import { Memo, SPLICE } from './memo.js';
import { Memory } from './memory.js';
import { Pace, SPARE_CHARACTERS } from './pace.js';
import { ANYTHING, caseOf, tableOf } from './starts.js';

// A frame of the stack is three numbers: its head, an index, and the length of the trail. The head is
// `subject << 3 | kind << 1 | isEmpty`.

/** The other path of a fork. */
const RESUME = 0;
/** A span that has been given back to this index. The frame below has its start. */
const GIVE_BACK = 1;
/** A row of the memo that gets an outcome, if the body around it succeeds. */
const VISIT = 2;
/** The start of a body. */
const BARRIER = 3;

// Each run starts with these, so a short match allocates nothing.
const FIRST_STACK = /* @__PURE__ */ new Int32Array(3000);
const FIRST_TRAIL = /* @__PURE__ */ new Int32Array(2000);

const KEPT_ENTRY_BYTES = 32;

/** More than any index, and still a small integer to the engine. */
export const NEVER = 2 ** 30 - 1;

export class Run {
  /** Where the path is. After a match, its end. */
  at = 0;
  steps = 0;
  /** Past this many steps, every match fails. */
  limit = Infinity;
  /** The memo starts once the steps pass this many for each character. Most texts never need it. */
  patience: number;
  /** Whether the trail must have every repetition, and not only give the last capture of each group. */
  keepsRepetitions = true;
  /** From this index on, even a path that cannot start is tried, as an engine would. */
  triesAllFrom = NEVER;
  /** Gets the number of each watched site that a path reaches from `watchesFrom` on. */
  watcher: ((site: number) => void) | undefined = undefined;
  watchesFrom = NEVER;
  /** Where the last body ended, or what the last backreference wanted. */
  lastSeen: readonly [from: number, to: number] = [0, 0];

  readonly #text: string;
  readonly #program: Program;
  readonly #fail: Instruction;
  readonly #origin: number;
  readonly #memory = new Memory();
  readonly #visible: Visible | undefined;
  #memo: Memo | undefined = undefined;
  #pace: Pace | undefined = undefined;
  #stack: Int32Array = FIRST_STACK;
  #top = 0;
  /** Two numbers for each entry: the id of an `open`, a `close` or a `clear`, and the index. */
  #trail: Int32Array = FIRST_TRAIL;
  #trailLength = 0;
  /** Where the latest optional repetition began. */
  #enteredAt = -1;

  /** `origin` is the first start. */
  constructor(program: Program, text: string, origin = 0) {
    this.#program = program;
    this.#text = text;
    this.#origin = origin;
    this.#fail = program.instructions[0] as Instruction;
    // With a backreference, what can follow depends on the captures too, so nothing can be remembered.
    this.#visible = program.referenced.length > 0 ? new Visible(program.referenced, this.#memory) : undefined;
    this.patience = this.#visible ? Infinity : 30;
  }

  get isUnicode(): boolean {
    return this.#program.isUnicode;
  }

  get isSpent(): boolean {
    return this.steps > this.limit;
  }

  /** The start of the first match from `from` to `last`, or -1. */
  search(from: number, last = this.#text.length): number {
    const text = this.#text;
    const { first, isUnicode } = this.#program;
    const guard = this.triesAllFrom === NEVER ? first.guard : tableOf(ANYTHING);
    for (let start = from; start <= last; start++) {
      start = skipAscii(text, start, last, guard, 0);
      const unit = start < text.length ? text.charCodeAt(start) : -1;
      if (guard[caseOf(unit)] === 1) {
        if (this.matchAt(start)) return start;
        if (this.isSpent) break;
      }
      if (unit >= 0xd800) start += widthOf(codeAt(text, start, 1, isUnicode)) - 1;
    }
    return -1;
  }

  matchAt(start: number, first = this.#program.first): boolean {
    this.at = start;
    this.#top = this.#trailLength = 0;
    this.#enteredAt = -1;
    let step: Instruction | undefined = first;
    while (step !== undefined && step.kind !== 'match') {
      if (this.isSpent) return false;
      step = this.#sprint(step);
      step = step === this.#fail ? this.#backtrack() : this.#advance(step);
    }
    if (step !== undefined) this.#memo?.forget(this.at);
    return step !== undefined;
  }

  /** Calls `take` with each entry on the trail of the current path. Runs share memory, so read it before another matches. */
  readTrail(take: (entry: Instruction, at: number) => void): void {
    const { instructions } = this.#program;
    for (let entry = 0; entry < this.#trailLength; entry += 2) {
      const id = this.#trail[entry] as number;
      const at = this.#trail[entry + 1] as number;
      if (id === SPLICE) this.#readOutcome(at, take);
      else take(instructions[id] as Instruction, at);
    }
  }

  #readOutcome(outcome: number, take: (entry: Instruction, at: number) => void): void {
    this.#memo?.readEntry(SPLICE, outcome, (id, at) => {
      // A lookahead in a loop can give most of the text again at each index, and the client keeps all of that.
      if (this.keepsRepetitions) this.#memory.take(KEPT_ENTRY_BYTES);
      take(this.#program.instructions[id] as Instruction, at);
    });
  }

  /** Takes the most frequent steps, forwards over ASCII, with its state in local variables. It gives the first other one. */
  #sprint(first: Instruction): Instruction {
    const text = this.#text;
    const guardsUpTo = this.triesAllFrom;
    let { at } = this;
    let unit = at < text.length ? text.charCodeAt(at) : -1;
    let step = first;
    let steps = 1;
    for (; unit < 128 && step.direction > 0; steps++) {
      const { kind } = step;
      if (kind === 'take') {
        if (step.members[unit + 1] === 0) {
          step = step.other;
          break;
        }
        unit = ++at < text.length ? text.charCodeAt(at) : -1;
        step = step.next;
      } else if (kind === 'fork' && at < guardsUpTo) {
        const canStart = step.next.guard[unit + 1] === 1;
        if (canStart && step.other.guard[unit + 1] === 1) this.#push(step.other.id, RESUME, at);
        step = canStart ? step.next : step.other;
      } else if (kind === 'check') {
        step = (step.members[unit + 1] === 0) === step.isNegated ? step.next : step.other;
      } else if (kind === 'boundary') {
        const before = at > 0 ? text.charCodeAt(at - 1) : -1;
        if (before >= 128) break;
        const isBoundary = step.members[before + 1] !== step.members[unit + 1];
        step = isBoundary === step.isNegated ? step.other : step.next;
      } else if (kind === 'join' && !this.#remembers(at, steps)) {
        step = step.next;
      } else if ((kind === 'open' || kind === 'close') && this.#visible === undefined) {
        this.#addToTrail(step.id, at);
        step = step.next;
      } else {
        break;
      }
    }
    this.at = at;
    this.steps += steps;
    return step;
  }

  /** One step. It gives the next one, or nothing if no path is left. The most frequent kinds come first. */
  #advance(step: Instruction): Instruction | undefined {
    switch (step.kind) {
      case 'take':
        return this.#moveTo(this.#past(step, this.at, step.direction), step);
      case 'fork':
        return this.#fork(step);
      case 'join':
        return this.#remembers() ? this.#join(step) : step.next;
      case 'fail':
        return this.#backtrack();
      case 'span':
        return this.#span(step);
      case 'open':
      case 'close':
      case 'clear':
        if (this.#visible) this.steps += this.#visible.note(this.#trailLength / 2, step, this.at);
        this.#addToTrail(step.id, this.at);
        return step.next;
      case 'check':
        return this.#past(step, this.at, step.direction) < 0 === step.isNegated ? step.next : step.other;
      case 'boundary': {
        const isBoundary = this.#past(step, this.at, -1) < 0 !== this.#past(step, this.at, 1) < 0;
        return isBoundary === step.isNegated ? step.other : step.next;
      }
      case 'switch':
        return this.#switch(step);
      case 'enter':
        this.#enteredAt = this.at;
        return step.next;
      case 'leave':
        return this.#enteredAt === this.at ? step.other : step.next;
      case 'look':
      case 'atomic':
        this.#push(step.id, BARRIER, this.at);
        this.#enteredAt = -1;
        return step.body;
      case 'end':
        return this.#endBody();
      case 'watch':
        if (this.at >= this.watchesFrom) this.watcher?.(step.number);
        return step.next;
      case 'reference':
        return this.#refer(step);
      case 'strings':
        return this.#takeString(step);
      case 'match':
        return step;
    }
  }

  /** The index past the character at `at`, or -1 if that is not in the instruction's set. */
  #past(step: Instruction, at: number, direction: Direction): number {
    const unit = unitAt(this.#text, at, direction);
    if (unit < 128) return step.members[unit + 1] === 1 ? at + direction : -1;
    const code = codeAt(this.#text, at, direction, this.#program.isUnicode);
    return isMember(step.set, code) ? at + direction * widthOf(code) : -1;
  }

  #moveTo(at: number, step: Instruction): Instruction {
    if (at < 0) return step.other;
    this.at = at;
    return step.next;
  }

  #canStart({ guard }: Instruction, at: number, direction: Direction): boolean {
    return guard[caseOf(unitAt(this.#text, at, direction))] === 1 || at >= this.triesAllFrom;
  }

  #fork({ next, other, direction }: Instruction): Instruction {
    const { at } = this;
    const which = caseOf(unitAt(this.#text, at, direction));
    const triesBoth = at >= this.triesAllFrom;
    if (next.guard[which] === 0 && !triesBoth) return other;
    if (other.guard[which] === 1 || triesBoth) this.#push(other.id, RESUME, at);
    return next;
  }

  #switch({ cases, direction }: Instruction): Instruction {
    const code = codeAt(this.#text, this.at, direction, this.#program.isUnicode);
    const target = cases?.get(code);
    if (target === undefined) return this.#fail;
    this.at += direction * widthOf(code);
    return target;
  }

  #remembers(at = this.at, moreSteps = 0): boolean {
    if (this.#memo !== undefined) return true;
    const steps = this.steps + moreSteps;
    if (steps <= this.patience * SPARE_CHARACTERS) return false;
    if ((this.#pace ??= new Pace(this.patience)).isKept(steps, Math.abs(at - this.#origin))) return false;
    this.#memo = new Memo(this.#memory, this.#program.rows, this.#origin);
    return true;
  }

  #rowOf(step: Instruction, at: number): number {
    return this.#enteredAt === at ? step.number + 1 : step.number;
  }

  #join(step: Instruction): Instruction {
    const memo = this.#memo as Memo;
    const row = this.#rowOf(step, this.at);
    if (!memo.visit(row, this.at)) return this.#recall(step, row, this.at);
    if (step.isInner) this.#push(row, VISIT, this.at);
    return step.next;
  }

  /** Does at once what a path did that was here before. */
  #recall(step: Instruction, row: number, at: number): Instruction {
    const memo = this.#memo as Memo;
    const outcome = step.isInner ? memo.outcomeAt(row, at) : 0;
    if (outcome === 0) return this.#fail;
    this.#addToTrail(SPLICE, outcome);
    this.at = memo.endOf(outcome);
    return this.#endBody();
  }

  /** A loop of joins, one at each index. Two frames stand for all of them. */
  #span(step: Instruction): Instruction {
    const { direction } = step;
    const from = this.at;
    const memo = this.#remembers() ? this.#memo : undefined;
    let at = from;
    let isNew: boolean;
    if (memo === undefined && direction > 0)
      at = skipAscii(this.#text, at, this.#text.length, step.members, 1);
    for (let past; (isNew = memo?.visit(this.#rowOf(step, at), at) ?? true); at = past) {
      if ((past = this.#past(step, at, direction)) < 0) break;
    }
    this.steps += Math.abs(at - from);
    if (step.isInner || (at !== from && (step.givesBack || at > this.triesAllFrom))) {
      this.#push(this.#rowOf(step, from), VISIT, from);
      this.#push(step.id, GIVE_BACK, at, this.#enteredAt === from);
    }
    this.at = at;
    return isNew ? step.next : this.#recall(step, this.#rowOf(step, at), at);
  }

  #refer(step: Instruction): Instruction {
    const { groups, flags } = step.shape as Extract<Shape, { kind: 'reference' }>;
    const { direction } = step;
    const { isUnicode } = this.#program;
    const [from, to] = (this.lastSeen = (this.#visible as Visible).spanOf(this.#trailLength / 2, groups));
    this.steps += groups.length;
    for (let read = 0; read < to - from; this.steps++) {
      const wanted = codeAt(this.#text, direction > 0 ? from + read : to - read, direction, isUnicode);
      if (!areSameLetter(wanted, codeAt(this.#text, this.at, direction, isUnicode), flags)) return step.other;
      read += widthOf(wanted);
      this.at += direction * widthOf(wanted);
    }
    return step.next;
  }

  #takeString(step: Instruction): Instruction {
    const { source } = step.shape as Shape & { source: Class };
    const lengths = lengthsOfStrings(source, this.#text, this.at, step.direction);
    for (const length of lengths.reverse())
      this.#push(step.next.id, RESUME, this.at + step.direction * length);
    return step.other;
  }

  #backtrack(): Instruction | undefined {
    const { instructions } = this.#program;
    const stack = this.#stack;
    while (this.#top > 0) {
      const frame = (this.#top -= 3);
      const head = stack[frame] as number;
      const kind = (head >> 1) & 3;
      if (kind === VISIT) continue;
      const step = instructions[head >> 3] as Instruction;
      this.at = stack[frame + 1] as number;
      this.#trailLength = stack[frame + 2] as number;
      const entered = kind === GIVE_BACK ? (stack[frame - 2] as number) : this.at;
      this.#enteredAt = head & 1 ? entered : -1;
      if (kind === RESUME) return step;
      if (kind === BARRIER) return step.isNegated ? step.next : step.other;
      if (this.#giveBack(step, entered)) return step.next;
    }
    return undefined;
  }

  /** Moves back to where the rest can start, and keeps the frame. It says whether anything was left to give. */
  #giveBack(span: Instruction, from: number): boolean {
    const { direction, next } = span;
    const back = -direction as Direction;
    let { at } = this;
    if ((at - from) * direction <= 0) return false;
    do at += back * widthOf(codeAt(this.#text, at, back, this.#program.isUnicode));
    while ((at - from) * direction > 0 && !this.#canStart(next, at, direction));
    this.at = this.#stack[this.#top + 1] = at;
    this.#top += 3;
    return true;
  }

  /** A body has matched. Its other paths are dropped. */
  #endBody(): Instruction {
    const stack = this.#stack;
    let barrier = this.#top - 3;
    while (((stack[barrier] as number) >> 1) % 4 !== BARRIER) barrier -= 3;
    if (this.#memo) this.#keepOutcomes(this.#memo, barrier);
    const head = stack[barrier] as number;
    const start = stack[barrier + 1] as number;
    const step = this.#program.instructions[head >> 3] as Instruction;
    this.#top = barrier;
    this.#enteredAt = head & 1 ? start : -1;
    if (step.kind === 'atomic') return step.next;
    if (step.isNegated) this.lastSeen = [start, this.at];
    this.at = start;
    return step.isNegated ? step.other : step.next;
  }

  /** Each join that is still on the stack has led to the end of the body. */
  #keepOutcomes(memo: Memo, barrier: number): void {
    const stack = this.#stack;
    const outcomeFrom = memo.outcomesOf(this.#trail, this.#trailLength, this.at, this.keepsRepetitions);
    for (let frame = this.#top - 3; frame > barrier; frame -= 3) {
      const head = stack[frame] as number;
      const kind = (head >> 1) & 3;
      if (kind === RESUME) continue;
      const at = stack[frame + 1] as number;
      const outcome = outcomeFrom(stack[frame + 2] as number);
      if (kind === VISIT) {
        memo.setOutcome(head >> 3, at, outcome);
      } else {
        const { number, direction } = this.#program.instructions[head >> 3] as Instruction;
        const from = stack[frame - 2] as number;
        for (let each = at; (each - from) * direction > 0; each -= direction)
          memo.setOutcome(number, each, outcome);
      }
    }
  }

  #push(subject: number, kind: number, at: number, isEmpty = this.#enteredAt === at): void {
    const frame = this.#top;
    this.#top += 3;
    if (this.#top > this.#stack.length) this.#stack = this.#memory.grown(this.#stack, this.#top);
    const stack = this.#stack;
    stack[frame] = (subject << 3) | (kind << 1) | (isEmpty ? 1 : 0);
    stack[frame + 1] = at;
    stack[frame + 2] = this.#trailLength;
  }

  #addToTrail(id: number, at: number): void {
    const entry = this.#trailLength;
    this.#trailLength += 2;
    if (this.#trailLength > this.#trail.length)
      this.#trail = this.#memory.grown(this.#trail, this.#trailLength);
    this.#trail[entry] = id;
    this.#trail[entry + 1] = at;
  }
}
