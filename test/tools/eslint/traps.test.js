// The rules that warn of a wrong answer in silence, and what all rules make of the other tags.

import { describe, expect, it } from 'vitest';
import { prismPatterns, uapPatterns, validatorPatterns } from '../../support/corpora.js';
import { isQuick } from '../../support/fuzz.js';
import { lint, PARSERS } from '../../support/lint.js';

const IMPORTS = `import { alt, oneOf, re, withoutGroups } from 'regexp-algebra';
import { format } from 'regexp-algebra/format';
import { re as mini } from 'regexp-algebra/mini';
import { field, numberRange } from 'regexp-algebra/parts';
const url = /(?<host>\\w+)/;\n`;

/** For each message, the text that it marks, and the code after its suggestion. */
function reported(rule, line, languageOptions) {
  const code = IMPORTS + line;
  const fixed = ({ range, text }) =>
    (code.slice(0, range[0]) + text + code.slice(range[1])).slice(IMPORTS.length);
  return lint(rule, code, { languageOptions }).flatMap(({ text, suggestions = [] }) => [
    text,
    ...suggestions.map(({ fix }) => fixed(fix)),
  ]);
}

describe.each(Object.entries(PARSERS))('in %s', (_, languageOptions) => {
  it.each([
    [
      'anchored-field',
      'field(numberRange(1, max), d)',
      ['numberRange(1, max)', 'field(numberRange(1, max).anchored(), d)'],
    ],
    [
      'anchored-field',
      "const m = oneOf('GET', 'PUT'); field(m, d)",
      ['m', "const m = oneOf('GET', 'PUT'); field(m.anchored(), d)"],
    ],
    [
      'anchored-field',
      "field(alt(['a', 'b']), d)",
      ["alt(['a', 'b'])", "field(alt(['a', 'b']).anchored(), d)"],
    ],
    ['anchored-field', "field('GET', d)", ["'GET'"]],
    [
      'anchored-field',
      "field(oneOf('a').anchored(), d); field(/a|b/, d); field(oneOf(/^a$/), d); field(alt(x), d)",
      [],
    ],
    ['anchored-field', 'const a = b, b = a; field(a, d)', []],
    ['no-foreign-syntax', 're`[[:alpha:]]+\\z`', ['[:alpha:]', '\\z', 're`[[:alpha:]]+$`']],
    ['no-foreign-syntax', 'format`${a}\\A`', ['\\A', 'format`${a}^`']],
    ['no-foreign-syntax', "mini('m')`\\A\\Z[\\h]\\G\\Q`", ['\\A', '\\Z', '\\h', '\\G', '\\Q']],
    ['no-foreign-syntax', "re('v')`[a[:^digit:]]`", ['[:^digit:]']],
    ['no-foreign-syntax', "re('x')`\\\\A [:a:] # \\z`; re('u')`\\A`; String.raw`\\A`", []],
    ['no-commented-value', "re('x')`^ #${hex} $`", ['#', "re('x')`^ \\#${hex} $`"]],
    ['no-commented-value', "re`#${a}`; re('x')`\\#${a} [#${a}] # or #${a}\n # ${a}`", []],
    ['no-renamed-group', 're`${url} ${other} (?<host>\\S+)`', ['`${url} ${other} (?<host>\\S+)`']],
    [
      'no-renamed-group',
      're`(?<host>a)${url}`; re`${url}|(?<host>a)`; re`${withoutGroups(url)}(?<host>a)`; re`(`',
      [],
    ],
    ['valid-template', 'format`${{ a }}(`; mini`a)`', ['(', ')']],
    ['valid-template', 'format`(?<year>a)`; mini`a++`', ['`(?<year>a)`', '`a++`']],
    ['valid-template', "format('x')`${{ a: /a/ }}?`; format(url, {}); mini('x')`a +`", []],
    [
      'known-groups',
      "mini`(?<a>a)`.exec('').groups.b; format(url, { 'host*': String, port: Number })",
      ['b', 'port'],
    ],
  ])('%s on %s', (rule, line, expected) => {
    expect(reported(rule, line, languageOptions)).toEqual(expected);
  });
});

it('takes an assignment through TypeScript for one', () => {
  const line = "const { groups } = url.exec('')!; groups.more! = 'x'; (groups.other as string) = 'y';";
  expect(reported('known-groups', line, PARSERS.TypeScript)).toEqual([]);
});

it.each(['import type { re }', 'import { type re }'])('adds an import beside %s', (statement) => {
  const code = `${statement} from 'regexp-algebra';\nnew RegExp('^' + escapeRegExp(text));`;
  const [{ suggestions }] = lint('prefer-re', code, { languageOptions: PARSERS.TypeScript });
  expect(suggestions[0].fix.text).toMatch(/re as re2[^]*re2`\^/);
});

it('does not take the small tag for the full one in a suggestion', () => {
  const code = `import { re } from 'regexp-algebra/mini';\nnew RegExp('^' + escapeRegExp(text));`;
  expect(lint('prefer-re', code)[0].suggestions[0].fix.text).toContain("re as re2 } from 'regexp-algebra'");
});

it('gives no false alarm on real patterns', () => {
  const all = [...prismPatterns(), ...uapPatterns(), ...validatorPatterns()];
  const patterns = all.filter(({ source }, at) => !/`|\$\{/.test(source) && (!isQuick || at % 10 === 0));
  const code = patterns.map((each) => `re('${each.flags}')\`${each.source}\`; field(${each}, d);`).join('\n');
  for (const rule of ['anchored-field', 'no-foreign-syntax', 'no-commented-value', 'no-renamed-group'])
    expect(reported(rule, code), rule).toEqual([]);
});
