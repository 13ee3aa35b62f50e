import { readdirSync, readFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';
import { ENTRIES } from './scripts/entries.js';

// Tests import the package by its name. That is src/, or with TEST_BUILD=1 what `npm run build` made.
const fileOf = (entry) => (process.env.TEST_BUILD ? `dist/${entry}.js` : `src/${entry}.ts`);
const SLOW = 'test/**/*.slow.test.js';

const INSTALLED = '**/node_modules/**';

const isFull = Boolean(process.env.TEST_BUILD ?? process.env.FUZZ_FACTOR);
const propertyTests = readdirSync('test')
  .filter((name) => name !== 'hosts' && !name.includes('.'))
  .flatMap((folder) =>
    readdirSync(`test/${folder}`, { recursive: true }).map((file) => `test/${folder}/${file}`),
  )
  .filter((file) => file.endsWith('.test.js') && readFileSync(file, 'utf8').includes('support/fuzz.js'));

// The quick tests run a quarter of each property's rounds, and the slow ones run them all.
const quick = {
  include: ['test/**/*.test.js'],
  exclude: [SLOW, INSTALLED],
  env: isFull ? {} : { FUZZ_FACTOR: '0.25' },
};
const slow = { include: isFull ? [SLOW] : [SLOW, ...propertyTests], exclude: [INSTALLED] };

export default defineConfig({
  resolve: {
    alias: Object.entries(ENTRIES).map(([name, entry]) => ({
      find: new RegExp(`^${name}$`),
      replacement: fileURLToPath(new URL(fileOf(entry), import.meta.url)),
    })),
  },
  test: {
    setupFiles: ['test/support/matchers.js'],
    // By default one core is left idle, which is half of a small machine.
    maxWorkers: availableParallelism(),
    // No test mocks a module, so the files can share what they import.
    isolate: false,
    // A guard against hangs, and no measure of speed.
    testTimeout: 600_000,
    coverage: {
      include: ['src/**'],
      reportsDirectory: '.scratch/coverage',
      reporter: ['text', 'html', 'json'],
    },
    projects: [
      { extends: true, test: { name: 'quick', ...quick } },
      { extends: true, test: { name: 'slow', ...slow } },
    ],
  },
});
