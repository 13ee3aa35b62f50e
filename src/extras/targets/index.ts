/**
 * Writes a pattern for another engine, with the same meaning.
 *
 * @module regexp-algebra/targets
 */

import { membersOf } from '../../charclass/read-members.js';
import { toPiece } from '../../combinators/compose.js';
import { toOperand } from '../../combinators/operands.js';
import type { Part } from '../../combinators/part.js';
import { readOptions } from '../../combinators/read-options.js';
import { invalidArgument } from '../../errors.js';
import { codePointsOfSet } from '../../nodes/char-set.js';
import { argument } from '../../regexp/calls.js';
import { publicCall } from '../../regexp/public-call.js';
import { es5 } from './es5.js';
import { html } from './html.js';
import { java } from './java.js';
import { jsonSchema } from './json-schema.js';
import { oniguruma } from './oniguruma.js';
import { forAlphabet } from './passes/alphabet.js';
import { translate } from './passes/translate.js';
import { pcre2 } from './pcre2.js';
import { portable } from './portable.js';
import { postgres } from './postgres.js';
import { python } from './python.js';
import { re2 } from './re2.js';
import { rust } from './rust.js';
import type { Target } from './target.js';

/** The engines that {@link sourceFor} writes for. */
export type TargetName =
  | 'json-schema'
  | 'html'
  | 'es5'
  | 'pcre2'
  | 'python'
  | 're2'
  | 'postgres'
  | 'portable'
  | 'java'
  | 'rust'
  | 'oniguruma';

const TARGETS: Readonly<Record<TargetName, Target>> = {
  'json-schema': jsonSchema,
  html,
  es5,
  pcre2,
  python,
  re2,
  postgres,
  portable,
  java,
  rust,
  oniguruma,
};

/**
 * Source that needs no flags, and finds on the target what the part finds here. Where the target cannot
 * express that, the call throws `UNSUPPORTED_BY_TARGET`. Characters are code points, as in a Unicode-aware pattern.
 *
 * @param options - `alphabet` is a class that holds every character that the texts can have. The promise then holds
 * for such texts only, and the source is as short as that allows.
 * @example
 * ```js
 * sourceFor(/^#[a-f]{3}$/i, 'json-schema'); // => '^#[A-Fa-f]{3}$'
 * sourceFor(/^(?<year>\d{4})$/, 'python'); // => '^(?P<year>[0-9]{4})\\Z'
 * sourceFor(/(\w)\1/, 're2'); // throws UNSUPPORTED_BY_TARGET
 * sourceFor(/^a.c$/, 're2', { alphabet: /[ -~]/ }); // => '^a.c$'
 * ```
 */
export function sourceFor(
  part: Part,
  target: TargetName,
  options?: { readonly alphabet?: Part | undefined },
): string {
  return publicCall('sourceFor', arguments, 3, () => {
    if (typeof target !== 'string' || !Object.hasOwn(TARGETS, target))
      throw invalidArgument(`one of the targets ${Object.keys(TARGETS).join(', ')}`, target);
    const { node } = toPiece(argument(part, 'sourceFor'));
    return translate(node, withOptions(TARGETS[target], options));
  });
}

function withOptions(target: Target, options: unknown): Target {
  const { alphabet } = readOptions(options, ['alphabet']);
  if (alphabet === undefined) return target;
  const where = (): string => 'the alphabet of sourceFor()';
  return forAlphabet(target, codePointsOfSet(membersOf(toOperand(alphabet, where), where)));
}
