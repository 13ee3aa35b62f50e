// Characters that are in just the same sets of a pattern are one letter of its automaton. A set of letters is a bit
// mask.

import {
  codePointsIn,
  intersect,
  invert,
  LEADS,
  SURROGATES,
  TRAILS,
  union,
  type CodePoints,
} from '../../../engine/code-points.js';
import { UNICODE, type Flags } from '../../../engine/flags.js';
import { addTo } from '../../../engine/lists.js';
import type { Budget } from '../../analysis/budget.js';
import { lettersOf } from '../../analysis/letters.js';
import { everyCharacter, shapesIn, type Shape } from '../../analysis/shape.js';
import { countWhile } from '../../analysis/sorted.js';

export interface Letters {
  readonly id: number;
  readonly mask: bigint;
  /** The same set as a table by letter number, which is quicker to look up. */
  readonly has: Uint8Array;
}

export const PRINTABLE: CodePoints = [[0x20, 0x7e]];

/** The kinds of character that read best in an example, the best first. */
export const PREFERRED: readonly CodePoints[] = [
  [[0x61, 0x7a]],
  [[0x30, 0x39]],
  [[0x41, 0x5a]],
  PRINTABLE,
  codePointsIn('\t\n'),
  [[0xc0, 0x2ff]],
  [
    [0x370, 0xd7ff],
    [0x10000, 0x1ffff],
  ],
  invert(SURROGATES),
  SURROGATES,
];

export class Alphabet {
  /** The characters of each letter. The letter with the best example has the lowest number. */
  readonly members: readonly CodePoints[];
  readonly examples: readonly number[];
  readonly all: bigint;
  /** Under `u`, the lone surrogates. A trail cannot follow a lead there, as the two would be one character. */
  readonly leads: bigint;
  readonly trails: bigint;
  readonly #masks = new Map<CodePoints, bigint>();
  readonly #letters = new Map<bigint, Letters>();
  #starts: [from: number, letter: number][] | undefined;

  constructor(
    shapes: readonly Shape[],
    flags: Flags,
    private readonly budget: Budget,
  ) {
    const sets = shapes.flatMap((root) =>
      [...shapesIn(root)].flatMap((shape) => (shape.kind === 'set' ? [shape.set] : [])),
    );
    const copies = new Map<string, CodePoints[]>();
    for (const set of new Set([
      everyCharacter(flags),
      ...(flags & UNICODE ? [LEADS, TRAILS] : []),
      ...sets,
    ])) {
      const key = String(set);
      addTo(copies, key, set);
    }
    const distinct = [...copies.values()];
    const letters = lettersOf(
      distinct.map(([set = []]) => set),
      budget.spend,
    )
      .filter(({ within }) => within[0] === 0)
      .map((letter) => ({ ...letter, ...bestOf(letter.members) }))
      .sort((a, b) => a.rank - b.rank || a.code - b.code);
    const masks = distinct.map(() => 0n);
    for (const [letter, { within }] of letters.entries()) {
      budget.spend(1 + ((within.length * letter) >> 8));
      for (const index of within) masks[index] = (masks[index] ?? 0n) | (1n << BigInt(letter));
    }
    for (const [index, same] of distinct.entries())
      for (const set of same) this.#masks.set(set, masks[index] ?? 0n);
    this.members = letters.map(({ members }) => members);
    this.examples = letters.map(({ code }) => code);
    this.all = masks[0] ?? 0n;
    [this.leads, this.trails] = flags & UNICODE ? [this.maskOf(LEADS), this.maskOf(TRAILS)] : [0n, 0n];
  }

  /** The letters of a set that stands in one of the shapes. */
  maskOf(set: CodePoints): bigint {
    return this.#masks.get(set) ?? 0n;
  }

  letters(mask: bigint): Letters {
    let letters = this.#letters.get(mask);
    if (!letters) {
      this.budget.spend(1 + (this.members.length >> 3));
      const has = new Uint8Array(this.members.length);
      for (const letter of lettersIn(mask)) has[letter] = 1;
      this.#letters.set(mask, (letters = { id: this.#letters.size, mask, has }));
    }
    return letters;
  }

  charactersOf(mask: bigint): CodePoints {
    return union(lettersIn(mask).flatMap((letter) => this.members[letter] ?? []));
  }

  exampleOf(mask: bigint): number {
    return this.examples[firstIn(mask)] ?? 0;
  }

  letterOf(code: number): number {
    const starts = (this.#starts ??= this.members
      .flatMap((set, letter) => set.map(([from]): [number, number] => [from, letter]))
      .sort((a, b) => a[0] - b[0]));
    return starts[countWhile(starts, ([from]) => from <= code) - 1]?.[1] ?? 0;
  }

  /** Groups letters that are in just the same of these sets. The group with the best example comes first. */
  classes(allowed: bigint, sets: Iterable<Letters>): { mask: bigint; letter: number }[] {
    const classes = allowed ? [allowed] : [];
    const split = (at: number, by: bigint): void => {
      const whole = classes[at] ?? 0n;
      const inside = whole & by;
      if (inside && inside !== whole) classes.push(whole ^ (classes[at] = inside));
    };
    for (const { mask } of sets) {
      if (!(mask & allowed)) continue;
      this.budget.spend(1 + (classes.length >> 2));
      for (let at = classes.length - 1; at >= 0; at--) split(at, mask);
    }
    if (this.leads)
      for (const [at, mask] of classes.entries())
        if (!(mask & ~this.leads & ~this.trails)) split(at, this.leads);
    return classes.map((mask) => ({ mask, letter: firstIn(mask) })).sort((a, b) => a.letter - b.letter);
  }
}

function firstIn(mask: bigint): number {
  return (mask & -mask).toString(2).length - 1;
}

function lettersIn(mask: bigint): number[] {
  const digits = mask.toString(2);
  const letters: number[] = [];
  for (let at = -1; (at = digits.indexOf('1', at + 1)) >= 0;) letters.push(digits.length - 1 - at);
  return letters;
}

function bestOf(members: CodePoints): { rank: number; code: number } {
  const rank = PREFERRED.findIndex((set) => intersect(set, members).length > 0);
  return { rank, code: intersect(PREFERRED[rank] ?? [], members)[0]?.[0] ?? 0 };
}
