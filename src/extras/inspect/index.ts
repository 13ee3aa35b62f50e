/**
 * Ways to look at a pattern before it ships. Each function takes any part, plain RegExps too.
 *
 * @module regexp-algebra/inspect
 */

import { toPiece } from '../../combinators/compose.js';
import type { Part } from '../../combinators/part.js';
import { withCall } from '../../errors.js';
import { argument } from '../../regexp/calls.js';
import { checkText, LEAVE_OUT, publicCall } from '../../regexp/public-call.js';
import { toAst } from '../../regexp/to-ast.js';
import { checkOwnExec } from '../analysis/own-exec.js';
import { railroad } from './diagram/railroad.js';
import { mismatchOf, type Mismatch } from './mismatch/report.js';
import { redosReport, type RedosReport } from './redos/report.js';
import { outline } from './words/outline.js';

export type { Mismatch, RedosReport };

/**
 * Where a text goes wrong, and what was expected there. It is `null` if `test` accepts the text, from index 0.
 *
 * @example
 * ```js
 * mismatch(/^\d{1,3}$/, '123'); // => null
 * mismatch(/^\d{1,3}$/, '1234').index; // => 3
 * ```
 */
export function mismatch(part: Part, text: string): Mismatch | null {
  return publicCall(
    'mismatch',
    arguments,
    2,
    () => {
      checkOwnExec(part, 'The pattern');
      return mismatchOf(toPiece(argument(part, 'mismatch')), checkText(text, 'mismatch', 2));
    },
    LEAVE_OUT,
  );
}

/**
 * What the part matches, as an indented outline in plain words. The wording is for people, and may change.
 *
 * @example
 * ```js
 * explain(/(?<id>\d+)/); // => 'group 1 "id":\n  1 or more times: a digit'
 * ```
 */
export function explain(part: Part): string {
  return publicCall('explain', arguments, 1, () => outline(toAst(toPiece(argument(part, 'explain')))));
}

/**
 * A railroad diagram of the part, as a self-contained SVG. Pattern text stays text in it.
 *
 * @example
 * ```js
 * diagram(/yes|no/).startsWith('<svg'); // => true
 * ```
 */
export function diagram(part: Part): string {
  return publicCall('diagram', arguments, 1, () => railroad(toAst(toPiece(argument(part, 'diagram')))));
}

/**
 * Proves that the part is quick on any text. Where that fails, it looks for an input that is slow, for which it
 * needs the optional package `recheck`.
 *
 * @param options - `timeout` is for that search, in milliseconds, by default 10,000. Past it the status is `'unknown'`.
 * @example
 * ```js
 * (await checkRedos(/^(a+)+$/)).status; // => 'vulnerable'
 * ```
 */
export async function checkRedos(
  part: Part,
  options?: { readonly timeout?: number | undefined },
): Promise<RedosReport> {
  try {
    return await publicCall('checkRedos', arguments, 2, () =>
      redosReport(toPiece(argument(part, 'checkRedos')), options),
    );
  } catch (error) {
    throw withCall('checkRedos', error);
  }
}
