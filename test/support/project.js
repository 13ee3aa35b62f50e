// A user's project in a temporary folder, with the built package linked in. Its path has a space.

import { spawnSync } from 'node:child_process';
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, relative, resolve } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { pathOf } from '../hosts/index.js';

export const CLI = resolve('dist/tools/compile/cli.js');
const PUBLISHED = ['package.json', ...JSON.parse(readFileSync('package.json', 'utf8')).files];
const folders = [];

export function removeProjects() {
  for (const folder of folders.splice(0)) rmSync(folder, { recursive: true });
}

/** With `packages`, it gets a copy of what is published, and sees only those packages beside it. */
export function project(files = {}, packages) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'my project-')));
  folders.push(folder);
  const path = (file) => join(folder, file);
  const run = (args, engine = process.execPath) =>
    spawnSync(engine, args, { cwd: folder, encoding: 'utf8', maxBuffer: 2 ** 30, timeout: 300_000 });
  const made = {
    folder,
    path,
    run,
    read: (file) => readFileSync(path(file), 'utf8'),
    write(file, text) {
      mkdirSync(dirname(path(file)), { recursive: true });
      writeFileSync(path(file), text);
    },
    compile: (input, output, ...more) =>
      run([
        packages ? path(`node_modules/regexp-algebra/${relative('.', CLI)}`) : CLI,
        'compile',
        input,
        '-o',
        output,
        ...more,
      ]),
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
  if (!packages) symlinkSync(resolve('.'), path('node_modules/regexp-algebra'));
  else
    for (const file of PUBLISHED)
      cpSync(file, path(`node_modules/regexp-algebra/${file}`), { recursive: true });
  for (const name of packages ?? []) {
    const [installed, own = installed] = name.split(':');
    mkdirSync(dirname(path(`node_modules/${installed}`)), { recursive: true });
    symlinkSync(pathOf(own), path(`node_modules/${installed}`));
  }
  return made;
}

/** Waits for what another process does. The limit is a guard against hangs. */
export async function until(holds) {
  for (let tries = 0; !(await holds()); tries++) {
    if (tries > 1200) throw new Error(`It never came true: ${holds}`);
    await setTimeout(50);
  }
}
