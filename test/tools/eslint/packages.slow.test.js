// Every suggestion of `prefer-re` is applied to published packages, which must then give what they gave before.

import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import * as library from 'regexp-algebra';
import { expect, it } from 'vitest';
import { lint } from '../../support/lint.js';

const languageOptions = { sourceType: 'commonjs' };

function withSuggestions(code) {
  const fixes = code.includes('RegExp(')
    ? lint('prefer-re', code, { languageOptions }).flatMap(({ suggestions }) => suggestions?.[0].fix ?? [])
    : [];
  const [{ range, text } = {}] = fixes;
  // Each brings the import if that is missing, so they are applied one at a time.
  return range ? withSuggestions(code.slice(0, range[0]) + text + code.slice(range[1])) : code;
}

/** Runs a file as CommonJS. */
function load(file, change, scope = {}) {
  const path = resolve('node_modules', file);
  const module = { exports: {} };
  const require = (name) => (name === 'regexp-algebra' ? library : createRequire(path)(name));
  const all = { module, exports: module.exports, require, ...scope };
  new Function(...Object.keys(all), change(readFileSync(path, 'utf8')))(...Object.values(all));
  return module.exports;
}

const TEXT = ['README.md', 'docs/recipes.md', 'package.json']
  .map((file) => readFileSync(file, 'utf8').slice(0, 1500))
  .join('\n');
const LINKS =
  'HTTP://Example.COM/A?b=(c) www.a.io, me@A.de MAILTO:x@y.org //LOCALHOST:80 ftp://1.2.3.4 ПРИМЕР.РФ';

const PACKAGES = {
  lodash(change) {
    const _ = load('lodash/lodash.js', change);
    return [
      ...['escape', 'unescape', 'escapeRegExp', 'words', 'deburr'].map((name) => _[name](`${TEXT}&AMP;&lt;`)),
      _.template('<%- a %> ${a} <% print(a) %>')({ a: '<' }),
      _.truncate('one X two X three', { length: 14, separator: /x/i }),
    ];
  },

  Prism(change) {
    const Prism = load('prismjs/components/prism-core.js', change, { global: {} });
    const { languages } = createRequire(import.meta.url)('prismjs/components.json');
    const names = Object.keys(languages).filter((name) => name !== 'meta');
    const loaded = new Set();
    const add = (name) => {
      if (loaded.has(name)) return;
      loaded.add(name);
      [languages[name].require ?? []].flat().forEach(add);
      load(`prismjs/components/prism-${name}.js`, change, { Prism });
    };
    names.forEach(add);
    const grammars = names.map((name) => Prism.languages[name]).filter(Boolean);
    return grammars.map((grammar) => JSON.stringify(Prism.tokenize(TEXT + TEXT.toUpperCase(), grammar)));
  },

  'linkify-it'(change) {
    const file = readdirSync('node_modules/linkify-it/build').find((name) => /\.cjs(?:\.js)?$/.test(name));
    const loaded = load(`linkify-it/build/${file}`, change);
    const LinkifyIt = loaded.LinkifyIt ?? loaded;
    return JSON.stringify(new LinkifyIt({ fuzzyLink: true, fuzzyIP: true }).match(`${LINKS} ${TEXT}`));
  },
};

it.each([
  ['lodash', true],
  ['Prism', true],
  ['linkify-it', false],
])('leaves the results of %s as they were', (name, hasSuggestions) => {
  let isChanged = false;
  const results = PACKAGES[name]((code) => {
    const changed = withSuggestions(code);
    isChanged ||= changed !== code;
    return changed;
  });
  expect(results).toEqual(PACKAGES[name]((code) => code));
  expect(isChanged).toBe(hasSuggestions);
});
