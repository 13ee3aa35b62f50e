import { afterAll, expect, it } from 'vitest';
import { bundlerProject, startOf } from '../../../support/bundlers.js';
import { removeProjects } from '../../../support/project.js';

afterAll(removeProjects);

const APP = { 'app.js': `import { a } from './src/a.regexp.ts'; console.log(a.source);` };
const using = (specifier) => ({
  ...APP,
  'src/a.regexp.ts': `import { word } from '${specifier}'; export const a: RegExp = new RegExp(word);`,
  'src/word.ts': `export const word: string = 'mine';`,
});

it.each([
  ['Vite', `{ resolve: { alias: { lodash: process.cwd() + '/src/word.ts' } } }`],
  ['esbuild', `{ alias: { lodash: './src/word.ts' } }`],
  ...(process.versions.bun
    ? []
    : [['webpack', `{ resolve: { alias: { lodash: process.cwd() + '/src/word.ts' } } }`]]),
])("follows %s's alias, also one that hides a package", (bundler, settings) => {
  expect(bundlerProject(using('lodash')).outcomeOf(bundler, settings)).toBe('mine');
});

it("follows the paths of Vite's usual tsconfig files, and so does the command", () => {
  const { compile, outcomeOf, read } = bundlerProject({
    ...using('@/word'),
    'tsconfig.json': '{ "files": [], "references": [{ "path": "./tsconfig.app.json" }] }',
    'tsconfig.app.json':
      '{ "compilerOptions": {\n/* Ours */ "paths": { "@/*": ["./src/*"] } }, "include": ["src"] }',
  });
  expect(outcomeOf('Vite', '{ resolve: { tsconfigPaths: true } }')).toBe('mine');
  expect(compile('src/a.regexp.ts', 'out.js').stderr).toBe('');
  expect(read('out.js')).toContain('/mine/');
});

it('links every kind of module, with cycles, and runs each once', () => {
  const { outcomeOf } = bundlerProject({
    ...APP,
    'src/a.regexp.ts': `import { all } from './all.js'; import { Kind, later } from './b'; export const a = new RegExp([...all, Kind.b, later()].join(''));
      export const first = 'f';`,
    'src/b.ts': `import { first } from './a.regexp.ts'; export enum Kind { b = 'e' } export const later = () => 'g'; export const unused = () => first;`,
    'src/all.js': `import lodash from 'lodash'; import data from './data.json'; import { old } from './old.cjs'; import { back } from './back.js';
      export function hoisted() { return 'd'; }
      export const all = [lodash.trim(' a '), data.b, old, back, (await import('./late.js')).late];`,
    'src/back.js': `import { hoisted } from './all.js'; export const back = hoisted();`,
    'src/late.js': `export const late = 'd';`,
    'src/old.cjs': `exports.old = require('./data').c;`,
    'src/data.json': '{ "b": "b", "c": "c" }',
  });
  // On Bun a cycle is left to the bundler, which needs to be told that the program may use await.
  expect(outcomeOf('esbuild', process.versions.bun ? `{ format: 'esm' }` : '{}')).toBe('abcddeg');
});

it('keeps an alias in a cycle, or on Bun says that it cannot', () => {
  const { outcomeOf } = bundlerProject({
    'app.js': `import { a } from './src/a.regexp.js'; console.log(a.source);`,
    'src/a.regexp.js': `import { word } from 'lodash'; export const a = new RegExp(word);`,
    'src/word.js': `import './a.regexp.js'; export const word = 'mine';`,
  });
  expect(outcomeOf('esbuild', `{ alias: { lodash: './src/word.js' } }`, '', '{ strict: true }')).toMatch(
    process.versions.bun ? /in a cycle, which Bun cannot/ : /^mine$/,
  );
});

it('names an import that only the bundler can load, and a syntax error by its line', () => {
  const { outcomeOf, write } = bundlerProject({ ...using('./word.txt?raw'), 'src/word.txt': 'a' });
  expect(outcomeOf('Vite', '{}', '', '{ strict: true }')).toContain(
    'imports "./word.txt?raw", which only the bundler can load',
  );
  write('src/a.regexp.ts', '\nexport const a = ;');
  expect(outcomeOf('esbuild')).toMatch(/a\.regexp\.ts:2/);
});

it('needs jiti for TypeScript only where the engine cannot read it', () => {
  const reads = process.versions.bun || process.features.typescript;
  expect(bundlerProject(using('./word.ts'), 'jiti').outcomeOf('esbuild')).toMatch(
    reads ? /^mine$/ : /npm install .*jiti/,
  );
});

it('runs many files in one process, and sees a change between two builds', () => {
  const names = Array.from({ length: 5 }, (_, at) => `p${at}`);
  const { evaluate } = bundlerProject({
    'app.js': names
      .map((name) => `import ${name} from './${name}.regexp.js'; console.log(${name});`)
      .join(''),
    'word.js': `export default 'old';`,
    // A file of the user's would not be compiled if it read this itself.
    'node_modules/pid/index.js': 'module.exports = process.pid;',
    ...Object.fromEntries(
      names.map((name) => [
        `${name}.regexp.js`,
        `import pid from 'pid'; import word from './word.js'; export default new RegExp(word + pid);`,
      ]),
    ),
  });
  const [before, after] = evaluate(`${startOf('esbuild')}import { writeFileSync } from 'node:fs';
    const builder = await context(config());
    const found = async () => [...new Set((await builder.rebuild()).outputFiles[0].text.match(/(?:old|new)\\d+/g))];
    const result = [await found()];
    writeFileSync('word.js', 'export default "new";');
    result.push(await found());
    await builder.dispose()`);
  expect([before, after]).toEqual([[expect.stringMatching(/^old/)], [expect.stringMatching(/^new/)]]);
});

it('has the command follow what a referenced tsconfig file extends', () => {
  const { compile, read } = bundlerProject({
    ...using('@/word'),
    'tsconfig.json': '{ "files": [], "references": [{ "path": "./tsconfig.app.json" }] }',
    'tsconfig.app.json': '{ "extends": "./base.json", "include": ["src"] }',
    'base.json': '{ "compilerOptions": { "paths": { "@/*": ["./src/*"] } } }',
  });
  expect(compile('src/a.regexp.ts', 'out.js').stderr).toBe('');
  expect(read('out.js')).toContain('/mine/');
});
