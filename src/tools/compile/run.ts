import { fork } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import type { Failure } from './load/report.js';
import type { Format, Generated } from './write/generate.js';

export type Result = Failure | (Generated & { readonly types: readonly string[] });

/** `files` are the user's own that were loaded, so that a change in one can start a new run. */
export type Outcome = Result & { readonly files: readonly string[] };

/** Runs a module in a new process, as Node never loads a file a second time. */
export async function run(file: string, format: Format): Promise<Outcome> {
  const execArgv = 'bun' in process.versions ? [] : ['--disable-warning=ExperimentalWarning'];
  const child = fork(fileURLToPath(new URL('./child.js', import.meta.url)), [file, format], { execArgv });
  let outcome: Outcome = { error: `${file} ended the process before its exports were ready.`, files: [] };
  child.once('message', (message: Outcome) => {
    outcome = message;
    child.kill();
  });
  await once(child, 'close');
  return { ...outcome, files: [...new Set([file, ...outcome.files])] };
}
