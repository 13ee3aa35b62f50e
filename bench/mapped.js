// Patterns whose results are mapped, against a literal with the same source.

import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { separator as composed } from './cold/atomic.js';
import { mapValues, race, report } from './race.js';

const TEXT = Array.from({ length: 10_000 }, (_, at) => `item${at % 100} , ${at % 10}`).join('');

/** `group` is the digit's number, which is higher in the literal. */
const CALLS = {
  split: (pattern) => TEXT.split(pattern),
  'replace with $1': (pattern, group) => TEXT.replace(pattern, `;$${group}`),
  matchAll: (pattern) => Array.from(TEXT.matchAll(pattern)),
};

async function compile(input) {
  const folder = mkdtempSync(join(tmpdir(), 'mapped-'));
  const output = join(folder, 'compiled.mjs');
  try {
    execFileSync(process.execPath, ['dist/tools/compile/cli.js', 'compile', input, '-o', output]);
    return await import(pathToFileURL(output));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

export async function mapped() {
  const patterns = {
    literal: [new RegExp(composed.source, composed.flags), 2],
    composed: [composed, 1],
    compiled: [(await compile('bench/cold/atomic.js')).separator, 1],
  };
  const tenTimes = (call, args) => () => () => Array.from({ length: 10 }, () => call(...args).length);
  const rows = Object.entries(CALLS).map(([title, call]) => [
    title,
    race(mapValues(patterns, (args) => tenTimes(call, args))),
  ]);
  report('An atomic group on 100 kB, against a literal', ['composed', 'compiled'], rows);
}
