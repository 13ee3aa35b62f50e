// Compiles a shape to instructions, from its end to its start, so that each one knows what follows it.

import { union, type CodePoints, type Span } from '../../../engine/code-points.js';
import { UNICODE, type Flags } from '../../../engine/flags.js';
import { leastLength, referencedIn, type Shape } from '../shape.js';
import {
  Instruction,
  type Ancestry,
  type Direction,
  type Kind,
  type Program,
  type Site,
} from './instruction.js';
import { restOf, sortedByLetter, type Branch, type Rest } from './prefixes.js';
import { ANYTHING, NOTHING, startsOfSet, startsOfShape, startsOutside, tableOf } from './starts.js';

type ShapeOf<Name> = Shape & { kind: Name };

/** Where in the pattern an instruction stands. */
interface Context {
  readonly direction: Direction;
  readonly isInner: boolean;
  readonly isWatched: boolean;
  readonly ancestry: Ancestry | undefined;
}

/** Words can be prefixes of each other to any depth, which the recursion must not follow. */
const LONGEST_PREFIX = 100;

export function compile(root: Shape, flags: Flags, isWatched: boolean): Program {
  const compiler = new Compiler();
  const context: Context = { direction: 1, isInner: false, isWatched, ancestry: undefined };
  const first = guarded(compiler.build(root, compiler.add('match'), context));
  const { instructions, rows, sites } = compiler;
  const isUnicode = (flags & UNICODE) !== 0;
  const referenced = [...referencedIn(root)].sort((a, b) => a - b);
  return { instructions, first, rows, sites, referenced, isUnicode };
}

class Compiler {
  readonly #fail = new Instruction(0, 'fail');
  readonly instructions = [this.#fail];
  readonly sites: Site[] = [];
  readonly #tables = new Map<CodePoints, Uint8Array>();
  rows = 0;

  add(kind: Kind, next?: Instruction, context?: Context): Instruction {
    const instruction = new Instruction(this.instructions.length, kind, next, this.#fail);
    instruction.starts = next?.starts ?? ANYTHING;
    instruction.direction = context?.direction ?? 1;
    instruction.isInner = context?.isInner ?? false;
    this.instructions.push(instruction);
    return instruction;
  }

  /** The instruction that matches a shape, and then goes on to `next`. */
  build(shape: Shape, next: Instruction, context: Context): Instruction {
    switch (shape.kind) {
      case 'set':
        return this.#take(shape, next, context);
      case 'concat': {
        const items = context.direction > 0 ? shape.items : shape.items.toReversed();
        return this.#sequence({ items, at: 0 }, next, inside(shape, context));
      }
      case 'alt': {
        if (shape.isBoundary) return this.#boundary(shape, next, context);
        if (shape.items.length === 0)
          return context.isWatched ? this.#watch(this.#fail, this.#fail, [shape], context) : this.#fail;
        const rests = shape.items.map((item) => restOf(item, context.direction < 0));
        return this.#alternatives(rests, this.#join(next, context), context);
      }
      case 'count':
        return this.#repeat(shape, next, context);
      case 'group': {
        const close = Object.assign(this.add('close', next, context), { number: shape.number });
        const body = this.build(shape.body, close, inside(shape, context));
        return Object.assign(this.add('open', body), { number: shape.number });
      }
      case 'look':
        return this.#look(shape, next, context);
      case 'atomic': {
        const atomic = this.add('atomic', this.#join(next, context));
        atomic.body = this.build(shape.body, this.add('end'), { ...inside(shape, context), isInner: true });
        atomic.starts = atomic.body.starts;
        return atomic;
      }
      case 'reference': {
        const reference = Object.assign(this.add('reference', next, context), { shape, starts: ANYTHING });
        return this.#watched(reference, [shape], context);
      }
    }
  }

  #sequence({ items, at }: Rest, next: Instruction, context: Context): Instruction {
    return items.slice(at).reduceRight((rest, item) => this.build(item, rest, context), next);
  }

  #take(shape: ShapeOf<'set'>, next: Instruction, context: Context): Instruction {
    const take = shape.hasStrings
      ? Object.assign(this.add('strings', this.#join(next, context), context), { shape })
      : this.#test('take', shape.set, next, context);
    take.starts = startsOfShape(shape, false);
    return this.#watched(take, [shape], context);
  }

  #test(kind: Kind, set: CodePoints, next: Instruction, context: Context): Instruction {
    const test = this.add(kind, next, context);
    test.set = set;
    test.members = this.#tables.get(set) ?? tableOf(startsOfSet(set));
    this.#tables.set(set, test.members);
    return test;
  }

  #alternatives(rests: readonly Rest[], next: Instruction, context: Context): Instruction {
    const isSorted = rests.length > 3 && (rests[0]?.at ?? 0) < LONGEST_PREFIX;
    return (isSorted ? sortedByLetter(rests) : rests)
      .map((step) =>
        Array.isArray(step) ? this.#switch(step, next, context) : this.#sequence(step, next, context),
      )
      .reduceRight((later, first) => fill(this.add('fork', first, context), first, later));
  }

  #switch(branches: readonly Branch[], next: Instruction, context: Context): Instruction {
    const cases = new Map<number, Instruction>();
    for (const { codes, rests } of branches) {
      const target = this.#alternatives(rests, next, context);
      for (const code of codes) cases.set(code, target);
    }
    const instruction = this.add('switch', undefined, context);
    instruction.cases = cases;
    instruction.starts = startsOfSet(union(Array.from(cases.keys(), (code): Span => [code, code])));
    if (!context.isWatched) return instruction;
    // The other letters fail here even if one fits.
    const letters = branches.flatMap((branch) => branch.letters);
    return this.#watch(instruction, instruction, letters, context);
  }

  #repeat(shape: ShapeOf<'count'>, next: Instruction, context: Context): Instruction {
    const { body, min, max } = shape;
    const hasLoopInLastCopy = max === Infinity && min > 0 && body.kind !== 'set' && leastLength(body) > 0;
    let rest = next;
    if (max === Infinity) {
      rest = this.#loop(shape, next, context, hasLoopInLastCopy);
    } else if (max > min) {
      const exit = (rest = this.#join(next, context));
      for (let done = min; done < max; done++)
        rest = this.#optional(shape, this.add('fork', exit, context), rest, exit, context);
    }
    for (let done = Number(hasLoopInLastCopy); done < min; done++) rest = this.#once(shape, rest, context);
    return rest;
  }

  /** If it starts with a repetition that is required, `x+` needs no second copy of `x`. */
  #loop(shape: ShapeOf<'count'>, next: Instruction, context: Context, isRequired: boolean): Instruction {
    const { body, lazy } = shape;
    if (body.kind === 'set' && !body.hasStrings && !lazy) return this.#span(shape, body, next, context);
    const fork = this.add('fork', next, context);
    fork.starts = context.isWatched ? ANYTHING : next.starts | startsOfShape(body, context.direction < 0);
    if (!isRequired) {
      const head = this.#join(fork, context);
      this.#optional(shape, fork, head, next, context);
      return head;
    }
    const head = this.#join(this.#once(shape, fork, context), context);
    fill(fork, lazy ? next : head, lazy ? head : next);
    return head;
  }

  #span(shape: ShapeOf<'count'>, body: ShapeOf<'set'>, next: Instruction, context: Context): Instruction {
    const span = this.#test('span', body.set, next, context);
    const own = startsOfSet(body.set);
    span.starts |= own;
    span.givesBack = (own & next.starts) !== NOTHING;
    span.number = this.#newRow();
    span.next = guarded(context.isWatched ? this.#watch(span, next, [body], inside(shape, context)) : next);
    return span;
  }

  /** Makes `fork` choose between one more repetition, which goes on to `after`, and the `exit`. */
  #optional(
    shape: ShapeOf<'count'>,
    fork: Instruction,
    after: Instruction,
    exit: Instruction,
    context: Context,
  ): Instruction {
    const within = inside(shape, context);
    const again =
      leastLength(shape.body) > 0
        ? this.#once(shape, after, within)
        : this.add('enter', this.#once(shape, this.#watched(this.add('leave', after), [], within), within));
    return shape.lazy ? fill(fork, exit, again) : fill(fork, again, exit);
  }

  #once(shape: ShapeOf<'count'>, next: Instruction, context: Context): Instruction {
    const { groupsBefore = 0, lastGroup = 0 } = shape;
    const body = this.build(shape.body, next, context);
    if (lastGroup === groupsBefore || shape.max === 1) return body;
    return Object.assign(this.add('clear', body), { number: groupsBefore + 1, last: lastGroup });
  }

  #look(shape: ShapeOf<'look'>, next: Instruction, context: Context): Instruction {
    const { body, behind, negated, source } = shape;
    const inner: Context = { ...inside(shape, context), direction: behind ? -1 : 1, isInner: true };
    const isCheck = body.kind === 'set' && !body.hasStrings;
    const look = isCheck ? this.#test('check', body.set, next, inner) : this.add('look', next);
    look.isNegated = negated;
    if (!isCheck) look.body = this.build(body, this.add('end'), { ...inner, isWatched: false });
    if (inner.direction === context.direction) {
      if (isCheck) look.starts &= negated ? startsOutside(body.set) : startsOfSet(body.set);
      else if (!negated) look.starts &= look.body.starts;
    }
    if (!context.isWatched) return look;
    if (behind || negated || source?.kind === 'assertion') return this.#watched(look, [shape], context);
    // What fails in a lookahead counts only if the lookahead fails. So then its body runs again, and is watched.
    look.other = this.build(body, this.#fail, { ...inner, isInner: context.isInner });
    look.starts = ANYTHING;
    return look;
  }

  #boundary(shape: Shape, next: Instruction, context: Context): Instruction {
    const [{ items }] = (shape as ShapeOf<'concat'>).items as [ShapeOf<'concat'>];
    const [, look] = items as [Shape, ShapeOf<'look'> & { body: ShapeOf<'set'> }];
    const boundary = this.#test('boundary', look.body.set, next, context);
    boundary.isNegated = !look.negated;
    return this.#watched(boundary, [look], context);
  }

  /** Only where paths meet can the matcher come twice. A `span` remembers for itself, and an end costs nothing. */
  #join(next: Instruction, context: Context): Instruction {
    if (['join', 'span', 'end', 'match'].includes(next.kind)) return next;
    return Object.assign(this.add('join', next, context), { number: this.#newRow() });
  }

  /** Two, as what can follow also depends on whether the repetition around the place is still empty. */
  #newRow(): number {
    return (this.rows += 2) - 2;
  }

  #watched(test: Instruction, shapes: readonly Shape[], context: Context): Instruction {
    if (context.isWatched) test.other = this.#watch(test, this.#fail, shapes, context);
    return test;
  }

  #watch(test: Instruction, next: Instruction, shapes: readonly Shape[], { ancestry }: Context): Instruction {
    const number = this.sites.push({ test, shapes, ancestry }) - 1;
    return Object.assign(this.add('watch', next), { number });
  }
}

function fill(fork: Instruction, first: Instruction, later: Instruction): Instruction {
  fork.next = guarded(first);
  fork.other = guarded(later);
  fork.starts = first.starts | later.starts;
  return fork;
}

function guarded(instruction: Instruction): Instruction {
  instruction.guard = tableOf(instruction.starts);
  return instruction;
}

function inside(shape: Shape, context: Context): Context {
  return context.isWatched ? { ...context, ancestry: { shape, outer: context.ancestry } } : context;
}
