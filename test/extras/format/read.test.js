import fc from 'fast-check';
import { backref, ComposableRegExp, concat, re } from 'regexp-algebra';
import { choice, format, list, value } from 'regexp-algebra/format';
import { samples } from 'regexp-algebra/language';
import { field, numberRange } from 'regexp-algebra/parts';
import { scanner } from 'regexp-algebra/scanner';
import { sourceFor } from 'regexp-algebra/targets';
import { describe, expect, it } from 'vitest';
import { errorOf, tryRegExp } from '../../support/engine.js';
import { check, fewerOnBun, inRow, joined, pick } from '../../support/fuzz.js';
import { randomRegExp, randomText } from '../../support/random-parts.js';
import { startsIn } from '../../support/oracle.js';
import { expectAllCaptures, newCounts } from './all-captures.js';
import { capturesAt, TooSlow } from './oracle.js';

const number = value(/\d+/, Number);
const server = format`${{ host: /[a-z.]+/ }}(?::${{ 'port?': value(numberRange(1, 65535), Number) }})?`;
const dsn = format`${{ scheme: ['pg', 'mysql'] }}://${{ servers: list(server, ',') }}/${{ name: /\w+/ }}`;

it('reads nested values', () => {
  expect(dsn.parse('pg://a.net:5432,b.net/shop')).toStrictEqual({
    scheme: 'pg',
    servers: [
      { host: 'a.net', port: 5432 },
      { host: 'b.net', port: undefined },
    ],
    name: 'shop',
  });
});

it.each(
  [
    [format`(?:${{ 'x*': /ab|a|bc/ }})+`, 'abc', { x: ['a', 'bc'] }],
    [format`(?:${{ 'h*': number }}h|${{ 'm*': number }}m)+`, '1h30m', { h: [1], m: [30] }],
    [format`${{ 'a*': /\d/ }}-(?:${{ 'a*': /x/ }})*`, '1-xx', { a: ['1', 'x', 'x'] }],
    [format`#${{ id: number }}|@${{ id: /\w+/ }}`, '@me', { id: 'me' }],
    [format`${/(?<host>a)/} ${{ host: /(?<host>b)\k<host>/ }}`, 'a bb', { host: 'bb' }],
    [format`(?<q>['"])${{ text: /\w*/ }}\k<q>`, '"a"', { text: 'a' }],
    [format`(['"])${{ all: list(/(\w)\1/, ',') }}\1`, '"aa,bb"', { all: ['aa', 'bb'] }],
    [format`(?<q>['"])${{ text: re`(?:(?!\k<q>).)*` }}\k<q>`, `"'"`, { text: "'" }],
    [format`(?=${{ ahead: list(/\d/) }})\d+`, '12', { ahead: ['1', '2'] }],
    [format`\d+(?<=${{ behind: list(/\d/) }})`, '12', { behind: ['1', '2'] }],
    [
      format('ix')` ${{ level: ['Info', 'WARN'] }} ${{ unit: /kB/ }} # a comment`,
      'INFOkB',
      { level: 'Info', unit: 'kB' },
    ],
    [format('i')`${{ word: new Set(['a', 'A']).values() }}`, 'A', { word: 'A' }],
    [format`${number}:${{ n: number }}`, '1:2', { n: 2 }],
    [
      format(/(?<date>(?<year>\d+)-\d+)(?<x>!)?/, { date: String, year: Number, 'x?': String }),
      '1-2',
      { date: '1-2', year: 1, x: undefined },
    ],
    [list(list(number, ','), ';'), '1,2;3', [[1, 2], [3]]],
    [list(/a*/, ','), ',a,', ['', 'a', '']],
    [list(number, ',', { min: 0 }), '', []],
    [list(/\d/, { max: 2 }), '12', ['1', '2']],
    [list(field(/^(?!no$)\w+$/, /\w/), [',', ', ']), 'a, now', ['a', 'now']],
    [list(re`(?>ab|a)`, /b?/), 'aab', ['a', 'ab']],
    [choice({ id: number, name: /\w+/ }), '1a', { kind: 'name', value: '1a' }],
    [choice({ none: value('-', () => undefined) }), '-', { kind: 'none', value: undefined }],
    [value(list(number, '+'), (all) => all.reduce((a, b) => a + b)), '1+2', 3],
  ].map(([made, ...rest]) => [made.toRegExp(), ...rest, made]),
)('%s parses %j', (_, text, expected, made) => {
  expect(made.parse(text)).toStrictEqual(expected);
});

it('takes any key for data', () => {
  const made = format`${{ ['__proto__']: list(/a/) }}${{ 'constructor?': /b/ }}?${{ toRegExp: /c/ }}`;
  expect(Object.entries(made.parse('ac'))).toEqual([
    ['__proto__', ['a']],
    ['constructor', undefined],
    ['toRegExp', 'c'],
  ]);
  expect(made.write({ ['__proto__']: ['a'], toRegExp: 'c' })).toBe('ac');
  expect(choice({ ['__proto__']: 'a' }).parse('a').kind).toBe('__proto__');
});

it.each([/a/, re`a`, ['a'], new Set(['a']), list(/a/), Number])(
  'refuses %s under a key that JavaScript takes for the prototype',
  (part) => {
    expect(() => format`${{ __proto__: part }}`).toThrowCode('INVALID_ARGUMENT');
    expect(() => choice({ __proto__: part, other: 'b' })).toThrowCode('INVALID_ARGUMENT');
    expect(() => format(/(?<__proto__>a)/, { __proto__: part })).toThrowCode('INVALID_ARGUMENT');
  },
);

it('takes an iterator for a list', () => {
  expect(format`${new Set(['a', 'b']).values()}${{ n: /\d/ }}`.parse('b1')).toEqual({ n: '1' });
});

it('runs each converter once, after the match, and passes on what it throws', () => {
  const calls = [];
  const noting = value(/ab|a|bc/, (...args) => calls.push(args));
  format`${{ one: noting }}-${{ all: list(noting) }}`.parse('a-abc');
  expect(calls).toEqual([['a'], ['a'], ['bc']]);
  const thrown = new RangeError('mine');
  const failing = value(/a/, () => {
    throw thrown;
  });
  expect(errorOf(() => choice({ failing, other: /a/ }).safeParse('a'))).toBe(thrown);
});

it('searches, with functions that can be passed around', () => {
  expect([...number.readAll('1 and 22')]).toEqual([1, 22]);
  expect(['x3', 'x'].map(number.read)).toEqual([3, null]);
  expect(['4'].map(number.parse)).toEqual([4]);
  expect([...format('y')`${{ n: /\d/ }}`.readAll('12 3')]).toEqual([{ n: '1' }, { n: '2' }]);
  expect(format('gm')`^${{ n: number }}$`.safeParse('1\n2').success).toBe(false);
});

it.each([
  ['pg://a.net:/shop', 11, ['servers', 0, 'port']],
  ['pg://a.net,b.net,c!/shop', 18, ['servers', 2, 'host']],
  ['pq://a.net/shop', 1, ['scheme']],
  ['pg:/a.net/shop', 4, []],
])('says where %j goes wrong', (text, index, path) => {
  const expected = { code: 'NO_MATCH', index, line: 1, column: index + 1, path };
  expect(errorOf(() => dsn.parse(text))).toMatchObject(expected);
  expect(dsn.safeParse(text).error).toMatchObject(expected);
  expect(dsn['~standard'].validate(text).issues).toEqual([
    { message: expect.stringContaining('Expected'), path },
  ]);
});

it('keeps its verdict on a text that is too long to explain', () => {
  expect(() => number.parse('x'.repeat(10_000_001))).toThrowCode('NO_MATCH');
});

it.each([
  ['that the engine walks', list(/\w/, ','), 'a,'.repeat(99_999) + 'a'],
  ['that is ambiguous', list(/ab|a|bc/), 'abc'.repeat(50_000)],
])('reads and writes a list of 100,000 items %s', (_, made, text) => {
  const items = made.parse(text);
  expect(items).toHaveLength(100_000);
  expect(made.write(items) === text).toBe(true);
});

it('is a part like any other', () => {
  const twice = list(/(\w)\1/, ',');
  expect(re`(x)${twice}\1`.exec('xaa,bbx').slice()).toEqual(['xaa,bbx', 'x']);
  expect(scanner({ dsn }).matchAt('pg://a/b', 0).slice()).toEqual(['pg://a/b']);
  expect(sourceFor(list(number, ','), 'python')).toBe('[0-9]+(?:,[0-9]+)*');
  expect(samples(dsn).filter((text) => dsn.safeParse(text).success)).toHaveLength(10);
  class Own extends ComposableRegExp {}
  expect(value(Own.re`a`, String).toRegExp()).toBeInstanceOf(Own);
});

it('keeps the law as a field and as a part', () => {
  const texts = fc.array(
    randomText.filter((text) => !/[\ud800-\udfff]/.test(text)),
    { minLength: 8 },
  );
  const property = fc.property(randomRegExp, texts, (part, all) => {
    const [made, alone] = [format`${{ own: part }}`, concat(part)];
    for (const text of all) {
      const [expected] = alone.exec(text) ?? [];
      expect([made.read(text)?.own, re`()${made}`.exec(text)?.slice()]).toEqual([
        expected,
        expected === undefined ? undefined : [expected, ''],
      ]);
    }
  });
  check(property, fewerOnBun(500));
});

it.each([
  [() => format`${{ a: /a/ }}?`, 'OPTIONAL_GROUP', '"a?"'],
  [() => format`${{ a: /a/ }}|b`, 'OPTIONAL_GROUP', '"a?"'],
  [() => format`(?!${{ a: /a/ }})`, 'OPTIONAL_GROUP', '"a?"'],
  [() => format`${{ 'a?': /a/ }}+`, 'REPEATED_GROUP', '"a*"'],
  [() => format`${{ a: /a/ }}${{ a: /a/ }}`, 'REPEATED_GROUP', '"a*"'],
  [() => format(/(?<a>a){2}/, { a: String }), 'REPEATED_GROUP', '"a*"'],
  [() => format`${{ a: /a/ }}|${{ 'a?': /a/ }}`, 'INVALID_ARGUMENT', 'same ending'],
  // eslint-disable-next-line regexp-algebra/valid-template
  [() => format`(?<year>\d+)`, 'INVALID_SYNTAX', '${{ year: /…/ }}'],
  [() => format`[${{ a: /a/ }}]`, 'MISPLACED_HOLE', '"a"'],
  [() => format('x')`# ${{ a: /a/ }}`, 'MISPLACED_HOLE', '"a"'],
  [() => format`${{ a: /a/, b: /b/ }}`, 'INVALID_ARGUMENT', 'one key'],
  [() => format`${{ a: undefined }}`, 'INVALID_PART', '"a"'],
  [() => format`${{ a: [number] }}`, 'INVALID_ARGUMENT', 'choice()'],
  [() => format`${{ a: { ...number } }}`, 'INVALID_ARGUMENT', 'this copy'],
  [() => format`(?<=${{ a: /(a)\1/ }})`, 'REFERENCE_IN_LOOKBEHIND', 'lookbehind'],
  // eslint-disable-next-line regexp-algebra/known-groups
  [() => format(/(?<a>a)/, { b: String }), 'UNKNOWN_GROUP', '"b"'],
  // eslint-disable-next-line regexp-algebra/valid-template
  [() => format(/a/), 'INVALID_ARGUMENT', 'an object'],
  [() => value(backref('q'), String), 'OPEN_REFERENCE', '"q"'],
  [() => value(/a/), 'INVALID_ARGUMENT', 'a function'],
  [() => list(/a/, ',', { min: 2, max: 1 }), 'INVALID_COUNT', 'list()'],
  [() => number.parse(1), 'INVALID_ARGUMENT', 'parse()'],
])('refuses %s', (call, code, cause) => {
  expect(call).toThrowCode(code);
  expect(call).toThrow(cause);
});

describe('on generated loops', () => {
  const quantifier = pick('_ _ * + + *? +? ? {2} {1,3} {0,2}?');
  const { choices } = fc.letrec((tie) => ({
    choices: fc
      .array(joined(tie('term'), { maxLength: 3 }), { minLength: 1, maxLength: 3 })
      .map((items) => items.join('|')),
    term: fc.oneof(
      { maxDepth: 3, depthSize: 'medium' },
      pick(String.raw`a a b ab . a? b* a+? \1 \2 \b ^ $`),
      inRow(pick('( ( (?:'), tie('choices'), ')', quantifier),
      inRow(pick('(?= (?! (?<= (?<!'), tie('choices'), ')'),
    ),
  }));
  const patterns = inRow(
    pick('_ ^'),
    '(?:(',
    choices,
    ')',
    pick('_ _ b? (b)?'),
    ')',
    pick('+ * +? {2,}'),
    pick('_ $ b$'),
  )
    .filter((source) => source.length < 90)
    .map((source) => tryRegExp(source, 'u'))
    .filter(Boolean);

  /** The oracle gives up in time, where the engine would backtrack for many minutes. */
  function isQuickOn(pattern, text) {
    try {
      startsIn(text, true).some((start) => capturesAt(pattern, text, start));
      return true;
    } catch (error) {
      if (!(error instanceof TooSlow)) throw error;
      return false;
    }
  }

  it('gives each repetition that the engine took', () => {
    const seen = newCounts();
    const texts = fc.array(joined(fc.constantFrom(...'aaabb '), { maxLength: 6 }), {
      minLength: 12,
      maxLength: 12,
    });
    const property = fc.property(patterns, texts, (pattern, all) => {
      const quick = all.filter((text) => isQuickOn(pattern, text));
      expectAllCaptures(pattern, quick, seen);
    });
    check(property, 800);
    expect(seen.repeated).toBeGreaterThan(seen.patterns / 2);
  });
});
