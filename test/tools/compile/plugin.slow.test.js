// The bundlers run in a process of their own, as they do for a user.

import { symlinkSync } from 'node:fs';
import { resolve } from 'node:path';
import { afterAll, describe, expect, it } from 'vitest';
import { project, removeProjects } from '../../support/project.js';

afterAll(removeProjects);

const FILES = {
  'app.js': `import { size } from './size.regexp.ts'; console.log(size.exec('12KB').groups.n);`,
  'size.regexp.ts': `import { re } from 'regexp-algebra';
    import { unit } from './unit.js';
    export const size: RegExp = re\`(?>(?<n>\\d+)-?)\${unit}\`.toRegExp();`,
  'unit.js': 'export const unit = /kb/i;',
};

/** Each defines `bundle(options)`, which gives the code, and `watch(onCode)`, which gives a way to stop. */
const BUNDLERS = {
  esbuild: `import { build, context } from 'esbuild';
    const config = (options) => ({ entryPoints: ['app.js'], bundle: true, write: false, logLevel: 'silent', plugins: [plugin.esbuild(options)] });
    const bundle = async (options) => (await build(config(options))).outputFiles[0].text;
    async function watch(onCode) {
      const settings = config();
      settings.plugins.push({ name: 'spy', setup: (hooks) => hooks.onEnd(({ outputFiles }) => onCode(outputFiles[0]?.text)) });
      const watcher = await context(settings);
      await watcher.watch();
      return () => watcher.dispose();
    }`,
  Vite: `import { build } from 'vite';
    const config = (options, more) => ({ logLevel: 'silent', plugins: [plugin.vite(options)], build: { write: false, rollupOptions: { input: 'app.js' }, ...more } });
    const bundle = async (options) => (await build(config(options))).output[0].code;
    async function watch(onCode) {
      const settings = config(undefined, { watch: {}, write: true });
      settings.plugins.push({ name: 'spy', writeBundle: (_, files) => onCode(Object.values(files)[0].code) });
      const watcher = await build(settings);
      return () => watcher.close();
    }`,
};

function projectWith(files) {
  const made = project({ ...FILES, ...files });
  for (const name of ['esbuild', 'vite'])
    symlinkSync(resolve('node_modules', name), made.path(`node_modules/${name}`));
  return made;
}

describe.each(Object.keys(BUNDLERS))('with %s', (bundler) => {
  const start = `import plugin from 'regexp-algebra/plugin';\n${BUNDLERS[bundler]};\n`;
  const failure = `${start}const result = await bundle().catch(({ message }) => message)`;

  it('leaves literals in the bundle, and no library', () => {
    const { evaluate, write, run } = projectWith();
    const code = evaluate(`${start}const result = await bundle()`);
    expect(code.length).toBeLessThan(400);
    write('bundle.js', code);
    expect(run(['bundle.js']).stdout).toBe('12\n');
  });

  it('takes the files that include names, and only those', () => {
    const { evaluate } = projectWith({
      'app.js': `import { a } from './patterns.js'; import { b } from './b.regexp.js'; console.log(a, b());`,
      'patterns.js': `import { concat } from 'regexp-algebra'; export const a = concat('a.').toRegExp();`,
      'b.regexp.js': `export const b = () => 'kept';`,
    });
    const code = evaluate(`${start}const result = await bundle({ include: '**/patterns.js' })`);
    expect(code).toMatch(/\/a\\\.\/[^]*kept|kept[^]*\/a\\\.\//);
    expect(code).not.toContain('CompositionError');
  });

  it('refuses a ComposableRegExp, and shows the line of an error', () => {
    const { evaluate, write } = projectWith({
      'size.regexp.ts': FILES['size.regexp.ts'].replace('.toRegExp()', ''),
    });
    expect(evaluate(failure)).toMatch(/size is a ComposableRegExp.*toRegExp\(\)/);
    write('unit.js', '\nexport const unit = missing;');
    expect(evaluate(failure)).toMatch(/unit\.js:2/);
  });

  it('rebuilds when an imported part changes', () => {
    const { evaluate } = projectWith();
    const code = evaluate(`${start}import { writeFileSync } from 'node:fs';
      let [result, timer] = [];
      const stop = await watch((code = '') => {
        if (code.includes('gb')) result = code;
        // Again and again, as the watcher may not be listening yet.
        else timer ??= setInterval(() => writeFileSync('unit.js', 'export const unit = /gb/i;'), 1500);
      });
      while (!result) await new Promise((resolve) => setTimeout(resolve, 50));
      clearInterval(timer);
      await stop()`);
    expect(code).toMatch(/gb\/i/);
  });
});

it("is served by Vite's dev server, anew after a change in an imported part", () => {
  const { evaluate } = projectWith();
  const [before, after] = evaluate(`import plugin from 'regexp-algebra/plugin';
    import { writeFileSync } from 'node:fs';
    import { createServer } from 'vite';
    const server = await createServer({ logLevel: 'silent', plugins: [plugin.vite()], optimizeDeps: { noDiscovery: true }, server: { middlewareMode: true, ws: false } });
    const served = async () => (await server.transformRequest('/size.regexp.ts')).code;
    const result = [await served()];
    do {
      writeFileSync('unit.js', 'export const unit = /gb/i;');
      await new Promise((resolve) => setTimeout(resolve, 300));
    } while ((result[1] = await served()) === result[0]);
    await server.close()`);
  expect(before).toMatch(/kb\/i/);
  expect(after).toMatch(/gb\/i/);
  expect(after).not.toContain('import');
});
