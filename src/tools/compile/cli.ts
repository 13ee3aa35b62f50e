#!/usr/bin/env node

import { readFileSync, statSync } from 'node:fs';
import { relative } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { HELP, readArguments, type Job } from './arguments.js';
import type { Outcome } from './load/messages.js';
import { filesOf, isForeign, isSameFile, replace, staleAmong } from './write/output.js';
import { Runner } from './run.js';

const POLL_MS = 200;
/** A missing import may appear anywhere, so then the module is simply tried this often. */
const RETRY_MS = 1000;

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
    const foreign = [...files.keys()].find(isForeign);
    if (foreign)
      throw new Error(
        `${relative('.', foreign)} was not written by this command, and is not overwritten. Choose another output, or delete that file.`,
      );
    replace(files);
    const types = outcome.types.join(', ');
    const note =
      types &&
      `\nThe output has no types but those of its values. Import ${types} from ${relative('.', input)}, with "import type".`;
    return `Compiled ${relative('.', input)} to ${relative('.', output)}.${note}`;
  }
  const [stale] = staleAmong(files);
  if (stale) throw new Error(`${relative('.', stale)} is stale. Run the command without --check.`);
  return `${relative('.', output)} is up to date.`;
}

/** `last` is the outcome before. A missing import that is still missing is not reported again. */
async function compile(job: Job, last?: Outcome): Promise<Outcome> {
  const outcome = await new Runner().run({ file: job.input, settings: { format: job.format } });
  if (missingIn(outcome) && missingIn(outcome) === missingIn(last)) return outcome;
  try {
    console.log(deliver(outcome, job));
  } catch (error) {
    console.error(messageOf(error));
    process.exitCode = 1;
  }
  return outcome;
}

function missingIn(outcome: Outcome | undefined): string | undefined {
  return outcome && 'error' in outcome && outcome.isMissing ? outcome.error : undefined;
}

/** It polls, which also sees a file that an editor replaces, and a change made during a run. */
async function watch(job: Job): Promise<never> {
  const stamps = new Map<string, number>();
  const stampOf = (file: string): number => statSync(file, { throwIfNoEntry: false })?.ctimeMs ?? 0;
  for (let outcome: Outcome | undefined; ;) {
    const started = Date.now();
    for (const file of stamps.keys()) stamps.set(file, stampOf(file));
    outcome = await compile(job, outcome);
    for (const file of outcome.files) {
      if (!stamps.has(file)) stamps.set(file, stampOf(file) > started ? -1 : stampOf(file));
    }
    const retryAt = missingIn(outcome) ? Date.now() + RETRY_MS : Infinity;
    do await setTimeout(POLL_MS);
    while (Date.now() < retryAt && [...stamps].every(([file, stamp]) => stampOf(file) === stamp));
  }
}

function version(): string {
  const text = readFileSync(new URL('../../../package.json', import.meta.url), 'utf8');
  return (JSON.parse(text) as { version: string }).version;
}

try {
  const job = readArguments(process.argv.slice(2));
  if (job === 'help') console.log(HELP);
  else if (job === 'version') console.log(version());
  else await (job.watch ? watch(job) : compile(job));
} catch (error) {
  console.error(`${messageOf(error)}\nSee regexp-algebra --help.`);
  process.exitCode = 2;
}
