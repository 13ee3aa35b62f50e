import type { Parts } from '../../../combinators/part.js';
import { isObject } from '../../../engine/objects.js';
import { modelOf } from '../build.js';
import { makeFormat } from '../methods.js';
import type { Model } from '../model.js';
import { readerOf } from '../read/reader.js';
import type { Format, Infer } from '../types.js';
import { isPlainObject } from '../write/same.js';
import { writeWhole } from '../write/settle.js';

/**
 * The part, with a value for where it is unmatched as a field. Its key needs no `?`, and `write` leaves the field out if
 * it can.
 *
 * @example
 * ```js
 * const server = format`${{ host: /\w+/ }}(?::${{ port: withDefault(integer(), 80) }})?`;
 * server.parse('a'); // => { host: 'a', port: 80 }
 * server.write({ host: 'a', port: 80 }); // => 'a'
 * ```
 */
export function withDefault<const P extends Parts>(part: P, fallback: NoInfer<Infer<P>>): Format<Infer<P>>;
/** With a default of another type, such as `null`. */
export function withDefault<const P extends Parts, const Fallback>(
  part: P,
  fallback: Fallback,
): Format<Infer<P> | Fallback>;
export function withDefault(part: unknown, fallback: unknown): unknown {
  const model = (): Model => {
    const inner = modelOf(part, () => 'argument 1 of withDefault()');
    return { ...inner, absent: copierOf(fallback, inner) };
  };
  return makeFormat('withDefault', arguments, 2, model, part);
}

/** Each result gets its own copy. If they shared one, a change to it would be taken for the default, and never saved. */
function copierOf(fallback: unknown, model: Model): () => unknown {
  const own = copyOf(fallback);
  if (own !== fallback || !isObject(own) || Object.isFrozen(own)) return () => copyOf(own);
  // Only the part knows how to make an instance of its class.
  const text = writeWhole('withDefault', model, own);
  const { parser, plan } = readerOf(model);
  return () => plan.root.decode(parser.find(text, 0) ?? []);
}

function copyOf(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(copyOf);
  if (value instanceof Date) return new Date(value);
  if (value instanceof Set) return new Set(Array.from(value, copyOf));
  if (value instanceof Map) return new Map(copyOf([...value]) as [unknown, unknown][]);
  if (!isPlainObject(value)) return value;
  const copy = Object.fromEntries(copyOf(Object.entries(value)) as [string, unknown][]);
  return Object.setPrototypeOf(copy, Object.getPrototypeOf(value) as object | null);
}
