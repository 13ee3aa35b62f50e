import { intersect, type CodePoints } from '../../../engine/code-points.js';
import { isVisible } from '../../../nodes/spell.js';
import { PREFERRED, PRINTABLE } from '../automaton/alphabet.js';

/** Only whole numbers of 32 bits go into it, so one seed gives the same on every engine. */
export class Random {
  #state: number;

  constructor(seed: number) {
    this.#state = seed ^ Math.imul(Math.floor(seed / 2 ** 32), 0x2c1b3c6d);
  }

  /** A counter, stirred by MurmurHash3's last step. */
  below(bound: number): number {
    let bits = (this.#state = (this.#state + 0x9e3779b9) | 0);
    bits = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    return Math.floor((((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32) * bound);
  }

  pick<Item>(items: readonly Item[]): Item | undefined {
    return items[this.below(items.length)];
  }

  shuffled<Item>(items: readonly Item[]): Item[] {
    return items
      .map((item) => ({ item, key: this.below(2 ** 30) }))
      .sort((a, b) => a.key - b.key)
      .map(({ item }) => item);
  }

  /**
   * A character of the set, of the most readable kind that it has, and visible if possible. With `isAny`, of any kind.
   */
  character(set: CodePoints, isAny = false): number {
    const kinds = PREFERRED.slice(PREFERRED.indexOf(PRINTABLE), -1)
      .map((kind) => intersect(kind, set))
      .filter(({ length }) => length > 0);
    const best = (isAny ? this.pick(kinds) : kinds[0]) ?? set;
    const draws = Array.from({ length: 3 }, () => this.#member(best));
    return draws.find((code) => isVisible(String.fromCodePoint(code))) ?? draws[0] ?? 0;
  }

  #member(set: CodePoints): number {
    let left = this.below(set.reduce((count, [from, to]) => count + to - from + 1, 0));
    for (const [from, to] of set) {
      if (from + left <= to) return from + left;
      left -= to - from + 1;
    }
    return 0;
  }
}
