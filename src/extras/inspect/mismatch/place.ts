// Finds the place where a text goes wrong, and what was tried there. That is the typo, if one can be found. Otherwise it
// is the furthest failure of the attempt that matched the most text.

import { intersect, union, type CodePoints } from '../../../engine/code-points.js';
import type { Instruction, Site } from '../../analysis/backtracker/instruction.js';
import { lettersOf } from '../../analysis/letters.js';
import { shapesIn, type Shape } from '../../analysis/shape.js';
import { shapesAround, WILDCARD, type Attempt, type Explainer } from './explainer.js';
import { openGroupsOn, type OpenGroup } from './open-groups.js';
import { typoIn } from './repair.js';

/** The most characters to try at the failing index. Each costs one more attempt. */
const MOST_TRIALS = 40;
/** Where one attempt takes more steps, none is tried. */
const LONGEST_TRIAL = 100_000;

/** One thing that was tried at the place, and failed. */
export interface Miss {
  readonly shape: Shape;
  /** What a backreference wanted, or what a negative lookaround found. */
  readonly text: string | undefined;
  /** The numbers of the groups around it, the outermost first. */
  readonly groups: readonly number[];
  readonly label: string | undefined;
  readonly isLookingAhead: boolean;
  /** Whether it would only be one more repetition of a character. */
  readonly repeats: boolean;
}

export interface Place extends Attempt {
  /** The outermost first. */
  readonly groups: readonly OpenGroup[];
  readonly misses: readonly Miss[];
  /** Characters that some miss would take, but that a lookahead or a word boundary rules out. */
  readonly barred: CodePoints;
}

/** Returns `undefined` if the text matches. */
export function placeOf(explainer: Explainer): Place | undefined {
  const furthest = explainer.bestAttempt(explainer.runOn(explainer.text), explainer.starts());
  if (!furthest) return undefined;
  const typo = typoIn(explainer, furthest);
  return placeAt(explainer, typo ?? furthest, typo?.sites);
}

/** Runs the attempt again, and notes what fails at its index. With `sites`, only those count. */
export function placeAt(explainer: Explainer, { start, index }: Attempt, sites?: ReadonlySet<Site>): Place {
  const { text, program, backtracker } = explainer;
  const run = explainer.runOn(text);
  const bySite = new Map<Site, Miss[]>();
  let open: OpenGroup[] | undefined;
  explainer.watch(run, text, index, (site, shapes) => {
    if (run.at !== index || bySite.has(site) || sites?.has(site) === false) return;
    const misses = missesOf(site, shapes, text.substring(...run.lastSeen));
    bySite.set(site, misses);
    if (misses.length > 0) open ??= openGroupsOn(run.readTrail.bind(run));
  });
  run.matchAt(start);

  const misses = [...bySite.values()].flat();
  const movesOn = (code: number): boolean => {
    const rest = text.slice(index + explainer.widthAt(text, index));
    const trial = explainer.runOn(text.slice(0, index) + String.fromCodePoint(code) + rest);
    return (explainer.bestAttempt(trial, [start])?.index ?? Infinity) > index;
  };
  const needsTrials = run.steps <= LONGEST_TRIAL && program.instructions.some(looksAhead);
  const barred = needsTrials ? barredAmong(misses, backtracker.shape, movesOn) : [];
  return { start, index, groups: groupsAt(open ?? [], misses, index), misses, barred };
}

function missesOf(site: Site, shapes: readonly Shape[], seen: string): Miss[] {
  const around = shapesAround(site);
  const isLookingAhead = around.some(({ kind }) => kind === 'look');
  const repeats = around[0]?.kind === 'count' && around[0].body.kind === 'set';
  const labels = around.flatMap((shape) => (shape.kind === 'concat' ? (shape.label ?? []) : []));
  // The `.*` of `(?=.*\d)` only leads to what the lookahead wants.
  if (isLookingAhead && repeats && labels.length === 0) return [];
  const numbers = around.flatMap((shape) => (shape.kind === 'group' ? shape.number : []));
  const groups = numbers.filter((number) => number !== WILDCARD).reverse();
  const { kind, isNegated } = site.test;
  const text = kind === 'reference' || (kind === 'look' && isNegated) ? seen : undefined;
  return shapes.map((shape) => ({ shape, text, groups, label: labels.at(-1), isLookingAhead, repeats }));
}

/** Whether an instruction can have a say in the characters that later ones take. */
function looksAhead({ kind, direction, next }: Instruction): boolean {
  return (
    (kind === 'look' || kind === 'boundary' || (kind === 'check' && direction > 0)) && next.kind !== 'match'
  );
}

/** Of the groups around the first miss, those that have taken some text already or are around every miss. */
function groupsAt(open: readonly OpenGroup[], misses: readonly Miss[], index: number): OpenGroup[] {
  return open
    .filter(({ number }) => number !== WILDCARD)
    .filter(({ number, at }, depth) => at < index || misses.every(({ groups }) => groups[depth] === number));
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
