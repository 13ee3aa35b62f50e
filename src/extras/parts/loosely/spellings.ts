// Builds the pattern for every spelling of some letters.

import {
  alt,
  charClass,
  concat,
  group,
  type ComposableRegExp,
  type RegExpCharClass,
} from '../../../index.js';
import { byClass, without } from '../marks.js';
import type { Letter, Variants } from './letters.js';

/** Where ligatures overlap without end, as ß does in a row of s, the spellings would outgrow the text. */
const LONGEST_RUN = 12;

/** Characters that stand for the letters from `from` up to `to`, less some marks on the last. */
interface Step {
  readonly from: number;
  readonly to: number;
  readonly chars: string[];
  readonly marksLeft: readonly string[];
}

export class Spellings {
  readonly #skipped: RegExpCharClass;
  readonly #skipping: ComposableRegExp;

  constructor(readonly variants: Variants) {
    this.#skipped = charClass(new RegExp(`[${variants.folding.skipped}]`, 'u'));
    this.#skipping = this.#skipped.zeroOrMore();
  }

  /** No letter or mark takes less source than this. */
  get leastLength(): number {
    return this.#skipping.source.length;
  }

  /** One pattern for each run of letters that no ligature crosses out of. `known` caches them by their letters. */
  *of(letters: readonly Letter[], known: Map<string, ComposableRegExp>): Generator<ComposableRegExp> {
    for (let from = 0, to = 0; from < letters.length; from = to) {
      const steps: Step[] = [];
      for (to = from; to === from || steps.some((step) => step.to > to); to++) {
        if (to - from >= LONGEST_RUN && letters[to]?.startsCharacter) break;
        steps.push(...this.#stepsFrom(letters, to));
      }
      const key = JSON.stringify(letters.slice(from, to).map(({ base, marks }) => [base, ...marks]));
      const pattern = known.get(key) ?? this.#between(from, to, steps);
      known.set(key, pattern);
      yield pattern;
    }
  }

  #stepsFrom(letters: readonly Letter[], from: number): Step[] {
    const steps = new Map<string, Step>();
    for (const variant of this.variants.startingAt(letters, from)) {
      const left = variant.letters.map(({ marks }, at) => without(letters[from + at]?.marks ?? [], marks));
      const marksLeft = left.pop();
      if (!marksLeft || left.some((marks) => marks?.length !== 0)) continue;
      const to = from + variant.letters.length;
      const key = `${to} ${marksLeft.join('')}`;
      const step = steps.get(key) ?? { from, to, chars: [], marksLeft };
      steps.set(key, step);
      step.chars.push(variant.char);
    }
    return [...steps.values()];
  }

  /**
   * Splits near the middle, where the fewest ligatures cross. Each spelling either breaks there, or uses one of those.
   */
  #between(from: number, to: number, all: readonly Step[]): ComposableRegExp {
    const steps = all.filter((step) => from <= step.from && step.to <= to);
    if (to - from < 2) return from === to ? concat() : alt(steps.map((step) => this.#ofStep(step)));
    const crossing = (cut: number): Step[] => steps.filter((step) => step.from < cut && cut < step.to);
    const cost = (cut: number): number => crossing(cut).length * (to - from) + Math.abs(2 * cut - from - to);
    const cuts = Array.from({ length: to - from - 1 }, (_, at) => from + 1 + at);
    const cut = cuts.reduce((best, each) => (cost(each) < cost(best) ? each : best));
    return alt(
      concat(this.#between(from, cut, steps), this.#between(cut, to, steps)),
      crossing(cut).map((step) =>
        concat(this.#between(from, step.from, steps), this.#ofStep(step), this.#between(step.to, to, steps)),
      ),
    );
  }

  #ofStep({ chars, marksLeft }: Step): ComposableRegExp {
    return concat(chars[0] === '' ? [] : [charClass(chars), this.#skipping], this.#ofMarks(marksLeft));
  }

  /**
   * The marks in any canonically equivalent order. A lookahead for each combining class checks the order within it.
   */
  #ofMarks(marks: readonly string[]): ComposableRegExp[] {
    const fitting = this.variants.ofMarks.filter(({ letters }) =>
      letters[0]?.marks.every((mark) => marks.includes(mark)),
    );
    const charactersFor = (wanted: readonly string[]): RegExpCharClass =>
      charClass(
        wanted,
        fitting.flatMap(({ char, letters }) =>
          letters[0]?.marks.some((mark) => wanted.includes(mark)) ? char : [],
        ),
      );
    const byMark = new Map(Array.from(new Set(marks), (mark) => [mark, charactersFor([mark])]));
    const inOrder = (own: readonly string[], between: ComposableRegExp): ComposableRegExp[] =>
      own.flatMap((mark) => [byMark.get(mark) ?? alt(), between]);
    const classes = byClass(marks);
    if (classes.length < 2) return inOrder(marks, this.#skipping);
    const any = this.#skipped.union(charactersFor([...byMark.keys()]));
    const checks = classes.map((own) => {
      const others = any.remove(charactersFor(own)).zeroOrMore();
      return group(concat(others, inOrder(own, others)).notFollowedBy(any), { kind: 'ahead' });
    });
    return [...checks, any.oneOrMore()];
  }
}
