// Checks that a program pays only for what it imports, and that the main entry does no work at import.

import assert from 'node:assert/strict';
import { runInNewContext } from 'node:vm';
import * as library from 'regexp-algebra';
import { bundled, gzippedSize } from './bundle.js';

const importing = (names) => `import { ${names} } from 'regexp-algebra'; console.log(${names});`;
const COMBINATORS = Object.keys(library).filter((name) => name !== 'reader' && name !== 'escape');
const LIMITS = [
  ['escape alone', ['escape'], 3000],
  ['the tag with the combinators', COMBINATORS, 31_000],
];
const MINI_LIMIT = 3800;

for (const [title, names, limit] of LIMITS) {
  const size = gzippedSize(await bundled(importing(names)));
  console.log(`${title}: ${size} bytes, minified and gzipped. The limit is ${limit}.`);
  assert.ok(size <= limit);
}

const mini = gzippedSize(await bundled(`export * from 'regexp-algebra/mini';`));
console.log(`regexp-algebra/mini: ${mini} bytes. The limit is ${MINI_LIMIT}.`);
assert.ok(mini <= MINI_LIMIT);

const [basics, allValues, linear] = await Promise.all(
  [
    `export { choice, format, list, value } from 'regexp-algebra/format';`,
    `export * from 'regexp-algebra/format';`,
    `export * from 'regexp-algebra/linear';`,
  ].map(bundled),
);
const sizes = [basics, allValues, linear].map(gzippedSize);
console.log(`formats: ${sizes[0]} bytes, or ${sizes[1]} with all values. LinearRegExp: ${sizes[2]} bytes.`);
assert.doesNotMatch(basics, /decodeURIComponent|an integer/);
assert.doesNotMatch(allValues, /<svg|recheck/);

assert.equal((await bundled(`import 'regexp-algebra';`)).trim(), '');
assert.doesNotMatch(await bundled(importing(['re', 'concat'])), /RegExpCharClass|OPTIONAL_GROUP/);

// All that the library works out, it asks of the engine. So no work means no RegExp built or run.
const COUNT_CALLS = `
  var calls = 0;
  const counted = { apply: (...args) => (calls++, Reflect.apply(...args)), construct: (...args) => (calls++, Reflect.construct(...args)) };
  RegExp.prototype.exec = new Proxy(RegExp.prototype.exec, counted);
  String.fromCodePoint = new Proxy(String.fromCodePoint, counted);
  RegExp = new Proxy(RegExp, counted);`;
const whole = await bundled(`import * as all from 'regexp-algebra'; globalThis.library = all;`);
assert.equal(runInNewContext(`${COUNT_CALLS};${whole};calls`), 0);
assert.ok(runInNewContext(`${COUNT_CALLS};${whole};library.concat('a');calls`) > 0);
