import fc from 'fast-check';
import { anchored, backref, ComposableRegExp, concat, oneOf, re } from 'regexp-algebra';
import { mismatch } from 'regexp-algebra/inspect';
import { field, wholeWord } from 'regexp-algebra/parts';
import { describe, expect, it } from 'vitest';
import { check, fewerOnBun, joined, pick } from '../../../support/fuzz.js';
import { randomRegExp, randomText } from '../../../support/random-parts.js';
import { randomWhole } from '../../../support/random-wholes.js';
import { patternIn, WORLDS } from '../../../support/small-patterns.js';
import { expectLongestPrefix, expectTrueReport, furthestFailure, newCounts, placeByRule } from './oracle.js';

const line = re`^(?<date>\d{4}-\d\d-\d\d) (?<level>${['INFO', 'WARN']}) \d+ms$`;

it('says where a line goes wrong, in which group, and what would have done', () => {
  expect(mismatch(line, '2031-05-06 INFO 12ms')).toBe(null);
  expect(mismatch(line, '2031-05-06 WARM 12ms')).toEqual({
    index: 14,
    line: 1,
    column: 15,
    start: 0,
    groups: ['level'],
    expected: ['"N"'],
    message:
      'Expected "N" (as in "WARN") in "level", at line 1, column 15:\n  2031-05-06 WARM 12ms\n                ^',
  });
});

it.each([
  [/^\d{1,3}$/, '1234', 3, ['end of input']],
  [/^(?=.*[A-Z])(?=.*\d).{8,}$/, 'Abcdefgh', 8, ['a digit']],
  [/^(?!admin$)\w+$/, 'admin', 0, ['a place not followed by "admin"']],
  [/^<(?<tag>\w+)>[^<]*<\/\k<tag>>$/, '<b>x</i>', 6, ['the text "b" again']],
  [/^<(?<tag>\w+)>.*<\/\k<tag>>$/, '<b>x</i>', 6, ['the text "b" again']],
  [/^a(?<=b)/, 'a', 1, ['a place preceded by "b"']],
  [/^a\b/, 'ab', 1, ['a word boundary']],
  [/^(?!b)[a-c]/, 'x', 0, ['one of "a", "c"']],
  [/^(?<!(?![bx]))[ab]/, 'x', 0, ['"b"']],
  [/^(?:\ba|$[ab])c/, '', 0, ['"a"', 'a word boundary']],
  [/^(?=abc|a)x/, 'abd', 0, []],
  [/^(?:a|b|c|\d|7|\w-)$/, '!', 0, ['a word character']],
  [/^😀+$/u, '😀😁', 2, ['end of input', '"😀"']],
  [re`^(?>a+b?)c`, 'aad', 2, ['one of "a" to "c"']],
  [wholeWord('tea').withFlags('y'), 'teas', 3, ['a place that suits wholeWord()']],
  [concat(/^/, field(/^\bb\w*/, /\w/), '!'), 'b?', 1, ['"!"', 'a word character']],
  [new RegExp(String.raw`^\p{RGI_Emoji}!`, 'v'), '👍🏽?', 4, ['"!"']],
])('%s on %j', (pattern, text, index, expected) => {
  expect(mismatch(pattern, text)).toMatchObject({ index, expected });
});

it.each([
  [/^(?<msg>.+) took \d+ms$/, 'saved tok 12ms', { index: 8, expected: ['"o"'], groups: [] }],
  [/\[.+\] (?:INFO|WARN): .+/, '[10:00] WARM: disk full', { index: 11, expected: ['"N"'] }],
  [/(?<key>\w+)=\d+ms/, 'authentication took=12mz', { index: 23, start: 15 }],
  [/\d{4}-\d\d-\d\d/, 'order 123456 on 2O31-05-06', { index: 17, start: 16, expected: ['a digit'] }],
  [/^.+ \d+ms$/, 'took 12mx', { index: 8 }],
  [/\d{3}-\d{4}/, 'call 55-1234', { index: 7, start: 5 }],
  [/^.+ (?<level>INFO|WARN): .+$/, '10:00 WRAN: disk full', { index: 7, groups: ['level'] }],
  [/^\w+\/\w+(?:; *\w+=\w+)*$/, 'text/html; charset', { expected: ['"="'] }],
  [/^\w+=\d\d$/, 'charset', { index: 7, expected: ['"="', 'a word character'] }],
  [/\bInf\b/, 'to minusInf', { index: 8, expected: ['a word boundary'] }],
])('names the typo for %s in %j', (pattern, text, report) => {
  expect(mismatch(pattern, text)).toMatchObject(report);
});

it('takes the attempt that got the longest way from its start, and the earliest in a tie', () => {
  expect(['a abc ab', 'ab ab'].map((text) => mismatch(/abcd/, text).index)).toEqual([5, 2]);
  expect(mismatch(/abcd/y, 'a abc').index).toBe(1);
  expect(mismatch(Object.assign(/a/g, { lastIndex: 1 }), 'a')).toBe(null);
});

it('names the groups that have begun, or that every failure is in', () => {
  const groupsOn = (text) => mismatch(/^(?<all>(?<n>\d+)(?:(?<a>x)|(?<b>y)z))$/, text).groups;
  expect(['', '1?', '1y?'].map(groupsOn)).toEqual([['all', 'n'], ['all', 'n'], ['all']]);
  expect(mismatch(/^(?:(?<a>x)|(?<b>y))/, 'z').groups).toEqual([]);
});

it('keeps a failure that an earlier lookahead met on its way to a match', () => {
  expect(mismatch(/^(?:(?=a*(?:bc|^))a)+$/, 'aabx')).toMatchObject({ index: 3, expected: ['"c"'] });
});

it.each([
  [/^(a+)+$/, 5000],
  [/^(?:a|a?)+$/, 5000],
  [/^(?:(?=.*!)a)*$/, 50_000],
  [re`^(?:(?>a*)b|a)*$`, 50_000],
  [/a*b/, 50_000],
])('takes linear time where the engine would not: %s', (pattern, length) => {
  // Anything slower would spend the budget.
  expect(mismatch(pattern, `${'a'.repeat(length)}!`).index).toBe(length);
});

describe('the message', () => {
  it('has three short lines for 10,000 words', () => {
    const words = Array.from({ length: 10_000 }, (_, at) => `${String.fromCodePoint(0x4e00 + 2 * at)}x`);
    const lines = mismatch(oneOf(words).anchored(), '?').message.split('\n');
    expect(lines).toHaveLength(3);
    expect(lines[0]).toMatch(/^Expected one of .{20,30} and 9,995 more \(as in .{20,40} or 9,995 more\) at/);
  });

  it('counts lines as the scanner does, and shows one', () => {
    expect(mismatch(/^[a-z\s]*$/, 'a\r\nb\n c?d\ne')).toMatchObject({
      line: 3,
      column: 3,
      message: expect.stringMatching(/:\n {3}c\?d\n {4}\^$/),
    });
  });

  it('is cut to fit a terminal, and has no control character', () => {
    const [, shown, caret] = mismatch(
      /^[^!]*$/,
      `${'x\x1b\u202e'.repeat(99)}!${'\t'.repeat(99)}`,
    ).message.split('\n');
    expect(shown).toMatch(/^ {2}…[ -~]{40,76}…$/);
    expect(shown[caret.indexOf('^')]).toBe('!');
  });

  it('puts the caret past wide characters and marks', () => {
    expect(mismatch(/^[^!]*$/, '漢😀e\u0301!').message.split('\n')[2]).toBe('       ^');
  });
});

it.each([
  [() => mismatch(/a/, 1), 'INVALID_ARGUMENT'],
  [() => mismatch(backref('q'), 'a'), 'OPEN_REFERENCE'],
  [() => mismatch('a'.repeat(1_000_001), 'b'), 'TOO_LONG'],
  [() => mismatch(/^(a+)+\1$/, `${'a'.repeat(50)}!`), 'UNDECIDED'],
  [
    () =>
      mismatch(
        new (class extends ComposableRegExp {
          exec = () => null;
        })('a'),
        'a',
      ),
    'OPAQUE_REGEXP',
  ],
])('refuses %s', (call, code) => {
  expect(call).toThrowCode(code);
});

describe('on generated patterns', () => {
  const ten = (text) => fc.array(text, { minLength: 10, maxLength: 10 });
  const inWorld = (world) => [patternIn(world), joined(fc.constantFrom(...world.chars), { maxLength: 5 })];

  it.each([
    ['literals', randomRegExp, randomText],
    ['composed patterns', randomWhole, randomText],
    ...Object.entries(WORLDS).map(([name, world]) => [name, ...inWorld(world)]),
  ])('agrees with the engine, and expects only what moves on: %s', (_, patterns, text) => {
    const seen = newCounts();
    const property = fc.property(patterns, ten(text), (pattern, texts) => {
      for (const each of texts) expectTrueReport(pattern, each, seen);
    });
    check(property, fewerOnBun(300));
    expect(seen.undecided).toBeLessThanOrEqual(seen.asked / 1000);
    // Nearly all composed ones have a lookahead, for an atomic group.
    if (patterns !== randomWhole) expect(seen.entries).toBeGreaterThan(0);
  });

  it('gives the place that trying every edit gives', () => {
    const item = pick('a b c ab [ab] a? b* c+ (?:ab)+ (?:abc|b|ca) (?:a|b|cc|bc|ac){2} (?:a+?b){1,2}');
    const texts = ten(joined(fc.constantFrom(...'aabbcx'), { maxLength: 7, size: 'max' }));
    let moved = 0;
    const property = fc.property(joined(item, { minLength: 2, maxLength: 5 }), texts, (source, all) => {
      const pattern = new RegExp(`^${source}$`);
      for (const text of all.filter((each) => !pattern.test(each))) {
        const { index } = mismatch(pattern, text);
        expect(index, `${pattern} on ${text}`).toBe(placeByRule(pattern, text, [...'abc']));
        if (index !== furthestFailure(pattern, text).index) moved++;
      }
    });
    check(property, 2000);
    expect(moved).toBeGreaterThan(10);
  });

  it('gives the longest prefix that could still match', () => {
    const seen = newCounts();
    const item = pick('a a b [ab] . a? b* (?:ab)+ (?:a|ab|) (a*b?){2} (?:a+?b){1,2} 😀');
    const source = joined(item, { minLength: 1, maxLength: 4 });
    const texts = ten(joined(fc.constantFrom(...'aab\n😀'), { maxLength: 6 }));
    const property = fc.property(source, pick('_ u i'), texts, (text, flags, all) => {
      const pattern = anchored(new RegExp(text, flags));
      for (const each of all) {
        if (!pattern.test(each)) expectLongestPrefix(pattern, each, seen);
      }
    });
    check(property, 300);
    expect(seen.prefixes).toBeGreaterThan(300);
  });
});
