// Runs in a project of its own, where the package is installed and recheck is not.

import assert from 'node:assert/strict';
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
  assert.equal(inspect.explain(/\d/), 'a digit');
  await assert.rejects(inspect.checkRedos(/a/), {
    code: 'MISSING_DEPENDENCY',
    message: /npm install .*recheck/,
  });
}
assert.equal(hasLoadedRegexpTree(), true);
