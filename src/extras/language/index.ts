/**
 * Questions about the texts of a pattern. Each answer is exact, or the call throws `UNDECIDED`.
 *
 * @module regexp-algebra/language
 */

import { toPiece } from '../../combinators/compose.js';
import type { Part } from '../../combinators/part.js';
import { readOptions } from '../../combinators/read-options.js';
import { invalidArgument } from '../../errors.js';
import { construct } from '../../match/construct.js';
import type { Piece } from '../../nodes/piece.js';
import { argument } from '../../regexp/calls.js';
import { ComposableRegExp } from '../../regexp/composable-regexp.js';
import { publicCall } from '../../regexp/public-call.js';
import { compareByExec, type ExecComparison } from './by-exec/compare-exec.js';
import { checkOwnExec } from '../analysis/own-exec.js';
import { comparePieces, type By, type Comparison, type Example } from './compare.js';
import { prefixesOf } from './prefixes.js';
import { progressOf } from './progress.js';
import { nearMissesOf } from './sampling/near-misses.js';
import { Sampler, type Wishes } from './sampling/samples.js';

export type { Comparison, Example, ExecComparison };

/** Which texts {@link samples} and {@link nearMisses} give. */
export interface SampleOptions {
  /** The most texts to give, up to 100,000. By default 10. */
  readonly count?: number | undefined;
  /** A whole number. The same seed gives the same texts. By default 1. */
  readonly seed?: number | undefined;
  /** The greatest `length` of a text, up to 100,000. By default 1,000. */
  readonly maxLength?: number | undefined;
}

/**
 * Different texts that `test` accepts. They reach each alternative, and each quantifier's minimum and maximum, as far as
 * `count` and `maxLength` allow. There are none only if nothing within `maxLength` matches.
 *
 * @example
 * ```js
 * samples(/^(?:yes|no)!?$/, { count: 4 }).sort(); // => ['no', 'no!', 'yes', 'yes!']
 * ```
 */
export function samples(part: Part, options?: SampleOptions): string[] {
  return ask('samples', arguments, 2, (piece) => new Sampler(piece, wishesIn(options)).samples());
}

/**
 * Texts that `test` rejects, each an accepted text with one character added, dropped or changed. They break
 * the part's demands one at a time: each lookaround and anchor, each quantifier's minimum and maximum, and each class.
 *
 * @example
 * ```js
 * nearMisses(/^\d{5}$/).some((text) => /^\d{5}$/.test(text)); // => false
 * ```
 */
export function nearMisses(part: Part, options?: SampleOptions): string[] {
  return ask('nearMisses', arguments, 2, (piece) => nearMissesOf(piece, wishesIn(options)));
}

/**
 * Which substrings each part can match, given what stands around them. It does not compare captures, nor
 * which match a search prefers: `by: 'exec'` does.
 *
 * @param options - With `by: 'test'`, it asks only which texts `test` accepts.
 * @example
 * ```js
 * compare(/\d+/, /\d{1,3}/).onlyA; // => { before: '', match: '0000', after: '' }
 * compare(/\d+/, /\d{1,3}/, { by: 'test' }).relation; // => 'same'
 * ```
 */
export function compare(
  a: Part,
  b: Part,
  options?: { readonly by?: 'match' | 'test' | undefined },
): Comparison;
/**
 * Whether `exec` gives the same index, match and captures on every text. A name that only one side has does not count.
 *
 * @example
 * ```js
 * compare(/(\d+)-\1/, /(?<n>[0-9]+)-\k<n>/, { by: 'exec' }); // => { relation: 'same' }
 * compare(/(-\w+)/, /-(\w+)/, { by: 'exec' }).relation; // => 'different'
 * ```
 */
export function compare(a: Part, b: Part, options: { readonly by: 'exec' }): ExecComparison;
export function compare(a: Part, b: Part, options?: unknown): Comparison | ExecComparison {
  return ask('compare', arguments, 3, (piece) => {
    const pieces = [piece, toPiece(argument(b, 'compare', 2))] as const;
    if (readOptions(options, ['by']).by !== 'exec')
      return comparePieces(pieces, questionIn(options, "'match', 'test' or 'exec'"));
    for (const part of [a, b]) checkOwnExec(part, 'A part');
    return compareByExec(pieces);
  });
}

/**
 * Whether the part matches the whole text, or could with more at its end, or never can.
 *
 * @param options - With `by: 'test'`, it asks whether `test` accepts the text, or could with more at its end.
 * @example
 * ```js
 * progress(/[A-Z]{2}-\d{3}/, 'AB-1'); // => 'incomplete'
 * ```
 */
export function progress(
  part: Part,
  text: string,
  options?: { readonly by?: 'match' | 'test' | undefined },
): 'match' | 'incomplete' | 'impossible' {
  return ask('progress', arguments, 3, (piece) => {
    if (typeof text !== 'string') throw invalidArgument('a string as argument 2 of progress()', text);
    return progressOf(piece, text, questionIn(options));
  });
}

/**
 * An anchored pattern without groups, for just the texts that {@link progress} does not call `'impossible'`.
 *
 * @param options - As for {@link progress}.
 * @example
 * ```js
 * prefixes(/#\d{3}/); // => /^(?:#\d{0,3})?$/
 * ```
 */
export function prefixes(
  part: Part,
  options?: { readonly by?: 'match' | 'test' | undefined },
): ComposableRegExp {
  return ask('prefixes', arguments, 2, (piece) =>
    construct(ComposableRegExp, prefixesOf(piece, questionIn(options))),
  );
}

/** The first argument is the part. */
function ask<Answer>(
  call: string,
  given: IArguments,
  most: number,
  answer: (piece: Piece) => Answer,
): Answer {
  return publicCall(call, given, most, () => answer(toPiece(argument(given[0], call))));
}

function questionIn(options: unknown, known = "'match' or 'test'"): By {
  const { by = 'match' } = readOptions(options, ['by']);
  if (by === 'match' || by === 'test') return by;
  throw invalidArgument(`${known} for by`, by);
}

function wishesIn(options: unknown): Wishes {
  const { count = 10, seed = 1, maxLength = 1000 } = readOptions(options, ['count', 'seed', 'maxLength']);
  if (!Number.isSafeInteger(seed)) throw invalidArgument('a whole number for seed', seed);
  return { count: amount(count, 'count'), seed: seed as number, maxLength: amount(maxLength, 'maxLength') };
}

function amount(value: unknown, name: string): number {
  if (typeof value === 'number' && Number.isInteger(value) && value >= 0 && value <= 100_000) return value;
  throw invalidArgument(`a whole number from 0 to 100,000 for ${name}`, value);
}
