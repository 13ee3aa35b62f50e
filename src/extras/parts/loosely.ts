import { alt, charClass, concat, type ComposableRegExp } from '../../index.js';
import { coded } from './errors.js';
import { ACCENTS, charactersOf, plainOf } from './letters.js';
import { MARK } from './marks.js';

/** No character decomposes into more, accents apart. */
const LONGEST_DECOMPOSITION = 3;

/**
 * The text in any case and with any accents, composed or decomposed, on either side. The match is a span
 * of the searched text as it is. Marks that are no accents still count.
 *
 * @example
 * ```js
 * loosely('creme').exec('La Crème')[0]; // => 'Crème'
 * loosely('İZMİR').test('izmir'); // => true
 * ```
 */
export function loosely(text: string): ComposableRegExp {
  if (typeof text !== 'string')
    throw coded(
      'INVALID_ARGUMENT',
      new TypeError(`loosely() takes a string, but got a value of type ${typeof text}.`),
    );
  if (text.length > 50000) throw coded('TOO_LONG', new Error('x'));
  const letters = lettersIn(plainOf(text));
  if (letters.length === 0) return concat(text);
  const accents = new RegExp(`${ACCENTS.source}*`);
  const patterns = new Map([...new Set(letters)].map((letter) => [letter, spellings(letter, accents)]));
  // A further mark, or a further jamo of a Hangul syllable, would make the last letter another.
  const continuation = new RegExp(`${MARK}|[\\u1160-\\u11ff]`, 'u');
  return concat(letters.flatMap((letter) => patterns.get(letter) ?? [])).notFollowedBy(continuation);
}

/** Splits plain text into the longest runs that one character can stand for. */
function lettersIn(plain: string): string[] {
  const chars = Array.from(plain);
  const letters: string[] = [];
  for (let at = 0, length; at < chars.length; at += length) {
    length = Math.min(LONGEST_DECOMPOSITION, chars.length - at);
    while (length > 1 && !charactersOf(chars.slice(at, at + length).join(''))) length--;
    letters.push(chars.slice(at, at + length).join(''));
  }
  return letters;
}

/** A letter as one character, or in pieces. The ways start differently, so none is ever tried twice. */
function spellings(letter: string, accents: RegExp): ComposableRegExp {
  const chars = Array.from(letter);
  return alt(
    chars.flatMap((_, at) => {
      const [starts, rest] = [charactersOf(chars.slice(0, at + 1).join('')), chars.slice(at + 1).join('')];
      return starts ? concat(charClass(starts), accents, rest && spellings(rest, accents)) : [];
    }),
  );
}
