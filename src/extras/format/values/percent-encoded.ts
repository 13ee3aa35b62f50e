import type { Parts } from '../../../combinators/part.js';
import { converted, modelOf } from '../build.js';
import { expected, reject } from '../errors.js';
import { makeFormat } from '../methods.js';
import type { Format } from '../types.js';

/**
 * The part's text, decoded by `decodeURIComponent`. A broken escape is no match. Without a part it is a segment of a
 * path, and so not empty, `.` or `..` in any spelling.
 *
 * @example
 * ```js
 * percentEncoded(/[^&]+/).parse('a%20b'); // => 'a b'
 * percentEncoded().safeParse('%2e%2E').success; // => false
 * ```
 */
export function percentEncoded(part?: Parts): Format<string> {
  const read = part === undefined ? decodeSegment : decode;
  const inner = (): ReturnType<typeof modelOf> =>
    modelOf(part === undefined ? /[^\s/?#]+/ : part, () => 'argument 1 of percentEncoded()');
  return makeFormat('percentEncoded', arguments, 1, () => converted(inner(), read, encode), part);
}

function decode(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return reject('Expected each "%" to start an escape of UTF-8, such as %20');
  }
}

function decodeSegment(text: string): string {
  const segment = decode(text);
  return segment === '.' || segment === '..'
    ? reject('Expected a path segment that is more than dots')
    : segment;
}

function encode(value: unknown): string {
  if (typeof value !== 'string') reject(expected('a string', value));
  return value.isWellFormed()
    ? encodeURIComponent(value)
    : reject('Expected a string without lone surrogates');
}
