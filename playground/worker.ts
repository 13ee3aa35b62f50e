import { reportsOn, samplesFor } from './reports.js';
import type { Job } from './runner.js';

addEventListener('message', ({ data }: MessageEvent<Job>) => {
  postMessage({ kind: 'started' });
  const { state, form, seed } = data;
  for (const report of seed ? [samplesFor(state, seed)] : reportsOn(state, form)) postMessage(report);
});
