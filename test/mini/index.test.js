import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import { concat as fullConcat } from 'regexp-algebra';
import { concat, re } from 'regexp-algebra/mini';
import { describe, expect, it } from 'vitest';
import { errorOf, tryRegExp, withText } from '../support/engine.js';
import { anyString, check, fewerOnBun, joined, pick, syntaxSoup } from '../support/fuzz.js';
import { randomRegExp, randomText } from '../support/random-parts.js';
import { expectSameConcat, expectSameOrRefused } from './oracle.js';

it.each([
  [() => re`^${'max.size'}=(\d+) ${/(['"]).*?\1/}$`, /^max\.size=(\d+) (['"]).*?\2$/],
  [() => re('gi')`${['in', 'int', 1.5]}${[]}?`, /(?:int|1\.5|in)(?:(?!))?/gi],
  [() => re('u')`[^${'a-]'}\d]{${1},${Infinity}}`, /[^a\x2d\]\d]{1,}/u],
  [
    () => re('x')` (a) \1 0 \# [ ] # a note
     # ${'gone'}
     ${'b'} +`,
    /(a)(?:\1)0#[ ]b+/,
  ],
  [() => re`\1${/(a)/}(?<n>b)\k<n>`, /\2(a)(?<n>b)\2/],
  [() => re('iu')`${/\d\-{[a-jA-J]/}`, /\d-\{[a-jA-J]/iu],
  [() => re('u')`\`\${`, /`\$\{/u],
  [() => re`${runInNewContext('/a|b/')}`, /a|b/],
  [() => re`x${/a|b/}(${['c', 'd']})${/(?:ab)/}+${/ab/}+${/^/}?`, /x(?:a|b)(c|d)(?:ab)+(?:ab)+(?:^)?/],
  [() => re`"${/[^"]/}*"`, /"[^"]*"/],
  [() => re`(?<=${'$'})(\d+)`, /(?<=\$)(\d+)/],
  [() => re`\Aa\z`, /^a$/],
  [() => re`[[(]-[^]&`, /[[(]-[^]&/],
  [() => re('i')`${new RegExp('[，。]')}`, new RegExp('[，。]', 'i')],
  [() => concat(['/users/', re`(${/[^/]/}+)`]), /\/users\/([^/]+)/],
  [() => re('iu')`${/😀/u}+`, /😀+/iu],
  [() => concat(/a/u, 'hi 😀'.slice(0, 4)), /ahi \u{d83d}/u],
  [() => concat(/a/gi, [/b|c/i], /./is), /a(?:b|c)./gis],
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
  () => withText(re, ['[', ']'], 'a'),
  () => withText(re('u'), ['[a-', ']'], 'z'),
  () => re('u')`[${/a/}]`,
  () => withText(re, ['(?<', '>a)'], 'n'),
  () => withText(re('x'), ['^ #', ' $'], 'a'),
  () => withText(re('x'), ['^ # ', ' $'], 'a'),
  () => withText(re, ['\\h']),
  () => withText(re, ['[[:alpha:]]']),
  () => withText(re, ['[a-z&&[^b]]']),
  () => withText(re, ['[[a-z]--[b]]']),
  () => withText(re, ['[^]]']),
  () => withText(re, ['a{,3}']),
  () => withText(re, ['a{,', '}'], 3),
  () => re('i')`${/[а-я]/}`,
  () => concat(/a/i, 'b'),
  () => concat(/𐐀/iu, ''),
  () => re('iu')`${/\ud801\udc00/u}`,
  () => concat('\ud83d', /(?:)/u, '\ude00'),
  () => re`a{${'1'}}`,
  () => re`(?<=(${/zar|ar|x/}))`,
  () => re`${fullConcat('a')}`,
  () => re`${{ toRegExp: () => /a/ }}`,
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

it.each([undefined, null, NaN, {}, [['a']], () => 'a'])(
  'says that %s is no part, and where it stands',
  (value) => {
    expect(errorOf(() => re`a${1}bc${value}`)).toMatchObject({
      code: 'INVALID_PART',
      position: { chunk: 1, offset: 2 },
    });
    expect(() => concat('a', [value])).toThrowCode('INVALID_PART', TypeError);
  },
);

it('takes any string where an atom can stand', () => {
  const template = pick(String.raw`§§ (§)\1§ §+§{2} (?<=§)(§) (?<=(§|§|x)) (?<!§)§|§ \0§?§`);
  const property = fc.property(
    pick('_ i u iu v ix'),
    template,
    anyString,
    anyString,
    fc.boolean(),
    (flags, text, a, b, isList) => {
      const raw = text.split('§');
      const values = [isList ? [a, b, 'a'] : a, b, a].slice(0, raw.length - 1);
      expect(expectSameOrRefused(flags, raw, values, [a + b, b + a, a + a + b, `\0${a}${b}${b}`])).toBe(true);
    },
  );
  check(property, fewerOnBun(3000));
});

it('keeps the order of a list in a lookbehind', () => {
  expect(re`(?<=(${['zar', 'ar', 'x']}))`.exec('zar')[1]).toBe('zar');
});

it('takes parts in a loop', () => {
  const parts = Array.from({ length: 1000 }, (_, at) => (at % 2 ? '/' : /(\w)\1|-/));
  const text = 'aa/-/'.repeat(250);
  expect(concat(parts).exec(text)[0]).toBe(text);
  expect(
    parts
      .slice(0, 400)
      .reduce((all, part) => re`${all}${part}`)
      .test(text),
  ).toBe(true);
});

/** A RegExp's spelling is no text that it matches, and is so long that a generated one could backtrack for hours on it. */
function textOf(values) {
  return values
    .flat()
    .filter((each) => !(each instanceof RegExp))
    .join('');
}

it('has a concat that matches as the full one does, or throws', () => {
  const built = [];
  const parts = fc.array(fc.oneof(anyString, randomRegExp), { maxLength: 3 });
  const property = fc.property(parts, fc.array(randomText, { minLength: 8 }), (given, texts) => {
    built.push(expectSameConcat(given, [...texts, textOf(given)]));
  });
  check(property, fewerOnBun(3000));
  expect(built.filter(Boolean).length / built.length).toBeGreaterThan(0.5);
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
  // Without u, a hole in a class is refused whatever it holds. With u, most of these are no valid syntax.
  const unicodeFlags = flags.filter((letters) => /[uv]/.test(letters));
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
      0.25,
    ],
  };

  it.each(Object.keys(TEMPLATES))('with %s', (kind) => {
    const [text, least] = TEMPLATES[kind];
    const built = [];
    const values = fc.array(value, { minLength: 8, maxLength: 8 });
    const property = fc.property(
      kind === 'a hole in a class' ? unicodeFlags : flags,
      text,
      values,
      fc.array(randomText, { minLength: 8 }),
      (letters, typed, all, texts) => {
        const raw = typed.split('§');
        const given = all.slice(0, raw.length - 1);
        const own = [
          ...given.flat().filter((each) => typeof each === 'string'),
          textOf(given),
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
