// Runs in a project of its own, where the package is installed and no optional one is.

import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import * as imported from 'regexp-algebra';

const require = createRequire(import.meta.url);
const required = require('regexp-algebra');
const hasLoadedRegexpTree = () => Object.keys(require.cache).some((path) => path.includes('regexp-tree'));

assert.equal(required.ComposableRegExp, imported.ComposableRegExp);
assert.equal(String(required.concat(imported.re`(a)\1`, /(b)\1/)), String.raw`/(a)\1(b)\2/`);
assert.equal(hasLoadedRegexpTree(), false);

for (const load of [(name) => import(name), require]) {
  const [tree, inspect] = [await load('regexp-algebra/tree'), await load('regexp-algebra/inspect')];
  assert.ok(tree.fromTree(tree.toTree(/a/)) instanceof imported.ComposableRegExp);
  assert.ok((await load('regexp-algebra/parts')).loosely('a') instanceof imported.ComposableRegExp);
  assert.equal((await load('regexp-algebra/targets')).sourceFor(/a/i, 're2'), '[Aa]');
  assert.equal((await load('regexp-algebra/language')).compare(/a/, /a+/).relation, 'subset');
  assert.equal(
    (await load('regexp-algebra/linear')).LinearRegExp.parse('^(a+)+$').test(`${'a'.repeat(99)}!`),
    false,
  );
  assert.deepEqual((await load('regexp-algebra/format')).list(/\d/, ',').parse('1,2'), ['1', '2']);
  assert.ok((await load('regexp-algebra/mini')).re`(a)${/(b)\1/}`.test('abb'));
  assert.equal(inspect.explain(/\d/), 'a digit');
  assert.equal((await inspect.checkRedos(/a/)).status, 'safe');
  await assert.rejects(inspect.checkRedos(/^(a+)+$/), {
    code: 'MISSING_DEPENDENCY',
    message: /npm install .*recheck/,
  });
}
assert.equal(hasLoadedRegexpTree(), true);

const plugin = require('regexp-algebra/eslint');
const { name, version } = require('regexp-algebra/package.json');
assert.equal(plugin, (await import('regexp-algebra/eslint')).default);
assert.deepEqual(plugin.meta, { name, version, namespace: name });

assert.match(readFileSync('node_modules/regexp-algebra/docs/tutorial.md', 'utf8'), /^# Tutorial$/m);

function compile(input) {
  writeFileSync(input, `import { concat } from 'regexp-algebra'; export const a = concat('a.');`);
  return spawnSync('npx', ['--no', 'regexp-algebra', 'compile', input, '-o', 'out.mjs'], {
    encoding: 'utf8',
  });
}

assert.equal(compile('in.mjs').status, 0);
assert.match(readFileSync('out.mjs', 'utf8'), /^export const a = \/a\\\.\/;$/m);
if (!process.features.typescript) assert.match(compile('in.ts').stderr, /npm install .*jiti/);
