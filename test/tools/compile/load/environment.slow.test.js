// With the plugin, a program does what it does without it, or with `strict` the build fails and names the cause.

import { afterAll, expect, it } from 'vitest';
import { bundlerProject } from '../../../support/bundlers.js';
import { removeProjects } from '../../../support/project.js';

afterAll(removeProjects);

const outcomeOf = (bundler, expression, settings, ending = 'js') =>
  bundlerProject({
    '.env': 'VITE_HOST=a.test',
    'app.js': `import { a } from './a.regexp.js'; console.log(a.source);`,
    'a.regexp.js': `import { value } from './value.${ending}'; export const a = new RegExp(value);`,
    [`value.${ending}`]: `export const value = String(${expression});`,
  }).outcomeOf(bundler, settings, '', '{ strict: true }');

it.each([
  ['Vite', '[import.meta.env.PROD, import.meta.env.VITE_HOST]', '{}', 'js', 'true,a.test'],
  [
    'Vite',
    '[import.meta.env.MODE, process.env.NODE_ENV, "import.meta.env"]',
    `{ mode: 'staging' }`,
    'ts',
    'staging,production,import.meta.env',
  ],
  ['Vite', 'typeof __MOST__ === "number" && __MOST__', '{ define: { __MOST__: 7 } }', 'js', '7'],
  [
    'esbuild',
    '[process.env.NODE_ENV, process.env.HOST]',
    `{ define: { 'process.env.HOST': '"b"' } }`,
    'js',
    'development,b',
  ],
  ['esbuild', 'new Date(0).getUTCFullYear()', '{}', 'js', '1970'],
  ...(process.versions.bun
    ? []
    : [
        [
          'webpack',
          '[process.env.NODE_ENV, process.env.HOST]',
          `{ plugins: [new webpack.EnvironmentPlugin({ HOST: 'c' })] }`,
          'ts',
          'production,c',
        ],
      ]),
])("takes %s's own value of %s", (bundler, expression, settings, ending, printed) => {
  expect(outcomeOf(bundler, expression, settings, ending)).toBe(printed);
});

it.each([
  ['Vite', 'process.env.NODE_ENV', '{ build: { ssr: true } }', 'process.env.NODE_ENV'],
  ['Vite', 'process.env.HOME', '{}', 'process.env.HOME'],
  ['Vite', "import.meta.env.NONE ?? 'a.test'", '{}', 'import.meta.env.NONE'],
  ['Vite', "'NONE' in import.meta.env", '{}', 'import.meta.env.*'],
  ['esbuild', 'process.env.NODE_ENV', `{ platform: 'node' }`, 'process.env.NODE_ENV'],
  ['esbuild', '{ ...process.env }.NODE_ENV', '{}', 'process.env.*'],
  [
    'esbuild',
    '(() => { try { return import.meta.env.A; } catch { return 1; } })()',
    '{}',
    'import.meta.env.A',
  ],
  ['esbuild', 'typeof window', '{}', 'window'],
  ['esbuild', 'new Date().getFullYear()', '{}', 'new Date()'],
  [
    'esbuild',
    '(await import("node:process")).env.HOME',
    `{ platform: 'node', format: 'esm' }`,
    'process.env.HOME',
  ],
  ['Rollup', 'process.platform', '{}', 'process.platform'],
])('fails in %s for %s', (bundler, expression, settings, cause) => {
  expect(outcomeOf(bundler, expression, settings)).toContain(
    `value.js reads ${cause}, which only the running program knows`,
  );
});
