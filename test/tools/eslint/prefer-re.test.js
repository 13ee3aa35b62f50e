import fc from 'fast-check';
import escapeRegExp from 'lodash/escapeRegExp.js';
import * as library from 'regexp-algebra';
import { expect, it } from 'vitest';
import { check, factor, joined, syntaxSoup } from '../../support/fuzz.js';
import { lint, PARSERS, rewritten } from '../../support/lint.js';

const IMPORT = `import { re } from 'regexp-algebra';\n`;

it.each([
  ["new RegExp('^\\\\d+' + escapeRegExp(a) + '$', 'gi')", "re('gi')`^\\d+${a}$`"],
  ['RegExp(`\\\\b${RegExp.escape(a.b)}\\n`, flags)', 're(flags)`\\b${a.b}\\n`'],
  ["new RegExp(String.raw`\\s(?:${words.map(_.escapeRegExp).join('|')})`)", 're`\\s(?:${words})`'],
  ["new RegExp(words.map((word) => escapeRegex(word)).join('|'))", 're`${words}`'],
  ["new RegExp('(?:' + /a/.source + ')+`\\\\${2}')", 're`(?:${/a/})+\\`\\x24{2}`'],
  ["new RegExp(/a/.source, 'gi')", "re('gi')`${/a/}`.withFlags('i')"],
  ["new RegExp('^' + /a/gi.source, 'i')", "re('i')`^${/a/gi}`"],
])('suggests a template for %s', (before, after) => {
  for (const languageOptions of Object.values(PARSERS))
    expect(rewritten(before, { languageOptions })).toBe(IMPORT + after);
});

it.each([
  "new RegExp('^' + a + escapeRegExp(b))",
  "new RegExp('a' + 'b')",
  "new RegExp(escapeRegExp(a) + '+')",
  "new RegExp('[' + escapeRegExp(a) + ']')",
  "new RegExp('^' + words.map(escapeRegExp).join('|') + '$')",
  "new RegExp(words.join('|'))",
  "new RegExp(a.source + '(b)\\\\1')",
  "new RegExp('\\\\p{L}' + escapeRegExp(a))",
  "new RegExp('\\\\p{L}' + escapeRegExp(a), flags)",
  'new RegExp(escape(a))',
  'function f(node) { new RegExp(node.source); }',
  "const a = { source: 'b+' }; new RegExp(a.source)",
  'new RegExp(/a/i.source)',
  'new RegExp(/a/.source, flags)',
  "new RegExp('^' + /a|b/.source)",
  'new RegExp(/(a)/.source + /(b)\\1/.source)',
  'function f(RegExp) { new RegExp(escapeRegExp(a)); }',
])('does not guess about %s', (code) => {
  expect(lint('prefer-re', code)).toEqual([]);
});

it.each([
  "import e from 'escape-string-regexp';",
  "import { escapeRegExp as e } from 'lodash';",
  "import { escape as e } from 'regexp-algebra';",
  "const e = require('lodash/escapeRegExp');",
  "const { escapeRegExp: e } = require('./helpers');",
])('knows the helper of %s', (start) => {
  expect(rewritten(`${start} new RegExp(e(a))`)).toContain('re`${a}`');
});

it('takes more helpers as an option', () => {
  expect(rewritten('new RegExp(text.quote(a))', { options: [{ escapes: ['text.quote'] }] })).toBe(
    `${IMPORT}re\`\${a}\``,
  );
});

it.each([
  [
    "import { re as tag } from 'regexp-algebra';\n@",
    "import { re as tag } from 'regexp-algebra';\ntag`${a}`",
  ],
  ["import { alt } from 'regexp-algebra';\n@", "import { alt, re } from 'regexp-algebra';\nre`${a}`"],
  ['const re = @', "import { re as re2 } from 'regexp-algebra';\nconst re = re2`${a}`"],
  [
    "'use strict';\r\n/** Mine. */\r\nexports.b = @",
    "'use strict';\r\nconst { re } = require('regexp-algebra');\r\n/** Mine. */\r\nexports.b = re`${a}`",
  ],
  ['// @ts-expect-error\n@', `${IMPORT}// @ts-expect-error\nre\`\${a}\``],
  [
    '#!/bin/node\n// @ts-check\n// @ts-ignore\n\n@',
    `#!/bin/node\n// @ts-check\n${IMPORT}// @ts-ignore\n\nre\`\${a}\``,
  ],
])('brings the tag into %j', (before, after) => {
  expect(rewritten(before.replace(/@(?!ts)/, 'new RegExp(escapeRegExp(a))'))).toBe(after);
});

it('says what changes, and never fixes by itself or drops a comment', () => {
  const [{ fix, suggestions }] = lint(
    'prefer-re',
    "new RegExp(`${/a/.source}(?:${b.map(escapeRegExp).join('|')})`)",
  );
  expect(fix).toBeUndefined();
  expect(suggestions[0].desc).toMatch(/longest word first.*own flags.*undefined/);
  expect(rewritten('new RegExp(/a/.source /* why */)')).toBeUndefined();
});

it('gives code that finds what the code before it found', () => {
  const text = fc.oneof(
    syntaxSoup,
    joined(fc.constantFrom(...'ab`$\\{}\n\t"\'\u2028😀\ud83d', '${', '\\$', '{2}', '\\d', '|'), {
      maxLength: 4,
    }),
  );
  const hole = fc.constantFrom(
    'escapeRegExp(word)',
    'part.source',
    "'(?:' + words.map(escapeRegExp).join('|') + ')'",
  );
  const subjects = fc.array(
    joined(fc.constantFrom(...'ab`${}\n\t\\1😀', 'a.b', 'a.b', 'b+', 'B+', '${'), { maxLength: 5 }),
    { minLength: 10 },
  );
  let suggested = 0;
  const property = fc.property(
    text,
    hole,
    text,
    fc.constantFrom('', 'u', 'g', 'i'),
    subjects,
    (left, middle, right, flags, texts) => {
      const before = `const part = /(b)\\+?/; exports.found = new RegExp(${JSON.stringify(left)} + ${middle} + ${JSON.stringify(right)}, '${flags}');`;
      const after = rewritten(before);
      if (!after) return;
      suggested++;
      const [old, fresh] = [before, after].map((code) => {
        const scope = {
          exports: {},
          require: () => library,
          escapeRegExp,
          word: 'a.b',

          words: ['a.b', 'b+'],
        };
        new Function(...Object.keys(scope), code)(...Object.values(scope));
        return [...texts, `${left}a.b${right}`].map((each) =>
          each.replace(scope.exports.found, '<$&|$1|$2>'),
        );
      });
      expect(fresh).toEqual(old);
    },
  );
  check(property, 1500);
  expect(suggested).toBeGreaterThan(200 * factor);
});
