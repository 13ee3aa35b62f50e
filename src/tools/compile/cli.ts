#!/usr/bin/env node

import { statSync } from 'node:fs';
import { relative } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { HELP, readArguments, type Job } from './arguments.js';
import { filesOf, isSameFile, replace, staleAmong } from './output.js';
import { run, type Outcome } from './run.js';

const POLL_MS = 200;

function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Writes or checks the output, and says what happened. */
function deliver(outcome: Outcome, { input, output, check }: Job): string {
  if ('error' in outcome) throw new Error(outcome.error);
  const files = filesOf(outcome, input, output);
  const clash = [...files.keys()].find((file) => outcome.files.some((source) => isSameFile(file, source)));
  if (clash)
    throw new Error(`${relative('.', clash)} is an input, and is not overwritten. Choose another output.`);
  if (!check) {
    replace(files);
    return `Compiled ${relative('.', input)} to ${relative('.', output)}.`;
  }
  const [stale] = staleAmong(files);
  if (stale) throw new Error(`${relative('.', stale)} is stale. Run the command without --check.`);
  return `${relative('.', output)} is up to date.`;
}

async function compile(job: Job): Promise<readonly string[]> {
  const outcome = await run(job.input, { format: job.format });
  try {
    console.log(deliver(outcome, job));
  } catch (error) {
    console.error(messageOf(error));
    process.exitCode = 1;
  }
  return outcome.files;
}

/** It polls, which also sees a file that an editor replaces, and a change made during a run. */
async function watch(job: Job): Promise<never> {
  const stamps = new Map<string, number>();
  const stampOf = (file: string): number => statSync(file, { throwIfNoEntry: false })?.ctimeMs ?? 0;
  for (;;) {
    const started = Date.now();
    for (const file of stamps.keys()) stamps.set(file, stampOf(file));
    for (const file of await compile(job)) {
      if (!stamps.has(file)) stamps.set(file, stampOf(file) > started ? -1 : stampOf(file));
    }
    do await setTimeout(POLL_MS);
    while ([...stamps].every(([file, stamp]) => stampOf(file) === stamp));
  }
}

try {
  const job = readArguments(process.argv.slice(2));
  if (job === 'help') console.log(HELP);
  else await (job.watch ? watch(job) : compile(job));
} catch (error) {
  console.error(`${messageOf(error)}\nSee regexp-algebra --help.`);
  process.exitCode = 2;
}
