// Rewrites shapes so that patterns that are only spelled differently become equal. Each step keeps the order in which
// paths are tried, and so what `exec` gives.

import {
  BMP,
  intersect,
  invert,
  isSubset,
  overlaps,
  SURROGATES,
  subtract,
  union,
  type CodePoints,
} from '../../../engine/code-points.js';
import { IGNORE_CASE, UNICODE, type Flags } from '../../../engine/flags.js';
import type { Budget } from '../../analysis/budget.js';
import { EMPTY, leastLength, partsOf, spelled, withParts, type Shape } from '../../analysis/shape.js';

type Count = Extract<Shape, { kind: 'count' }>;

/** A larger minimum is not written out. */
const MOST_COPIES = 64;
const WHOLE_UNITS = /* @__PURE__ */ subtract(BMP, SURROGATES);

export class NormalForms {
  readonly #ids = new Map<string, number>();
  readonly #known = new Map<Shape, number>();
  readonly #starts = new Map<Shape, CodePoints>();

  constructor(private readonly budget: Budget) {}

  /** `numbers` gives each group a number that both patterns agree on. */
  of(root: Shape, numbers: readonly number[]): Shape {
    const convert = (shape: Shape, isBackward: boolean): Shape => {
      this.budget.spend(1);
      const inside = (part: Shape): Shape => convert(part, isBackward);
      switch (shape.kind) {
        case 'set':
          return shape;
        case 'concat':
          return this.#sequence(shape.items.map(inside));
        case 'alt':
          return shape.isBoundary ? shape : this.#alternatives(shape.items.map(inside), isBackward);
        case 'count':
          return this.#count({ ...shape, body: inside(shape.body) }, isBackward);
        case 'group':
          return { ...shape, number: numbers[shape.number] ?? 0, body: inside(shape.body) };
        case 'look':
          return { ...shape, body: convert(shape.body, shape.behind) };
        case 'atomic':
          return { ...shape, body: inside(shape.body) };
        case 'reference':
          return { ...shape, groups: shape.groups.map((group) => numbers[group] ?? 0) };
      }
    };
    return convert(root, false);
  }

  /** The same for equal shapes. */
  idOf(shape: Shape): number {
    const known = this.#known.get(shape);
    if (known !== undefined) return known;
    const key = `${headOf(shape)} ${partsOf(shape)
      .map((part) => this.idOf(part))
      .join()}`;
    const id = this.#ids.get(key) ?? this.#ids.size;
    this.#ids.set(key, id);
    this.#known.set(shape, id);
    return id;
  }

  /** Repetitions of one set stand together, those that are required first: `\d*\d` is `\d\d*`. */
  #sequence(given: readonly Shape[]): Shape {
    const items: Shape[] = [];
    for (const item of given.flatMap((each) => (each.kind === 'concat' ? each.items : each))) {
      const last = items.at(-1);
      const repeatsIt =
        item.kind === 'set' && last?.kind === 'count' && this.idOf(last.body) === this.idOf(item);
      items.splice(repeatsIt && !item.hasStrings ? -1 : items.length, 0, item);
    }
    this.budget.spend(items.length / 8);
    return items.length === 1 ? (items[0] as Shape) : { kind: 'concat', items };
  }

  /** `x+` is `xx*`, and `x?` is `x|`. */
  #count(shape: Count, isBackward: boolean): Shape {
    const { body, min, max, lazy = false } = shape;
    if (min === 1 && max === 1) return body;
    const hasGroups = (shape.lastGroup ?? 0) > (shape.groupsBefore ?? 0);
    if (min === 0 && max === 1 && leastLength(body) > 0 && !isSet(body))
      return this.#alternatives(lazy ? [EMPTY, body] : [body, EMPTY], isBackward);
    if (hasGroups || min > MOST_COPIES || (min === 0 && max > 0))
      return { ...shape, lazy: lazy && min < max };
    const copies = new Array<Shape>(min).fill(body);
    const rest = max > min ? [this.#count({ ...shape, min: 0, max: max - min }, isBackward)] : [];
    return this.#sequence(isBackward ? [...rest, ...copies] : [...copies, ...rest]);
  }

  /** Each alternative moves to the front as far as its id asks, past those that cannot match where it does. */
  #alternatives(given: readonly Shape[], isBackward: boolean): Shape {
    const sorted: Shape[] = [];
    const rankOf = (shape: Shape): number => (isSet(shape) ? -1 : this.idOf(shape));
    for (const item of given.flatMap((each) =>
      each.kind === 'alt' && !each.isBoundary ? each.items : each,
    )) {
      let place = sorted.length;
      for (let at = place - 1; at >= 0 && this.#excludes(item, sorted[at] as Shape, isBackward); at--)
        if (rankOf(sorted[at] as Shape) > rankOf(item)) place = at;
      const last = sorted[place - 1];
      if (last && isSet(last) && isSet(item))
        sorted[place - 1] = { kind: 'set', set: union([...last.set, ...item.set]) };
      else sorted.splice(place, 0, item);
    }
    const [first = EMPTY, second] = sorted;
    if (sorted.length === 1) return first;
    const body = [first, second].find((each) => each && isSet(each));
    const isOptional = sorted.length === 2 && sorted.some((each) => this.idOf(each) === this.idOf(EMPTY));
    if (body && isOptional) return { kind: 'count', body, min: 0, max: 1, lazy: body === second };
    return { kind: 'alt', items: sorted };
  }

  /** Whether they differ in their first character, or in a later one of the sets that both start with. */
  #excludes(a: Shape, b: Shape, isBackward: boolean): boolean {
    this.budget.spend(0.1);
    const [ours, theirs] = [a.kind === 'concat' ? a.items : [a], b.kind === 'concat' ? b.items : [b]];
    for (let at = 0; ; at++) {
      const [one, other] = [ours.at(isBackward ? ~at : at), theirs.at(isBackward ? ~at : at)];
      if (!one || !other || !isSet(one) || !isSet(other)) break;
      if (!overlaps(one.set, other.set)) return true;
    }
    const takeText = leastLength(a) > 0 && leastLength(b) > 0;
    return takeText && !overlaps(this.#startsOf(a, isBackward), this.#startsOf(b, isBackward));
  }

  /** All that the first character of a match can be. */
  #startsOf(shape: Shape, isBackward: boolean): CodePoints {
    if (shape.kind === 'look') return [];
    if (shape.kind === 'set' || shape.kind === 'reference') return isSet(shape) ? shape.set : invert([]);
    const known = isBackward ? undefined : this.#starts.get(shape);
    if (known) return known;
    const parts = isBackward ? partsOf(shape).toReversed() : partsOf(shape);
    const end = shape.kind === 'concat' ? parts.findIndex((part) => leastLength(part) > 0) : -1;
    const starts = union(
      parts.slice(0, end + 1 || undefined).flatMap((part) => this.#startsOf(part, isBackward)),
    );
    if (!isBackward) this.#starts.set(shape, starts);
    return starts;
  }
}

function isSet(shape: Shape): shape is Shape & { kind: 'set'; hasStrings?: false } {
  return shape.kind === 'set' && !shape.hasStrings;
}

/** All that tells a shape from another with the same parts. */
export function headOf(shape: Shape): string {
  switch (shape.kind) {
    case 'set':
      return shape.hasStrings && shape.source
        ? `${shape.source.flags}${spelled(shape.source)}`
        : `[${shape.set.join()}]`;
    case 'count':
      return `{${shape.min},${shape.max}}${shape.lazy ? '?' : ''}`;
    case 'group':
      return `(${shape.number}`;
    case 'look':
      return `(?${shape.behind ? '<' : ''}${shape.negated ? '!' : '='}`;
    case 'reference':
      return `\\${shape.groups.join('|')}/${shape.flags & IGNORE_CASE && shape.flags & (IGNORE_CASE | UNICODE)}`;
    default:
      return shape.kind;
  }
}

/**
 * A shape under `u`, as the one without `u` that matches alike. There is none if it can take a character beyond U+FFFF,
 * or could match between the halves of one.
 */
export function withoutUnicode(root: Shape, flags: Flags): Shape | undefined {
  if (!(flags & UNICODE)) return root;
  const wide = invert(WHOLE_UNITS);
  const isNarrow = (shape: Shape): boolean => {
    if (shape.kind === 'look' && isSet(shape.body) && isSubset(wide, shape.body.set)) return true;
    return shape.kind === 'set' ? isSet(shape) && !overlaps(shape.set, wide) : partsOf(shape).every(isNarrow);
  };
  const lower = (shape: Shape): Shape =>
    shape.kind === 'set' ? { ...shape, set: intersect(shape.set, BMP) } : withParts(shape, lower);
  return leastLength(root) > 0 && isNarrow(root) ? lower(root) : undefined;
}
