import { alt, backref, charClass, concat, group, re } from 'regexp-algebra';
import { explain } from 'regexp-algebra/inspect';
import { expect, it } from 'vitest';
import { isQuick } from '../../../support/fuzz.js';

it('indents what a group, a count or an alternative holds', () => {
  expect(explain(/^(?<sign>[+-])?(\d+|0x[\da-f]{2,8}?)$/).split('\n')).toEqual([
    'start of input',
    'optional:',
    '  group 1 "sign": one of "+", "-"',
    'group 2:',
    '  either:',
    '    1 or more times: a digit',
    '  or:',
    '    "0x"',
    '    2 to 8 times, as few as possible: one of a digit, "a" to "f"',
    'end of input',
  ]);
});

it.each([
  ['a.b', '"a.b"'],
  [42, '"42"'],
  ['', 'the empty text'],
  [concat(), 'the empty text'],
  [alt(), 'never matches'],
  [charClass(), 'never matches'],
  [/./, 'any character but a line break'],
  [/./s, 'any character'],
  [/[\s\S]/, 'any character'],
  [/[^\s\S]/, 'any character but whitespace, non-whitespace'],
  [/[ ]/, '" "'],
  [/[^a-c\W]/, 'any character but "a" to "c", a non-word character'],
  [/\P{Lu}/u, 'not Unicode Lu'],
  [/[\w--[a-c]]/v, 'one of a word character except (one of "a" to "c")'],
  [/^\B/m, 'start of line\nno word boundary'],
  [/𐐀ß[ſ]/i, '"𐐀ß"\n"ſ"'],
  [/𐐀/iu, '"𐐀" (any case)'],
  [/a{3}/, '3 times: "a"'],
  [/(?<!a)(?=b)/, 'not preceded by: "a"\nfollowed by: "b"'],
  [backref('n'), 'the text of a group "n" yet to be added'],
])('says of %s: %s', (part, words) => {
  expect(explain(part)).toBe(words);
});

it('says of each part whether it ignores case, and not how that is written', () => {
  expect(explain(concat(/ab/i, 'c', /\d-/i))).toBe('"ab" (any case)\n"c"\na digit\n"-"');
});

it('gives the numbers and names that groups have in the whole, without helpers', () => {
  const pair = /(?<n>a)\1/;
  expect(explain(re`(?>x)${pair}${pair}`).split('\n')).toEqual([
    'without backtracking: "x"',
    'group 1 "n": "a"',
    'the text of group 1 "n"',
    'group 2 "n_2": "a"',
    'the text of group 2 "n_2"',
  ]);
});

it('spells out characters that could not be seen, or would break the outline', () => {
  expect(explain('"\\\n\x1b\u00a0\u202e\ud800é')).toBe(String.raw`"\"\\\n\x1B\xA0\u202E\u{D800}é"`);
});

it.skipIf(isQuick)('takes the deepest pattern that can be built, and refuses what is no part', () => {
  let deep = group('a');
  for (let level = 1; level < 1000; level++) deep = group(alt(concat(deep.optional(), 'b'), 'c'));
  expect(explain(deep)).toContain('group 1000: "a"');
  expect(() => explain(undefined)).toThrowCode('INVALID_PART', TypeError);
});
