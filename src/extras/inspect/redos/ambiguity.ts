// recheck asks how time grows without end, so it calls any bounded pattern safe, even one with a billion ways
// to divide 32 letters. This counts those ways.

import { spellPossessiveCounts } from '../../../convert/possessive.js';
import { unfolded } from '../../../convert/unfold.js';
import { holds } from '../../../engine/code-points.js';
import { childrenOf } from '../../../nodes/branches.js';
import { isStackOverflow } from '../../../nodes/limits.js';
import type { Node } from '../../../nodes/node.js';
import { automatonOf, roundsOf, type Automaton, type State } from './automaton.js';

/** The engine tries this many in some milliseconds. */
const MOST_WAYS = 1e6;
const MOST_STEPS = 3e6;

/** Each state, with the number of ways that lead to it. */
type Ways = Map<State, number>;

class OutOfSteps extends Error {}

/** Why a pattern's bounds may hide a slow match. Nothing, if no text has too many ways through it. */
export function doubtAboutBounds(whole: Node): string | undefined {
  const root = unfolded(spellPossessiveCounts(whole));
  let steps = 0;
  const spend = (): void => {
    if (++steps > MOST_STEPS) throw new OutOfSteps();
  };
  try {
    if (waysThrough(root) <= MOST_WAYS || !isAmbiguous(automatonOf(root, spend), spend)) return undefined;
    return 'ambiguous: one text may be matched in over a million ways, and a failing match tries them all';
  } catch (error) {
    if (!(error instanceof OutOfSteps) && !isStackOverflow(error)) throw error;
    return 'too large: the ways through its bounded counts cannot be counted';
  }
}

/** For all texts together. That is enough for most patterns. */
function waysThrough(node: Node): number {
  const ways = childrenOf(node).map(waysThrough);
  if (node.kind === 'alt') return ways.reduce((sum, each) => sum + each, 0);
  const product = ways.reduce((all, each) => all * each, 1);
  if (node.kind !== 'mult') return product;
  const rounds = roundsOf(node.count);
  return product ** rounds * (rounds - node.count.min + 1);
}

/** Follows all texts at once. Those that reach the same states are merged, with the larger counts. */
function isAmbiguous({ start, alphabet }: Automaton, spend: () => void): boolean {
  const steppers = alphabet.map((code) => stepper(code, spend));
  const ids = new Map<State, number>();
  const idOf = (state: State): number => ids.get(state) ?? ids.set(state, ids.size).size - 1;
  const seen = new Map<string, Ways>();
  const pending = new Set<Ways>([new Map([[start, 1]])]);
  for (const ways of pending) {
    pending.delete(ways);
    for (const step of steppers) {
      const next = step(ways);
      if ([...next.values()].reduce((sum, count) => sum + count, 0) > MOST_WAYS) return true;
      const key = Array.from(next.keys(), idOf).sort().join();
      const known = seen.get(key) ?? new Map<State, number>();
      seen.set(key, known);
      for (const [state, count] of next) {
        if (count > (known.get(state) ?? 0)) pending.add(known.set(state, count));
      }
    }
  }
  return false;
}

/** Where the ways lead over one character. */
function stepper(code: number, spend: () => void): (ways: Ways) => Ways {
  const known = new Map<State, Ways>();
  function step(ways: Iterable<readonly [State, number]>): Ways {
    const after: Ways = new Map();
    for (const [state, count] of ways) {
      spend();
      for (const [next, times] of from(state)) {
        spend();
        after.set(next, (after.get(next) ?? 0) + count * times);
      }
    }
    return after;
  }
  function from(state: State): Ways {
    let after = known.get(state);
    if (after) return after;
    if (state.kind === 'either') after = step(state.ways.map((way) => [way, 1]));
    else if (state.kind === 'take') after = new Map(holds(state.set, code) ? [[state.next, 1]] : []);
    else after = step(holds(state.set, code) ? [] : [[state.next, 1]]);
    known.set(state, after);
    return after;
  }
  return step;
}
