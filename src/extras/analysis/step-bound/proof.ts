// Proves the promise of `'safe'`. Asking only how time grows would not do: a bounded pattern can have a billion ways
// to divide 32 letters.
//
// A backtracking engine tries one path after another, but each of its steps is at some index of the text. So this
// follows all paths side by side, from every start, over all texts at once, and adds up the steps at each index. What
// it cannot follow exactly it lets pass, so the sum errs on the high side.

import { spellPossessiveCounts } from '../../../convert/possessive.js';
import { holds, invert } from '../../../engine/code-points.js';
import { GLOBAL, STICKY, type Flags } from '../../../engine/flags.js';
import { isStackOverflow } from '../../../errors.js';
import type { Piece } from '../../../nodes/piece.js';
import { BOUND_REFERENCE } from '../../../nodes/traits.js';
import { Budget, isUndecided, undecided } from '../budget.js';
import { lettersOf } from '../letters.js';
import { hasUnlistedStrings, inSingleCharacters } from '../sets.js';
import { shapeOf, type Shape } from '../shape.js';
import { stepsFromOneStart } from './one-start.js';
import { EDGE, Program } from './program.js';
import { NONE } from './provisos.js';
import { withCopiesForReferences } from './references.js';
import { Tracks, type Move, type Track } from './tracks.js';

const STEPS_PER_CHARACTER = 10_000;
/** The work that a proof may take, and how much of it may go into the first, rough try. */
const BUDGET = { whole: 3_300_000, rough: 1_000_000 };
const FEW_STEPS_PER_CHARACTER = 250;
const LARGEST_PATTERN = 300_000;
const LONGEST_LOOP = 40;

const AMBIGUOUS =
  'ambiguous: some text may be matched in so many ways that a character takes over 10,000 steps';
const TOO_LARGE = 'too large: its steps for each character cannot be counted';

/** Why the promise cannot be given, or `undefined` if it is proven. `length` is that of the source. */
export function doubtAboutSteps(piece: Piece, length: number): string | undefined {
  return doubtWithin(piece, STEPS_PER_CHARACTER + length, BUDGET);
}

/** A short proof of a low bound. Giving up costs only speed, as then our own matcher does the work. */
export function isSurelyQuick(piece: Piece, shape: Shape, steps: number): boolean {
  const root = piece.node.traits & BOUND_REFERENCE ? undefined : shape;
  return doubtWithin(piece, FEW_STEPS_PER_CHARACTER, { whole: steps, rough: steps / 2 }, root) === undefined;
}

function doubtWithin(piece: Piece, limit: number, work: typeof BUDGET, known?: Shape): string | undefined {
  if (hasUnlistedStrings(piece.node)) return 'unsupported: a property of strings';
  return orReason(() => {
    const budget = new Budget(work.whole);
    const root = known ?? shapeWithoutReferences(piece, budget);
    if (stepsFromOneStart(root) <= limit) return undefined;
    const doubt = (isRough: boolean): string | undefined =>
      passesLimit(root, piece.flags, isRough, limit, budget) ? AMBIGUOUS : undefined;
    return orReason(() => budget.upTo(work.rough, () => doubt(true))) && doubt(false);
  });
}

function shapeWithoutReferences(piece: Piece, budget: Budget): Shape {
  const node = withCopiesForReferences(spellPossessiveCounts(inSingleCharacters(piece)));
  if (node.size > LARGEST_PATTERN) throw undecided('the pattern is too large.');
  return shapeOf({ ...piece, node }, budget);
}

function orReason(prove: () => string | undefined): string | undefined {
  try {
    return prove();
  } catch (error) {
    if (isUndecided(error) || isStackOverflow(error)) return TOO_LARGE;
    throw error;
  }
}

/**
 * A run: the tracks that are alive at one index, in the engine's order, each with the number of paths that lead to it.
 */
interface Run {
  readonly before: number;
  readonly ways: Map<Track, number>;
  /** The move that last raised its numbers of paths. */
  cause?: { readonly run: Run; readonly code: number };
}

function passesLimit(root: Shape, flags: Flags, isRough: boolean, limit: number, budget: Budget): boolean {
  const { spend } = budget;
  const program = new Program(isRough, budget);
  const { tracks, first } = searchIn(program, root, flags, isRough, limit);
  const codes = lettersOf([...program.sets], spend).map(({ members }) => members[0]?.[0] ?? 0);
  const asBefore = representatives(codes, (code) =>
    String(Array.from(program.setsBehind, (set) => holds(set, code))),
  );

  const moves = new Map<number, Map<number, Move>[]>();
  function moveOf(track: Track, before: number, code: number): Move {
    const byTrack = moves.get(before) ?? [];
    const byCode = (byTrack[track.id] ??= new Map());
    let move = byCode.get(code);
    if (!move) {
      moves.set(before, byTrack);
      byCode.set(code, (move = tracks.move(track, [before, code])));
      spend(Math.min(move.steps, limit));
    }
    return move;
  }

  // Texts that lead to the same tracks are merged, and keep the larger number of paths for each.
  const seen = new Map<string, Run>();
  // With `g` or `y`, `lastIndex` can start the search after any character.
  const befores = new Set([EDGE, ...(flags & (GLOBAL | STICKY) ? asBefore.values() : [])]);
  const pending = new Set(Array.from(befores, (before): Run => ({ before, ways: new Map([[first, 1]]) })));
  let mostSteps = 0;

  /** Moves a run past a character. Returns the run that it leads to, if that is new or has more paths than before. */
  function follow(run: Run, code: number): Run | undefined {
    const { steps, ways } = step(run, (track) => moveOf(track, run.before, code));
    mostSteps = Math.max(mostSteps, steps);
    if (!(mostSteps <= limit) || code === EDGE) return undefined;
    spend(run.ways.size + ways.size);
    const before = asBefore.get(code) ?? code;
    const key = `${before} ${Array.from(ways.keys(), ({ id }) => id).join()}`;
    const known = seen.get(key) ?? { before, ways: new Map<Track, number>() };
    seen.set(key, known);
    if (!addWays(known, ways)) return undefined;
    known.cause = { run, code };
    pending.add(known);
    return known;
  }

  for (const run of pending) {
    // A slow pattern is slow on some text that is repeated. Repeating it now finds that long before the rest would.
    const loop = loopInto(run);
    let next: Run | undefined = run;
    for (let at = 0; loop && next; at++) next = follow(next, loop[at % loop.length] ?? EDGE);
    pending.delete(run);
    for (const code of [...codes, EDGE]) follow(run, code);
    if (!(mostSteps <= limit)) return true;
  }
  return false;
}

/** If a short text leads from a run back to itself with more paths, these are its characters. */
function loopInto(run: Run): number[] | undefined {
  const codes: number[] = [];
  for (let { cause } = run; cause && codes.length < LONGEST_LOOP; { cause } = cause.run) {
    codes.push(cause.code);
    if (cause.run === run) return codes.reverse();
  }
  return undefined;
}

/** Keeps the larger number of paths for each track, and says whether any has grown. */
function addWays(run: Run, ways: Run['ways']): boolean {
  let hasGrown = false;
  for (const [track, count] of ways) {
    if (count <= (run.ways.get(track) ?? 0)) continue;
    run.ways.set(track, count);
    hasGrown = true;
  }
  return hasGrown;
}

/** A rough search never stops at a match, so it also covers the search for all of them. */
function searchIn(
  program: Program,
  root: Shape,
  flags: Flags,
  isRough: boolean,
  limit: number,
): { tracks: Tracks; first: Track } {
  const once = program.instruction({
    kind: 'enter',
    next: program.build(root, program.instruction({ kind: 'accept' })),
  });
  const start = flags & STICKY && !(isRough && flags & GLOBAL) ? once : program.search(once);
  const later = program.instruction({ kind: 'take', set: invert([]), next: start });
  const restart = flags & GLOBAL && !isRough ? ([start, later] as const) : undefined;
  const tracks = new Tracks(program.instruction({ kind: 'matched' }), restart, limit);
  return { tracks, first: tracks.at(start, NONE, !isRough) };
}

function step(run: Run, moveOf: (track: Track) => Move): { steps: number; ways: Run['ways'] } {
  let steps = 0;
  const ways = new Map<Track, number>();
  for (const [track, count] of run.ways) {
    const move = moveOf(track);
    const times = move.isFinal ? 1 : count;
    steps += times * move.steps;
    for (const next of move.tracks) ways.set(next, (ways.get(next) ?? 0) + times);
    if (move.isFinal) break;
  }
  return { steps, ways };
}

/** Characters that the program treats alike have one key. This maps each character to one of its kind. */
function representatives(codes: readonly number[], keyOf: (code: number) => string): Map<number, number> {
  const byKey = new Map(codes.map((code) => [keyOf(code), code]));
  return new Map(codes.map((code) => [code, byKey.get(keyOf(code)) ?? code]));
}
