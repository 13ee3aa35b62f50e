// A user's project in a temporary folder, with the built package linked in. Its path has a space.

import { spawnSync } from 'node:child_process';
import {
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { setTimeout } from 'node:timers/promises';

export const CLI = resolve('dist/tools/compile/cli.js');
const folders = [];

export function removeProjects() {
  for (const folder of folders.splice(0)) rmSync(folder, { recursive: true });
}

export function project(files = {}) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'my project-')));
  folders.push(folder);
  const path = (file) => join(folder, file);
  const run = (args, engine = process.execPath) =>
    spawnSync(engine, args, { cwd: folder, encoding: 'utf8', maxBuffer: 2 ** 30 });
  const made = {
    folder,
    path,
    run,
    read: (file) => readFileSync(path(file), 'utf8'),
    write(file, text) {
      mkdirSync(dirname(path(file)), { recursive: true });
      writeFileSync(path(file), text);
    },
    compile: (input, output, ...more) => run([CLI, 'compile', input, '-o', output, ...more]),
    /** Runs an ES module there, and gives its `result` by way of JSON. */
    evaluate(code, engine) {
      made.write('main.mjs', `${code};\nconsole.log(JSON.stringify(result));`);
      const { stdout, stderr, status } = run(['main.mjs'], engine);
      if (status !== 0) throw new Error(stderr.slice(-2000));
      return JSON.parse(stdout);
    },
  };
  for (const [file, text] of Object.entries({ 'package.json': '{ "type": "module" }', ...files }))
    made.write(file, text);
  mkdirSync(path('node_modules'), { recursive: true });
  symlinkSync(resolve('.'), path('node_modules/regexp-algebra'));
  return made;
}

/** Waits for what another process does. The test's own time limit ends the wait. */
export async function until(holds) {
  while (!(await holds())) await setTimeout(50);
}
