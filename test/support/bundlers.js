// The real bundlers, as code for a user's project. Each defines `bundle(options, settings)`, which gives the code,
// and `watch(onCode)`, which gives a way to stop.

import { project } from './project.js';

export const BUNDLERS = {
  esbuild: `import { build, context } from 'esbuild';
    const config = (options, settings) => ({ entryPoints: ['app.js'], bundle: true, write: false, logLevel: 'silent', plugins: [plugin.esbuild(options)], ...settings });
    const bundle = async (...args) => (await build(config(...args))).outputFiles[0].text;
    async function watch(onCode) {
      const settings = config();
      settings.plugins.push({ name: 'spy', setup: (hooks) => hooks.onEnd(({ outputFiles }) => onCode(outputFiles[0]?.text)) });
      const watcher = await context(settings);
      await watcher.watch();
      return () => watcher.dispose();
    }`,
  Vite: `import { build } from 'vite';
    const config = (options, settings) => ({ logLevel: 'silent', plugins: [plugin.vite(options)], ...settings, build: { write: false, rollupOptions: { input: 'app.js' }, ...settings?.build } });
    const bundle = async (...args) => (await build(config(...args))).output[0].code;
    async function watch(onCode) {
      const settings = config(undefined, { build: { watch: {}, write: true } });
      settings.plugins.push({ name: 'spy', writeBundle: (_, files) => onCode(Object.values(files)[0].code) });
      const watcher = await build(settings);
      return () => watcher.close();
    }`,
  Rollup: `import { nodeResolve } from '@rollup/plugin-node-resolve';
    import { rollup, watch as start } from 'rollup';
    const config = (options, { before = [] } = {}) => ({ input: 'app.js', logLevel: 'silent', plugins: [...before, nodeResolve(), plugin.rollup(options)] });
    const bundle = async (...args) => (await (await rollup(config(...args))).generate({})).output[0].code;
    async function watch(onCode) {
      const spy = { name: 'spy', writeBundle: (_, files) => onCode(Object.values(files)[0].code) };
      const watcher = start({ ...config(undefined, { before: [spy] }), output: { dir: 'dist' } });
      return () => watcher.close();
    }`,
  webpack: `import { readFileSync } from 'node:fs';
    import webpack from 'webpack';
    const config = (options, { plugins = [], ...settings } = {}) => ({ mode: 'production', entry: './app.js', plugins: [plugin.webpack(options), ...plugins], ...settings });
    const codeOf = () => readFileSync('dist/main.js', 'utf8');
    const bundle = (...args) => new Promise((resolve, reject) => webpack(config(...args), (error, stats) =>
      error || stats.hasErrors() ? reject(error ?? new Error(stats.toString('errors-only'))) : resolve(codeOf())));
    async function watch(onCode) {
      const watcher = webpack(config()).watch({}, (_, stats) => onCode(stats.hasErrors() ? '' : codeOf()));
      return () => new Promise((resolve) => watcher.close(resolve));
    }`,
};

const PACKAGES =
  'esbuild vite rollup webpack ts-loader typescript tslib unplugin jiti lodash rolldown vitest @rspack/core @rollup/plugin-node-resolve @rollup/plugin-typescript'.split(
    ' ',
  );

export const startOf = (bundler) => `import plugin from 'regexp-algebra/plugin';\n${BUNDLERS[bundler]};\n`;

export function bundlerProject(files, without) {
  const made = project(
    files,
    PACKAGES.filter((name) => name !== without),
  );
  /** What the bundle prints, or why the build failed. The arguments are code. */
  function outcomeOf(bundler, settings = '{}', imports = '', options = 'undefined') {
    // The test runner sets NODE_ENV, which a user's shell does not.
    const { code, error } = made.evaluate(`${startOf(bundler)}${imports}; delete process.env.NODE_ENV;
      const result = await bundle(${options}, ${settings}).then((code) => ({ code }), ({ message }) => ({ error: message }))`);
    if (error) return error;
    if (code.includes('CompositionError')) return 'The library is in the bundle.';
    made.write('bundle.js', code);
    return made.run(['bundle.js']).stdout.trim();
  }
  return { ...made, outcomeOf };
}
