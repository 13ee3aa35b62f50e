#!/usr/bin/env node

import { statSync, watchFile } from 'node:fs';
import { relative } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { packageVersion } from '../version.js';
import { HELP, readArguments, type Job } from './arguments.js';
import { run, type Outcome } from './run.js';
import { filesOf, isForeign, isSameFile, replace, staleAmong } from './write/output.js';

const POLL_MS = 200;
const SETTLE_MS = 1000;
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
  const outcome = await run(job.input, job.format);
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

/** `watchFile` polls, and so also sees a file that an editor replaces. */
async function watch(job: Job): Promise<never> {
  const watched = new Set<string>();
  let wake: () => void;
  for (let outcome: Outcome | undefined; ;) {
    const started = Date.now();
    const change = new Promise<void>((resolve) => (wake = resolve));
    outcome = await compile(job, outcome);
    const added = outcome.files.filter((file) => !watched.has(file));
    for (const file of added) {
      watched.add(file);
      watchFile(file, { interval: POLL_MS }, () => {
        wake();
      });
    }
    // A new watcher misses a change while the module ran, and one before its own first look, which comes a moment later.
    void setTimeout(SETTLE_MS).then(() => {
      if (added.some((file) => (statSync(file, { throwIfNoEntry: false })?.ctimeMs ?? Infinity) > started))
        wake();
    });
    await Promise.race([change, ...(missingIn(outcome) ? [setTimeout(RETRY_MS)] : [])]);
  }
}

try {
  const job = readArguments(process.argv.slice(2));
  if (job === 'help') console.log(HELP);
  else if (job === 'version') console.log(packageVersion());
  else await (job.watch ? watch(job) : compile(job));
} catch (error) {
  console.error(`${messageOf(error)}\nSee regexp-algebra --help.`);
  process.exitCode = 2;
}
