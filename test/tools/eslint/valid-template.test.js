import fc from 'fast-check';
import { re } from 'regexp-algebra';
import { describe, expect, it } from 'vitest';
import { prismPatterns, uapPatterns } from '../../support/corpora.js';
import { check, syntaxSoup } from '../../support/fuzz.js';
import { lint, PARSERS } from '../../support/lint.js';

const IMPORT = `import { re } from 'regexp-algebra';\n`;
const marked = (code, settings) => lint('valid-template', code, settings).map(({ text }) => text);

describe.each(Object.entries(PARSERS))('in %s', (_, languageOptions) => {
  // § stands before the error.
  it.each([
    ['re`§(a`', '('],
    ['re`${a}😀${`${b}`}§)`', ')'],
    ["re('x')`\n  a # 😀\n  ${a}\n  §[b\n`", '['],
    ["re('x')`\r\n  a\r\n  ${\r\na\r\n}\r\n\r\n  b§{2,1}`", '{'],
    ['re`\\x§${a}`', '${a}'],
    ['re`(?<n>a)${a}§(?<n>b)`', '('],
    ['re`${a}[\\u{5}§-\\u{1}]`', '-'],
    ["re(§'uv')`a`", "'uv'"],
    ['re(§{ ignorecase: true })', '{ ignorecase: true }'],
    ['re§`\\ud83d\\p{L}`', '`\\ud83d\\p{L}`'],
  ])('marks the place in %j', (line, text) => {
    const code = IMPORT + line;
    expect(lint('valid-template', code.replace('§', ''), { languageOptions })).toMatchObject([
      { index: code.indexOf('§'), text },
    ]);
  });

  it.each([
    "import { re as tag } from 'regexp-algebra'; tag`(`",
    "import * as all from 'regexp-algebra'; all.re`(`",
    "const { re: tag } = require('regexp-algebra'); tag`(`",
    "require('regexp-algebra').re('i')`(`",
    "import { createRequire } from 'node:module'; const require = createRequire(import.meta.url); require('regexp-algebra').re`(`",
    "const { re } = await import('regexp-algebra'); re`(`",
    `${IMPORT}const flags = 'x'; const verbose = re(flags); export function f() { return verbose({ global: true })\`( # )\`; }`,
    "import { ComposableRegExp } from 'regexp-algebra'; ComposableRegExp.re`(`",
  ])('follows the tag in %s', (code) => {
    expect(marked(code, { languageOptions })).toEqual(['(']);
  });

  it.each([
    're`(`',
    "import { re } from 'other'; re`(`",
    `${IMPORT}function f(re) { re\`(\`; }`,
    `${IMPORT}let tag = re; tag = other; tag\`(\``,
    `${IMPORT}re(flags)\`a # (\``,
    `${IMPORT}const options = {}; options.verbose = true; re(options)\`a # (\``,
    `${IMPORT}const { tag = other } = { tag: re }; tag\`(\``,
    "import { ComposableRegExp } from 'regexp-algebra'; class Like extends ComposableRegExp {} Like.re`(`",
    "function f(require) { require('regexp-algebra').re`(`; }",
    `${IMPORT}re\`\\k<open>\${undefined}{\${'x'}}\``,
    `${IMPORT}re\`(?i:(\\w)\\1)a\``,
    `${IMPORT}re({ raw: ['a'] })`,
    `${IMPORT}const a = b, b = a; a\`(\``,
  ])('leaves alone %s', (code) => {
    expect(marked(code, { languageOptions })).toEqual([]);
  });
});

it("follows TypeScript's own forms", () => {
  const code = "import all = require('regexp-algebra'); const tag = all.re as unknown as Tag; tag!`(`";
  expect(marked(code, { languageOptions: PARSERS.TypeScript })).toEqual(['(']);
});

it.each([
  ["re('x')`^ #${hex} $`", 'starts a comment'],
  ["re('x')`^ # ${hex} $`", 'drop an interpolation'],
  ['re`[[:alpha:]]`', 'POSIX class'],
  ['re`\\h`', 'horizontal space'],
  ['const url = /(?<host>\\w+)/; re`${url} (?<host>\\S+)`', 'takes the name "host"'],
  ["import { field } from 'regexp-algebra/parts'; field(/[a-z]+/, /[^/]/)", 'neither ^ nor $'],
])('reports %s', (code, cause) => {
  expect(lint('valid-template', IMPORT + code)).toMatchObject([{ message: expect.stringContaining(cause) }]);
});

it.each(['(?>a+)${x}', '\\p{L}${x}', '[${x}]', '${x}++', '${x}\\k<open>'])(
  'reports that the small tag refuses %s',
  (text) => {
    const code = `import { re } from 'regexp-algebra/mini'; re\`${text}\``;
    expect(lint('valid-template', code)).toMatchObject([
      { message: expect.stringContaining('mini cannot take') },
    ]);
    expect(lint('valid-template', code.replace('/mini', ''))).toEqual([]);
  },
);

it("says the library's cause, without its excerpt", () => {
  expect(lint('valid-template', `${IMPORT}re\`(\``)[0].message).toBe(
    'This group is never closed. Write \\( to match a parenthesis.',
  );
});

it('raises no alarm on real patterns, written as templates', () => {
  const quoted = (source) =>
    source.replace(/\\[^]|`|\$\{/g, (token) => ({ '`': '\\`', '${': '$\\{' })[token] ?? token);
  const lines = [...prismPatterns(), ...uapPatterns()].map(
    ({ source, flags }) => `re('${flags}')\`${quoted(source)}\`;`,
  );
  expect(lint('valid-template', IMPORT + lines.join('\n'))).toEqual([]);
});

it('reports just the generated templates that throw for every value', () => {
  const chunk = syntaxSoup.filter((text) => !/(?<!\\)(?:\\\\)*(?:\\$|\$\{)/.test(text));
  const VALUES = ['a', '1', 'n', 'm', 'L', '', '\0', '\u{10ffff}', '\ude00', '\ud83d', /(?:)/, 9];
  const errorsOf = (chunks, flags) =>
    (chunks.length > 1 ? VALUES.map((value) => [value]) : [[]]).map((values) => {
      try {
        return void re(flags)({ raw: chunks }, ...values);
      } catch (error) {
        return error;
      }
    });
  const property = fc.property(
    fc.array(chunk, { minLength: 1, maxLength: 2 }),
    fc.constantFrom('', 'u', 'v', 'x', 'i'),
    (chunks, flags) => {
      const errors = errorsOf(chunks, flags);
      const [report] = lint('valid-template', `${IMPORT}re('${flags}')\`${chunks.join('${value}')}\``);
      if (report) expect(errors).not.toContain(undefined);
      // Beside a hole, half of a character might be completed by the value.
      else if (errors.every((error) => error?.message === errors[0]?.message && error?.position))
        expect(errors[0].code).toBe('SPLIT_SURROGATE');
    },
  );
  check(property, 1500);
});
