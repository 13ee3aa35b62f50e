// Patterns that are made to show how engines differ.

import fc from 'fast-check';
import { alt, charClass, ComposableRegExp, concat, group, oneOf, re } from 'regexp-algebra';
import { loosely, wholeWord } from 'regexp-algebra/parts';
import { joined } from '../../support/fuzz.js';

const words = (text) => text.split(' ');
const parse = (...args) => ComposableRegExp.parse(...args);

const TEXTS = [
  ...[
    '',
    'a',
    'A',
    'aa',
    'ab',
    'b',
    'ba',
    'abab',
    'a\n',
    'a\rb',
    '\na',
    'a\u2028b',
    'a\x85b',
    'a\vb',
    'a b',
    'a\xa0b',
  ],
  ...[
    '\ufeff',
    '\x1c',
    '12',
    '٣',
    'é',
    'éa',
    'aé',
    'É',
    'k',
    'K',
    '\u212a',
    'ſ',
    's',
    'İ',
    'ı',
    'i',
    'ß',
    'ẞ',
  ],
  ...[
    '😀',
    'a😀b',
    '😀😀',
    '𐐀',
    '𐐨',
    'hot tea',
    'teapot',
    '\b',
    '-',
    '[',
    ']',
    '^',
    '\\',
    ':',
    '.',
    '\u{1e4d0}',
  ],
];

export const TRAPS = [
  ...[
    /a$/,
    /^a$/m,
    /^$/m,
    /a$\r^b/m,
    /\d/,
    /\D/,
    /\w/,
    /\W/,
    /\s/,
    /\S/,
    /^.$/,
    /^.$/s,
    /a.b/,
    /a.+?/,
    /(.+)(.+)/,
  ],
  ...[
    /\ba/,
    /a\b/,
    /\Ba/,
    /\B/,
    /\b/,
    /\bk/iu,
    /\B\W/iu,
    /k/i,
    /k|x/i,
    /s|k/iu,
    /i/i,
    /i/iu,
    /ß/iu,
    /é/i,
    /𐐀/iu,
  ],
  ...[
    /[]/,
    /[^]/,
    /[\b]/,
    /\v/,
    /\u3000|\xa0/,
    /[[:]/,
    /[:a:]/,
    /[.]/,
    /[+--]/,
    /[\^\]\\-]/,
    /[^\W\d]/,
    /[\S\n]/,
  ],
  ...[
    /\p{L}/u,
    /\P{L}/u,
    /[^\p{Lu}\d]/iu,
    /[\p{L}--[a-z]]/v,
    /[\q{ab|😀😀|}a]/iv,
    /(?!😀)./u,
    /[^😀]/u,
    /\uD83D\uDE00+/,
  ],
  ...[
    /(a)?\1b/,
    /(?:(a)|b)\1/,
    /\1(a)/,
    /(a\1)/,
    /(?:(a)|b)+\1/,
    /(?!(a))\1b/,
    /(?=(a))\1/,
    /(a)(?!\1)/,
    /(['"])a\1/i,
  ],
  ...[
    /(a*)*/,
    /(a*)+/,
    /(a*)?/,
    /(?:|a)*/,
    /(?:a*?)+/,
    /(?:a?b?)*/,
    /(a|)*b/,
    /(?:\b|a)+/,
    /(?=a)*a/,
    /a{0}b/,
  ],
  ...[
    /(?<=a|bb)b/,
    /(?<!^|a)b/,
    /(?<=a+)b/,
    /(?<=^a*)b/,
    /(?<=(.){2})/,
    /(?<=(a))b/,
    /(?<=ab?)a/,
    /(?<=\1(a))/,
  ],
  ...[
    /(?<$>a)/,
    /(?<é>a)/,
    /(?<ééééééééééééééééé>a)/,
    /a|[Aa]/,
    re`\w+(?>(?:x\b)?)b`,
    /A.|[Aa]/,
    /(?:(?:(?:\b){2}|(?:\B)??){2,}[ab]?){1,2}/,
    /(a?)(?:\1|){2}b/,
    /(?<a_name_that_has_more_than_32_letters>a)/,
    alt(group('a', 'n'), group('b', 'n')),
  ],
  ...[/(.)\1|$/, /(.)\1|(?<=b)/, /^(.)\1|$/, /(?:(.)\1)?(?!.)/, re`(.?+)\1`],
  ...[re`\b${'tea'}\b`, re`a++a`, re`(?>a|ab)(a)`, charClass(/\w/, '.-').oneOrMore(), alt(), concat()],
].map((part) => ({ part, texts: TEXTS }));

TRAPS.push(
  ...[/(?:10|1) *\d/, re`(?>\w+|b)c`, /.*b/, /(.*?)\//, /\d\/\d/, /(?:^|a){2}b/, /[[a]&&/, /(?<=😀.)b/u].map(
    (part) => ({
      part,
      texts: [...TEXTS, '10', 'abc', '1/2', 'a\nab', '😀😀b'],
    }),
  ),
);

TRAPS.push(
  ...[
    /.*\.tar|.*\.gz/,
    /f(?:\.\w+)*?\.gz|f(?:\.\w+)*?\.tar/,
    /(?:(a)b){1}c|ab/,
    /a{2}?b/,
    /(?<=^a|\bb)\./,
    /(?<!a(?=b))b/,
    /(?<=(?<!a)b)a/,
    /(?!a)\w{1,3}(?<!b)/,
    /(?=[ab])(?!b)[a-z]{2,}(?<=[ab])/,
  ].map((part) => ({ part, texts: [...TEXTS, 'f.tar.gz', 'a.b.', 'cabba', 'aab'] })),
);

TRAPS.push({ part: /[<>=]|[!-/]1|[\[-`]2/, texts: ['=', '&1', '-1', '^2'] });
TRAPS.push({ part: /(["'])?key\1:/, texts: ['"key": 1', 'key: 1', `'key": 1`] });

const WORDS = [
  'hot tea',
  'teapot',
  'tea\u0301',
  '⚠\ufe0ftea',
  'a\u00ad\u0301tea',
  '𐐀tea',
  '😀tea😀',
  'cup',
  'Crème',
  'CRE\u0300ME\u093e',
];

/** Four times each, so that every alphabet gets its turn. */
export const PARTS = [wholeWord('tea'), wholeWord(/t.a/), loosely('creme')].flatMap((part) =>
  Array(4).fill({ part, texts: WORDS }),
);

const HOST = /^(?:[a-z0-9](?:[a-z0-9-]{0,61}[a-z0-9])?\.){1,126}[a-z]{2,63}$/;

/** What each of `targets` must not refuse. */
export const NEEDED = [
  [alt(wholeWord('tea'), wholeWord('cup')), WORDS, 'pcre2 python java postgres'],
  [wholeWord(/t.a/), WORDS, 'pcre2 python java postgres'],
  [/^\p{L}{1,70}$/u, ['é𐐀', 'é1'], 're2'],
  [HOST, ['a-b.example', 'a-.example'], 'postgres'],
  [/<(\w+)>.*?<\/\1>/i, ['<b>x</B>', '<k>x</\u212a>', '<b>x</i>'], 'python java'],
  [/^(?!-)(?!.*--)[a-z-]+$/, ['a-b', '-a', 'a--b', 'a-'], 'portable re2 rust'],
  [
    /^(?!-)[a-z0-9-]{1,63}(?<!-)$/,
    ['a', 'a-b', '-a', 'a-', 'a'.repeat(63), 'a'.repeat(64)],
    'portable re2 rust',
  ],
  [
    /^[a-z]{1,10000}$/,
    [`${'a'.repeat(25)}!`, ...[1000, 1001, 10_000, 10_001].map((length) => 'a'.repeat(length))],
    'portable',
  ],
  [/.*\.tar|.*\.gz/, ['f.tar.gz'], 'rust'],
  [/(?:(a)b){1}c|ab/, ['ab'], 'java'],
  [/(?<=^|\s)\xa0{2}?\b/, ['\xa0\xa0a', 'a\n\xa0\xa0a', 'a'], 'oniguruma'],
  [/^(?=.*\d)(?=.*[a-z]).{8,}$/, ['abcdefg1', 'abcdefgh', 'abcdef1'], 'portable re2 rust'],
  [/\b(?:tea|c\+\+)\b(?!\s*=)/, ['tea', 'tea =', 'teas', 'c++1', 'c++ '], 'portable'],
].map(([part, texts, targets]) => ({ part, texts, targets: words(targets) }));

const numbered = (length) => Array.from({ length }, (_, at) => `w${at.toString(36)}k`);
const run = (length) => 'a'.repeat(length);

/** Each shape at rising sizes, so that some fall on either side of each engine's limits. */
export const LARGE = [
  3, 30, 55, 99, 100, 190, 250, 255, 256, 999, 1000, 1001, 3000, 10_000, 65_535, 65_536,
].flatMap((size) =>
  [
    [parse(`^a{${size}}$`), run(size), run(size - 1)],
    [parse(`^a{2,${size}}$`), run(Math.min(size, 1001)), run(Math.min(size + 1, 1002))],
    [parse(`^(?:a[bc]){${size},}`), 'ab'.repeat(Math.min(size, 1001))],
    [parse(`^(?:[a-z]{1,63}\\.){1,${size}}$`), 'a.b.'],
    [parse(`^(?:a?b?){${size}}$`), 'abab'],
    [parse(`^(?:\\p{L}-){1,${size}}$`), 'é-'],
    [parse(`^\\S{1,${size}}$`), 'é'],
    [parse(`^${'\\w?[a-c]?'.repeat(Math.min(size, 3000))}$`), 'ab'],
    [parse(`(?<=a{${size >> 1}}a{${size - (size >> 1)}})!`), 'a!', `${run(Math.min(size, 1001))}!`],
    [concat('漢'.repeat(Math.min(size, 20_000))), '漢'],
    ...(size > 10_000
      ? []
      : [
          [re('i')`\b${numbered(size)}\b`, 'W1K'],
          [oneOf(numbered(size)), 'w1k'],
          [re`(?<=${numbered(Math.floor(size * 0.7))})!`, 'w1k!'],
        ]),
    ...(size > 1000
      ? []
      : [
          [parse(`${'(a'.repeat(size)}${')?'.repeat(size)}`), 'aaa'],
          [parse(`${'('.repeat(size)}[ab]\\b${')'.repeat(size)}`), 'a'],
          [parse(`${'(a)'.repeat(size)}\\${size}`), run(size + 1), run(size)],
        ]),
  ].map(([part, ...texts]) => ({ part, texts })),
);

export const smallTexts = joined(fc.constantFrom(...'aaabbc -\n😀'), { maxLength: 6 });

const count = fc.constantFrom('', '', '', '', '', ...words('? * + ?? *? +? {2} {0,2} {1,2} {2,} {0} *+ ?+'));
const atom = fc.constantFrom(
  ...words(String.raw`a a a b b c . [ab] [^a] \w \1 \1 \2 (?:) (?:^) (?:$) (?:\b) (?:\B)`),
);
const opening = fc.constantFrom(...words('( ( ( ( (?: (?: (?> (?= (?! (?<= (?<!'));

/** Few letters and much structure, so that the order of trying shows. */
export const randomStructure = fc
  .letrec((tie) => ({
    choice: fc
      .array(joined(tie('term'), { maxLength: 3 }), { minLength: 1, maxLength: 2 })
      .map((items) => items.join('|')),
    term: fc.oneof(
      { maxDepth: 3, depthSize: 'medium' },
      fc.tuple(atom, count).map((pair) => pair.join('')),
      fc
        .tuple(opening, tie('choice'), count)
        .map(([start, body, times]) => `${start}${body})${/[=!]/.test(start) ? '' : times}`),
    ),
  }))
  .choice.map((text) => {
    try {
      return parse(text, 'u');
    } catch (error) {
      if (error.code !== 'UNKNOWN_GROUP') throw error;
      return parse(`(a|b)(c?)(?:${text})`, 'u');
    }
  });

export const randomValidator = randomStructure
  .filter(({ source }) => !/\\\d/.test(source))
  .map(({ source }) => parse(`^(?:${source.replace(/\((?!\?)/g, '(?:')})$`, 'u'));

const repeat = fc.constantFrom(...words(String.raw`(.)\1 ([ab])\1 (.+?)\1 (.?)b\1 (.)\1+ ^(.)\1 (.*)-\1`));
const place = fc.constantFrom(...words(String.raw`$ ^ \b \B (?!.) (?![ab]) (?<=a) (?<!a) (?<=..) a?+ b?`));

/** A repeat that nearly matches, or else a place. A search must go on from the one to the other. */
export const randomRepeatOrPlace = fc
  .tuple(repeat, joined(place, { minLength: 1, maxLength: 2 }), fc.nat(2))
  .map(([text, at, form]) => parse([`${text}|${at}`, `${at}|${text}`, `(?:${text})?${at}`][form], 'u'));

export const letterTexts = joined(fc.constantFrom(...'aAkKsS\u212aſéÉ1'), { maxLength: 3 });

const letter = fc.constantFrom(
  ...words('a A k K s é 1 [Aa] [Aa] [Kk] [Kk] [Ss] [Éé] [a-z] . (?:) (?:1|[Ss]) (?:[Kk]) ([Aa])'),
);

/** Engines rearrange such choices, and not always rightly. */
export const randomLetters = fc
  .array(joined(letter, { minLength: 1, maxLength: 2 }), { minLength: 2, maxLength: 4 })
  .map((items) => new RegExp(items.join('|')));

const quantifier = fc.constantFrom(
  '',
  ...words('? ?? * *? + +? {0} {1} {2} {0,1} {0,2} {1,2} {0,2}? {2,} ?+ *+'),
);
const captured = fc.constantFrom(...words(`(["']) (") (a|") (a?) (ab) (a+) (?:(")|a) (?:(")b)`));

/** A group under each kind of quantifier, and a reference to it. In the texts, the group takes part or does not. */
export const randomOptionalReference = fc
  .tuple(
    captured,
    quantifier,
    fc.constantFrom('', 'k', 'key', '.*?'),
    quantifier,
    fc.constantFrom('', ':', '$'),
  )
  .map(([first, times, middle, again, end]) => ({
    part: parse(`${first}${times}${middle}\\1${again}${end}`, 'u'),
    texts: ['', 'k', 'key'].flatMap((key) =>
      ['', '"', 'a', 'ab', '"b'].flatMap((mark) => [`${mark}${key}${mark}:`, `${mark}${key}: 1`]),
    ),
  }));
