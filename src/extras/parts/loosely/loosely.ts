import { alt, charClass, CompositionError, concat, type ComposableRegExp } from '../../../index.js';
import { inCall, invalidArgument } from '../errors.js';
import { MARK } from '../marks.js';
import { broadFolding, strictFolding } from './folding.js';
import { addLetters, Variants, type Letter } from './letters.js';
import { Spellings } from './spellings.js';

/** The limit on any pattern's source. */
const MAX_LENGTH = 10_000_000;

let strict: Spellings | undefined;
let broad: Spellings | undefined;

/**
 * The text in any case and with any accents, composed or decomposed, on either side. The match is a span
 * of the searched text as it is. Marks that are no accents still count.
 *
 * @param text - A text, or a list of them for a choice with the longest first.
 * @param options - `broad` finds what a browser's Find does. A number means no options, for `words.map(loosely)`.
 * @example
 * ```js
 * loosely('creme').exec('La Crème')[0]; // => 'Crème'
 * loosely(['sao paulo', 'sao paulo fc']).exec('São Paulo FC')[0]; // => 'São Paulo FC'
 * loosely('lodz', { broad: true }).test('Łódź'); // => true
 * ```
 */
export function loosely(
  text: string | Iterable<string>,
  options?: { readonly broad?: boolean } | number,
): ComposableRegExp {
  const spellings = isBroad(options)
    ? (broad ??= new Spellings(new Variants(broadFolding())))
    : (strict ??= new Spellings(new Variants(strictFolding())));
  const read = readAll(text, spellings);
  return inCall('loosely', () => {
    const known = new Map<string, ComposableRegExp>();
    const spend = lengthMeter();
    const spelled = read.words.map((letters) =>
      concat(Array.from(spellings.of(letters, known), (run) => (spend(run.source.length), run))),
    );
    const continuation = new RegExp(`${MARK}|[${spellings.variants.folding.continuing}]`, 'u');
    return alt(
      spelled.length > 0 ? alt(spelled).notFollowedBy(continuation) : [],
      read.withoutLetters.sort((a, b) => b.length - a.length).map(inAnyOrder),
    );
  });
}

/** The letters of each text, the longest first. A text with none, such as a lone accent, stands for itself. */
function readAll(texts: unknown, spellings: Spellings): { words: Letter[][]; withoutLetters: string[] } {
  const [words, withoutLetters]: [Letter[][], string[]] = [[], []];
  const spend = lengthMeter();
  const isList =
    typeof texts === 'object' && texts !== null && Symbol.iterator in texts && !(texts instanceof String);
  for (const text of isList ? (texts as Iterable<unknown>) : [texts]) {
    if (typeof text !== 'string')
      throw invalidArgument('loosely() takes a string or a list of strings', text);
    spend(text.length + 1);
    const [letters, ...others] = formsOf(text).map((form) => {
      const found: Letter[] = [];
      for (const char of form)
        spend(addLetters(found, spellings.variants.folding.plainOf(char)) * (spellings.leastLength - 1));
      return found;
    });
    if (letters?.length) words.push(letters, ...others.filter(({ length }) => length > 0));
    else withoutLetters.push(text);
  }
  return { words: words.sort((a, b) => b.length - a.length), withoutLetters };
}

function inAnyOrder(accents: string): ComposableRegExp {
  const decomposed = Array.from(accents).flatMap((char) => Array.from(char.normalize('NFD')));
  return accents ? alt(accents, charClass(decomposed).mult(decomposed.length)) : concat();
}

/** The iota below counts as a letter, but moves among marks as a mark does, and is as often left out. */
function formsOf(text: string): string[] {
  const decomposed = /[\u0345\u1f80-\u1ffc]/.test(text) ? text.normalize('NFD') : '';
  if (!decomposed.includes('\u0345')) return [text];
  return [...new Set([text, text.normalize('NFC'), decomposed, decomposed.replaceAll('\u0345', '')])];
}

/** Adds up a length of source, and throws as soon as it passes the limit. */
function lengthMeter(): (length: number) => void {
  let total = 0;
  return (length) => {
    if ((total += length) <= MAX_LENGTH) return;
    throw new CompositionError(
      'TOO_LONG',
      'loosely() would write more than 10 million characters of source for this text. Search for less at once.',
    );
  };
}

function isBroad(options: unknown): boolean {
  if (options === undefined || typeof options === 'number') return false;
  const { broad = false, ...others } = Object(options) as { broad?: unknown };
  const isObject = typeof options === 'object' && options !== null;
  if (isObject && typeof broad === 'boolean' && Object.keys(others).length === 0) return broad;
  throw invalidArgument('loosely() takes { broad: true } or { broad: false } as its options', options);
}
