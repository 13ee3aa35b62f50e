// Bundles src/ as ES modules, and again as CommonJS for Jest. docs/architecture.md says why.

import { execFileSync } from 'node:child_process';
import { appendFileSync, cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { build } from 'rolldown';
import { ENTRIES } from './entries.js';

const { dependencies, peerDependencies } = JSON.parse(readFileSync('package.json', 'utf8'));

/** Node pays for each file at every start, so the core is one. A bundler drops whole files, so `escape` is apart. */
const CHUNKS = [
  {
    name: 'escape',
    test: /src[\\/](?:errors|visible|engine[\\/](?:features|foreign|objects|remember)|regexp[\\/](?:public-call|escape))\.ts/,
  },
  { name: 'core', test: /src[\\/]index\.ts/ },
];

const COMPILER = /src[\\/]tools[\\/]compile/;

function bundle(names, output) {
  return build({
    input: Object.fromEntries(names.map((name) => [name, `src/${name}.ts`])),
    external: Object.keys({ ...dependencies, ...peerDependencies }),
    platform: 'node',
    preserveEntrySignatures: 'allow-extension',
    output: {
      // The compiler finds its child process beside itself.
      chunkFileNames: ({ moduleIds }) =>
        `${moduleIds.some((id) => COMPILER.test(id)) ? 'tools/compile' : 'chunks'}/[name].js`,
      minifyInternalExports: false,
      // The declarations hold the doc comments.
      comments: { jsdoc: false },
      codeSplitting: { groups: CHUNKS },
      ...output,
    },
  });
}

rmSync('dist', { recursive: true, force: true });
const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
execFileSync(process.execPath, [tsc, '--emitDeclarationOnly'], { stdio: 'inherit' });
for (const file of readdirSync('dist', { recursive: true })) {
  if (file.endsWith('.d.ts')) cpSync(`dist/${file}`, `dist/require/${file}`);
}

// By itself the small tag is one file. Beside the lint rules, which import it, it would be two.
const MINI = 'mini/index';
const shared = Object.values(ENTRIES).filter((name) => name !== MINI);
const COMMON_JS = { dir: 'dist/require', format: 'cjs', exports: 'named', dynamicImportInCjs: false };
await bundle([...shared, 'tools/compile/child', 'tools/compile/cli'], { dir: 'dist' });
await bundle([MINI], { dir: 'dist' });
await bundle(shared, COMMON_JS);
await bundle([MINI], COMMON_JS);
writeFileSync('dist/require/package.json', '{ "type": "commonjs", "sideEffects": false }\n');

// `require` gives the ESLint plugin itself. Node does that by the export named `module.exports`, and Jest needs this.
const PLUGIN = 'dist/require/tools/eslint/index';
appendFileSync(`${PLUGIN}.js`, 'module.exports = exports.default;\n');
const pluginTypes = readFileSync(`${PLUGIN}.d.ts`, 'utf8');
writeFileSync(`${PLUGIN}.d.ts`, pluginTypes.replace(/^export default[^]*/m, 'export = plugin;\n'));

// The command pastes this into its output, as one function, so that no name in it can meet a user's.
const { output } = await build({
  input: 'src/tools/compile/write/mapped.ts',
  write: false,
  output: { comments: false },
});
const statements = output[0].code.replace(/^(?:\/\/|export ).*\n/gm, '').trim();
const body = `${statements}\nreturn withLayout(pattern, layout);`
  .replaceAll('\t', '  ')
  .replace(/^(?=.)/gm, '  ');
writeFileSync('dist/tools/compile/mapped.txt', `function mapped(pattern, layout) {\n${body}\n}`);
