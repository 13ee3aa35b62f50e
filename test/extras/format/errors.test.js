import { inspect } from 'node:util';
import { re } from 'regexp-algebra';
import {
  choice,
  dictionary,
  format,
  integer,
  label,
  list,
  percentEncoded,
  reject,
  value,
} from 'regexp-algebra/format';
import { mismatch } from 'regexp-algebra/inspect';
import { allOf } from 'regexp-algebra/parts';
import { describe, expect, it } from 'vitest';
import { errorOf } from '../../support/engine.js';

const port = integer({ min: 1, max: 65535 });
const dsn = format`pg://${{ user: /\w+/ }}:${{ password: /\S+/ }}@${{ host: /[a-z]+/ }}:${{ port }}/${{ name: /\w+/ }}`;

it('names the typo in one line, and keeps the text in the excerpt', () => {
  const error = errorOf(() => dsn.parse('pg://u:tea@db:54x2/shop'));
  expect(error).toMatchObject({ code: 'NO_MATCH', index: 16, path: ['port'] });
  expect(error.message).toBe('Expected a digit in "port", at line 1, column 17.');
  expect(error.excerpt).toBe('  pg://u:tea@db:54x2/shop\n                  ^');
  expect(inspect(error) + JSON.stringify(error)).not.toContain('tea');
});

it.each([
  [format`${{ a: /\w+/ }}=\k<a>`, 'tea=cup', 'the same text again'],
  [format`(?!\w{3}$)${{ a: /\w+/ }}`, 'tea', 'a place not followed by'],
])('quotes no text for a backreference or a lookaround, case %#', (made, text, phrase) => {
  const shown = JSON.stringify(made.safeParse(text));
  expect(shown).toContain(phrase);
  expect(shown).not.toContain('tea');
});

it('names the character that it found only if that is invisible', () => {
  expect(port.safeParse('80\r').error.message).toContain('but found "\\r"');
  expect(port.safeParse('\ufeff80').error.message).toContain('but found "\\uFEFF"');
  expect(port['~standard'].validate(8080).issues).toEqual([
    { message: 'Expected a string, but got a number.' },
  ]);
});

it('has the error as a key of the result', () => {
  const result = port.safeParse('x');
  expect({ ...result }.error).toBe(result.error);
  expect(JSON.parse(JSON.stringify(result))).toMatchObject({
    success: false,
    error: { code: 'NO_MATCH', message: result.error.message },
  });
});

it('has its place in JSON, on every engine', () => {
  const { error } = format`a\n${{ b: /b/ }}`.safeParse('a\nc');
  expect(JSON.parse(JSON.stringify(error))).toMatchObject({ index: 2, line: 2, column: 1 });
});

it('gives no place where it can find none', () => {
  const { error } = format`${{ a: /[ab]{2000000}/ }}`.safeParse('c'.repeat(2_000_000));
  expect([error.code, 'line' in error, error.excerpt]).toEqual(['NO_MATCH', false, undefined]);
});

describe('a rejected value', () => {
  const servers = format`all: ${{ servers: list(choice({ port, name: /[a-z]+/ }), ',') }}`;

  it('is no match, with its reason, its path and its start', () => {
    const { error } = servers.safeParse('all: 80,a,70000,0');
    expect(error).toMatchObject({ code: 'NO_MATCH', index: 10, path: ['servers', 2, 'value'] });
    expect(error.message).toBe(
      'Expected an integer from 1 to 65535 in "servers[2].value", at line 1, column 11.',
    );
    expect(servers['~standard'].validate('all: 0').issues[0].path).toEqual(['servers', 0, 'value']);
    expect(errorOf(() => port.parse('0'))).toMatchObject({ index: 0, path: [] });
  });

  it('is passed over by a search, which goes on after it', () => {
    expect([port.read('70000 80'), [...port.readAll('1 70000 2')]]).toEqual([80, [1, 2]]);
  });

  it('is refused by write', () => {
    const even = value(integer(), (n) => (n % 2 ? reject('Expected an even number') : n), Number);
    expect(errorOf(() => list(even, ',').write([2, 3]))).toMatchObject({
      code: 'UNWRITABLE',
      path: [1],
      message: expect.stringContaining('an even number'),
    });
  });

  it('of a format that a read function calls goes to the caller', () => {
    expect(() => value(/\d+/, port.parse).safeParse('0')).toThrowCode('NO_MATCH');
  });
});

describe('in a dictionary, the path has the key', () => {
  const query = format`\?${{ query: dictionary(format`${{ key: percentEncoded(/[^=&]+/) }}=${{ value: port }}`, '&') }}`;

  it.each([
    ['?a=1&b%20c=0', ['query', 'b c'], 11],
    ['?a=1&b=2!', ['query', 'b'], 8],
    ['?a=1&b=2&a=3', ['query', 'a'], 9],
    ['?a=1&%=2', ['query', 1, 'key'], 5],
  ])('for %s', (text, path, index) => {
    expect(query.safeParse(text).error).toMatchObject({ path, index });
  });

  it('for a value that cannot be written', () => {
    expect(errorOf(() => query.write({ query: { a: 1, b: 0 } })).path).toEqual(['query', 'b']);
  });
});

describe('a label', () => {
  const host = label(/[a-z]+(?:\.[a-z]+)*/, 'a host name');

  it('stands for all that its part expects, wherever that is', () => {
    expect(format`//${{ host }}`.safeParse('//?').error.expected).toEqual(['a host name']);
    expect(mismatch(re('i')`^//${host}$`, '//a.?').expected).toEqual(['a host name']);
    expect(list(label(list(port, '-'), 'ports'), ',').safeParse('1,?').error.expected).toEqual(['ports']);
    expect(label(list(host, ','), 'hosts').safeParse('?').error.expected).toEqual(['hosts']);
    expect(() => host.write('?')).toThrow('Expected a host name');
  });

  it.each([
    ['Abc1', '8 to 64 characters'],
    ['A1'.repeat(40), '8 to 64 characters'],
    ['Abcdefgh', 'a number'],
    ['abcdefg1', 'a capital'],
  ])('names the rule of allOf that %s breaks', (text, rule) => {
    const rules = [
      label(/^.{8,64}$/, '8 to 64 characters'),
      label(/\d/, 'a number'),
      label(/[A-Z]/, 'a capital'),
    ];
    expect(value(allOf(rules), String).safeParse(text).error.expected).toEqual([rule]);
  });
});
