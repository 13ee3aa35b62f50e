// A line of a web server's access log: the Common or the Combined Log Format, and what servers add to them.

import { alt, concat, re } from 'regexp-algebra';
import { format, list, value } from 'regexp-algebra/format';
import { numberRange } from 'regexp-algebra/parts';

const MONTHS = 'Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec'.split(' ');

const word = /\S+/;
const twoDigits = (min, max) => value(numberRange(min, max, { width: 2 }), Number);

const timeFields = format('x')`
  ${{ day: twoDigits(1, 31) }} / ${{ month: MONTHS }} / ${{ year: value(/\d{4}/, Number) }}
  : ${{ hour: twoDigits(0, 23) }} : ${{ minute: twoDigits(0, 59) }} : ${{ second: twoDigits(0, 60) }}
  [ ] ${{ sign: ['+', '-'] }} ${{ zoneHours: twoDigits(0, 23) }} ${{ zoneMinutes: twoDigits(0, 59) }}
`;

const timestamp = value(timeFields, ({ year, month, day, hour, minute, second, ...zone }) => {
  const offset = (zone.sign === '-' ? -1 : 1) * (zone.zoneHours * 60 + zone.zoneMinutes);
  return new Date(Date.UTC(year, MONTHS.indexOf(month), day, hour, minute - offset, second));
});

/** A function is a pattern with parameters. Servers write a quote inside a field with a backslash. */
const quoted = (name) => re`"(?<${name}>${alt(/[^"\\]/, /\\./)}*)"`;

const client = re('x')`
  (?: (?<site> ${word} ) [ ] (?! -[ ] ) )?                  # a virtual host
  (?<host> ${word} ) [ ] ${word} [ ]
  (?<user> ${word} | (?<= [ ]-[ ] ) [^\[]+ ) (?= [ ] \[ )   # it may hold spaces
`;

export const logLine = re('x')`
  ^ ${client}
  [ ] \[ (?<time> ${timestamp} ) \]
  [ ] ${quoted('request')}
  [ ] (?<status> ${numberRange(100, 599)} )
  [ ] (?<bytes> \d+ | - )
  (?: [ ] ${quoted('referrer')} [ ] ${quoted('agent')} )?   # the combined format
  (?! \S )                                                  # any fields may follow
`;

const parameter = format`${{ name: /[^\s&=]*/ }}(?:=${{ 'value?': /[^\s&]*/ }})?`;

const request = format('x')`
  ${{ method: /[A-Z]+/ }} [ ] ${{ path: /[^\s?]+/ }}
  (?: \? ${{ 'query?': list(parameter, '&') }} )?
  (?: [ ] HTTP/[\d.]+ )?
`;

export const entry = format(concat(logLine, /.*/s), {
  host: String,
  time: (text) => timestamp.parse(text),
  // Clients send anything, so a line whose request has another form still counts.
  request: (text) => request.safeParse(text).data ?? { method: '-', path: text },
  status: Number,
  bytes: (text) => (text === '-' ? 0 : Number(text)),
});
