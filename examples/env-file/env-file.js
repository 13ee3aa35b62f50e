// A `.env` file, as dotenv reads it. Its value is `{ variables }`, and `update` keeps all else: comments, blank lines,
// quotes, `export` and line ends. Where dotenv would skip a line in silence, this reports it.

import { re } from 'regexp-algebra';
import { dictionary, either, format, label, value, withDefault } from 'regexp-algebra/format';

const lineEnd = /\r\n|\n|\r/;
// To dotenv, U+2028 and U+2029 end a value and a comment too.
const atLineEnd = label(/$/m, 'the end of the line');
const comment = /[ \t]*(?:#.*)?/;

/** To dotenv a backslash keeps a quote from closing the value, but stays in it. */
function inQuotes(quote) {
  const read = (text) => text.slice(1, -1).replace(/\r\n?/g, '\n');
  return value(re`${quote}(?:\\${quote}|[^${quote}])*${quote}`, read, (text) => quote + text + quote);
}

const inDoubleQuotes = value(
  inQuotes('"'),
  (text) => text.replaceAll('\\n', '\n').replaceAll('\\r', '\r'),
  (text) => text.replaceAll('\n', '\\n').replaceAll('\r', '\\r'),
);

// A new value is bare only if a shell would read it alike. One that was typed bare can hold more.
const text = either(
  /[\w%+,./:@-]*/,
  inQuotes("'"),
  inDoubleQuotes,
  inQuotes('`'),
  /[^\s#'"`](?:[^#\r\n]*[^\s#])?/,
);

const key = label(/[\w.-]+/, 'a name');

// Like dotenv, it does not go back on a value once that has reached the end of a line.
const variable = format('x')`
  [ \t]* (?: export [ \t]+ )? ${{ key }} (?: [ \t]* = | : [ \t] ) [ \t]*?
  (?> ${{ value: label(text, 'a value') }} ${comment} ${atLineEnd} )
`;

const between = re`${lineEnd}(?:${comment}${lineEnd})*`;
const variables = withDefault(
  dictionary(variable, between, { min: 0, duplicates: 'last' }),
  Object.create(null),
);

// The optional line end is written only where a first variable is added after a comment that has none.
export const envFile = format('x')`
  \uFEFF? (?: ${comment} (?: ${lineEnd} | \z ) )*
  (?: ${lineEnd}? ${{ variables }} )?
  (?: ${lineEnd} ${comment} )*
`;
