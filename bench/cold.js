// What a program pays once: each round is a new process, which times itself from before its first import.
// The programs run in a project of their own, where the package is installed as a user has it.

import { execFileSync } from 'node:child_process';
import { cpSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { bundled, gzippedSize } from '../scripts/bundle.js';
import { compare, mapValues, report } from './race.js';

/** Processes vary more than loops do. */
const ROUNDS = 31;

const PROGRAMS = {
  'a literal': 'literal.js',
  compiled: 'compiled.js',
  'at run time': 'pattern.js',
  mini: 'mini.js',
  'Regex+': 'regex-plus.js',
};

/** Runs `work` with a function that times code, in milliseconds: by itself, and with its whole process. */
function inProject(work) {
  const project = mkdtempSync(join(tmpdir(), 'cold-'));
  cpSync('bench/cold', project, { recursive: true });
  for (const name of ['dist', 'package.json'])
    cpSync(name, join(project, 'node_modules/regexp-algebra', name), { recursive: true });
  for (const name of ['regex', 'regex-utilities'])
    cpSync(`bench/peers/node_modules/${name}`, join(project, 'node_modules', name), { recursive: true });
  writeFileSync(join(project, 'package.json'), '{ "type": "module" }');
  const main = join(project, 'main.js');
  const timesOf = (code, before = '') => {
    writeFileSync(
      main,
      `${before}; const start = performance.now(); ${code}; const end = performance.now(); console.log(String(end - start));`,
    );
    const start = performance.now();
    const inside = Number(execFileSync(process.execPath, [main], { encoding: 'utf8' }));
    return { inside, whole: performance.now() - start };
  };
  try {
    return work(timesOf);
  } finally {
    rmSync(project, { recursive: true });
  }
}

const matching = (file) => `(await import('./${file}')).setting.exec('a.b=12Fe').groups.n`;

export async function coldStart() {
  const timed = (kind, programs = PROGRAMS) =>
    inProject((timesOf) =>
      compare(
        mapValues(programs, (file) => () => timesOf(matching(file))[kind]),
        ROUNDS,
      ),
    );
  const sizes = {};
  for (const [name, file] of Object.entries(PROGRAMS)) {
    sizes[name] = gzippedSize(await bundled(`export * from './bench/cold/${file}';`)) / 1000;
  }
  report('Cold start, against a literal', Object.keys(PROGRAMS), [
    ['import, build and match', timed('inside')],
    ['the same, against Regex+', timed('inside', { 'Regex+': PROGRAMS['Regex+'], ...PROGRAMS })],
    ['the whole process', timed('whole')],
    ['the bundle, in kB', sizes],
  ]);
}

const FIRST_CALLS = {
  'a string': `concat('a', 'b')`,
  'a case question, for ASCII': `concat(/a[b-f]/i, 'g')`,
  'a case question, for other letters': `concat(/é/i, 'g')`,
  'a set operation on a property': String.raw`charClass(/\p{L}/u).remove('a')`,
};

export function firstCalls() {
  const importing = `const { charClass, concat } = await import('regexp-algebra')`;
  const ratios = inProject((timesOf) =>
    compare({
      importing: () => timesOf(importing).inside,
      ...mapValues(FIRST_CALLS, (call) => () => timesOf(call, importing).inside),
    }),
  );
  report(
    'The first call, against the import',
    ['cost'],
    Object.keys(FIRST_CALLS).map((title) => [title, { cost: ratios[title] }]),
  );
}
