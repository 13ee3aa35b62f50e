// Checks that the main entry is small, and does no work at import.

import assert from 'node:assert/strict';
import { runInNewContext } from 'node:vm';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';

const LIMIT = 25_000;

const { outputFiles } = await build({
  entryPoints: ['dist/index.js'],
  bundle: true,
  minify: true,
  globalName: 'library',
  write: false,
});
const { text } = outputFiles[0];
const size = gzipSync(text).length;
console.log(`The main entry is ${size} bytes, minified and gzipped. The limit is ${LIMIT}.`);
assert.ok(size <= LIMIT);

// All that the library works out, it asks of the engine. So no work means no RegExp built or run.
const COUNT_CALLS = `
  var calls = 0;
  const counted = { apply: (...args) => (calls++, Reflect.apply(...args)), construct: (...args) => (calls++, Reflect.construct(...args)) };
  RegExp.prototype.exec = new Proxy(RegExp.prototype.exec, counted);
  String.fromCodePoint = new Proxy(String.fromCodePoint, counted);
  RegExp = new Proxy(RegExp, counted);`;
assert.equal(runInNewContext(`${COUNT_CALLS};${text};calls`), 0);
assert.ok(runInNewContext(`${COUNT_CALLS};${text};library.concat('a');calls`) > 0);
