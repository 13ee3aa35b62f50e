// The plugin in a project that Yarn PnP installed. The argument names the version of unplugin.

import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { build } from 'esbuild';

assert.ok(process.versions.pnp);

async function checkBuild({ default: plugin }) {
  writeFileSync('words.ts', `export const words: string[] = ['a', 'b', 'a'];`);
  writeFileSync(
    'words.regexp.js',
    `import { uniq } from 'lodash';
    import { oneOf } from 'regexp-algebra';
    import { words } from './words';
    export const word = oneOf(uniq(words)).toRegExp();`,
  );
  const plugins = [plugin.esbuild({ strict: true })];
  const { outputFiles } = await build({ entryPoints: ['words.regexp.js'], write: false, plugins });
  assert.match(outputFiles[0].text, /word = \/a\|b\//);
}

const loading = import('regexp-algebra/plugin');
if (!process.argv[2].startsWith('unplugin@2') && process.versions.node.startsWith('20.'))
  await assert.rejects(loading, { code: 'MISSING_DEPENDENCY', message: /Yarn PnP.*unplugin@2/ });
else await checkBuild(await loading);
