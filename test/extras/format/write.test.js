import fc from 'fast-check';
import { choice, format, list, value } from 'regexp-algebra/format';
import { describe, expect, it } from 'vitest';
import { errorOf } from '../../support/engine.js';
import { check, joined } from '../../support/fuzz.js';

const number = value(/\d+/, Number);
const server = format`${{ host: /[a-z.,]+?/ }}(?::${{ 'port?': number }})?`;
const dsn = format`${{ scheme: ['pg', 'mysql'] }}://${{ servers: list(server, ',') }}/${{ name: /\w+/ }}`;
const day = value(
  /\d{4}-\d\d-\d\d/,
  (text) => new Date(text),
  (date) => date.toISOString().slice(0, 10),
);
const rows = (all) => all.map(([made, ...rest]) => [made.toRegExp(), ...rest, made]);

it.each(
  rows([
    [
      dsn,
      { scheme: 'mysql', servers: [{ host: 'c.net', port: 3306 }, { host: 'd' }], name: 'x' },
      'mysql://c.net:3306,d/x',
    ],
    [format`^\s*${{ a: number }}\s+(?:to|-)[Tt]${{ b: number }}(?:\t| )x{2}$`, { a: 1, b: 2 }, '1 -T2 xx'],
    [format('i')`Get ${{ level: ['Info'] }}`, { level: 'Info' }, 'Get Info'],
    [format`(?:${{ 'a*': number }},)*${{ 'a*': number }}`, { a: [1, 2, 3] }, '1,2,3'],
    [format`(?:${{ 'h*': number }}h|${{ 'm*': number }}m)+`, { h: [1], m: [30, 2] }, '1h30m2m'],
    [format`(?:-|${{ 'a?': number }})`, { a: 1 }, '1'],
    [format`${{ id: /\d+/ }}|"${{ id: /\w+/ }}"`, { id: 'x' }, '"x"'],
    [format`(['"])${{ text: /\w+/ }}\1`, { text: 'a' }, `'a'`],
    [format`(?=${{ first: /\w/ }})${{ all: /\w+/ }}`, { first: 'a', all: 'ab' }, 'ab'],
    [format(/<(?<tag>\w+)><\/\k<tag>>/, { tag: String }), { tag: 'b' }, '<b></b>'],
    [format(/(?<date>(?<year>\d+)-\d+)/, { date: String, year: Number }), { date: '1-2', year: 1 }, '1-2'],
    [list(number, /\s*,\s+/, { min: 0 }), [], ''],
    [
      list(choice({ id: number, name: /[a-z]+/ }), /\s+/),
      [
        { kind: 'name', value: 'a' },
        { kind: 'id', value: 1 },
      ],
      'a 1',
    ],
    [day, new Date('2031-05-06'), '2031-05-06'],
    [format`${{ n: /\w+/ }}.txt`, { n: 'a' }, 'a.txt'],
    [format`${{ a: /\d/ }}[^\S ][=:]\r?\n.*`, { a: '1' }, '1\n=\n'],
    [list(/\d+/, /\s*/), ['1', '2'], '1 2'],
    [format`${{ a: /\d+/ }}\s*${{ b: /\d+/ }}`, { a: '1', b: '23' }, '1 23'],
    [
      format`${{ a: /\d+/ }} *${{ b: /\d+/ }} *- *${{ c: /\d+/ }} *${{ d: /\d+/ }}`,
      { a: '1', b: '22', c: '3', d: '44' },
      '1 22-3 44',
    ],
    [
      format`(?:${{ 'x*': /\d/ }};|${{ 'x*': /\d/ }},${{ 'y*': /\d/ }})*`,
      { x: ['1', '2'], y: ['3'] },
      '1,32;',
    ],
    [format`/${{ shot: /\w+/ }}/\k<shot>\.exr`, { shot: 'a' }, '/a/a.exr'],
    [
      value(
        /.+/,
        (text) => new RegExp(text),
        ({ source }) => source,
      ),
      /a+/,
      'a+',
    ],
    [
      value(
        /\d+/,
        (text) => new Date(text * 1000),
        (date) => String(Math.floor(date / 1000)),
        { equals: (a, b) => Math.abs(a - b) < 1000 },
      ),
      new Date(1500),
      '1',
    ],
  ]),
)('%s writes %j', (_, given, text, made) => {
  expect(made.write(given)).toBe(text);
});

const valid = { scheme: 'pg', servers: [{ host: 'a' }], name: 'x' };

it.each(
  rows([
    [dsn, { ...valid, servers: [{ host: 'a.net,b.net' }] }, ['servers', 0, 'host']],
    [dsn, { ...valid, servers: [{ host: 'a' }, { host: 'b', port: -1 }] }, ['servers', 1, 'port']],
    [dsn, { ...valid, servers: [{ host: 'a', prot: 1 }] }, ['servers', 0, 'prot']],
    [dsn, { ...valid, servers: [{ host: 'a', port: '1' }] }, ['servers', 0, 'port']],
    [dsn, { ...valid, servers: [] }, ['servers']],
    [dsn, { ...valid, servers: 'a' }, ['servers']],
    [dsn, { ...valid, scheme: 'PG' }, ['scheme']],
    [dsn, { ...valid, name: undefined }, ['name']],
    [dsn, null, []],
    [format`${{ a: /\d+/ }}${{ b: /\d+/ }}`, { a: '1', b: '23' }, ['a']],
    [format`${{ 'a?': /a/ }}|${{ 'b?': /b/ }}`, { a: 'a', b: 'b' }, ['b']],
    [format`${{ name: /(?!admin)\w+/ }}`, { name: 'admin' }, ['name']],
    [list(number, ',', { max: 1 }), [1, 2], [1]],
    [list(/a*/, ',', { min: 0 }), [''], [0]],
    [choice({ id: number, name: /\w+/ }), { kind: 'name', value: '1' }, ['value']],
    [choice({ id: number }), { kind: 'di', value: 1 }, ['kind']],
    [value(number, (n) => n * 2), 4, []],
    [value(/[a-z,]+/, (text) => text.split(',')), ['a,b'], []],
    [day, new Date('2031-05-06T12:00Z'), []],
    ...[/\S+/, /\d/, /[^/]/, /.+/, /[T_]/, server].map((part) => [
      format`GET ${part} v${{ v: number }}`,
      { v: 2 },
      [],
    ]),
    [value(/.+/, (text) => new RegExp(text)), /a+/i, []],
    [
      value(
        /.+/,
        (text) => new Set(text),
        (set) => [...set].join(''),
      ),
      ['a'],
      [],
    ],
  ]),
)('%s cannot write %j', (_, given, path, made) => {
  expect(errorOf(() => made.write(given))).toMatchObject({ code: 'UNWRITABLE', path });
});

it('names both types where they differ', () => {
  expect(() => server.write({ host: 'a', port: '80' })).toThrow(
    'a string, but would be read back as a number',
  );
});

it('says that a field is missing, and does not write "undefined"', () => {
  expect(() => format`${{ n: value(/\d+/, Number) }}`.write({})).toThrow('a value, but got undefined');
});

it('points to spelled, where an optional field stands beside text that would be made up', () => {
  expect(() => format`a(?:\w+=${{ 'n?': /\d/ }})?`.write({ n: '1' })).toThrow('spelled()');
});

it('passes on what a writer function throws', () => {
  expect(() => day.write(new Date(NaN))).toThrow(RangeError);
});

it('writes a long list, a long field, and thousands of fields', () => {
  expect(list(/\d+/, ',').write(Array(200_000).fill('17'))).toHaveLength(599_999);
  expect(format`"${{ text: /(?:\w|\\.)*/ }}"`.write({ text: 'a'.repeat(4_000_000) })).toHaveLength(4_000_002);
  const keys = Array.from({ length: 5000 }, (_, at) => `k${at}`);
  const wide = format({ raw: ['', ...keys.map(() => ' *,')] }, ...keys.map((key) => ({ [key]: number })));
  const record = Object.fromEntries(keys.map((key) => [key, 1]));
  expect(wide.update(wide.write(record), { ...record, k0: 2 })).toBe(`2,${'1,'.repeat(4999)}`);
});

it('gives up on alternatives that all fit, before a value that does not', () => {
  const made = format`(?:${{ 'a*': /a/ }},|${{ 'a*': /a/ }};)*${{ last: /z/ }}`;
  expect(errorOf(() => made.write({ a: Array(60).fill('a'), last: 'y' })).path).toEqual(['last']);
});

describe('replace', () => {
  const login = format`db://${{ user: /\w+/ }}:${{ password: /[^@]+/ }}@${{ host: /\w+/ }}(?: *: *${{ 'port?': number }})? *;`;

  it.each([
    [() => '$&', 'use $& now'],
    [() => ({ password: '***' }), 'use db://tea:***@h : 080  ; now'],
    [(all) => ({ ...all, host: 'x' }), 'use db://tea:tea@x : 080  ; now'],
    [({ port }) => ({ port: port + 1 }), 'use db://tea:tea@h : 81  ; now'],
    [() => ({ port: undefined, user: 'me' }), 'use db://me:tea@h  ; now'],
    [() => ({}), 'use db://tea:tea@h : 080  ; now'],
  ])('changes only what %s returns', (change, expected) => {
    expect(login.replace('use db://tea:tea@h : 080  ; now', change)).toBe(expected);
  });

  it('adds a field that the match lacks', () => {
    expect(login.replace('db://a:b@c  ; db://d:e@f;', () => ({ port: 1 }))).toBe(
      'db://a:b@c:1  ; db://d:e@f:1;',
    );
  });

  it('changes the number of repetitions, and keeps the fields among them', () => {
    const made = format`< *${{ 'a*': number }}${{ mark: /[!?] */ }}(?:,${{ 'a*': number }})* *>`;
    expect(made.replace('< 1?  ,2 >', ({ a }) => ({ a: [...a, 3] }))).toBe('< 1?  ,2,3 >');
    expect(made.replace('< 1?  ,2 >', ({ a }) => ({ a: a.reverse() }))).toBe('< 2?  ,1 >');
  });

  it('takes a whole value for a list', () => {
    expect(list(number, ',').replace('1,2 and 3', (all) => all.map((n) => n * 2))).toBe('2,4 and 6');
  });

  it.each([
    [login, 'db://a:b@c;', { password: 'a@b' }, ['password']],
    [login, 'db://a:b@c;', { pasword: 'a' }, ['pasword']],
    [format`${{ a: /\w+/ }}-${{ b: /[\w-]+/ }}|${{ a: /!/ }}${{ b: /!/ }}`, '!!', { a: 'x' }, ['a']],
    [format`${{ a: /\d+?/ }}`, '1', { a: '23' }, ['a']],
    [format`${{ a: /[a-z-]+/ }}-${{ b: /[a-z-]+/ }}`, 'a-b', { b: 'c-d' }, ['a']],
  ])('refuses a field that would not be read back, case %#', (made, text, fields, path) => {
    expect(errorOf(() => made.replace(text, () => fields))).toMatchObject({ code: 'UNWRITABLE', path });
  });

  it('refuses a function that returns nothing', () => {
    expect(() => login.replace('db://a:b@c;', () => {})).toThrowCode('INVALID_ARGUMENT');
  });
});

describe('on generated formats', () => {
  const text = joined(fc.constantFrom(...'aab1,;'), { maxLength: 3 });
  const separator = fc.constantFrom(',', ';', /,\s*/, '');
  const record = (template, keys, values) => (inner) =>
    fc.tuple(inner, inner).map(([a, b]) => ({
      made: format({ raw: template }, { [keys[0]]: a.made }, { [keys[1]]: b.made }),
      values: fc.record(values(a.values, b.values), { noNullPrototype: true }),
    }));
  const RECORDS = [
    record(['', ',', ''], ['a', 'b'], (a, b) => ({ a, b })),
    record(['', '', ''], ['a', 'b'], (a, b) => ({ a, b })),
    record(['<', '(?:;', ')?>'], ['a', 'b?'], (a, b) => ({ a, b: fc.option(b, { nil: undefined }) })),
    record(['(?:', ';)*?=', ''], ['a*', 'b'], (a, b) => ({ a: fc.array(a, { maxLength: 3 }), b })),
    record(['#', '|@', ''], ['a', 'a'], (a, b) => ({ a: fc.oneof(a, b) })),
  ];
  const { any } = fc.letrec((tie) => ({
    any: fc.oneof(
      { maxDepth: 3, depthSize: 'medium' },
      fc.constantFrom(
        ...[/[^;]*/, /.+/, /\w+/, /.*?/].map((made) => ({ made, values: text })),
        { made: ['a', 'ab', ','], values: fc.constantFrom('a', 'ab', ',') },
        { made: number, values: fc.integer({ min: -1, max: 20 }) },
      ),
      fc.tuple(tie('any'), separator, fc.nat(1)).map(([item, between, min]) => ({
        made: list(item.made, between, { min }),
        values: fc.array(item.values, { maxLength: 3 }),
      })),
      fc.tuple(tie('any'), tie('any')).map(([a, b]) => ({
        made: choice({ a: a.made, b: b.made }),
        values: fc.oneof(
          ...Object.entries({ a, b }).map(([kind, { values }]) => values.map((value) => ({ kind, value }))),
        ),
      })),
      ...RECORDS.map((make) => make(tie('any'))),
    ),
  }));

  it('parses what it writes as the same value, or throws', () => {
    const seen = { written: 0, refused: 0 };
    const cases = any.chain(({ made, values }) =>
      fc.tuple(fc.constant(made), fc.array(values, { minLength: 4, maxLength: 4 })),
    );
    const property = fc.property(cases, ([inner, values]) => {
      const made = format`${{ all: inner }}`;
      // Nested loops of parts that may be empty would keep the engine busy for minutes.
      fc.pre(made.toRegExp().source.length < 70);
      for (const all of values) {
        let written;
        try {
          written = made.write({ all });
        } catch (error) {
          if (error.code !== 'UNWRITABLE') throw error;
          seen.refused++;
          continue;
        }
        // Where alternatives share a key, one can write the other's value, and its optional key comes back as undefined.
        expect(made.parse(written), `${made.toRegExp()} wrote ${written}`).toEqual({ all });
        expect(made.replace(written, () => ({})).length).toBe(written.length);
        seen.written++;
      }
    });
    check(property, 600);
    expect(seen.written / (seen.written + seen.refused)).toBeGreaterThan(0.3);
  });
});
