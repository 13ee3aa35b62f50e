import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import { concat } from 'regexp-algebra';
import { re } from 'regexp-algebra/mini';
import { describe, expect, it } from 'vitest';
import { tryRegExp, withText } from '../support/engine.js';
import { anyString, check, fewerOnBun, joined, pick, syntaxSoup } from '../support/fuzz.js';
import { randomRegExp, randomText } from '../support/random-parts.js';
import { expectSameOrRefused } from './oracle.js';

it.each([
  [() => re`^${'max.size'}=(\d+) ${/(['"]).*?\1/}$`, /^(?:max\.size)=(\d+) (?:(['"]).*?(?:\2))$/],
  [() => re('gi')`${['in', 'int', 1.5]}${[]}?`, /(?:int|1\.5|in)(?:(?!))?/gi],
  [() => re`[^${'a-]'}\d]{${1},${Infinity}}`, /[^a\x2d\]\d]{1,}/],
  [
    () => re('x')` (a) \1 0 \# [ ] # ${'gone'}
     ${'b'} +`,
    /(a)(?:\1)0\x23[ ](?:b)+/,
  ],
  [() => re`\1${/(a)/}(?<n>b)\k<n>`, /(?:\2)(?:(a))(?<n>b)(?:\2)/],
  [() => re('iu')`${/\d\-{[a-jA-J]/}`, /(?:\d\x2d\{[a-jA-J])/iu],
  [() => re('u')`\`\${`, /\x60\$\{/u],
  [() => re`${runInNewContext('/a|b/')}`, /(?:a|b)/],
])('builds %s', (build, expected) => {
  expect(build()).toBePattern(expected);
});

it.each([
  () => re('i')`${/a/}`,
  () => re`${/./s}`,
  () => re('m')`${/^/}`,
  () => re('iu')`${/k/i}`,
  () => re`${/a/u}`,
  () => re('v')`${new RegExp(String.raw`[\q{ab}]`, 'iv')}`,
  () => re('u')`${/[\x80-\uffff]/}`,
  () => re('u')`${/\p{L}/}`,
  () => re`(a)${/\1/}`,
  () => re`(?<n>a)${/\k<n>/}`,
  () => re`(?<n>a)|${/(?<n>b)/}`,
  // eslint-disable-next-line regexp-algebra/valid-template
  () => re`(?>a)`,
  // eslint-disable-next-line regexp-algebra/valid-template
  () => re`a++`,
  // eslint-disable-next-line regexp-algebra/valid-template
  () => re`\p{L}`,
  () => re`[${'😀'}]`,
  () => re`[a-${'z'}]`,
  () => re`[${/a/}]`,
  () => re`(?<${'n'}>a)`,
  () => re`a{${'1'}}`,
  () => re`(?<=(${['zar', 'ar', 'x']}))`,
  () => re`${concat('a')}`,
  () => re`${{ toRegExp: () => /a/ }}`,
  () => re`${undefined}`,
  () => re`${1e21}`,
  () => re`${new RegExp(`${'('.repeat(1001)}${')'.repeat(1001)}`)}`,
  () => withText(re, ['(']),
  () => withText(re, ['a'], 'b'),
  () => re(...['z']),
  () => re({ ignoreCase: true }),
])('refuses %s, and shows the way out', (call) => {
  expect(call).toThrowCode('NEEDS_FULL', SyntaxError);
  expect(call).toThrow("from 'regexp-algebra'");
});

describe('gives what the full tag gives, or throws', () => {
  const flags = fc
    .tuple(fc.subarray([...'imsx']), pick('_ _ u v'))
    .map(([some, mode]) => some.join('') + mode);
  const soupPart = fc
    .tuple(syntaxSoup, pick('_ _ i u v'))
    .map((args) => tryRegExp(...args))
    .filter(Boolean);
  const value = fc.oneof(
    anyString,
    pick('_ a 1 - ^ & ſ S 😀'),
    fc.constantFrom(0, 1, 2, -1, 1.5, Infinity, undefined, null, 2n),
    fc.array(fc.oneof(pick('_ a ab b ſ S s'), randomRegExp), { maxLength: 4 }),
    randomRegExp,
    soupPart,
  );
  const template = (pieces, maxLength) =>
    joined(pick(pieces), { minLength: 1, maxLength }).map((text) => text.replaceAll('~', ' '));
  const TEMPLATES = {
    'a part by itself': [fc.constant('§'), 0.4],
    'sound templates': [
      template(
        String.raw`§ § § (§) (a) \1 (?<n>b) \k<n> a+ §? §{2} [§] [^a§] a{§} | ~ (?=§) (?<=§) ^ $ . #§`,
        4,
      ),
      0.3,
    ],
    'broken syntax': [
      fc
        .array(
          fc.oneof(
            syntaxSoup.map((text) => text.slice(0, 6)),
            pick('§ § \\` \\${ ~'),
          ),
          { maxLength: 4 },
        )
        .map((all) => all.join('')),
      0.35,
    ],
    'a hole in each token': [
      template(
        String.raw`§ § § \ \c \x \x4 \u \0 \1 \k \p (a) (? ( ) { } , 1 * ? ~ # ${'\n'} \ud83d \ude00`,
        5,
      ),
      0.12,
    ],
    'a hole in a class': [
      template(String.raw`§ § § - ^ & && -- a z \d \0 1 \ [ ] [^ \q{ } \- \ud83d \ude00 ~ \~`, 5).map(
        (text) => `[${text}]`,
      ),
      0.4,
    ],
  };

  it.each(Object.keys(TEMPLATES))('with %s', (kind) => {
    const [text, least] = TEMPLATES[kind];
    const built = [];
    const values = fc.array(value, { minLength: 8, maxLength: 8 });
    const property = fc.property(
      flags,
      text,
      values,
      fc.array(randomText, { minLength: 8 }),
      (letters, typed, all, texts) => {
        const raw = typed.split('§');
        const given = all.slice(0, raw.length - 1);
        const own = [
          ...given.flat().filter((each) => typeof each === 'string'),
          given.join(''),
          typed,
          ...'&^-z\\',
        ];
        built.push(expectSameOrRefused(letters, raw, given, [...texts, ...own]));
      },
    );
    check(property, fewerOnBun(4000));
    if (process.env.LAW_REPORT) console.log(kind, built.filter(Boolean).length / built.length);
    expect(built.filter(Boolean).length / built.length).toBeGreaterThan(least);
  });
});
