import { reportsOn } from './reports.js';
import type { State } from './state.js';

addEventListener('message', ({ data }: MessageEvent<State>) => {
  postMessage({ kind: 'started' });
  for (const report of reportsOn(data)) postMessage(report);
});
