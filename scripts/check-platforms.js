// Derives the oldest platforms from the features that the build uses, and checks that the README names them.

import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { ESLint } from 'eslint';
import { loadHost, pathOf } from '../test/hosts/index.js';

const { default: es } = await loadHost('eslint-plugin-es-x');
const { javascript } = createRequire(import.meta.url)(pathOf('@mdn/browser-compat-data'));
const { builtins, classes, regular_expressions: regexps } = javascript;

/** MDN's data on each feature that the build may use beyond ES2021, by the rule that finds it. */
const FEATURES = {
  'no-array-prototype-at': builtins.Array.at,
  'no-array-prototype-findlast-findlastindex': builtins.Array.findLast,
  'no-array-prototype-toreversed': builtins.Array.toReversed,
  'no-array-prototype-tosorted': builtins.Array.toSorted,
  'no-array-prototype-tospliced': builtins.Array.toSpliced,
  'no-array-prototype-with': builtins.Array.with,
  'no-class-instance-fields': classes.public_class_fields,
  'no-class-private-fields': classes.private_class_fields,
  'no-class-private-methods': classes.private_class_methods,
  'no-class-static-block': classes.static.initialization_blocks,
  'no-class-static-fields': classes.static.class_fields,
  'no-error-cause': builtins.Error.cause,
  'no-object-hasown': builtins.Object.hasOwn,
  'no-string-prototype-at': builtins.String.at,
  'no-string-prototype-iswellformed': builtins.String.isWellFormed,
  'no-string-prototype-towellformed': builtins.String.toWellFormed,
};
/** What the library writes into patterns, where no linter looks. */
const WRITTEN = [regexps.lookbehind_assertion, builtins.RegExp.hasIndices, builtins.RegExp.unicodeSets];
/** By name alone, these would be found on arrays and on our own classes. tsconfig.json's `lib` keeps them out. */
const LOOK_ALIKES = /-(?:iterator|set)-prototype-/;

const rules = Object.keys(es.configs['flat/restrict-to-es2021'].rules)
  .concat(Object.keys(es.configs['flat/no-new-in-esnext'].rules))
  .filter((rule) => !LOOK_ALIKES.test(rule));
const eslint = new ESLint({
  overrideConfigFile: true,
  overrideConfig: {
    plugins: { 'es-x': es },
    settings: { 'es-x': { aggressive: true } },
    rules: Object.fromEntries(rules.map((rule) => [rule, 'error'])),
  },
  ignorePatterns: ['dist/tools', 'dist/require'],
});
const messages = (await eslint.lintFiles('dist')).flatMap((result) => result.messages);
const used = [...new Set(messages.map(({ ruleId }) => ruleId.replace('es-x/', '')))];
assert.ok(used.length > 0);
assert.deepEqual(
  used.filter((rule) => !FEATURES[rule]),
  [],
  'Add each new feature to FEATURES.',
);

const features = [...used.map((rule) => FEATURES[rule]), ...WRITTEN];
const oldest = (platform) =>
  Math.max(
    ...features.map(({ __compat }) => parseFloat([__compat.support[platform]].flat()[0].version_added)),
  );

const browsers = `Chrome ${oldest('chrome')}, Firefox ${oldest('firefox')} and Safari ${oldest('safari')}`;
// package.json asks for more than the language does: `require` of an ES module keeps one copy of the classes.
const node = JSON.parse(readFileSync('package.json', 'utf8')).engines.node.replace('>=', '');
const sentence = `Node ${node}, ${browsers}`;
console.log(`The oldest platforms are ${sentence}.`);
assert.ok(oldest('nodejs') <= parseFloat(node));
assert.ok(readFileSync('README.md', 'utf8').includes(sentence), 'The README must say so.');
