/**
 * Writes a pattern for another engine, with the same meaning.
 *
 * @module regexp-algebra/targets
 */

import { toPiece } from '../../combinators/compose.js';
import type { Part } from '../../combinators/part.js';
import { inCall, invalidArgument } from '../../errors.js';
import { argument } from '../../regexp/calls.js';
import { es5 } from './es5.js';
import { html } from './html.js';
import { jsonSchema } from './json-schema.js';
import { translate } from './passes/translate.js';
import { pcre2 } from './pcre2.js';
import { postgres } from './postgres.js';
import { python } from './python.js';
import { re2 } from './re2.js';
import type { Target } from './target.js';

/** The engines that {@link sourceFor} writes for. */
export type TargetName = 'json-schema' | 'html' | 'es5' | 'pcre2' | 'python' | 're2' | 'postgres';

const TARGETS: Readonly<Record<TargetName, Target>> = {
  'json-schema': jsonSchema,
  html,
  es5,
  pcre2,
  python,
  re2,
  postgres,
};

/**
 * Source that needs no flags, and finds on the target what the part finds here. Where the target cannot
 * express that, the call throws `UNSUPPORTED_BY_TARGET`. Characters are code points, as in a Unicode whole.
 *
 * @example
 * ```js
 * sourceFor(/^#[a-f]{3}$/i, 'json-schema'); // => '^#[A-Fa-f]{3}$'
 * sourceFor(/^(?<year>\d{4})$/, 'python'); // => '^(?P<year>[0-9]{4})\\Z'
 * sourceFor(/(\w)\1/, 're2'); // throws UNSUPPORTED_BY_TARGET
 * ```
 */
export function sourceFor(part: Part, target: TargetName): string {
  return inCall('sourceFor', () => {
    if (typeof target !== 'string' || !Object.hasOwn(TARGETS, target))
      throw invalidArgument(`one of the targets ${Object.keys(TARGETS).join(', ')}`, target);
    return translate(toPiece(argument(part, 'sourceFor')).node, TARGETS[target]);
  });
}
