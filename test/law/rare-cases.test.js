// Cases that the generated patterns seldom or never come to.

import {
  charClass,
  ComposableRegExp,
  concat,
  escape,
  group,
  oneOf,
  re,
  reader,
  withPrefix,
} from 'regexp-algebra';
import { scanner } from 'regexp-algebra/scanner';
import { expect, it } from 'vitest';
import { errorOf, withText } from '../support/engine.js';

const UNICODE = /(?:)/u;
const v = (source, flags = '') => new RegExp(source, `${flags}v`);

it.each([
  ['an empty prefix', () => withPrefix(/(?<a>x)/, ''), ['x'], ['']],
  ['a choice of letters in a class', () => charClass(oneOf('a', 'b')), ['a', 'b'], ['c']],
  [
    'strings that two operands share',
    () => concat(v(String.raw`[\q{ab|cd}&&\q{ab}]`, 'i'), 'x'),
    ['ABx'],
    ['cdx', 'abX'],
  ],
  ['a string that is an operand', () => concat(v(String.raw`[\q{ab}--a]`, 'i'), 'x'), ['ABx'], ['ax']],
  ['an escape that loses v', () => concat(v(String.raw`[\w--\d]`)).withoutFlags('v'), ['a'], ['1']],
  ['a class of all surrogates and less', () => concat(/[a\ud800-\udfff]/, UNICODE), ['a', '😀'], ['b']],
  ['a choice of leads', () => concat(/(?:a\ud83d|\ud83d)\ude00/, UNICODE), ['😀', 'a😀'], ['a']],
  ['a range from a braced escape', () => re`[\u{1F600}-\u{1F601}]`, ['😀', '😁'], ['a']],
  [
    'a dash after a class escape, at the end',
    () => withText(re, ['[\\d-', ']'], 'a'),
    ['1', '-', 'a'],
    ['b'],
  ],
  ['a range to a braced escape', () => re`[a-\u{1F601}]`, ['😀', 'b'], ['A']],
  ['a member that loses u', () => re`[a${/k/iu}]`.withoutFlags('u'), ['K'], ['\u212a']],
  ['a property of strings from a hole', () => re('v')`\p{${'RGI_Emoji'}}`, ['👍🏽'], ['a']],
  [
    'a private plane',
    () => charClass(/\p{Co}/u).remove('\ue000'),
    ['\u{f0000}', '\u{10fffd}'],
    ['\u{ffffe}'],
  ],
  ['the end of a plane', () => charClass(/\p{NChar}/u).remove('\ufffe'), ['\u{ffffe}'], ['\u{ffffd}']],
])('%s', (_, build, taken, rejected) => {
  const whole = concat(build()).anchored();
  expect([...taken, ...rejected].filter((text) => whole.test(text))).toEqual(taken);
});

it.each([
  [() => concat(/\ud83d(?:\ude00|a)/, UNICODE), 'SPLIT_SURROGATE'],
  [() => concat(/(?:a\ud83d)??\ude00/, UNICODE), 'SPLIT_SURROGATE'],
  [() => re('iv')`[\q{ab}${/c/}]`, 'CASE_CONFLICT'],
  // eslint-disable-next-line regexp-algebra/valid-template
  [() => re('u')`[\d-a]`, 'INVALID_SYNTAX'],
  [() => withText(re, ['[\\d-']), 'INVALID_SYNTAX'],
  [() => withText(re, ['(?<\\u{110000}>a)']), 'INVALID_NAME'],
  [() => escape('a', { source: 'a' }), 'INVALID_PART'],
  [() => reader(/a/, {}).replace('a', 'b'), 'INVALID_ARGUMENT'],
  [() => Object.assign(class extends ComposableRegExp {}, { refuse: 1 }).from('a'), 'INVALID_ARGUMENT'],
  [() => Object.assign(class extends ComposableRegExp {}, { tokens: null }).parse('a'), 'INVALID_ARGUMENT'],
])('refuses %s', (call, code) => {
  expect(call).toThrowCode(code);
});

it('keeps i from a property of strings', () => {
  expect(concat(/a/i, v(String.raw`\p{RGI_Emoji}`)).flags).toBe('v');
});

it('lists the single characters of a property of strings, and leaves out a longer string', () => {
  const single = v(String.raw`[[\p{Basic_Emoji}\q{ab}]&&[😀a]]`);
  expect(['😀', 'a'].map((char) => charClass(single).has(char))).toEqual([true, false]);
});

it('keeps the order of a choice in a lookbehind, where one alternative is more than text', () => {
  expect(re`(?<=(${'z'}a.|${'zar'}|ar|x))!`.exec('zar!')[1]).toBe('zar');
});

it('reads lastIndex after it has turned its argument into text', () => {
  const pattern = concat(/a/g);
  expect(pattern.exec({ toString: () => ((pattern.lastIndex = 1), 'aa') }).index).toBe(1);
});

it('composes a pattern of another copy of the library that has no marks', () => {
  const foreign = Object.assign(new (class extends RegExp {})('a+'), {
    [Symbol.for('regexp-algebra.heedsMarks')]: true,
    toRegExp: () => /a+/,
  });
  expect(concat(foreign, 'b')).toBePattern(/a+b/);
});

it('reads with a sticky dialect that has its own exec', () => {
  class Lower extends ComposableRegExp {
    exec(text) {
      return super.exec(text.toLowerCase());
    }
  }
  const { readAll } = reader(new Lower('(?<a>a)', 'y'), { a: String });
  expect([...readAll('AA-A')]).toEqual([{ a: 'a' }, { a: 'a' }]);
});

it('moves past U+FFFF by one code unit, after an empty match', () => {
  expect(reader(/(?:)/u, {}).replace('\uffffa', () => '-')).toBe('-\uffff-a-');
});

it('takes a marked reference for an atomic group only just after its lookahead', () => {
  expect(new ComposableRegExp(String.raw`(?=(a))a\1(?:atomic){00}`).exec('aa').slice()).toEqual(['aa', 'a']);
});

it.each([
  ['\\Z', '(?=\\n?$)'],
  ['\\h', 'horizontal space'],
  ['\\R', 'line break'],
  ['\\G', 'y flag'],
  ['\\Qa\\E', 'interpolate'],
  ['[[:alpha:]_]', 'POSIX class'],
  ['\\x{41}', '\\u{1B}'],
  ['a{,3}', 'needs a minimum'],
  ['[a-z&&[^b]]', 'needs the v flag'],
  ['[[a-z]--[aeiou]]', 'needs the v flag'],
  ['[[a-z]&&[^b]]', 'needs the v flag'],
  ['[a-z-[aeiou]]', 'needs the v flag'],
  ['[[=a=]]', 'ends at its first ]'],
  ['\\[([^]]+)\\]', 'ends at its first ]'],
  ['[]]', 'ends at its first ]'],
])("names another engine's %s", (source, advice) => {
  for (const flags of ['', 'u']) expect(() => ComposableRegExp.parse(source, flags)).toThrow(advice);
});

it.each([/\[[^[\]]*]/, /\[[a-z]]/, /[[\]]]/, /[\[a]]/, /[[]]/, /[[(]-/, /\[[^]*]/, /[[a-z]&&[^b]]/v])(
  'takes the brackets of %s as a literal does',
  ({ source, flags }) => {
    const texts = ['[a]', '[]', '[a-z]', ']]', 'a]', '(-', 'a', 'b'];
    const matchesOf = (pattern) => texts.map((text) => pattern.exec(text)?.[0]);
    expect(matchesOf(ComposableRegExp.parse(source, flags))).toEqual(matchesOf(new RegExp(source, flags)));
  },
);

it('refuses each escaped letter that u refuses, in text but not in a RegExp', () => {
  for (const letter of 'aceghijklmopquxyCEFGHIJKLMNOPQRTUVXYZ') {
    for (const source of [`\\${letter}`, `[\\${letter}]`]) {
      expect(() => ComposableRegExp.parse(source)).toThrowCode('INVALID_SYNTAX');
      expect(concat(new RegExp(source)).test(`\\${letter}`)).toBe(true);
    }
  }
});

it.each(['', 'm', 'imu', 'v'])('reads \\A and \\z as the ends of the input, with the flags "%s"', (flags) => {
  for (const pattern of [re(flags)`\Aa\z`, ComposableRegExp.parse('\\Aa\\z', flags).withFlags('m')])
    expect(['a', 'Aaz', 'a\n', '\na'].map((text) => pattern.test(text))).toEqual([true, false, false, false]);
});

it('escapes what a terminal would obey, in every message', () => {
  const text = '\x9b\u202e';
  const calls = [
    () => [...scanner({ a: 'a' }).tokens(text)],
    () => group('a', text),
    () => ComposableRegExp.parse(`(${text}`),
    () => concat('a').withFlags(text),
  ];
  for (const call of calls) expect(errorOf(call).message).toMatch(/^[\n -~]*\\x9B\\u202E[\n -~]*$/);
});

it('says that a pattern has no names', () => {
  // eslint-disable-next-line regexp-algebra/known-groups
  expect(() => reader(/a/, { a: String })).toThrow('The names are: none.');
});

it('shows a typed U+FFFF as it is, and not as a hole', () => {
  expect(errorOf(() => withText(re, ['\uffff('])).message).not.toContain('${');
});

it('lets a rewritten comment reach to the end of a long line', () => {
  class Semicolons extends ComposableRegExp {
    static tokens = [{ match: /;/, rewrite: () => '#' }];
  }
  expect(Semicolons.parse(`a;${'b'.repeat(5000)}\nc`, 'x')).toBePattern(/ac/);
});
