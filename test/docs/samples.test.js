import { readdirSync, readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { expect, it } from 'vitest';
import { blocksIn, runSample } from '../support/doc-samples.js';
import { library as everything } from '../support/public-calls.js';

const read = (file) => readFileSync(file, 'utf8');
const filesIn = (folder, ending) =>
  readdirSync(folder, { recursive: true })
    .filter((file) => file.endsWith(ending))
    .map((file) => `${folder}/${file}`);

it.each(['README.md', ...filesIn('docs', '.md')])('the samples in %s do what they say', async (page) => {
  const load = (name) => import(name.startsWith('.') ? resolve(dirname(page), name) : name);
  const printed = await runSample(blocksIn(read(page), ['js', 'ts']).join('\n'), load);
  expect(printed).toBe(blocksIn(read(page), ['text']).join(''));
});

// The tutorial's samples are one file: see tutorial.slow.test.js.
it.each(['README.md', ...filesIn('docs', '.md').filter((page) => !page.includes('tutorial'))])(
  'each sample in %s imports the functions that it uses',
  (page) => {
    for (const code of blocksIn(read(page), ['js', 'ts'])) {
      const imported = code.match(/^import [^;]*;/gm)?.join() ?? '';
      const called = code.replace(/\/\/ .*|'.*?'/g, '').match(/(?<![.\w\\])\w+(?=[(`])/g) ?? [];
      expect(called.filter((name) => Object.hasOwn(everything, name) && !imported.includes(name))).toEqual(
        [],
      );
    }
  },
);

const examples = filesIn('src', '.ts').flatMap((file) =>
  blocksIn(read(file).replace(/^ *\* ?/gm, ''), ['js', 'ts']),
);

it.each(examples)('a doc comment does what it says: %s', async (code) => {
  await runSample(code, undefined, everything);
});

it('has an example of each public function', () => {
  const shown = new Set(examples.join().match(/\w+(?=[(`]|\.parse)|(?<=instanceof )\w+/g));
  expect(Object.keys(everything).filter((name) => !shown.has(name))).toEqual([]);
});

it('explains each error code', () => {
  const codesIn = (text, pattern) => Array.from(text.matchAll(pattern), ([, code]) => code).sort();
  expect(codesIn(read('docs/errors.md'), /^\| `([A-Z_]+)`/gm)).toEqual(
    codesIn(read('src/errors.ts'), /^ {2}\| '(\w+)'/gm),
  );
});

it('notices a sample that is wrong, or a claim that never runs', async () => {
  for (const code of ['1 + 1; // => 3', '1; // throws TOO_LONG', 'if (false) 1; // => 1']) {
    await expect(runSample(code)).rejects.toThrow();
  }
});

it('shows the diagram that the library draws today', () => {
  expect(read('docs/size.svg').trim()).toBe(
    everything.diagram(everything.re`^(?<amount>\d+) ?(${/kb/i}|B)$`),
  );
});
