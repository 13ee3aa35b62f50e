import { fork, type ChildProcess } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import {
  holdOpen,
  type FromChild,
  type Job,
  type Outcome,
  type Resolve,
  type ToChild,
} from './load/messages.js';
import { IS_BUN } from './load/scripts.js';

/** A process that waits this long is ended, so that the next build reads its packages anew. */
const IDLE_MS = 1000;
/** Node frees no module, so a process is also ended after this many. */
const MOST_RUNS = 100;

/** Runs modules one after another, in one process apart from this one. */
export class Runner {
  #child: ChildProcess | undefined;
  #runs = 0;
  #defines = '';
  #queue: Promise<unknown> = Promise.resolve();
  #idle: NodeJS.Timeout | undefined;

  run(job: Job, resolve?: Resolve): Promise<Outcome> {
    const outcome = this.#queue.then(() => this.#runNow(job, resolve));
    this.#queue = outcome.catch(() => undefined);
    return outcome;
  }

  async #runNow(job: Job, resolve: Resolve | undefined): Promise<Outcome> {
    clearTimeout(this.#idle);
    // The packages that a process has loaded may hold the constants of the job before.
    const defines = JSON.stringify(job.defines ?? {});
    if (!this.#child?.connected || defines !== this.#defines) {
      this.#child?.kill();
      [this.#child, this.#runs, this.#defines] = [start(), 0, defines];
    }
    const child = this.#child;
    child.ref();
    holdOpen(child.channel, true);
    const outcome = await exchange(child, job, resolve);
    child.unref();
    holdOpen(child.channel, false);
    const end = (): void => {
      this.#child = undefined;
      child.kill();
    };
    if ('error' in outcome || !job.defines || ++this.#runs >= MOST_RUNS) end();
    else this.#idle = setTimeout(end, IDLE_MS).unref();
    return { ...outcome, files: [...new Set([job.file, ...outcome.files])] };
  }
}

function start(): ChildProcess {
  const execArgv = IS_BUN ? [] : ['--experimental-vm-modules', '--disable-warning=ExperimentalWarning'];
  return fork(fileURLToPath(new URL('./child.js', import.meta.url)), [], { execArgv });
}

function exchange(child: ChildProcess, job: Job, resolve: Resolve | undefined): Promise<Outcome> {
  const send = (message: ToChild): boolean => child.send(message, () => undefined);
  return new Promise<Outcome>((settle, reject) => {
    child.on('error', reject);
    child.on('close', () => {
      settle({ error: `${job.file} ended the process before its exports were ready.`, files: [] });
    });
    child.on('message', (message: FromChild) => {
      if ('outcome' in message) settle(message.outcome);
      else resolve?.(message.request).then((id) => send({ answered: message.asked, id }), reject);
    });
    send({ job });
  }).finally(() =>
    child.removeAllListeners('error').removeAllListeners('close').removeAllListeners('message'),
  );
}
