// Patterns that other people wrote.

import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { parse } from 'yaml';
import { tryRegExp } from './engine.js';

const require = createRequire(import.meta.url);

function distinct(patterns) {
  return [...new Map(patterns.map((pattern) => [String(pattern), pattern])).values()];
}

export function prismPatterns() {
  const prism = require('prismjs');
  require('prismjs/components/index.js')();
  const seen = new Set([prism.languages]);
  for (const value of seen) {
    for (const inner of Object.values(value)) if (inner && typeof inner === 'object') seen.add(inner);
  }
  return distinct([...seen].filter((value) => value instanceof RegExp));
}

export function uapPatterns() {
  const parsers = parse(readFileSync(require.resolve('uap-core/regexes.yaml'), 'utf8'));
  return distinct(
    Object.values(parsers).flatMap((list) => list.map((entry) => new RegExp(entry.regex, entry.regex_flag))),
  );
}

/** Test262's data is not part of the repository: see docs/architecture.md. */
const TEST262 =
  process.env.TEST262_PATTERNS ?? new URL('../../../shared/data/test262-patterns.json', import.meta.url);

export function test262Entries() {
  return JSON.parse(readFileSync(TEST262, 'utf8')).patterns;
}

function test262Patterns() {
  return test262Entries().flatMap(([source, flags]) => tryRegExp(source, flags) ?? []);
}

export const hasTest262 = existsSync(TEST262);
export const WITHOUT_TEST262 = `Test262's patterns are left out, as ${TEST262} is absent.`;
if (!hasTest262) console.warn(WITHOUT_TEST262);

export const CORPORA = [
  { name: 'prismjs', load: prismPatterns, atLeast: 3000, present: true },
  { name: 'uap-core', load: uapPatterns, atLeast: 1100, present: true },
  {
    name: hasTest262 ? 'Test262' : 'Test262 (skipped: test262-patterns.json is absent)',
    load: test262Patterns,
    atLeast: 900,
    present: hasTest262,
  },
];

/** Every so many of prismjs and uap-core, without the flags that give `test` a state. */
export function statelessPatterns(step) {
  return [...prismPatterns(), ...uapPatterns()]
    .filter((_, at) => at % step === 0)
    .map(({ source, flags }) => new RegExp(source, flags.replace(/[gy]/g, '')));
}

/** What schemas hold: the patterns of zod, and the literals of validator.js. */
export function validatorPatterns() {
  const folder = dirname(require.resolve('validator/lib/isEmail.js'));
  const { tokenizer } = require('acorn');
  const literals = readdirSync(folder)
    .filter((file) => file.endsWith('.js'))
    .flatMap((file) => [...tokenizer(readFileSync(join(folder, file), 'utf8'), { ecmaVersion: 'latest' })])
    .filter(({ type }) => type.label === 'regexp')
    .map(({ value }) => value.value);
  return distinct(
    [...Object.values(require('zod').regexes), ...literals].filter((value) => value instanceof RegExp),
  );
}
