// Counts the steps of our own matcher, over all the runs that some work starts.

import { Backtracker } from '../../../../src/extras/analysis/backtracker/backtracker.js';
import { withBacktracker } from './oracle.js';

export function stepsOf(work, patience = 30) {
  const { runOn } = Backtracker.prototype;
  const runs = [];
  Backtracker.prototype.runOn = function (...given) {
    runs.push(runOn.apply(this, given));
    return runs.at(-1);
  };
  try {
    withBacktracker(patience, work);
  } finally {
    Backtracker.prototype.runOn = runOn;
  }
  return runs.reduce((sum, run) => sum + run.steps, 0);
}

/**
 * By how much the steps for each character grow, from one to ten and to a hundred times the size. Quadratic work gives 10
 * or more. The memo is on from the start, as the steps before it would hide such growth in the smaller sizes.
 */
export function growthOf(textOf, work, size = 100) {
  const perCharacter = [1, 10, 100].map((times) => {
    const text = textOf(size * times);
    return (stepsOf(() => work(text), 0) + 100) / (text.length + 100);
  });
  return Math.max(perCharacter[1] / perCharacter[0], perCharacter[2] / perCharacter[1]);
}
