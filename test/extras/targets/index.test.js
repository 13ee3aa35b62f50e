// How each target is spelled, and what it refuses. judged.js has the real engines check the meaning.

import { backref, charClass, re } from 'regexp-algebra';
import { loosely, wholeWord } from 'regexp-algebra/parts';
import { sourceFor } from 'regexp-algebra/targets';
import { describe, expect, it } from 'vitest';

const TARGETS = [
  'json-schema',
  'html',
  'es5',
  'pcre2',
  'python',
  're2',
  'postgres',
  'portable',
  'java',
  'rust',
  'oniguruma',
];

it.each([
  ['json-schema', String.raw`^\d{4}-\d\d$`],
  ['html', String.raw`^\d{4}-\d\d$`],
  ['es5', String.raw`^\d{4}-\d\d(?![\s\S])`],
  ['pcre2', String.raw`^[0-9]{4}-[0-9][0-9]\z`],
  ['python', String.raw`^[0-9]{4}-[0-9][0-9]\Z`],
  ['re2', String.raw`^\d{4}-\d\d$`],
  ['postgres', '^[0-9]{4}-[0-9][0-9]$'],
  ['portable', '^[0-9]{4}-[0-9][0-9]$'],
  ['java', String.raw`^\d{4}-\d\d\z`],
  ['rust', '^[0-9]{4}-[0-9][0-9]$'],
  ['oniguruma', String.raw`(?<![\s\S])[0-9]{4}-[0-9][0-9](?![\s\S])`],
])('stays readable for %s', (target, source) => {
  expect(sourceFor(/^\d{4}-\d\d$/, target)).toBe(source);
});

it.each([
  [charClass(/\w/, '.-').oneOrMore(), 'html', String.raw`[\w\-\.]+`],
  [/\u3000[][^]/, 'pcre2', String.raw`\x{3000}[^\s\S][\s\S]`],
  [/(?<n>a)|b/i, 're2', '(?P<n>[Aa])|[Bb]'],
  [/(?<n>😀)+/u, 'es5', String.raw`(\uD83D\uDE00)+`],
  [re`(?>a+)(b)`, 'python', '(?>a+)(b)'],
  [/(a)?\1/, 'pcre2', String.raw`(a)?(?(1)\1)`],
  [/(.)\1|$/s, 'postgres', String.raw`(?:.$)?(?:(.)\1|$)`],
  [/^(a*)\1$/, 'postgres', String.raw`^(a*)\1$`],
  [/a\/[/b]/, 'pcre2', String.raw`a\/[\/b]`],
  [/(?:10|1) *\d/, 'pcre2', '(?:10|1)(?=) *[0-9]'],
  [/(?<n>\d+?)\/[[a]/, 'portable', String.raw`[0-9]+/[\[a]`],
  [/^(?!-)(?!.*--)[a-z-]+$/, 'portable', '^[a-z](?:-?[a-z])*-?$'],
  [/^(?!-)(?!.*--)[a-z-]+$/, 'rust', '^[a-z](?:-?[a-z])*-?$'],
  [/\b(?:tea|cup)\b/, 'portable', '(?:^|[^0-9A-Z_a-z])(?:tea|cup)(?:[^0-9A-Z_a-z]|$)'],
  [/(\w)\1/i, 'python', String.raw`([0-9A-Z_a-z])(?ai:\1)`],
  [/^a{1,2500}$/, 'portable', '^a(?:a{1000}(?:a{1000}a{0,499}|a{0,999})|a{0,999})$'],
  ...['portable', 're2', 'rust'].map((target) => [
    /^(?!-)[a-z0-9-]{1,63}(?<!-)$/,
    target,
    '^[0-9a-z](?:[0-9a-z-]{0,61}[0-9a-z])?$',
  ]),
  [/a*b|a*c/, 'rust', 'a*b|a*c|a^'],
  [/(?:(a)b){1}c|ab/, 'java', '(?:(a)b)c|ab'],
  [/\xa0a{2}?/, 'oniguruma', String.raw`\x{A0}[a]{2}`],
  [/(?<n>a)\k<n>\\1/, 'oniguruma', String.raw`(a)\k<1>\x5C1`],
  [/(?<=a(?=b))b/, 'oniguruma', '(?=(?<=a)(?=b))b'],
])('writes %s for %s', (part, target, source) => {
  expect(sourceFor(part, target)).toBe(source);
});

it.each([
  [/a(?=b)/, 're2', 'look'],
  [/(a)\1/, 're2', 'reference'],
  [/(?<=a)b/, 'es5', 'lookbehind'],
  [/^a/m, 'es5', 'line'],
  [re`(?>ab?)`, 'es5', 'atomic'],
  [/(?<=ca+d)b/, 'python', 'lookbehind'],
  [/(?<=ca+d)b/, 'pcre2', 'lookbehind'],
  [/(\w)\1/i, 'json-schema', 'reference'],
  [/(?=(a))\1/, 'postgres', 'look'],
  [re`(a?+)\1`, 'postgres', 'assertion'],
  [loosely('creme'), 're2', 'loosely()'],
  [wholeWord('tea'), 'rust', 'wholeWord()'],
  [/(a)(?!bc)/, 'rust', '(?!bc)'],
  [/^(?!.*a.{20}$)/, 'portable', 'sane size'],
  [/(?<a_b>a)/, 'java', 'name'],
  [/(a)?\1/, 'java', 'may be unmatched'],
  [/^(?!\.)([a-z.]+)$/, 'rust', 'withoutGroups()'],
  [/(?<=(?=ab)a)b/, 'oniguruma', 'inside a lookbehind'],
  [/(?<!(a))b/, 'oniguruma', 'a group in a lookbehind'],
  [new RegExp('(a)'.repeat(1000)), 'oniguruma', 'more than 999 groups'],
])('refuses %s for %s, and names the construct', (part, target, construct) => {
  expect(() => sourceFor(part, target)).toThrowCode('UNSUPPORTED_BY_TARGET');
  expect(() => sourceFor(part, target)).toThrow(construct);
});

it('lists the targets for one that it does not know', () => {
  for (const target of ['dotnet', 'toString', undefined]) {
    expect(() => sourceFor('a', target)).toThrowCode('INVALID_ARGUMENT', TypeError);
    expect(() => sourceFor('a', target)).toThrow(TARGETS.join(', '));
  }
});

it.each(TARGETS)('refuses an open reference for %s', (target) => {
  expect(() => sourceFor(backref('a'), target)).toThrowCode('OPEN_REFERENCE');
});

describe('with an alphabet', () => {
  const alphabet = /[ -~]/;

  it('lets no match in between the halves of a character, on V8', () => {
    for (const part of [re('u')`(?<!^|b|😀)(?!c++)`, re('v')`(?<!^|b|😀)(?!c++)[\q{|d}]`]) {
      const source = sourceFor(part, 'json-schema', { alphabet: /[b😀]/u });
      expect(new RegExp(source, 'u').test('b😀')).toBe(false);
    }
  });

  it.each(
    [
      [/^https:\/\/a\.test\/.*\.js$/, 're2', String.raw`^https://a\.test/.*\.js$`],
      [/^\d+\s[^"]$/m, 'pcre2', String.raw`^\d+ [^"]$`],
      [loosely('no'), 'rust', '[Nn][Oo]'],
      ...['json-schema', 'es5', 'pcre2', 'python', 're2', 'java', 'rust'].map((target) => [
        wholeWord('tea'),
        target,
        String.raw`\btea\b`,
      ]),
    ].map((row) => [row[1], row[2], row[0]]),
  )('is short for %s: %s', (target, source, part) => {
    expect(sourceFor(part, target, { alphabet })).toBe(source);
  });

  it('takes only a class', () => {
    expect(() => sourceFor('a', 're2', { alphabet: /ab/ })).toThrowCode('NOT_ONE_CHARACTER');
    expect(() => sourceFor('a', 're2', { letters: alphabet })).toThrowCode('INVALID_ARGUMENT');
  });
});

it.each(TARGETS.filter((target) => target !== 'portable'))(
  'writes for %s what a file keeps when it is normalised',
  (target) => {
    for (const part of [/\p{L}/u, /k/iu, 'e\u0301', '\u1100\u1161'])
      expect(sourceFor(part, target).normalize()).toBe(sourceFor(part, target));
  },
);
