import {
  notPrecededBy,
  type NamesOf,
  type Part,
  type Pattern,
  type SpeciesOf,
  type SureOf,
} from '../../index.js';
import { inCall } from './errors.js';
import { MARK } from './marks.js';

const SCRIPTS_WITHOUT_SPACES =
  'Hani Hira Kana Bopo Yiii Thai Laoo Khmr Mymr Tibt Lana Tale Talu Tavt Java Bali';

/** Japanese signs, such as the long vowel, that belong to no one script. Script extensions would take Latin's accents too. */
const SHARED_SIGNS = '\\u3006\\u3031-\\u3035\\u303c\\u3099\\u309a\\u30fc\\uff70\\uff9e\\uff9f';

let insideWord: readonly [atStart: RegExp, atEnd: RegExp] | undefined;

/** They are made on first use, as the engine loads a table for each property. */
function makeInsideWord(): [RegExp, RegExp] {
  const scripts = SCRIPTS_WITHOUT_SPACES.replace(/(\w+) ?/g, '\\p{sc=$1}');
  // What is neither punctuation, symbol, separator nor control is a letter, a mark or a number.
  const word = `(?:_|[^\\p{P}\\p{S}\\p{Z}\\p{C}${scripts}${SHARED_SIGNS}])`;
  return [new RegExp(`(?=${MARK})|${word}(?=${word})`, 'u'), new RegExp(`${MARK}|(?<=${word})${word}`, 'u')];
}

/**
 * The part, where it neither starts nor ends inside a word. A place is inside a word before a combining
 * mark, or between two letters, marks, numbers or `_`, unless one is of a script that is written without spaces.
 *
 * @example
 * ```js
 * wholeWord('tab').test('tab_2'); // => false
 * wholeWord('Linux').test('我用Linux工作'); // => true
 * ```
 */
export function wholeWord<P extends Part>(part: P): Pattern<NamesOf<P>, SureOf<P>, SpeciesOf<P>>;
export function wholeWord(part: Part): RegExp {
  const [atStart, atEnd] = (insideWord ??= makeInsideWord());
  return inCall('wholeWord', () => notPrecededBy(part, atStart).notFollowedBy(atEnd));
}
