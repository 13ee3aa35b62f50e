import { alt } from '../../../combinators/alt.js';
import { concat } from '../../../combinators/concat.js';
import { mult } from '../../../combinators/mult.js';
import { isList, type Operand } from '../../../combinators/operands.js';
import { isOn, readOptions } from '../../../combinators/read-options.js';
import { CompositionError, invalidArgument } from '../../../errors.js';
import { construct } from '../../../match/construct.js';
import { MAX_LENGTH } from '../../../nodes/limits.js';
import type { Piece } from '../../../nodes/piece.js';
import { argument } from '../../../regexp/calls.js';
import { ComposableRegExp } from '../../../regexp/composable-regexp.js';
import { publicCall } from '../../../regexp/public-call.js';
import { classOf } from '../../../regexp/regexp-char-class.js';
import { lookaroundsFor } from '../lookarounds.js';
import { MARK } from '../marks.js';
import { broadFolding, strictFolding } from './folding.js';
import { addLetters, Variants, type Letter } from './letters.js';
import { Spellings } from './spellings.js';

const MAKER = { call: 'loosely()', reason: 'looks ahead for a mark on its last letter' };

let strict: Spellings | undefined;
let broad: Spellings | undefined;

/**
 * The text in any case and with any accents, composed or decomposed, on either side. The match is a span
 * of the searched text as it is. Marks that are no accents still count.
 *
 * @param text - A text, or a list of them to match any, the longest first.
 * @param options - `broad` finds what a browser's Find does.
 * @example
 * ```js
 * loosely('creme').exec('La Crème')[0]; // => 'Crème'
 * loosely(['sao paulo', 'sao paulo fc']).exec('São Paulo FC')[0]; // => 'São Paulo FC'
 * loosely('lodz', { broad: true }).test('Łódź'); // => true
 * ```
 */
export function loosely(
  text: string | Iterable<string>,
  options?: { readonly broad?: boolean | undefined },
): ComposableRegExp {
  return publicCall('loosely', arguments, 2, () =>
    construct(ComposableRegExp, anySpelling(text, spellingsFor(options))),
  );
}

function spellingsFor(options: unknown): Spellings {
  const isBroad = isOn(readOptions(options, ['broad']), 'broad');
  if (isBroad) return (broad ??= new Spellings(new Variants(broadFolding())));
  return (strict ??= new Spellings(new Variants(strictFolding())));
}

function anySpelling(texts: unknown, spellings: Spellings): Piece {
  const { words, withoutLetters } = readAll(texts, spellings);
  const known = new Map<string, ComposableRegExp>();
  const spend = lengthMeter();
  const metered = (run: ComposableRegExp): Operand => {
    spend(run.source.length);
    return argument(run, 'loosely');
  };
  const spelled = words.map((letters) => concat(Array.from(spellings.of(letters, known), metered)));
  const accents = withoutLetters.sort((a, b) => b.length - a.length).map(inAnyOrder);
  if (spelled.length === 0) return alt(accents);
  const end = lookaroundsFor(MAKER, `(?!${MARK}|[${spellings.variants.folding.continuing}])`);
  return alt([concat([alt(spelled), end]), ...accents]);
}

/** The letters of each text, the longest first. A text with none, such as a lone accent, stands for itself. */
function readAll(texts: unknown, spellings: Spellings): { words: Letter[][]; withoutLetters: string[] } {
  const [words, withoutLetters]: [Letter[][], string[]] = [[], []];
  const spend = lengthMeter();
  for (const text of isList(texts) ? texts : [texts]) {
    if (typeof text !== 'string') throw invalidArgument('a string or a list of strings', text);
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

function inAnyOrder(accents: string): Piece {
  const decomposed = Array.from(accents).flatMap((char) => Array.from(char.normalize('NFD')));
  if (!accents) return concat([]);
  const { length } = decomposed;
  return alt([accents, mult(classOf(decomposed, 'loosely'), length, length, undefined)]);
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
    total += length;
    if (total <= MAX_LENGTH) return;
    throw new CompositionError(
      'TOO_LONG',
      'loosely() would write more than 10 million characters of source for this text. Search for less at once.',
    );
  };
}
