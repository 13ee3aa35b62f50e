// With the plugin, a program does what it does without it. The oracle is the same build without the plugin.

import { runInNewContext } from 'node:vm';
import { afterAll, expect, it } from 'vitest';
import { bundlerProject } from '../../support/bundlers.js';
import { removeProjects } from '../../support/project.js';
import { PROGRAMS } from './programs.js';

afterAll(removeProjects);

const DEFINE = `{ __STRICT__: 'true' }`;
const likeWebpack = (
  name,
  from,
  rules,
) => `import * as module from '${from}'; import { readFileSync } from 'node:fs';
  const bundler = module.${name === 'webpack' ? 'default' : name};
  const build = (plugins) => new Promise((resolve, reject) => bundler(
    { mode: 'production', entry: './app.js', optimization: { minimize: false }, module: { rules: ${rules} }, performance: false,
      plugins: [...plugins('${name}'), new bundler.DefinePlugin(${DEFINE})] },
    (error, stats) => error || stats.hasErrors() ? reject(error ?? new Error(stats.toString('errors-only'))) :
      resolve([readFileSync('dist/main.js', 'utf8'), stats.toJson('errors-warnings').warnings])));`;

/** Each defines `build(plugins)`, which gives a script for a browser, and the warnings. */
const BUILDS = {
  Vite: `import * as vite from 'vite';
    async function build(plugins, warnings = []) {
      const rollupOptions = { input: 'app.js', output: { format: 'iife' }, onwarn: (warning) => warnings.push(warning) };
      const { output } = await vite.build({ logLevel: 'warn', define: ${DEFINE}, plugins: plugins('vite'), build: { write: false, minify: false, rollupOptions } });
      return [output[0].code, warnings];
    }`,
  esbuild: `import * as esbuild from 'esbuild';
    async function build(plugins) {
      const { outputFiles, warnings } = await esbuild.build({ entryPoints: ['app.js'], bundle: true, write: false, logLevel: 'silent', define: ${DEFINE}, plugins: plugins('esbuild') });
      return [outputFiles[0].text, warnings.map(({ text }) => ({ message: text }))];
    }`,
  Rollup: `import { nodeResolve } from '@rollup/plugin-node-resolve'; import { rollup } from 'rollup';
    async function build(plugins, warnings = []) {
      const bundle = await rollup({ input: 'app.js', onwarn: (warning) => warnings.push(warning), plugins: [nodeResolve({ browser: true }), ...plugins('rollup')] });
      return [(await bundle.generate({ format: 'iife' })).output[0].code, warnings];
    }`,
  Rolldown: `import { rolldown } from 'rolldown';
    async function build(plugins, warnings = []) {
      const bundle = await rolldown({ input: 'app.js', transform: { define: ${DEFINE} }, onwarn: (warning) => warnings.push(warning), plugins: plugins('rolldown') });
      return [(await bundle.generate({ format: 'iife' })).output[0].code, warnings];
    }`,
  webpack: likeWebpack('webpack', 'webpack', '[]'),
  Rspack: likeWebpack(
    'rspack',
    '@rspack/core',
    `[{ test: /\\.tsx?$/, loader: 'builtin:swc-loader', options: { jsc: { parser: { syntax: 'typescript', tsx: true } } } }]`,
  ),
  Bun: `async function build(plugins, warnings = []) {
      console.warn = (...words) => warnings.push({ message: words.join(' ') });
      const { outputs } = await Bun.build({ entrypoints: ['app.js'], format: 'iife', define: ${DEFINE}, plugins: plugins('bun') });
      return [await outputs[0].text(), warnings];
    }`,
};

/** Each program is in a folder of its own. Only its source has the word UNCOMPILED. */
function filesOf(programs) {
  const own = programs.flatMap(([name, { code, files = {} }]) => [
    [
      `${name}/a.regexp.js`,
      `import { concat } from 'regexp-algebra'; ${code}\nexport default concat('UNCOMPILED_${name}'.slice(0, Number('0')), String(value)).toRegExp();`,
    ],
    ...Object.entries(files).map(([file, text]) => [`${name}/${file}`, text]),
  ]);
  const app = programs.map(
    ([name]) => `import ${name} from './${name}/a.regexp.js'; console.log('${name}', ${name}.source);`,
  );
  return {
    ...Object.fromEntries(own),
    'setup.js': `globalThis.CONFIG = { separator: ';' };`,
    'app.js': `import './setup.js';\n${app.join('\n')}`,
  };
}

function printedInBrowser(code) {
  const lines = [];
  runInNewContext(code, { URL, console: { log: (...words) => lines.push(words.join(' ')) } });
  return lines;
}

const bundlers = process.versions.bun ? ['esbuild', 'Bun'] : Object.keys(BUILDS).slice(0, -1);

it.each(bundlers)('changes nothing that a program prints, in %s', (bundler) => {
  const programs = Object.entries(PROGRAMS).filter(([, { only }]) => only?.includes(bundler) ?? true);
  const [[without], [code, warnings]] = bundlerProject(filesOf(programs))
    .evaluate(`import plugin from 'regexp-algebra/plugin';
    ${BUILDS[bundler]}
    delete process.env.NODE_ENV;
    const result = [];
    for (const plugins of [() => [], (name) => [plugin[name]()]]) {
      const [code, warnings] = await build(plugins);
      result.push([code, warnings.map(({ message }) => message)]);
    }`);
  expect(printedInBrowser(code)).toEqual(printedInBrowser(without));

  const names = programs.map(([name]) => name);
  const leftAlone = names.filter((name) => !PROGRAMS[name].compiles?.includes(bundler));
  const isLeftIn = (bundle) => (name) => new RegExp(`UNCOMPILED_${name}\\b`).test(bundle);
  expect(names.filter(isLeftIn(without))).toEqual(names);
  expect(names.filter(isLeftIn(code)), warnings.join('\n')).toEqual(leftAlone);
  const isWarnedOf = (name) =>
    warnings.some((text) => new RegExp(`/${name}/a.regexp.js is not compiled \\([A-Z_]+\\): .`).test(text));
  expect(names.filter(isWarnedOf)).toEqual(leftAlone);
});
