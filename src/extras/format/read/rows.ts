// Finds the matches of a marked pattern, each as a row: the text of each mark, and for a loop a row for each repetition.
//
// The engine gives the marks outside loops, and the text of each loop. That text is then walked with a sticky pattern
// for one repetition. The engine prefers each repetition's first match. So if those lead exactly to the end of the
// loop's text, they are the ones that it took. Otherwise the backtracker is asked, whose trail has every repetition.

import { withHiddenGroups } from '../../../combinators/without-groups.js';
import { unfolded } from '../../../convert/unfold.js';
import { GLOBAL, HAS_INDICES, STICKY, type Flags } from '../../../engine/flags.js';
import { quickPattern } from '../../../match/quick-pattern.js';
import { childrenOf, group, isCapture, mult, withChildren } from '../../../nodes/branches.js';
import { hiddenGroups } from '../../../nodes/hidden-groups.js';
import type { Count, Group, Mult, Node } from '../../../nodes/node.js';
import type { Piece } from '../../../nodes/piece.js';
import { repointed } from '../../../nodes/references.js';
import { ATOMIC_GROUP, BOUND_REFERENCE, SHOWN_GROUP } from '../../../nodes/traits.js';
import { nodesWith } from '../../../nodes/traverse.js';
import type { Run } from '../../analysis/backtracker/run.js';
import { isInLookaround, nodesAround, pathsOf, type Lineage } from '../../analysis/paths.js';
import { asserts, someNode } from '../../analysis/queries.js';
import { isEngineLimit, Searcher } from '../../analysis/searcher.js';

export type Row = (string | Row[] | undefined)[];

export type MatchRow = Row & { 0: string; index: number };

export interface Mark {
  /** Its place in its row. */
  readonly group: number;
  /** For a loop: how many marks the row of a repetition has. */
  readonly inner?: { readonly groups: number };
}

interface Walk {
  readonly pattern: RegExp;
  readonly loops: readonly Loop[];
}

interface Loop extends Walk {
  readonly group: number;
  readonly count: Count;
  /** Whether a repetition can depend on the text around the loop. */
  readonly looksOut: boolean;
}

export class Rows {
  readonly searcher: Searcher;
  readonly #marks: readonly (Mark | undefined)[];
  /** Nothing, if the engine can only say whether there is a match. */
  #loops: readonly Loop[] | undefined;

  /** `marks` is by group number. */
  constructor(piece: Piece, marks: readonly (Mark | undefined)[]) {
    this.#marks = marks;
    this.searcher = new Searcher(piece, () => {
      const search = piece.flags & (GLOBAL | STICKY);
      if (!isWalkable(piece.node)) return quickPattern(piece, search);
      const { pattern, loops } = walkOf(piece, search);
      this.#loops = loops;
      return pattern;
    });
  }

  /** The first match from an index on. Once the backtracker has taken over, its run is `kept` for the next. */
  find(text: string, from: number, kept?: { run?: Run }): MatchRow | null {
    const { searcher } = this;
    const match = kept?.run ? undefined : searcher.askEngine(text, from);
    if (match === null || (match && this.#walks(match))) return match;
    const run = kept?.run ?? searcher.runOn(text, from);
    if (kept) kept.run = run;
    const start = searcher.askRun(run, text, from);
    return start < 0 ? null : this.#rowOf(run, text, start);
  }

  #walks(match: RegExpExecArray): boolean {
    try {
      return this.#loops !== undefined && walk(this.#loops, match);
    } catch (error) {
      if (isEngineLimit(error)) return false;
      throw error;
    }
  }

  #rowOf(run: Run, text: string, index: number): MatchRow {
    const whole: MatchRow = Object.assign([text.slice(index, run.at)] as [string], { index });
    const [openings, outer, backward]: [number[], Row[], Row[][]] = [[], [], []];
    let row: Row = whole;
    run.readTrail(({ kind, number, direction }, at) => {
      const mark = kind === 'clear' ? undefined : this.#marks[number];
      if (!mark) return;
      if (kind === 'open') {
        openings.push(at);
        if (mark.inner) {
          outer.push(row);
          row = new Array<undefined>(mark.inner.groups + 1);
        }
        return;
      }
      row[mark.inner ? 0 : mark.group] = text.substring(openings.pop() as number, at);
      if (!mark.inner) return;
      const repetition = row;
      row = outer.pop() as Row;
      const repetitions = (row[mark.group] ??= []) as Row[];
      if (repetitions.push(repetition) === 2 && direction < 0) backward.push(repetitions);
    });
    for (const repetitions of backward) repetitions.reverse();
    return whole;
  }
}

const NONE: readonly Row[] = [];

export function repetitionsIn(row: Row, loop: number): readonly Row[] {
  return (row[loop] as Row[] | undefined) ?? NONE;
}

/** Puts each backreference back on its hidden group, after marks were added or dropped. */
export function withMarksCounted(before: Node, after: Node): Node {
  const now = hiddenGroups(after);
  const numbers = new Map(hiddenGroups(before).map((number, at) => [number, now[at]]));
  return repointed(before, after, (number) => numbers.get(number));
}

/** Its body is the mark of one repetition. */
function isLoop(node: Node): node is Mult & { body: Group } {
  return node.kind === 'mult' && node.count.max > 1 && (node.traits & SHOWN_GROUP) !== 0;
}

/** A loop in a lookaround may be read backwards. And a backreference into or out of a loop ties it to the rest. */
function isWalkable(root: Node): boolean {
  const { groups, references } = pathsOf(root);
  if (groups.some(({ parent }) => parent && isLoop(parent.node) && isInLookaround(parent))) return false;
  const loopOf = (path: Lineage | undefined): Node | undefined => path && nodesAround(path).findLast(isLoop);
  return nodesWith(root, BOUND_REFERENCE)
    .flatMap(({ node, groupsBefore }) => (node.kind === 'backref' ? { ...node, groupsBefore } : []))
    .every(({ offsets, groupsBefore }, at) =>
      offsets.every((offset) => loopOf(groups[groupsBefore + offset - 1]) === loopOf(references[at])),
    );
}

function walkOf(piece: Piece, search: Flags): Walk {
  const loops: Loop[] = [];
  let groups = 0;

  /** Each loop becomes one mark, with none inside. */
  function flattened(node: Node): Node {
    if (!(node.traits & SHOWN_GROUP)) return node;
    if (!isLoop(node)) {
      if (isCapture(node) && !node.hidden) groups++;
      return withChildren(node, childrenOf(node).map(flattened));
    }
    const { count } = node;
    const { body } = node.body;
    const looksOut = (body.traits & ATOMIC_GROUP) !== 0 || someNode(unfolded(body), asserts);
    loops.push({ ...walkOf({ ...piece, node: body }, STICKY), group: ++groups, count, looksOut });
    const hidden = new Set(hiddenGroups(body));
    const unmarked = withHiddenGroups(body, (number) => hidden.has(number));
    return group(mult(unmarked, count), 'capture');
  }

  const node = withMarksCounted(piece.node, flattened(piece.node));
  const flags = (piece.flags & ~HAS_INDICES) | (loops.some(({ looksOut }) => looksOut) ? HAS_INDICES : 0);
  return { pattern: quickPattern({ ...piece, node, flags }, search), loops };
}

function walk(loops: readonly Loop[], match: RegExpExecArray): boolean {
  for (const loop of loops) {
    const repetitions = repetitionsOf(loop, match);
    if (!repetitions) return false;
    (match as Row)[loop.group] = repetitions;
  }
  return true;
}

function repetitionsOf(
  { group, pattern, loops, count, looksOut }: Loop,
  outer: RegExpExecArray,
): Row[] | undefined {
  const text = outer[group];
  const repetitions: Row[] = [];
  if (text === undefined) return repetitions;
  const input = looksOut ? outer.input : text;
  let at = looksOut ? (outer.indices?.[group]?.[0] ?? 0) : 0;
  for (const end = at + text.length; at < end;) {
    pattern.lastIndex = at;
    const match = pattern.exec(input);
    if (!match || pattern.lastIndex === at || pattern.lastIndex > end) return undefined;
    at = pattern.lastIndex;
    if (!walk(loops, match)) return undefined;
    repetitions.push(match);
  }
  return repetitions.length >= count.min && repetitions.length <= count.max ? repetitions : undefined;
}
