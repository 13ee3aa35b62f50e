// A term is what is left of a pattern at some point of a match: one construct, and the term after it. Equal terms
// are one object, so two patterns that end alike share their ends, and a search can see that at once.

import { undecided, type Budget } from '../../analysis/budget.js';
import type { Shape } from '../../analysis/shape.js';
import type { Alphabet, Letters } from './alphabet.js';

export type Term = { readonly id: number; readonly looksBehind: boolean } & Construct;

type Construct = Readonly<
  /** The pattern has matched, and any text may follow. */
  | { kind: 'end' }
  /** The pattern has matched, and the match must end at this index. Only `close` moves a state past it. */
  | { kind: 'close' }
  | { kind: 'take'; letters: Letters; next: Term }
  | { kind: 'either'; ways: readonly Term[] }
  /** `series` is the same for quantifiers that differ only in their bounds. */
  | { kind: 'count'; body: Shape; min: number; max: number; next: Term; series: string }
  | { kind: 'ahead'; body: Term; negated: boolean; next: Term }
  | { kind: 'behind'; lookbehind: number; negated: boolean; next: Term }
>;

export type CountTerm = Extract<Term, { kind: 'count' }>;

export class Terms {
  readonly #known = new Map<string, Term>();
  readonly #bodies = new Map<Shape, Term>();
  readonly end: Term;
  readonly close: Term;
  readonly never: Term;
  /** The body of each lookbehind, up to `close`. An inner one comes before the one that holds it. */
  readonly lookbehinds: Term[] = [];

  constructor(
    private readonly alphabet: Alphabet,
    private readonly budget: Budget,
  ) {
    this.end = this.#term('.', { kind: 'end' }, false);
    this.close = this.#term('>', { kind: 'close' }, false);
    this.never = this.#term('', { kind: 'either', ways: [] }, false);
  }

  /** The term that matches a shape, and then `next`. */
  of(shape: Shape, next: Term): Term {
    this.budget.spend(1);
    if (next === this.never) return next;
    switch (shape.kind) {
      case 'set':
        return this.#take(this.alphabet.maskOf(shape.set), next);
      case 'concat':
        return shape.items.reduceRight((rest, item) => this.of(item, rest), next);
      case 'alt':
        return this.#either(shape.items.map((item) => this.of(item, next)));
      case 'count':
        return this.count(shape.body, shape.min, shape.max, next);
      case 'group':
        return this.of(shape.body, next);
      case 'look':
        return this.#look(shape, next);
      case 'atomic':
        throw undecided(
          'the pattern has an atomic group or a possessive quantifier of more than one character. Use a plain one, or a lookahead.',
        );
      case 'reference':
        throw undecided(
          'the pattern has a backreference. Write an alternative for each text that its group can hold.',
        );
    }
  }

  /** Repetitions are made only when a text reaches them, so a large maximum costs little. */
  count(body: Shape, min: number, max: number, next: Term): Term {
    const alone = this.#bodies.get(body) ?? this.of(body, this.end);
    this.#bodies.set(body, alone);
    if (max === 0 || alone === this.end) return next;
    if (alone === this.never) return min === 0 ? next : alone;
    if (next.kind === 'count' && this.#bodies.get(next.body) === alone)
      return this.count(body, min + next.min, max + next.max, next.next);
    if (min === 1 && max === 1) return this.of(body, next);
    const series = `${alone.id} ${next.id}`;
    return this.#term(
      `{${min},${max}}${series}`,
      { kind: 'count', body, min, max, next, series },
      alone.looksBehind || next.looksBehind,
    );
  }

  #take(mask: bigint, next: Term): Term {
    if (!mask) return this.never;
    const letters = this.alphabet.letters(mask);
    return this.#term(`[${letters.id}]${next.id}`, { kind: 'take', letters, next }, next.looksBehind);
  }

  /** A disjunction in one canonical form for any order and nesting, and with `a|b` as `[ab]`. */
  #either(given: readonly Term[]): Term {
    const others = new Set<Term>();
    const masks = new Map<Term, bigint>();
    for (const way of given.flatMap((each) => (each.kind === 'either' ? each.ways : each))) {
      if (way.kind === 'take') masks.set(way.next, (masks.get(way.next) ?? 0n) | way.letters.mask);
      else others.add(way);
    }
    const ways = [...others, ...Array.from(masks, ([next, mask]) => this.#take(mask, next))].sort(
      (a, b) => a.id - b.id,
    );
    if (ways.length === 1 && ways[0]) return ways[0];
    return this.#term(
      ways.map(({ id }) => id).join('|'),
      { kind: 'either', ways },
      ways.some((way) => way.looksBehind),
    );
  }

  #look({ body: shape, behind, negated }: Extract<Shape, { kind: 'look' }>, next: Term): Term {
    const body = this.of(shape, behind ? this.close : this.end);
    const key = `${behind ? '<' : ''}${negated ? '!' : '='}${body.id} ${next.id}`;
    if (!behind)
      return this.#term(key, { kind: 'ahead', body, negated, next }, body.looksBehind || next.looksBehind);
    if (!this.lookbehinds.includes(body)) this.lookbehinds.push(body);
    return this.#term(
      key,
      { kind: 'behind', lookbehind: this.lookbehinds.indexOf(body), negated, next },
      true,
    );
  }

  #term(key: string, construct: Construct, looksBehind: boolean): Term {
    let term = this.#known.get(key);
    if (!term) {
      this.budget.spend(3);
      this.#known.set(key, (term = { id: this.#known.size, looksBehind, ...construct }));
    }
    return term;
  }
}
