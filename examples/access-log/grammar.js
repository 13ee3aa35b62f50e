// A line of a web server's access log, in the Common or the Combined Log Format.

import { alt, charClass, concat, mult, oneOf, re } from 'regexp-algebra';

const word = /\S+/;
const month = oneOf('Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec'.split(' '));
const twoDigits = mult(/\d/, 2);
const clock = concat(twoDigits, ':', twoDigits, ':', twoDigits);
const time = re`${twoDigits}/${month}/\d{4}:${clock} ${charClass('+-')}\d{4}`;

/** A function is a pattern with parameters. Servers write a quote inside a field with a backslash. */
const quoted = (name) => re`"(?<${name}>${alt(/[^"\\]/, /\\./)}*)"`;

export const logLine = re('x')`
  ^ (?<host> ${word} ) [ ] ${word} [ ] (?<user> ${word} )
  [ ] \[ (?<time> ${time} ) \]
  [ ] ${quoted('request')}
  [ ] (?<status> [1-5]\d\d )
  [ ] (?<bytes> \d+ | - )
  (?: [ ] ${quoted('referrer')} [ ] ${quoted('agent')} )?   # only in the combined format
  $
`;

/** Clients send anything, so a request that does not fit this still counts as a log entry. */
export const requestLine = re`^(?<method>[A-Z]+) (?<path>${word})(?: HTTP/[\d.]+)?$`;
