// Usage: node examples/env-file/cli.js path/to/.env [KEY=value | KEY]...
// KEY=value sets a variable, and KEY alone removes it. Without either, it prints the variables.

import { readFileSync, realpathSync, renameSync, statSync, writeFileSync } from 'node:fs';
import { envFile } from './env-file.js';

const [path = new URL('sample.env', import.meta.url), ...changes] = process.argv.slice(2);

/** The old file stays whole until the new one is. */
function save(text) {
  const target = realpathSync(path);
  const draft = `${target}.${process.pid}.tmp`;
  writeFileSync(draft, text, { mode: statSync(target).mode, flag: 'wx' });
  renameSync(draft, target);
}

try {
  // A file in another encoding throws, and a byte-order mark is kept.
  const text = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true }).decode(readFileSync(path));
  const { variables } = envFile.parse(text);
  for (const change of changes) {
    const [key, ...rest] = change.split('=');
    if (rest.length > 0) variables[key] = rest.join('=');
    else delete variables[key];
  }
  if (changes.length > 0) save(envFile.update(text, { variables }));
  else console.log(JSON.stringify(variables, null, 2));
} catch (error) {
  if (!error.code) throw error;
  console.error(`${path}: ${error.message}`);
  process.exitCode = 1;
}
