// The command, in a project that Yarn PnP installed.

import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';

assert.ok(process.versions.pnp);

writeFileSync('words.ts', `export const words: string[] = ['a', 'b', 'a'];`);
writeFileSync(
  'patterns.ts',
  `import lodash from 'lodash';
  import { oneOf, re } from 'regexp-algebra';
  import { words } from './words';
  export const word = oneOf(lodash.uniq(words));
  export const atomic = re\`(?>a+,?)(b)\`;`,
);
execFileSync('yarn', ['regexp-algebra', 'compile', 'patterns.ts', '-o', 'out.js'], { stdio: 'inherit' });
assert.match(readFileSync('out.js', 'utf8'), /word = \/a\|b\//);
assert.deepEqual([...(await import('./out.js')).atomic.exec('ab')], ['ab', 'b']);
