// Finds the rule that matches at a place, and the next place where one does.

import { alt } from '../../combinators/alt.js';
import { withoutGroups } from '../../combinators/without-groups.js';
import { isSurrogate } from '../../engine/code-points.js';
import { GLOBAL, MEANING, UNICODE } from '../../engine/flags.js';
import { CompositionError, isStackOverflow } from '../../errors.js';
import { quickPattern } from '../../match/quick-pattern.js';
import { verbatim } from '../../nodes/leaves.js';
import { startTest } from './first-character.js';
import type { Rule } from './rule.js';

export type Found = RegExpExecArray & { rule: string };

/** A gap this short is crossed sooner by asking the table than by starting the engine's search. */
const SHORT_GAP = 8;

export class Search {
  readonly #rules: readonly Rule[];
  readonly #startTests: readonly ((char: string) => boolean)[];
  /** The rules that can start with each code unit, filled in as texts bring them. */
  readonly #ascii = new Array<readonly Rule[] | undefined>(0x80).fill(undefined);
  readonly #others = new Map<number, readonly Rule[]>();
  #finder: RegExp | null | undefined;

  constructor(
    rules: readonly Rule[],
    private readonly isLongest: boolean,
  ) {
    this.#rules = rules;
    this.#startTests = rules.map(startTest);
  }

  /** `index` is that of a character of the text. */
  at(text: string, index: number): Found | null {
    let best: Found | null = null;
    for (const { key, pattern } of this.#rulesAt(text, index)) {
      pattern.lastIndex = index;
      const match = pattern.exec(text) as Found | null;
      if (match === null || match[0].length <= (best?.[0].length ?? 0)) continue;
      match.rule = key;
      if (!this.isLongest) return match;
      best = match;
    }
    return best;
  }

  /** The first match that starts at `start` or later. */
  from(text: string, start: number): Found | null {
    for (let index = start; index < text.length;) {
      const match = this.at(text, index);
      if (match) return match;
      index = index - start < SHORT_GAP ? index + 1 : this.#nextChance(text, index + 1);
    }
    return null;
  }

  #rulesAt(text: string, index: number): readonly Rule[] {
    const code = text.charCodeAt(index);
    if (code < 0x80) return (this.#ascii[code] ??= this.#rulesFor(code));
    if (isSurrogate(code)) {
      // A Unicode rule has no place between the halves of a character.
      return isInsidePair(text, index)
        ? this.#rules.filter(({ piece }) => !(piece.flags & UNICODE))
        : this.#rules;
    }
    let rules = this.#others.get(code);
    if (!rules) {
      rules = this.#rulesFor(code);
      this.#others.set(code, rules);
    }
    return rules;
  }

  #rulesFor(code: number): Rule[] {
    const char = String.fromCharCode(code);
    return this.#rules.filter((_, at) => this.#startTests[at]?.(char));
  }

  /** The next index at which a rule may match. None matches between `start` and there. */
  #nextChance(text: string, start: number): number {
    if (this.#finder === undefined) this.#finder = finderFor(this.#rules);
    if (!this.#finder || isInsidePair(text, start)) return start;
    this.#finder.lastIndex = start;
    return this.#finder.exec(text)?.index ?? text.length;
  }
}

function isInsidePair(text: string, index: number): boolean {
  return (text.codePointAt(index - 1) ?? 0) > 0xffff;
}

/** All rules as one pattern, if they can be joined and each still matches just where it does alone. */
function finderFor(rules: readonly Rule[]): RegExp | null {
  const modes = new Set(rules.map(({ piece }) => piece.flags & UNICODE));
  if (modes.size > 1 || rules.some(({ isApart }) => isApart)) return null;
  try {
    // Where each alternative ends in `$`, Node 26 starts near the end, and takes `[^/]` there for one code unit.
    // One more alternative prevents that, but slows the search.
    const hasEnd = rules.some(({ pattern }) => pattern.source.includes('$'));
    const guard = hasEnd && !modes.has(0) ? [{ node: verbatim('[]'), flags: 0, origin: undefined }] : [];
    const joined = alt([...rules.map(({ piece }) => withoutGroups(piece)), ...guard]);
    const finder = quickPattern({ ...joined, flags: joined.flags & MEANING }, GLOBAL);
    // An engine finds a pattern too large only when it first runs it.
    finder.test('\u0100');
    return finder;
  } catch (error) {
    if (error instanceof CompositionError || isStackOverflow(error)) return null;
    throw error;
  }
}
