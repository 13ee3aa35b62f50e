import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { afterAll, expect, it } from 'vitest';
import { blocksIn } from '../support/doc-samples.js';
import { project, removeProjects } from '../support/project.js';

afterAll(removeProjects);

const page = readFileSync('docs/tutorial.md', 'utf8');

it('starts with the line that installs the package', () => {
  expect(/^```(\w+)\n(.*)/m.exec(page).slice(1)).toEqual(['sh', expect.stringMatching(/^npm install /)]);
});

it('runs as one file, and compiles under strict', () => {
  const code = blocksIn(page, ['js']).join('\n');
  const made = project({ 'tutorial.mjs': code, 'tutorial.mts': code }, ['regexp-tree']);
  expect(made.run(['tutorial.mjs'])).toMatchObject({ status: 0, stderr: '' });
  const options = '--noEmit --strict --skipLibCheck --module nodenext --target es2022'.split(' ');
  const tsc = resolve('node_modules/typescript/bin/tsc');
  expect(made.run([tsc, ...options, 'tutorial.mts'], process.env.OLDEST_NODE).stdout).toBe('');
});
