import { fork } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import type { Generated, Settings } from './generate.js';

/** `files` are the user's own that were loaded, so that a change in one can start a new run. */
export type Outcome = { readonly files: readonly string[] } & (
  Generated | { readonly error: string; readonly errorCode?: string }
);

/** Compiles a module in a process of its own. */
export function run(file: string, settings: Settings): Promise<Outcome> {
  const program = fileURLToPath(new URL('./child.js', import.meta.url));
  return new Promise((resolve, reject) => {
    let outcome: Outcome = { error: `${file} ended the process before its exports were ready.`, files: [] };
    fork(program, [file, JSON.stringify(settings)], { execArgv: [] })
      .on('message', (message) => (outcome = message as Outcome))
      .on('error', reject)
      .on('close', () => {
        resolve({ ...outcome, files: [...new Set([file, ...outcome.files])] });
      });
  });
}
