import { oneOf } from '../../combinators/alt.js';
import { searchingLike } from '../../combinators/compose.js';
import { concat } from '../../combinators/concat.js';
import { isList, type Operand } from '../../combinators/operands.js';
import type { Part } from '../../combinators/part.js';
import { unicodePattern } from '../../engine/features.js';
import { remember } from '../../engine/remember.js';
import type { Piece } from '../../nodes/piece.js';
import { argumentList, build } from '../../regexp/calls.js';
import type { NamesOf, Pattern, SpeciesOf, SureOf } from '../../regexp/captures.js';
import { ComposableRegExp } from '../../regexp/composable-regexp.js';
import { publicCall } from '../../regexp/public-call.js';
import { lookaroundsFor } from './lookarounds.js';
import { MARK } from './marks.js';

// A property costs the engine a table each time it is written, so what is stable in Unicode is given as ranges.

/** The blocks of Thai, Lao, Tibetan, Myanmar, Khmer, the Tai scripts, Balinese, Javanese, Han, kana, Bopomofo and Yi. */
const WITHOUT_SPACES = String.raw`[\u0e00-\u109f\u1780-\u17ff\u1950-\u19ff\u1a20-\u1aaf\u1b00-\u1b7f\u3000-\u312f\u31a0-\u31ff\u3400-\ua4cf\ua980-\ua9ff\uaa60-\uaadf\uf900-\ufaff\uff66-\uff9f\u{116d0}-\u{116ff}\u{16fe2}-\u{16fff}\u{1aff0}-\u{1b16f}\u{1d360}-\u{1d371}\u{20000}-\u{3ffff}]`;
/** What Unicode's word boundaries take for marks besides: joiners, format characters, skin tones and tags. */
const FORMAT = String.raw`[\xad\u061c\u180e\u200c-\u200f\u202a-\u202e\u2060-\u2064\u2066-\u206f\ufeff\uff9e\uff9f\ufff9-\ufffb\u{13430}-\u{1343f}\u{1bca0}-\u{1bca3}\u{1d173}-\u{1d17a}\u{1f3fb}-\u{1f3ff}\u{e0001}\u{e0020}-\u{e007f}]`;

/** Korean writes its particles onto a word of any script, so a word ends where Hangul meets another letter. */
const HANGUL = String.raw`[\u1100-\u11ff\u3131-\u318e\ua960-\ua97c\uac00-\ud7a3\ud7b0-\ud7c6\ud7cb-\ud7fb\uffa0-\uffdc]`;

/** The two kinds of word character. A word has only one of them. */
const WORDS = [String.raw`(?!${WITHOUT_SPACES}|${HANGUL})[\p{L}\p{N}_\u0345]`, HANGUL];
const ATTACHED = `(?:${MARK}|${FORMAT})`;
/** No text has more on one character. With a bound, engines that look back by fixed lengths can take the pattern. */
const MOST_ATTACHED = 10;

const endOf = (word: string): string =>
  `${word}${ATTACHED}{0,${MOST_ATTACHED}}|${ATTACHED}{${MOST_ATTACHED + 1}}`;

const INSIDE_WORD = [
  String.raw`(?<=[^\n-\r\x85\u2028\u2029])${ATTACHED}`,
  ...WORDS.map((word) => `(?=${word})(?<=${endOf(word)})`),
  // With the lower case of the emoji Ⓜ, so that the whole pattern can keep `i`.
  String.raw`(?<=\u200d)[\p{ExtPict}\u24dc]`,
].join('|');

const MAKER = { call: 'wholeWord()', reason: 'looks at the characters around the word' };

const known = new Map<string, Piece>();

/** They are made on first use, as the engine loads a table for each property. */
function lookaround(source: string): Piece {
  return remember(known, source, (copy) => lookaroundsFor(MAKER, copy));
}

/** Where all texts start and end with one kind of word character, a shorter form says the same. */
function bothEnds(operands: readonly Operand[]): [start: Piece, end: Piece] {
  const isAtBothEnds = (word: string, text: Operand): boolean =>
    typeof text === 'string' &&
    unicodePattern(`^${word}`).test(text) &&
    unicodePattern(`${word}$`).test(text);
  const word = WORDS.find((each) => operands.every((text) => isAtBothEnds(each, text)));
  if (!word) return [lookaround(`(?!${INSIDE_WORD})`), lookaround(`(?!${INSIDE_WORD})`)];
  return [lookaround(`(?<!${endOf(word)})`), lookaround(`(?!${word}|${ATTACHED})`)];
}

/**
 * The part, where it neither starts nor ends inside a word. Words are letters, numbers and `_`, unless their
 * script is written without spaces. A word also ends where Hangul meets another script. Marks, joiners and format characters belong to the character before them.
 *
 * @example
 * ```js
 * wholeWord('tab').test('tab_2'); // => false
 * wholeWord('Linux').test('我用Linux工作'); // => true
 * ```
 */
export function wholeWord<P extends Part>(part: P): Pattern<NamesOf<P>, SureOf<P>, SpeciesOf<P>>;
/** A list is read as by `oneOf`: the longest string comes first. */
export function wholeWord(list: Iterable<Part>): Pattern;
export function wholeWord(given: Part | Iterable<Part>): RegExp {
  return publicCall(
    'wholeWord',
    arguments,
    1,
    () => {
      const [operands, [first]] = argumentList([given], 'wholeWord');
      const part = isList(given) ? oneOf(operands) : concat(operands);
      const [start, end] = bothEnds(operands);
      return build(searchingLike(part, concat([start, part, end])), first, ComposableRegExp);
    },
    'Pass the words as one list.',
  );
}
