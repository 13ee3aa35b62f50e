/**
 * A list of rules that each keep their own captures: for lexers, highlighters and replacing in one pass.
 *
 * @module regexp-algebra/scanner
 */

import type { Parts } from '../../combinators/part.js';
import { isOn, readOptions } from '../../combinators/read-options.js';
import { describe, rangeError } from '../../errors.js';
import { replaceEach } from '../../match/each-match.js';
import type { Match } from '../../match/match-type.js';
import type { NamesOf, SureOf } from '../../regexp/captures.js';
import { checkText, LEAVE_OUT, publicCall, publicMethod, textArgument } from '../../regexp/public-call.js';
import { noRule } from './no-rule.js';
import { replacersIn } from './replacements.js';
import { rulesIn, type Rule } from './rule.js';
import { Search, type Found } from './search.js';

/** What a rule's own `exec` gives, with the rule's key. Testing `rule` narrows it to that rule's typed names. */
export type RuleMatch<Rules> = {
  [Key in keyof Rules & (string | number)]: Match<NamesOf<Rules[Key]>, SureOf<Rules[Key]>> & {
    rule: `${Key}`;
  };
}[keyof Rules & (string | number)];

/** What {@link scanner} makes. It has no state, and its functions can be passed around by themselves. */
export interface Scanner<Rules> {
  /** The match that starts at just this index, or `null`. */
  readonly matchAt: (text: string, index: number) => RuleMatch<Rules> | null;
  /** All matches, in order. It skips text that no rule matches. */
  readonly matchAll: (text: string) => Generator<RuleMatch<Rules>, undefined>;
  /** All matches, with no gaps. At one it throws `NO_RULE`, with `index`, and `line` and `column` from 1. */
  readonly tokens: (text: string) => Generator<RuleMatch<Rules>, undefined>;
  /** The text, with each match replaced by its rule's string or function. A rule without one keeps its text. */
  readonly replace: (
    text: string,
    replacements: {
      readonly [Key in keyof Rules]?: string | ((match: RuleMatch<Pick<Rules, Key>>) => string);
    },
  ) => string;
}

/**
 * At each place the first rule that matches wins. A match of the empty text does not count.
 *
 * @param rules - For each key, a part, or a list of them as for `oneOf`. Numeric keys come first, as in any object.
 * @param options - With `longest`, the rule with the longest match wins, and the earlier one in a tie.
 * @example
 * ```js
 * const inline = scanner({ link: /\[(.*?)\]\((.*?)\)/, word: /[a-z]+/i, space: /\s+/ });
 * Array.from(inline.tokens('See [a](b)'), ({ rule }) => rule); // => ['word', 'space', 'link']
 * inline.replace('See [a](b)', { link: '<a href="$2">$1</a>' }); // => 'See <a href="b">a</a>'
 * ```
 */
export function scanner<Rules extends { readonly [Key in keyof Rules]: Parts }>(
  rules: Rules,
  options?: { readonly longest?: boolean | undefined },
): Scanner<Rules>;
export function scanner(given: unknown, options?: unknown): unknown {
  const make = (): unknown => scannerOf(rulesIn(given), isOn(readOptions(options, ['longest']), 'longest'));
  return publicCall('scanner', arguments, 2, make, 'Put all rules in one object.');
}

const FROM_START = 'It starts at 0. For another index, use matchAt().';

function scannerOf(rules: readonly Rule[], isLongest: boolean) {
  const search = new Search(rules, isLongest);
  const keys = rules.map(({ key }) => key);
  return {
    matchAt(text: string, index: number): Found | null {
      textArgument('matchAt', arguments, 2);
      if (Number.isInteger(index) && index >= 0 && index <= text.length)
        return index < text.length ? search.at(text, index) : null;
      throw rangeError(
        'INVALID_ARGUMENT',
        `matchAt() takes an index from 0 to ${text.length} in this text, but got ${describe(index)}.`,
      );
    },
    matchAll() {
      return matchesIn(textArgument('matchAll', arguments, 1, FROM_START), search);
    },
    tokens() {
      return tokensIn(textArgument('tokens', arguments, 1, FROM_START), search);
    },
    replace(text: string, replacements: unknown): string {
      const replacers = publicMethod(
        'replace',
        arguments,
        2,
        () => replacersIn(replacements, keys),
        LEAVE_OUT,
      );
      const matches = matchesIn(checkText(text, 'replace'), search);
      // A dialect's own `exec` may give another text than the one that stands there.
      const typed = ({ index, 0: { length } }: Found): string => text.slice(index, index + length);
      return replaceEach(text, matches, (match) => (replacers.get(match.rule) ?? typed)(match));
    },
  };
}

// Each match's end is noted before it is given away, as the caller may change it.

function* matchesIn(text: string, search: Search): Generator<Found, undefined> {
  for (let end = 0, match; (match = search.from(text, end));) {
    end = match.index + match[0].length;
    yield match;
  }
}

function* tokensIn(text: string, search: Search): Generator<Found, undefined> {
  for (let end = 0; end < text.length;) {
    const match = search.at(text, end);
    if (!match) throw noRule(text, end);
    end += match[0].length;
    yield match;
  }
}
