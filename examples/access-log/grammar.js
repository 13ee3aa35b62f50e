// A line of a web server's access log: the Common or the Combined Log Format, and what servers add to them.

import { either, format, integer, list, reject, value } from 'regexp-algebra/format';

const MONTHS = 'Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec'.split(' ');
const CONTROLS = { b: '\b', n: '\n', r: '\r', t: '\t', v: '\v' };

const digits = (width, max) => integer({ width, min: 0, max });

const timeFields = format('x')`
  ${{ day: digits(2) }} / ${{ month: MONTHS }} / ${{ year: digits(4) }}
  : ${{ hour: digits(2, 23) }} : ${{ minute: digits(2, 59) }} : ${{ second: digits(2, 60) }}
  [ ] ${{ sign: ['+', '-'] }} ${{ zoneHours: digits(2, 23) }} ${{ zoneMinutes: digits(2, 59) }}
`;

const time = value(timeFields, ({ year, month, day, hour, minute, second, ...zone }) => {
  const midnight = new Date(0).setUTCFullYear(year, MONTHS.indexOf(month), day);
  if (new Date(midnight).getUTCDate() !== day) reject('Expected a day that the month has');
  const offset = (zone.sign === '-' ? -1 : 1) * (zone.zoneHours * 60 + zone.zoneMinutes);
  return new Date(midnight + ((hour * 60 + minute - offset) * 60 + second) * 1000);
});

/** Apache and nginx write a byte that is not printable ASCII as `\xhh`. Apache also has C's short escapes. */
const unescaped = (text) =>
  text.replace(/(?:\\x[\da-fA-F]{2})+|\\(["\\bnrtv])/g, (bytes, char) =>
    char ? (CONTROLS[char] ?? char) : Buffer.from(bytes.replaceAll('\\x', ''), 'hex').toString(),
  );

const inQuotes = value(/"[^"\\]*(?:\\.[^"\\]*)*"/, (text) => unescaped(text.slice(1, -1)));

const parameter = format`${{ name: /[^ &=]*/ }}(?:=${{ 'value?': /[^ &]*/ }})?`;

const requestLine = format('x')`
  ${{ method: /[\w!#$%&'*+.^`|~-]+/ }} [ ] ${{ path: /[^ ?]+/ }}
  (?: \? ${{ 'query?': list(parameter, '&') }} )?
  (?: [ ] HTTP/[\d.]+ )?
`;

// Clients send anything, so a line whose request has another form still counts.
const request = value(inQuotes, (text) => requestLine.safeParse(text).data ?? { method: '-', path: text });

// After the usual dash, a user's name may hold spaces, and brackets that do not start like a time.
const user = value(/\S+|(?<= - )(?:[^"[\\]|\\.|\[(?!\d))+?/, unescaped);

export const entry = format('x')`
  (?: \S+ [ ] (?! -[ ] ) )?   # a virtual host
  ${{ host: /\S+/ }} [ ] \S+ [ ] ${{ user }} [ ] \[ ${{ time }} \] [ ] ${{ request }}
  [ ] ${{ status: digits(3) }} [ ] ${{
    bytes: either(
      integer({ min: 0 }),
      value('-', () => 0),
    ),
  }}
  (?: [ ] ${{ 'referrer?': inQuotes }} [ ] ${{ 'agent?': inQuotes }} )?   # the combined format
  (?: \s+ (?: ${inQuotes} | [^\s"]\S* ) )*   # any fields may follow, if they are whole
`;
