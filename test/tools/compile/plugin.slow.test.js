// The bundlers run in a process of their own, as they do for a user.

import { afterAll, describe, expect, it } from 'vitest';
import { bundlerProject, BUNDLERS, startOf } from '../../support/bundlers.js';
import { removeProjects } from '../../support/project.js';

afterAll(removeProjects);

const FILES = {
  'app.js': `import { size } from './size.regexp.ts'; console.log(size.exec('12KB').groups.n);`,
  'size.regexp.ts': `import { re } from 'regexp-algebra';
    import { unit } from './unit.js';
    export const size: RegExp = re\`(?>(?<n>\\d+)-?)\${unit}\`.toRegExp();`,
  'unit.js': 'export const unit = /kb/i;',
};

const projectWith = (files) => bundlerProject({ ...FILES, ...files });

// The plugin is the same code in each, so under Bun two of them are enough.
describe.each(Object.keys(BUNDLERS).slice(0, process.versions.bun ? 2 : 4))('with %s', (bundler) => {
  const start = startOf(bundler);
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
    expect(evaluate(failure.replace('await bundle()', 'await bundle({ strict: true })'))).toMatch(
      /unit\.js:2/,
    );
    write('unit.js', '\nexport const unit = new RegExp("(");');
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

it("does nothing under Vite's dev server", () => {
  const served = projectWith().evaluate(`import plugin from 'regexp-algebra/plugin';
    import { createServer } from 'vite';
    const result = [];
    for (const each of [plugin.vite(), plugin.rollup()]) {
      const server = await createServer({ logLevel: 'silent', plugins: [each], optimizeDeps: { noDiscovery: true }, server: { middlewareMode: true, ws: false } });
      result.push((await server.transformRequest('/size.regexp.ts')).code);
      await server.close();
    }`);
  expect(served).toEqual([expect.stringContaining('toRegExp()'), expect.stringContaining('toRegExp()')]);
});

it.skipIf(process.versions.bun)('lets Vitest mock a part and stub the environment', () => {
  const { run } = projectWith({
    'vite.config.js': `import plugin from 'regexp-algebra/plugin';
      export default { plugins: [plugin.vite({ strict: true })], test: { env: { VITE_A: 'a' } } };`,
    'env.regexp.js': 'export const env = new RegExp(import.meta.env.VITE_A + import.meta.env.VITE_B);',
    'size.test.js': `import { expect, test, vi } from 'vitest';
      import { size } from './size.regexp.ts';
      vi.mock('./unit.js', () => ({ unit: /tb/ }));
      test('sees its own set-up', async () => {
        vi.stubEnv('VITE_B', 'b');
        expect([size.test('1tb'), (await import('./env.regexp.js')).env.source]).toEqual([true, 'ab']);
      });`,
  });
  expect(run(['node_modules/vitest/vitest.mjs', 'run']).stdout).toMatch(/Tests.*1 passed/);
});

it.skipIf(process.versions.bun)("sees a new constant or alias, with webpack's cache on disk", () => {
  const { outcomeOf } = bundlerProject({
    'app.js': `import { a } from './a.regexp.js'; import { b } from './b.regexp.js'; console.log(a.source, b.source);`,
    'a.regexp.js': 'export const a = new RegExp(__WORD__);',
    'b.regexp.js': `import word from 'word'; export const b = new RegExp(word);`,
    'old.js': `export default 'old';`,
    'new.js': `export default 'new';`,
  });
  const closing = `{ apply: (compiler) => compiler.hooks.done.tap('close', () => void setImmediate(() => compiler.close(() => {}))) }`;
  const built = (word) =>
    outcomeOf(
      'webpack',
      `{ cache: { type: 'filesystem' }, resolve: { cache: false, alias: { word: process.cwd() + '/${word}.js' } }, plugins: [new webpack.DefinePlugin({ __WORD__: '"${word}"' }), ${closing}] }`,
      '',
      '{ strict: true }',
    );
  expect([built('old'), built('new')]).toEqual(['old old', 'new new']);
});

describe.skipIf(process.versions.bun)('an exported type', () => {
  const files = {
    'app.js': `import './main.ts';`,
    'main.ts': `import { size, Unit } from './size.regexp.js'; const unit: Unit = 'KB'; console.log(size.test(12 + unit));`,
    'size.regexp.ts': `${FILES['size.regexp.ts']}\nexport type Unit = 'KB';`,
    'tsconfig.json': JSON.stringify({
      compilerOptions: {
        strict: true,
        allowJs: true,
        skipLibCheck: true,
        types: [],
        target: 'es2022',
        module: 'esnext',
        moduleResolution: 'bundler',
        outDir: 'out',
      },
      include: ['*.ts'],
    }),
  };

  it('can be imported under ts-loader', () => {
    const settings = `{ resolve: { extensionAlias: { '.js': ['.ts', '.js'] } }, module: { rules: [{ test: /\\.ts$/, loader: 'ts-loader' }] } }`;
    expect(projectWith(files).outcomeOf('webpack', settings)).toBe('true');
  });

  it("can be imported in Rollup, where the plugin also works after TypeScript's", () => {
    const before = '{ before: [typescript({ outDir: undefined, allowJs: false })] }';
    expect(
      projectWith(files).outcomeOf('Rollup', before, `import typescript from '@rollup/plugin-typescript'`),
    ).toBe('true');
  });
});

describe('a warning in esbuild', () => {
  const printedAt = (logLevel) => {
    const made = projectWith({
      'unit.js': 'export const unit = String(Math.random());',
      'build.js': `${startOf('esbuild')} await bundle(undefined, { logLevel: ${JSON.stringify(logLevel)} });`,
    });
    return made.run(['build.js']).stderr;
  };

  it('is printed once by default', () => {
    expect(printedAt(undefined).match(/size.regexp.ts is not compiled \(RUN_TIME_VALUE\)/g)).toHaveLength(1);
  });

  it.each(['error', 'silent'])('is not printed at the level %s', (logLevel) => {
    expect(printedAt(logLevel)).not.toContain('is not compiled');
  });
});
