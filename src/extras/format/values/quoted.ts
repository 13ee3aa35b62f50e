import type { Parts } from '../../../combinators/part.js';
import { readOptions } from '../../../combinators/read-options.js';
import { isOneCodePoint } from '../../../engine/code-points.js';
import { invalidArgument } from '../../../errors.js';
import { charClass, re } from '../../../regexp/functions.js';
import { converted, modelOf } from '../build.js';
import { expected, reject } from '../errors.js';
import { makeFormat } from '../methods.js';
import type { Model } from '../model.js';
import type { Format } from '../types.js';

/**
 * The text between quotes. `escape` takes the next character as it is. If it is the quote, a quote is doubled, as in CSV.
 *
 * @param options - By default `quote` is `"` and `escape` is a backslash. `characters` is what the value may hold: by
 * default all but control characters, though a tab passes.
 * @example
 * ```js
 * quoted({ escape: '"' }).parse('"say ""hi"""'); // => 'say "hi"'
 * quoted().write('two\nlines'); // throws UNWRITABLE
 * ```
 */
export function quoted(options?: {
  readonly quote?: string | undefined;
  readonly escape?: string | undefined;
  readonly characters?: Parts | undefined;
}): Format<string> {
  return makeFormat('quoted', arguments, 1, () => quotedModel(options));
}

function quotedModel(given: unknown): Model {
  const options = readOptions(given, ['quote', 'escape', 'characters']);
  const quote = oneCharacter(options.quote ?? '"', 'quote');
  const escape = oneCharacter(options.escape ?? '\\', 'escape');
  const own = options.characters === undefined ? undefined : charClass(options.characters as Parts);
  const allowed = own ?? re`[^\0-\x08\n-\x1f\x7f-\x9f]`;
  const plain = own?.remove(quote, escape) ?? re`[^${quote}${escape}\0-\x08\n-\x1f\x7f-\x9f]`;
  const doubled = allowed.test(quote) ? [quote] : [];
  const pattern = re`${quote}${plain}*(?:${escape}${escape === quote ? doubled : allowed}${plain}*)*${quote}`;
  const escaped = re('gs')`${escape}(.)`.toRegExp();
  const special = re('g')`${[quote, escape]}`.toRegExp();

  const read = (text: string): string => {
    const inside = text.slice(quote.length, -quote.length);
    return inside.includes(escape) ? inside.replace(escaped, '$1') : inside;
  };
  const write = (value: unknown): string => {
    if (typeof value !== 'string') reject(expected('a string', value));
    return quote + value.replace(special, (char) => escape + char) + quote;
  };
  return converted(modelOf(pattern, String), read, write);
}

function oneCharacter(value: unknown, name: string): string {
  if (typeof value === 'string' && isOneCodePoint(value)) return value;
  throw invalidArgument(`one character for ${name}`, value);
}
