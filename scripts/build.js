// Compiles src/ to ES modules in dist/. `require` gets stubs that load those same modules, so a program that
// uses both ways has one copy of the classes. The stubs have the declarations again, as CommonJS.

import { execFileSync } from 'node:child_process';
import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { posix } from 'node:path';

const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
rmSync('dist', { recursive: true, force: true });
execFileSync(process.execPath, [tsc], { stdio: 'inherit' });

for (const file of readdirSync('dist', { recursive: true })) {
  if (file.endsWith('.d.ts')) cpSync(`dist/${file}`, `dist/require/${file}`);
}
writeFileSync('dist/require/package.json', '{ "type": "commonjs", "sideEffects": false }\n');
for (const entry of Object.values(JSON.parse(readFileSync('package.json', 'utf8')).exports)) {
  if (!entry.require) continue;
  const stub = entry.require.default;
  writeFileSync(
    stub,
    `module.exports = require('${posix.relative(posix.dirname(stub), entry.import.default)}');\n`,
  );
}
