// Finds the place where a text goes wrong: the furthest failure of the attempt that matched the most text.

import { intersect, union, type CodePoints } from '../../engine/code-points.js';
import { STICKY, type Flags } from '../../engine/flags.js';
import { compositionError } from '../../errors.js';
import { MAX_LENGTH } from '../../nodes/limits.js';
import type { Piece } from '../../nodes/piece.js';
import { Backtracker, startsIn } from './backtracker.js';
import { undecided } from './budget.js';
import { groupsOpenAt, missesIn, type Failure, type Miss, type OpenGroup } from './failures.js';
import { lettersOf } from './letters.js';
import { isAnchored } from './queries.js';
import { quickPattern } from '../../match/quick-pattern.js';
import { shapeForText } from './shape-for-text.js';
import { shapesIn, type Shape } from './shape.js';

/** The steps that one call may take: a second or two of work. */
const MOST_STEPS = 10_000_000;
/** The most characters to try at the failing index. Each costs one more attempt. */
const MOST_TRIALS = 40;

export interface Place {
  readonly index: number;
  /** The outermost first. */
  readonly groups: readonly OpenGroup[];
  readonly misses: readonly Miss[];
  /** Characters that some miss would take, but that a lookahead or a word boundary rules out. */
  readonly barred: CodePoints;
}

/** Returns `undefined` if `test` accepts the text. */
export function furthestFailure(piece: Piece, text: string): Place | undefined {
  if (text.length > MAX_LENGTH)
    throw compositionError(
      'TOO_LONG',
      'The text is longer than 10 million characters. Pass it line by line.',
    );
  const { flags } = piece;
  const { shape, tree } = shapeForText(piece, text);
  const backtracker = new Backtracker(shape, text, flags, { limit: MOST_STEPS, explains: true });
  const best = bestAttempt(backtracker, flags & STICKY || isAnchored(tree, 0) ? [0] : startsIn(text, flags));
  if (backtracker.isSpent) throw undecided('the budget of steps is spent. Try it on a shorter text.');

  // Engines depart from the standard here and there. Where the engine is quick, it has the last word.
  const isAccepted =
    backtracker.engineSteps <= MOST_STEPS ? quickPattern(piece, flags & STICKY).test(text) : !best;
  if (isAccepted) return undefined;
  if (!best) throw undecided('the engine departs from the standard, and rejects a text that should match.');

  const { index } = best.failure;
  const misses = missesIn(best.failure);
  const movesOn = (code: number): boolean => {
    const changed = withCharacterAt(text, index, code, flags);
    const trial = new Backtracker(shape, changed, flags, { limit: MOST_STEPS / MOST_TRIALS, explains: true });
    return trial.matchAt(best.start) !== undefined || trial.isSpent || (trial.failure?.index ?? 0) > index;
  };
  const barred = backtracker.hasLookedAhead ? barredAmong(misses, shape, movesOn) : [];
  return { index, groups: groupsAt(misses), misses, barred };
}

interface Attempt {
  readonly start: number;
  readonly failure: Failure;
}

/** Returns `undefined` if one of the attempts matches. */
function bestAttempt(backtracker: Backtracker, starts: Iterable<number>): Attempt | undefined {
  let best: Attempt | undefined;
  for (const start of starts) {
    if (backtracker.matchAt(start) ?? backtracker.isSpent) return undefined;
    const { failure } = backtracker;
    if (failure && (!best || failure.index - start > best.failure.index - best.start))
      best = { start, failure };
  }
  return best;
}

/** Of the groups around the first miss, those that have taken some text already or are around every miss. */
function groupsAt(misses: readonly Miss[]): OpenGroup[] {
  const [first = [], ...others] = misses.map(groupsOpenAt);
  const index = misses[0]?.index ?? 0;
  return first.filter(
    ({ number, at }, depth) => at < index || others.every((groups) => groups[depth]?.number === number),
  );
}

/**
 * Tries one character of each kind that the pattern tells apart. If there are too many kinds, only those that the
 * misses and the lookarounds tell apart, or at last the lookarounds alone.
 */
function barredAmong(misses: readonly Miss[], root: Shape, movesOn: (code: number) => boolean): CodePoints {
  const sets = misses.map(({ shape, isLookingAhead }) => (isLookingAhead ? [] : setOf(shape)));
  const wanted = union(sets.flat());
  const looks = [...shapesIn(root)].filter((shape) => shape.kind === 'look');
  const seen = looks.flatMap((look) => Array.from(shapesIn(look), setOf));
  const kindsBy = (all: readonly CodePoints[]): CodePoints[] =>
    lettersOf([...new Set(all)], () => undefined)
      .map(({ members }) => intersect(members, wanted))
      .filter((members) => members.length > 0);
  let kinds = kindsBy(Array.from(shapesIn(root), setOf));
  if (kinds.length > MOST_TRIALS) kinds = kindsBy([...seen, ...sets]);
  if (kinds.length > MOST_TRIALS) kinds = kindsBy(seen);
  return union(
    kinds.slice(0, MOST_TRIALS).flatMap((members) => (movesOn(members[0]?.[0] ?? 0) ? [] : members)),
  );
}

function setOf(shape: Shape): CodePoints {
  return shape.kind === 'set' ? shape.set : [];
}

function withCharacterAt(text: string, index: number, code: number, flags: Flags): string {
  const [, width = 0] = startsIn(text.slice(index, index + 2), flags);
  return text.slice(0, index) + String.fromCodePoint(code) + text.slice(index + width);
}
