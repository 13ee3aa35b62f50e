// Reading values, against a careful hand-written `exec` and `split`.

import assert from 'node:assert/strict';
import { reader } from 'regexp-algebra';
import { format, list, value } from 'regexp-algebra/format';
import { Parsimmon as P, peggy } from './peers/index.js';
import { mapValues, race, report } from './race.js';

const texts = (make) => Array.from({ length: 20_000 }, (_, at) => make(at));
export const LINES = texts(
  (at) => `2031-05-06 ${at % 3 ? 'INFO' : 'WARN'} host${at % 97} ${200 + (at % 5)} ${at}ms`,
);
export const DSNS = texts((at) => `pg://a.net:${at},b.net,db.example.org:5432/shop${at % 7}`);

const number = value(/\d+/, Number);

const LINE = /^(\d{4}-\d\d-\d\d) (INFO|WARN) (\w+) (\d+) (\d+)ms$/;
export const line = format`${{ date: /\d{4}-\d\d-\d\d/ }} ${{ level: ['INFO', 'WARN'] }} ${{ host: /\w+/ }} ${{ status: number }} ${{ time: number }}ms`;
const digits = P.regexp(/\d+/).map(Number);
const space = P.string(' ');
const parsimmonLine = P.seqObj(
  ['date', P.regexp(/\d{4}-\d\d-\d\d/).skip(space)],
  ['level', P.regexp(/INFO|WARN/).skip(space)],
  ['host', P.regexp(/\w+/).skip(space)],
  ['status', digits.skip(space)],
  ['time', digits.skip(P.string('ms'))],
);

const FLAT = {
  'by hand'(text) {
    const match = LINE.exec(text);
    return {
      date: match[1],
      level: match[2],
      host: match[3],
      status: Number(match[4]),
      time: Number(match[5]),
    };
  },
  format: line.parse,
  reader: reader(
    /^(?<date>\d{4}-\d\d-\d\d) (?<level>INFO|WARN) (?<host>\w+) (?<status>\d+) (?<time>\d+)ms$/,
    {
      date: String,
      level: String,
      host: String,
      status: Number,
      time: Number,
    },
  ).read,
  Peggy: peggy.generate(`
    line = date:$([0-9]|4| "-" [0-9]|2| "-" [0-9]|2|) " " level:("INFO" / "WARN") " " host:$[A-Za-z0-9_]+
      " " status:number " " time:number "ms" { return { date, level, host, status, time }; }
    number = digits:$[0-9]+ { return Number(digits); }`).parse,
  Parsimmon: (text) => parsimmonLine.tryParse(text),
};

const DSN = /^(pg|mysql):\/\/([a-z.]+(?::\d+)?(?:,[a-z.]+(?::\d+)?)*)\/(\w+)$/;
const server = format`${{ host: /[a-z.]+/ }}(?::${{ 'port?': number }})?`;
export const dsn = format`${{ scheme: ['pg', 'mysql'] }}://${{ servers: list(server, ',') }}/${{ name: /\w+/ }}`;
const parsimmonServer = P.seqObj(
  ['host', P.regexp(/[a-z.]+/)],
  ['port', P.string(':').then(digits).fallback(undefined)],
);
const parsimmonDsn = P.seqObj(
  ['scheme', P.regexp(/pg|mysql/).skip(P.string('://'))],
  ['servers', parsimmonServer.sepBy1(P.string(',')).skip(P.string('/'))],
  ['name', P.regexp(/\w+/)],
);

function serverByHand(text) {
  const [host, port] = text.split(':');
  return { host, port: port === undefined ? undefined : Number(port) };
}

const NESTED = {
  'by hand'(text) {
    const match = DSN.exec(text);
    return { scheme: match[1], servers: match[2].split(',').map(serverByHand), name: match[3] };
  },
  format: dsn.parse,
  Peggy: peggy.generate(`
    dsn = scheme:("pg" / "mysql") "://" servers:server|1.., ","| "/" name:$[A-Za-z0-9_]+
      { return { scheme, servers, name }; }
    server = host:$[a-z.]+ port:(":" @$[0-9]+)? { return { host, port: port === null ? undefined : Number(port) }; }`)
    .parse,
  Parsimmon: (text) => parsimmonDsn.tryParse(text),
};

function raceOn(inputs, readers) {
  const [expected, ...others] = Object.values(readers).map((read) => read(inputs[1]));
  for (const other of others) assert.deepEqual(other, expected);
  // Keeping every result would measure the garbage collector. Keeping none would let the engine skip making them.
  const last = [];
  const readAll = (read) => inputs.forEach((input, at) => (last[at % 16] = read(input)));
  return race(mapValues(readers, (read) => () => () => readAll(read)));
}

function growth(items, textOf, size = 10_000) {
  const parsing = (text) => () => () => items.parse(text);
  return { format: race({ short: parsing(textOf(size)), long: parsing(textOf(10 * size)) }, 9).long };
}

export function formats() {
  const numbers = [list(number, ','), (items) => Array(items).fill('12').join()];
  const failing = { 'by hand': (text) => LINE.test(text), format: (text) => line.safeParse(text).success };
  const misspelt = LINES.map((text) => text.replace('ms', 'm'));
  report(
    'Reading, against exec and split',
    ['format', 'reader', 'Peggy', 'Parsimmon'],
    [
      ['a flat log line', raceOn(LINES, FLAT)],
      ['a nested list', raceOn(DSNS, NESTED)],
      ['a failing safeParse, against test', raceOn(misspelt, failing)],
      ['100,000 items, against 10,000', growth(...numbers)],
      ['a million, against 100,000', growth(...numbers, 100_000)],
      [
        '100,000 ambiguous items, against 10,000',
        growth(list(/ab|a|bc/), (items) => 'abc'.repeat(items / 2)),
      ],
    ],
  );
}
