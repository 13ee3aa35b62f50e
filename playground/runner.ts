import type { Report } from './reports.js';
import type { State } from './state.js';

const TIME_LIMIT_SECONDS = 2;

/** Works out one state at a time in a worker, and ends a worker that takes too long. */
export class Runner {
  readonly #show: (report: Report, state: State) => void;
  #worker: Worker | undefined;
  #running: State | undefined;
  #waiting: State | undefined;
  #timer: number | undefined;

  constructor(show: (report: Report, state: State) => void) {
    this.#show = show;
  }

  run(state: State): void {
    if (this.#running) {
      this.#waiting = state;
    } else {
      this.#running = state;
      (this.#worker ??= this.#startWorker()).postMessage(state);
    }
  }

  #startWorker(): Worker {
    const worker = new Worker(new URL('worker.js', import.meta.url), { type: 'module' });
    worker.onmessage = ({ data }: MessageEvent<Report | { kind: 'started' }>) => {
      if (data.kind !== 'started') {
        this.#report(data);
        return;
      }
      // The clock starts here, so that a slow download does not count against the pattern.
      this.#timer = setTimeout(() => {
        this.#abandon(
          `Stopped after ${TIME_LIMIT_SECONDS} seconds. The pattern may backtrack without end on this text.`,
        );
      }, TIME_LIMIT_SECONDS * 1000);
    };
    worker.onerror = () => {
      this.#abandon('The worker could not run. Serve this page over HTTP, as npm run playground does.');
    };
    return worker;
  }

  #abandon(message: string): void {
    if (this.#worker) this.#worker.onmessage = null;
    this.#worker?.terminate();
    this.#worker = undefined;
    this.#report({ kind: 'error', message });
  }

  #report(report: Report): void {
    const next = this.#waiting;
    if (this.#running && !next) this.#show(report, this.#running);
    if (report.kind === 'pattern') return;
    clearTimeout(this.#timer);
    this.#running = this.#waiting = undefined;
    if (next) this.run(next);
  }
}
