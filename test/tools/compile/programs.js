// Small programs, each of which makes a `value`. `compiles` says where the plugin must compile it: by default
// nowhere. `only` is for a program that other bundlers cannot build, even without the plugin.

const ALL = ['Vite', 'esbuild', 'Rollup', 'webpack', 'Rspack', 'Rolldown', 'Bun'];
const besides = (...names) => ALL.filter((name) => !names.includes(name));
const of = (expression) => `const value = ${expression};`;

/** Bun has no way for a plugin to ask where a package is. */
const RESOLVING = besides('Bun');
const WITH_TYPESCRIPT = besides('Rollup', 'webpack');
const TELLING_CONSTANTS = ['Vite', 'esbuild', 'webpack'];

export const PROGRAMS = {
  plain: {
    code: of(`['b', 'a'].sort().map(encodeURIComponent) + Math.max(1, 2) + new URL('a:b').protocol`),
    compiles: ALL,
  },
  localNames: {
    code: `const window = 'mine'; ${of('((process) => window + process)(globalThis.Number.EPSILON)')}`,
    compiles: ALL,
  },
  constant: { code: of(`typeof __STRICT__ !== 'undefined' && __STRICT__`), compiles: TELLING_CONSTANTS },
  mode: { code: of('process.env.NODE_ENV'), compiles: TELLING_CONSTANTS, only: TELLING_CONSTANTS },
  probedProcess: { code: of(`typeof process !== 'undefined' && process.env.NODE_ENV`) },
  setByProgram: { code: of(`globalThis.CONFIG?.separator ?? ','`) },
  bareGlobal: { code: of(`typeof CONFIG === 'object' ? CONFIG.separator : ','`) },
  caught: { code: `let value; try { value = CONFIG.separator; } catch { value = ','; }` },
  tested: { code: of(`'CONFIG' in globalThis`) },
  computed: { code: of(`globalThis['CON' + 'FIG']?.separator`) },
  evaluated: { code: of(`Function('return typeof CON' + 'FIG')()`) },
  buffer: { code: of('typeof Buffer') },
  clock: { code: of('Date.now() > 0') },
  zone: { code: of('new Date(0).getHours()') },
  locale: { code: of(`'I'.toLocaleLowerCase()`) },
  namedLocale: {
    code: of(`'I'.toLocaleLowerCase('tr') + new Date('2020-01-02').getUTCDate()`),
    compiles: ALL,
  },
  printing: { code: `console.log('"printed"'); ${of('1')}` },
  twoWays: {
    code: `import { left } from './left.js'; import { right } from './right.js'; ${of('left + right')}`,
    files: {
      'left.js': `import { word } from './shared.ts'; export const left = word;`,
      'right.js': `import { word } from './shared.ts'; export const right = word;`,
      'shared.ts': `import { stem } from './stem.ts'; export const word: string = stem + 's';`,
      'stem.ts': `export const stem: string = 'cat';`,
    },
    compiles: ALL,
    only: WITH_TYPESCRIPT,
  },
  inOrder: {
    code: `import './add.js'; import { joined } from './join.cjs'; ${of('joined')}`,
    files: {
      'list.cjs': 'exports.list = [];',
      'add.js': `import { list } from './list.cjs'; list.push('added');`,
      'join.cjs': `exports.joined = require('./list.cjs').list.join();`,
    },
    compiles: ALL,
    only: besides('Rollup'),
  },
  condition: {
    code: `import { place } from '#place'; ${of('place')}`,
    files: {
      'package.json': JSON.stringify({
        type: 'module',
        imports: { '#place': { browser: './browser.js', default: './node.js' } },
      }),
      'browser.js': `export const place = 'browser';`,
      'node.js': `export const place = 'node';`,
    },
    compiles: RESOLVING,
  },
  lodash: {
    code: `import { uniq } from 'lodash'; ${of('uniq([1, 1, 2])')}`,
    compiles: RESOLVING,
    only: besides('Rollup'),
  },
  forBundlers: {
    code: `import { word } from 'bundled'; ${of('word')}`,
    files: {
      'node_modules/bundled/package.json': '{ "module": "index.js", "main": "index.js" }',
      'node_modules/bundled/index.js': `export { word } from './word';`,
      'node_modules/bundled/word.js': `export const word = 'found';`,
    },
    compiles: RESOLVING,
  },
  packageSetting: {
    code: `import { word } from 'settings'; ${of('word')}`,
    files: {
      'node_modules/settings/index.mjs': `export const word = typeof process === 'object' && process.env.HOME;`,
      'node_modules/settings/package.json': '{ "main": "index.mjs" }',
    },
  },
  component: {
    code: `import { word } from './view.tsx'; ${of('word')}`,
    files: {
      'view.tsx': `export const word: string = 'view'; export const View = () => <b>{word}</b>;`,
      'tsconfig.json': '{ "compilerOptions": { "jsx": "react" } }',
    },
    compiles: ALL,
    only: WITH_TYPESCRIPT,
  },
  ownData: {
    code: `export const data = { list: [/a/g, new Set([1n])], none: null }; ${of('1')}`,
    compiles: ALL,
  },
  importedObject: {
    code: `import { Kind } from './kinds.js'; export const rules = [{ kind: Kind.Num }]; ${of('1')}`,
    files: { 'kinds.js': 'export const Kind = { Num: {} };' },
  },
  keptObject: {
    code: `import { kind } from './kinds.js'; export const rule = kind(); ${of('1')}`,
    files: { 'kinds.js': 'const only = {}; export const kind = () => only;' },
  },
  passedOn: { code: `export * from './b.js'; ${of('1')}`, files: { 'b.js': 'export const b = /b/g;' } },
  frozen: { code: `export const data = Object.freeze({ a: 1 }); ${of('1')}` },
  getter: { code: `export const data = { get a() { return 1; } }; ${of('1')}` },
  moved: { code: `export const a = Object.assign(/a/g, { lastIndex: 1 }); ${of('1')}` },
  sharedName: { code: `export const a = concat(/(?<n>a)/).alt(/(?<n>b)/).toRegExp(); ${of('1')}` },
  aFunction: { code: `export const a = () => 1; ${of('1')}` },
  glob: {
    code: of(`Object.keys(import.meta.glob('./words/*.js'))`),
    files: { 'words/a.js': '' },
    only: ['Vite'],
  },
  raw: {
    code: `import text from './word.txt?raw'; ${of('text')}`,
    files: { 'word.txt': 'raw' },
    only: ['Vite'],
  },
};
