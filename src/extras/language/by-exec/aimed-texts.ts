// Random texts that pass through the place where two patterns differ. They need not match: the engine judges each.

import { type CodePoints } from '../../../engine/code-points.js';
import { IGNORE_CASE } from '../../../engine/flags.js';
import { isMember } from '../../analysis/backtracker/characters.js';
import type { Budget } from '../../analysis/budget.js';
import { lettersOf } from '../../analysis/letters.js';
import { isCheck, shapesIn, type Shape } from '../../analysis/shape.js';
import { Random } from '../sampling/random.js';
import type { Place } from './difference.js';

const LONGEST = 2000;

export class AimedTexts {
  readonly #random = new Random(1);
  readonly #aims: ReadonlySet<Shape>;
  readonly #inside: ReadonlySet<Shape>;
  /** One character of each kind that the patterns tell apart, and those of the kinds that the place has. */
  readonly #letters: readonly number[];
  readonly #near: readonly number[];
  readonly #members = new Map<CodePoints, number[]>();
  #captures: string[] = [];
  /** Whether this text leaves out all that it can. */
  #isLean = false;

  constructor(
    private readonly roots: readonly Shape[],
    places: readonly Place[],
    private readonly budget: Budget,
  ) {
    this.#inside = new Set(places.flatMap(({ shapes }) => shapes.flatMap((shape) => [...shapesIn(shape)])));
    this.#aims = new Set([...places.flatMap(({ around }) => around), ...this.#inside]);
    const setsIn = (shapes: Iterable<Shape>): CodePoints[] =>
      [...shapes].flatMap((each) => (each.kind === 'set' ? [each.set] : []));
    const sets = new Map(roots.flatMap((root) => setsIn(shapesIn(root))).map((set) => [String(set), set]));
    this.#letters = lettersOf([...sets.values()], budget.spend).map(({ members }) =>
      this.#random.character(members),
    );
    this.#near = [...new Set(setsIn(this.#inside).flatMap((set) => this.#membersOf(set)))];
  }

  /** A text of one pattern, which may be changed a little, or have more around it. */
  next(): string {
    const random = this.#random;
    this.#isLean = random.below(3) === 0;
    this.#captures = [];
    const sample = (): string => this.#sample(random.pick(this.roots) as Shape);
    const text = sample();
    const [from, to] = [random.below(text.length + 1), random.below(text.length + 1)];
    const letter = this.#letter(random.below(2) ? this.#near : this.#letters);
    const variants = [
      () => text,
      () => text,
      () => text + sample(),
      () => text + text.slice(from),
      () => text.slice(0, to) + text.slice(from),
      () => text.slice(0, from) + letter + text.slice(from + random.below(2)),
      () => letter + text,
      () => text + letter,
    ];
    return random.pick(variants)?.() ?? text;
  }

  #sample(shape: Shape): string {
    const random = this.#random;
    this.budget.spend(0.25);
    switch (shape.kind) {
      case 'set':
        return this.#letter(this.#membersOf(shape.set));
      case 'concat':
        return shape.items.map((item) => this.#sample(item)).join('');
      case 'alt': {
        if (shape.isBoundary)
          return this.#inside.has(shape) && random.below(2) ? this.#letter(this.#letters) : '';
        const aimed = shape.items.filter((item) => this.#aims.has(item));
        const item = random.pick(aimed.length > 0 && random.below(8) > 0 ? aimed : shape.items);
        return item ? this.#sample(item) : '';
      }
      case 'count': {
        let text = '';
        for (let left = this.#timesFor(shape); left > 0 && text.length < LONGEST; left--)
          text += this.#sample(shape.body);
        return text;
      }
      case 'group':
        return (this.#captures[shape.number] = this.#sample(shape.body));
      case 'atomic':
        return this.#sample(shape.body);
      case 'look': {
        // What a lookaround wants often has to stand there. What it forbids shows whether the other pattern does too.
        const isWanted = shape.negated ? this.#aims.has(shape) : !isCheck(shape) || random.below(2) > 0;
        return isWanted && random.below(4) > 0 ? this.#sample(shape.body) : '';
      }
      case 'reference': {
        const text = shape.groups.map((group) => this.#captures[group] ?? '').join('');
        return shape.flags & IGNORE_CASE && random.below(2) ? inOtherCase(text) : text;
      }
    }
  }

  /** At the place, each bound is tried. On the way there, the body must occur. */
  #timesFor(shape: Extract<Shape, { kind: 'count' }>): number {
    const { min, max } = shape;
    const random = this.#random;
    const isAim = this.#aims.has(shape);
    if (isAim && max < LONGEST && random.below(4) === 0) return max;
    const more = this.#isLean && !isAim ? 0 : random.below(3);
    return Math.min(Math.max(min + more, Number(isAim && !this.#inside.has(shape))), max, LONGEST);
  }

  #membersOf(set: CodePoints): number[] {
    const members = this.#members.get(set) ?? this.#letters.filter((code) => isMember(set, code));
    this.#members.set(set, members);
    return members;
  }

  #letter(codes: readonly number[]): string {
    const code = this.#random.pick(codes);
    return code === undefined ? '' : String.fromCodePoint(code);
  }
}

function inOtherCase(text: string): string {
  const upper = text.toUpperCase();
  return upper === text ? text.toLowerCase() : upper;
}
