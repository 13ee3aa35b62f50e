// Proves the promise of `'safe'`. recheck asks how time grows, so it calls any bounded pattern safe, even one
// with a billion ways to divide 32 letters.
//
// A backtracking engine takes one way after another, but each of its steps is at some place in the text. So
// this runs all ways side by side, from every start, over all texts at once, and adds up the steps at each
// place. What it cannot follow exactly it lets pass, so the count errs on the high side.

import { spellPossessiveCounts } from '../../../convert/possessive.js';
import { inSingleCharacters } from '../../../convert/sets.js';
import { lettersOf } from '../../../engine/alphabet.js';
import { holds, invert } from '../../../engine/code-points.js';
import { GLOBAL, STICKY, type Flags } from '../../../engine/flags.js';
import { isStackOverflow } from '../../../nodes/limits.js';
import type { Node } from '../../../nodes/node.js';
import type { Piece } from '../../../nodes/piece.js';
import { Automaton, EDGE } from './automaton.js';
import { NONE } from './conditions.js';
import { stepsFromOneStart } from './one-start.js';
import { withCopiesForReferences } from './references.js';
import { Threads, type Move, type Thread } from './threads.js';

const STEPS_PER_CHARACTER = 10_000;
/** The work that each try at a proof may take. */
const BUDGET = { rough: 300_000, exact: 3_000_000 };

const AMBIGUOUS =
  'ambiguous: some text may be matched in so many ways that a character takes over 10,000 steps';
const TOO_LARGE = 'too large: its steps for each character cannot be counted';

class GivenUp extends Error {}

/** Why the promise cannot be given. Nothing, if it is proven. `length` is that of the source. */
export function doubtAboutSteps(piece: Piece, length: number): string | undefined {
  const limit = STEPS_PER_CHARACTER + length;
  return orReason(() => {
    const plain = inSingleCharacters(piece, () => {
      throw new GivenUp('unsupported: a property of strings');
    });
    const root = withCopiesForReferences(spellPossessiveCounts(plain));
    if (root.size > BUDGET.rough) return TOO_LARGE;
    if (stepsFromOneStart(root) <= limit) return undefined;
    const doubt = (isRough: boolean): string | undefined =>
      orReason(() => (passesLimit(root, piece.flags, isRough, limit) ? AMBIGUOUS : undefined));
    return doubt(true) && doubt(false);
  });
}

function orReason(prove: () => string | undefined): string | undefined {
  try {
    return prove();
  } catch (error) {
    if (error instanceof GivenUp) return error.message;
    if (isStackOverflow(error)) return TOO_LARGE;
    throw error;
  }
}

/** The threads at a place, in order, each with the number of ways that lead to it. */
interface Run {
  readonly before: number;
  readonly ways: Map<Thread, number>;
}

function passesLimit(root: Node, flags: Flags, isRough: boolean, limit: number): boolean {
  let budget = isRough ? BUDGET.rough : BUDGET.exact;
  const spend = (steps: number): void => {
    if ((budget -= steps) < 0) throw new GivenUp(TOO_LARGE);
  };
  const automaton = new Automaton(flags, isRough, spend);
  const { threads, first } = searchIn(automaton, root, flags, isRough, limit);
  const codes = lettersOf([...automaton.sets.values()], spend).map(({ members }) => members[0]?.[0] ?? 0);
  const asBefore = representatives(codes, (code) =>
    String(Array.from(automaton.setsBehind, (set) => holds(set, code))),
  );

  const moves = new Map<number, Map<number, Move>[]>();
  function moveOf(thread: Thread, before: number, code: number): Move {
    const byThread = moves.get(before) ?? [];
    const byCode = (byThread[thread.id] ??= new Map());
    let move = byCode.get(code);
    if (!move) {
      moves.set(before, byThread);
      byCode.set(code, (move = threads.move(thread, [before, code])));
      spend(Math.min(move.steps, limit));
    }
    return move;
  }

  // Texts that lead to the same threads are merged, with the larger counts.
  const seen = new Map<string, Run>();
  const pending = new Set<Run>([{ before: EDGE, ways: new Map([[first, 1]]) }]);
  for (const run of pending) {
    pending.delete(run);
    for (const code of [...codes, EDGE]) {
      const { steps, ways } = step(run, (thread) => moveOf(thread, run.before, code));
      if (!(steps <= limit)) return true;
      spend(run.ways.size + ways.size);
      if (code === EDGE) continue;
      const before = asBefore.get(code) ?? code;
      const key = `${before} ${Array.from(ways.keys(), ({ id }) => id).join()}`;
      const known = seen.get(key) ?? { before, ways: new Map<Thread, number>() };
      seen.set(key, known);
      for (const [thread, count] of ways) {
        if (count <= (known.ways.get(thread) ?? 0)) continue;
        known.ways.set(thread, count);
        pending.add(known);
      }
    }
  }
  return false;
}

/** A rough search never stops at a match, so it also covers the search for all of them. */
function searchIn(
  automaton: Automaton,
  root: Node,
  flags: Flags,
  isRough: boolean,
  limit: number,
): { threads: Threads; first: Thread } {
  const once = automaton.state({
    kind: 'enter',
    next: automaton.build(root, automaton.state({ kind: 'accept' })),
  });
  const start = flags & STICKY && !(isRough && flags & GLOBAL) ? once : automaton.search(once);
  const later = automaton.state({ kind: 'take', set: invert([]), next: start });
  const restart = flags & GLOBAL && !isRough ? ([start, later] as const) : undefined;
  const threads = new Threads(automaton.state({ kind: 'matched' }), restart, limit);
  return { threads, first: threads.at(start, NONE, !isRough) };
}

function step(run: Run, moveOf: (thread: Thread) => Move): { steps: number; ways: Run['ways'] } {
  let steps = 0;
  const ways = new Map<Thread, number>();
  for (const [thread, count] of run.ways) {
    const move = moveOf(thread);
    const times = move.isFinal ? 1 : count;
    steps += times * move.steps;
    for (const next of move.threads) ways.set(next, (ways.get(next) ?? 0) + times);
    if (move.isFinal) break;
  }
  return { steps, ways };
}

/** For each code, one of those with the same key. */
function representatives(codes: readonly number[], keyOf: (code: number) => string): Map<number, number> {
  const byKey = new Map(codes.map((code) => [keyOf(code), code]));
  return new Map(codes.map((code) => [code, byKey.get(keyOf(code)) ?? code]));
}
