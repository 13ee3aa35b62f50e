/**
 * Parts that carry their values. One declaration matches a text, reads it, says where it is wrong, and writes or edits it.
 *
 * @module regexp-algebra/format
 */

import type { Parts } from '../../combinators/part.js';
import { readOptions } from '../../combinators/read-options.js';
import type { Flags } from '../../engine/flags.js';
import { invalidArgument } from '../../errors.js';
import { rawOf } from '../../regexp/create-tag.js';
import { publicCall } from '../../regexp/public-call.js';
import { readTagOptions } from '../../tag/tag-flags.js';
import { choiceModel, listModel, namedGroupsModel, valueModel } from './build.js';
import { makeFormat } from './methods.js';
import type { Model } from './model.js';
import { isKeyed, templateModel } from './template.js';
import type { Format, FormatError, FormatTag, Infer, UnwritableError, Write } from './types.js';

export { reject } from './errors.js';
export { decimal } from './values/decimal.js';
export { dictionary } from './values/dictionary.js';
export { either } from './values/either.js';
export { flag } from './values/flag.js';
export { integer } from './values/integer.js';
export { label } from './values/label.js';
export { percentEncoded } from './values/percent-encoded.js';
export { quoted } from './values/quoted.js';
export { spelled } from './values/spelled.js';
export { withDefault } from './values/with-default.js';
export type { Format, FormatError, FormatTag, Infer, UnwritableError };

/**
 * A format whose value is an object of its fields. End a key in `?` if its field is optional, and in `*` if it may
 * match many times.
 *
 * @example
 * ```js
 * const size = format`${{ amount: value(/\d+/, Number) }} ?${{ 'unit?': ['kB', 'MB'] }}`;
 * size.parse('64 kB'); // => { amount: 64, unit: 'kB' }
 * size.write({ amount: 2, unit: 'MB' }); // => '2MB'
 * format(/(?:(?<n>\d),?)+/, { 'n*': Number }).parse('1,2'); // => { n: [1, 2] }
 * ```
 */
export const format: FormatTag = /* @__PURE__ */ tagWith(0);

function tagWith(flags: Flags): FormatTag {
  function tag(first: unknown, ...rest: unknown[]): unknown {
    const raw = rawOf(first);
    if (raw !== undefined) return makeFormat('format', [], 0, () => templateModel(raw, flags, rest));
    if (rest.length === 0 && !(first instanceof RegExp))
      return publicCall('format', [], 0, () => tagWith(flags | readTagOptions(first)));
    if (flags) throw invalidArgument('a template after the flags of format()', first);
    return makeFormat('format', arguments, 2, () => namedGroupsModel(first, rest[0]), first);
  }
  return tag as FormatTag;
}

/**
 * A format whose value is what `read` makes of the part's value.
 *
 * @param write - The other way. Without it, a part that is no format is written by `String`.
 * @param options - `equals` says whether a value has come back the same, where comparing the two would not do.
 * @example
 * ```js
 * const hex = value(/[\da-f]+/, (text) => parseInt(text, 16), (number) => number.toString(16));
 * [hex.parse('ff'), hex.write(16)]; // => [255, '10']
 * ```
 */
export function value<const P extends Parts, Value>(
  part: P,
  read: (value: Infer<P>) => Value,
  write?: Write<Value, Infer<P>>,
  options?: { readonly equals?: ((a: NoInfer<Value>, b: NoInfer<Value>) => boolean) | undefined },
): Format<Value>;
export function value(part: unknown, read: unknown, write?: unknown, options?: unknown): unknown {
  return makeFormat('value', arguments, 4, () => valueModel(part, read, write, options), part);
}

/**
 * A format whose value is an array of the item's values.
 *
 * @param separator - Any part. It may be left out.
 * @param options - The least and the most items. `min` is 1 unless it is given.
 * @example
 * ```js
 * list(value(/\d+/, Number), /, ?/, { max: 3 }).parse('1, 2,3'); // => [1, 2, 3]
 * ```
 */
export function list<const P extends Parts>(
  item: P,
  separator?: Parts,
  options?: { readonly min?: number | undefined; readonly max?: number | undefined },
): Format<Infer<P>[]>;
/** Without a separator. */
export function list<const P extends Parts>(
  item: P,
  options: { readonly min?: number | undefined; readonly max?: number | undefined },
): Format<Infer<P>[]>;
export function list(item: unknown, second?: unknown, third?: unknown): unknown {
  const [separator, options] = third === undefined && isKeyed(second) ? [undefined, second] : [second, third];
  const model = (): Model => listModel('list', item, separator, readOptions(options, ['min', 'max']));
  return makeFormat('list', arguments, 3, model, item);
}

/**
 * A format whose value is `{ kind, value }`, for the first alternative that lets the pattern match.
 *
 * @example
 * ```js
 * choice({ id: value(/\d+/, Number), name: /\w+/ }).parse('7'); // => { kind: 'id', value: 7 }
 * ```
 */
export function choice<const Kinds extends { readonly [Kind in keyof Kinds]: Parts }>(
  alternatives: Kinds,
): Format<
  { [Kind in keyof Kinds & (string | number)]: { kind: `${Kind}`; value: Infer<Kinds[Kind]> } }[keyof Kinds &
    (string | number)]
>;
export function choice(alternatives: unknown): unknown {
  return makeFormat('choice', arguments, 1, () => choiceModel(alternatives));
}
