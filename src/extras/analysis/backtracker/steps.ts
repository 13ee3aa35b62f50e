// Takes the steps that an engine would take, which remembers nothing. Unlike the engine, it can stop at a limit.

import { CompositionError } from '../../../errors.js';
import type { Backtracker } from './backtracker.js';

/** The steps of a search that tries each start from `first` to `last`. Past `limit` it stops, and returns more. */
export function engineSteps(
  backtracker: Backtracker,
  text: string,
  [first, last]: readonly [number, number],
  limit: number,
): number {
  try {
    const run = Object.assign(backtracker.runOn(text), { limit, patience: Infinity, triesAllFrom: 0 });
    run.search(first, last);
    return run.steps;
  } catch (error) {
    if (error instanceof CompositionError && error.code === 'TOO_LONG') return limit + 1;
    throw error;
  }
}
