import type { Form } from './copy-as.js';
import type { Report } from './reports.js';
import type { State } from './state.js';
import workerCode from './worker.js?bundled';

export interface Job {
  readonly state: State;
  readonly form: Form;
  /** Asks for sample texts, in place of the usual reports. */
  readonly seed?: number;
}

/** A page that is opened from a file may not start a worker from another file. */
const WORKER_URL = URL.createObjectURL(new Blob([workerCode], { type: 'text/javascript' }));
const TIME_LIMIT_SECONDS = 2;

/** Works out one job at a time in a worker, and ends a worker that takes too long. */
export class Runner {
  readonly #show: (report: Report, state: State) => void;
  #worker: Worker | undefined;
  #running: Job | undefined;
  #waiting: Job | undefined;
  #timer: number | undefined;

  constructor(show: (report: Report, state: State) => void) {
    this.#show = show;
  }

  run(job: Job): void {
    if (this.#running) {
      this.#waiting = job;
    } else {
      this.#running = job;
      (this.#worker ??= this.#startWorker()).postMessage(job);
    }
  }

  #startWorker(): Worker {
    const worker = new Worker(WORKER_URL);
    worker.onmessage = ({ data }: MessageEvent<Report | { kind: 'started' }>) => {
      if (data.kind !== 'started') {
        this.#report(data);
        return;
      }
      // The clock starts here, so that a slow start does not count against the pattern.
      this.#timer = window.setTimeout(() => {
        this.#abandon(
          `Stopped after ${TIME_LIMIT_SECONDS} seconds. The pattern may backtrack without end on this text. As a LinearRegExp it would finish, unless it has a backreference.`,
        );
      }, TIME_LIMIT_SECONDS * 1000);
    };
    worker.onerror = () => {
      this.#abandon('This browser could not run the worker that builds the pattern.');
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
    if (this.#running && !this.#waiting) this.#show(report, this.#running.state);
    if (report.kind === 'pattern') return;
    // Showing a report may ask for the next job.
    const next = this.#waiting;
    clearTimeout(this.#timer);
    this.#running = this.#waiting = undefined;
    if (next) this.run(next);
  }
}
