// Takes the steps that a backtracking engine would take. Unlike the engine, it can stop at a limit, keep every
// capture of a repeated group, and say where it failed.
//
// What is left to match is a list of `Todo`s, and equal lists are one object. So the outcome of a choice can be
// remembered by its `Todo` and its index, and then no text takes more than linear time.

import { codeOf, holds } from '../../engine/code-points.js';
import { UNICODE, type Flags } from '../../engine/flags.js';
import { equivalents } from '../../engine/folding.js';
import { further, type Capture, type Failure, type OpenGroup } from './failures.js';
import { referencedIn, type Shape } from './shape.js';

type Kind<Name> = Extract<Shape, { kind: Name }>;
type Direction = 1 | -1;

/** `done` counts the items of a sequence, the alternatives of a disjunction, or the repetitions of a quantifier. */
interface Todo {
  readonly shape: Shape;
  readonly next: Todo | undefined;
  readonly done: number;
  inner: Todo | undefined;
  later: Todo | undefined;
  outcomes: Map<number, Outcome> | undefined;
}

/** One path through the pattern, as far as it has come. */
export interface Path {
  todo: Todo | undefined;
  at: number;
  /** Whether an optional repetition has begun here. One that ends where it began is rejected. */
  isEmpty: boolean;
  /** What backreferences see, by group number. */
  visible: readonly (Capture | undefined)[];
  open: OpenGroup | undefined;
  /** The last capture inside the open group. */
  last: Capture | undefined;
}

/** A fork that the current path has passed. The other fields keep what is needed to remember its outcome. */
interface Choice {
  other: Path | undefined;
  readonly todo: Todo;
  readonly key: number;
  readonly stepsBefore: number;
  readonly failureBefore: Failure | undefined;
}

interface Outcome {
  /** Where the match ends, if there is one. */
  readonly end: number | undefined;
  readonly steps: number;
  readonly failure: Failure | undefined;
}

export interface Settings {
  /** Past this many steps, every match fails. */
  readonly limit?: number;
  /** Keeps the furthest failure. Without backreferences it also remembers outcomes, and then loses some captures. */
  readonly explains?: boolean;
}

function todoOf(shape: Shape, next?: Todo, done = 0): Todo {
  return { shape, next, done, inner: undefined, later: undefined, outcomes: undefined };
}

function laterOf(todo: Todo): Todo {
  return (todo.later ??= todoOf(todo.shape, todo.next, todo.done + 1));
}

// Spelled out, as a spread makes each step many times slower.
function fork({ at, isEmpty, visible, open, last }: Path, todo: Todo | undefined): Path {
  return { todo, at, isEmpty, visible, open, last };
}

export class Backtracker {
  steps = 0;
  /** The furthest failure of the last call of `matchAt`. */
  failure: Failure | undefined;
  /** Whether some lookahead has held, or was tried in another lookaround. Then it had a say in what came after it. */
  hasLookedAhead = false;
  #stepsSaved = 0;
  #lookaheads = 0;
  readonly #root: Todo;
  readonly #limit: number;
  readonly #referenced: ReadonlySet<number>;
  readonly #remembers: boolean;

  constructor(
    root: Shape,
    private readonly text: string,
    private readonly flags: Flags,
    private readonly settings: Settings = {},
  ) {
    this.#root = todoOf(root);
    this.#limit = settings.limit ?? Infinity;
    this.#referenced = referencedIn(root);
    this.#remembers = settings.explains === true && this.#referenced.size === 0;
  }

  get isSpent(): boolean {
    return this.steps > this.#limit;
  }

  /** What the same work would have cost an engine, which remembers nothing. */
  get engineSteps(): number {
    return this.steps + this.#stepsSaved;
  }

  matchAt(at: number): Path | undefined {
    this.failure = undefined;
    return this.#run(
      { todo: this.#root, at, isEmpty: false, visible: [], open: undefined, last: undefined },
      1,
    );
  }

  #run(first: Path, direction: Direction): Path | undefined {
    const choices: Choice[] = [];
    let path: Path | undefined = first;
    while (path && ++this.steps <= this.#limit) {
      if (!path.todo) {
        for (let choice; (choice = choices.pop());) this.#settle(choice, path.at);
        return path;
      }
      if (!this.#advance(path, path.todo, direction, choices)) path = this.#backtrack(choices);
    }
    return undefined;
  }

  #backtrack(choices: Choice[]): Path | undefined {
    for (let choice; (choice = choices.at(-1)); choices.pop()) {
      const { other } = choice;
      choice.other = undefined;
      if (other) return other;
      this.#settle(choice, undefined);
    }
    return undefined;
  }

  #settle({ todo, key, stepsBefore, failureBefore }: Choice, end: number | undefined): void {
    const { failure } = this;
    if (this.#remembers)
      (todo.outcomes ??= new Map()).set(key, { end, steps: this.engineSteps - stepsBefore, failure });
    this.failure = further(failureBefore, failure);
  }

  /** Goes on with `path`, and keeps `other` for when that fails. It says whether the path goes on. */
  #choose(path: Path, other: Path, todo: Todo, choices: Choice[]): boolean {
    const key = 2 * path.at + Number(path.isEmpty && other.isEmpty);
    const known = todo.outcomes?.get(key);
    if (!known) {
      choices.push({ other, todo, key, stepsBefore: this.engineSteps, failureBefore: this.failure });
      this.failure = undefined;
      return true;
    }
    this.#stepsSaved += known.steps;
    this.failure = further(this.failure, known.failure);
    path.todo = undefined;
    path.at = known.end ?? path.at;
    return known.end !== undefined;
  }

  /** One step. It says whether the path goes on. */
  #advance(path: Path, todo: Todo, direction: Direction, choices: Choice[]): boolean {
    const { shape, next, done } = todo;
    path.todo = next;
    switch (shape.kind) {
      case 'set':
        if (holds(shape.set, this.#codeAt(path.at, direction))) return this.#take(path, direction);
        // The `.*` of `(?=.*\d)` only leads to what the lookahead wants.
        return this.#lookaheads > 0 && isOptionalRepetition(next) ? false : this.#fail(path, shape);
      case 'concat': {
        const item = shape.items[direction > 0 ? done : shape.items.length - 1 - done];
        if (item) path.todo = todo.inner ??= todoOf(item, laterOf(todo));
        return true;
      }
      case 'alt': {
        const item = shape.items[done];
        if (!item) return this.#fail(path, shape);
        path.todo = todo.inner ??= todoOf(item, next);
        return (
          done + 1 === shape.items.length || this.#choose(path, fork(path, laterOf(todo)), todo, choices)
        );
      }
      case 'count':
        return this.#repeat(path, todo, shape, choices);
      case 'group':
        if (done === 0) path.todo = todo.inner ??= todoOf(shape.body, laterOf(todo));
        return done === 0 ? this.#open(path, shape) : this.#close(path);
      case 'look':
        return this.#look(path, (todo.inner ??= todoOf(shape.body)), shape);
      case 'atomic': {
        const found = this.#run(fork(path, (todo.inner ??= todoOf(shape.body))), direction);
        if (!found) return false;
        path.isEmpty &&= found.at === path.at;
        path.at = found.at;
        return keepCaptures(path, found);
      }
      case 'reference':
        return this.#refer(path, shape, direction);
    }
  }

  #repeat(path: Path, todo: Todo, shape: Kind<'count'>, choices: Choice[]): boolean {
    const { body, min, max, lazy, groupsBefore = 0, lastGroup = 0 } = shape;
    const { done } = todo;
    if (done > min && path.isEmpty) return false;
    if (done === max) return true;
    const leaving = fork(path, todo.next);
    // Past the minimum of an endless quantifier, one repetition is like the next.
    path.todo = todo.inner ??= todoOf(body, done > min && max === Infinity ? todo : laterOf(todo));
    if (path.visible.length > groupsBefore + 1 && lastGroup > groupsBefore)
      path.visible = [...path.visible].fill(undefined, groupsBefore + 1, lastGroup + 1);
    if (done < min) return true;
    path.isEmpty = true;
    if (!lazy) return this.#choose(path, leaving, todo, choices);
    const repeating = fork(path, path.todo);
    return this.#choose(Object.assign(path, leaving), repeating, todo, choices);
  }

  #open(path: Path, { number }: Kind<'group'>): true {
    path.open = { number, at: path.at, outer: path.open, previous: path.last };
    path.last = undefined;
    return true;
  }

  #close(path: Path): true {
    const { number, at, outer, previous } = path.open as OpenGroup;
    const [from, to] = [Math.min(at, path.at), Math.max(at, path.at)];
    path.last = { number, from, to, previous, last: path.last };
    path.open = outer;
    if (this.#referenced.has(number))
      path.visible = Object.assign([...path.visible], { [number]: path.last });
    return true;
  }

  #look(path: Path, body: Todo, shape: Kind<'look'>): boolean {
    const { behind, negated, source } = shape;
    const failureBefore = this.failure;
    this.failure = undefined;
    this.#lookaheads++;
    const found = this.#run(fork(path, body), behind ? -1 : 1);
    this.#lookaheads--;
    const inside = this.failure;
    this.failure = failureBefore;
    const isMet = (found === undefined) === negated;
    this.hasLookedAhead ||= !behind && (isMet || this.#lookaheads > 0);
    if (isMet) return keepCaptures(path, found ?? path);
    if (behind || negated || source?.kind === 'assertion')
      return this.#fail(path, shape, found && this.#between(path.at, found.at));
    this.failure = further(failureBefore, inside);
    return false;
  }

  #refer(path: Path, shape: Kind<'reference'>, direction: Direction): boolean {
    const { from = 0, to = 0 } = shape.groups.map((number) => path.visible[number]).find(Boolean) ?? {};
    const fold = (code: number): number =>
      code < 0 ? code : codeOf(equivalents(String.fromCodePoint(code), shape.flags));
    const [start, end] = direction > 0 ? [from, to] : [to, from];
    for (let at = start; (end - at) * direction > 0; this.steps++) {
      const code = this.#codeAt(at, direction);
      if (fold(code) !== fold(this.#codeAt(path.at, direction)))
        return this.#fail(path, shape, this.#between(from, to));
      at += direction * widthOf(code);
      this.#take(path, direction);
    }
    return true;
  }

  /** The character after an index, or before it. -1 at the end. */
  #codeAt(at: number, direction: Direction): number {
    const { text } = this;
    const wide = this.flags & UNICODE ? (text.codePointAt(direction > 0 ? at : at - 2) ?? 0) : 0;
    if (wide > 0xffff) return wide;
    const index = direction > 0 ? at : at - 1;
    return index >= 0 && index < text.length ? text.charCodeAt(index) : -1;
  }

  #take(path: Path, direction: Direction): true {
    path.at += direction * widthOf(this.#codeAt(path.at, direction));
    path.isEmpty = false;
    return true;
  }

  #between(one: number, other: number): string {
    return this.text.substring(one, other);
  }

  #fail({ at: index, open, last }: Path, shape: Shape, text?: string): false {
    if (this.settings.explains && index >= (this.failure?.index ?? 0)) {
      const isLookingAhead = this.#lookaheads > 0;
      this.failure = further(this.failure, { index, shape, text, open, last, isLookingAhead });
    }
    return false;
  }
}

function isOptionalRepetition(after: Todo | undefined): boolean {
  return after?.shape.kind === 'count' && after.done > after.shape.min;
}

function keepCaptures(path: Path, { visible, last }: Path): true {
  path.visible = visible;
  path.last = last;
  return true;
}

function widthOf(code: number): number {
  return code > 0xffff ? 2 : 1;
}

/** Each index at which a search tries a match. */
export function* startsIn(text: string, flags: Flags): Generator<number> {
  for (let at = 0; at <= text.length; at += flags & UNICODE ? widthOf(text.codePointAt(at) ?? 0) : 1)
    yield at;
}

/**
 * Counts the steps of a search that tries each of `starts` in order. Past `limit` it stops, and returns more than
 * `limit`.
 */
export function stepsToMatch(
  root: Shape,
  text: string,
  flags: Flags,
  starts: Iterable<number>,
  limit: number,
): number {
  const backtracker = new Backtracker(root, text, flags, { limit });
  for (const at of starts) if (backtracker.matchAt(at) ?? backtracker.isSpent) break;
  return backtracker.steps;
}

/** Code points under `u`, and else code units. */
export function codesOf(text: string, flags: Flags): number[] {
  return (flags & UNICODE ? Array.from(text) : text.split('')).map(codeOf);
}
