// Runs a pattern with its tests watched, to learn which of them fail, and where.

import { unfolded } from '../../../convert/unfold.js';
import type { CodePoints } from '../../../engine/code-points.js';
import { concat } from '../../../nodes/branches.js';
import { text as textLeaf } from '../../../nodes/leaves.js';
import type { Node } from '../../../nodes/node.js';
import type { Piece } from '../../../nodes/piece.js';
import { ANY_NODE } from '../../../nodes/traits.js';
import { rewrite } from '../../../nodes/traverse.js';
import { Backtracker } from '../../analysis/backtracker/backtracker.js';
import { codeAt, isMember, widthOf } from '../../analysis/backtracker/characters.js';
import type { Program, Site } from '../../analysis/backtracker/instruction.js';
import { Run } from '../../analysis/backtracker/run.js';
import { undecided } from '../../analysis/budget.js';
import { hasOneStart } from '../../analysis/queries.js';
import { budgetFor } from '../../analysis/searcher.js';
import { shapeForMatching, withParts, type Shape } from '../../analysis/shape.js';

/** Each wildcard, such as `.+`, is captured under this number, which no real group has. */
export const WILDCARD = 0;

/** An attempt that fails, and the furthest index at which it tries something. */
export interface Attempt {
  readonly start: number;
  readonly index: number;
}

const known = new WeakMap<Piece, { backtracker: Backtracker; hasOneStart: boolean }>();

export class Explainer {
  readonly backtracker: Backtracker;
  /** It also serves the text with two characters more. */
  readonly program: Program;
  readonly lastStart: number;

  constructor(
    piece: Piece,
    readonly text: string,
  ) {
    const prepared = known.get(piece) ?? { backtracker: watched(piece), hasOneStart: hasOneStart(piece) };
    known.set(piece, prepared);
    this.backtracker = prepared.backtracker;
    this.program = this.backtracker.programFor(text.length + 4);
    this.lastStart = prepared.hasOneStart ? 0 : text.length;
  }

  runOn(text: string): Run {
    const run = new Run(this.program, text);
    if (this.program.referenced.length > 0) run.limit = budgetFor(text);
    return run;
  }

  /** Each index at which a search tries a match. */
  *starts(): Generator<number> {
    for (let at = 0; at <= this.lastStart; at += this.widthAt(this.text, at) || 1) yield at;
  }

  /** 0 at the end of the text. */
  widthAt(text: string, at: number): number {
    return at < text.length ? widthOf(codeAt(text, at, 1, this.program.isUnicode)) : 0;
  }

  /** The attempt that gets the longest way from its start, and the earliest in a tie. Nothing, if one matches. */
  bestAttempt(run: Run, starts: Iterable<number>): Attempt | undefined {
    let best = { start: 0, index: -1 };
    let start = 0;
    run.watcher = () => {
      best = { start, index: run.at };
      run.watchesFrom = run.at + 1;
    };
    for (start of starts) {
      run.watchesFrom = start + best.index - best.start + 1;
      if (run.matchAt(start)) return undefined;
      if (run.isSpent) throw undecided('a backreference makes this text take too many steps.');
    }
    return best.index < 0 ? { start, index: start } : best;
  }

  /** Tells `take` of each test that fails from an index on, with those of its shapes that do. */
  watch(run: Run, text: string, from: number, take: (site: Site, shapes: readonly Shape[]) => void): void {
    const { sites, isUnicode } = this.program;
    run.watchesFrom = run.triesAllFrom = from;
    run.watcher = (number) => {
      const site = sites[number] as Site;
      const code = codeAt(text, run.at, 1, isUnicode);
      const shapes = site.shapes.filter((shape) => shape.kind !== 'set' || !isMember(shape.set, code));
      if (shapes.length > 0) take(site, shapes);
    };
  }
}

/** The shapes around a site, the innermost first. */
export function shapesAround({ ancestry }: Site): Shape[] {
  const shapes: Shape[] = [];
  for (let link = ancestry; link; link = link.outer) shapes.push(link.shape);
  return shapes;
}

function watched(piece: Piece): Backtracker {
  const node = rewrite(unfolded(piece.node), ANY_NODE, (each) =>
    each.kind === 'concat' ? withWholeWords(each.items) : each,
  );
  return new Backtracker(withWildcardsCaptured(shapeForMatching({ ...piece, node })), piece.flags, true);
}

/** The parser cuts a word at each escape. A message should show all of it. */
function withWholeWords(items: readonly Node[]): Node {
  const joined: Node[] = [];
  for (const item of items) {
    const last = joined.at(-1);
    const joins = item.kind === 'text' && last?.kind === 'text' && last.flags === item.flags;
    // Two halves of a character may have to stay apart.
    if (joins && item.text.isWellFormed() && last.text.slice(-1).isWellFormed())
      joined[joined.length - 1] = textLeaf(last.text + item.text, item.flags);
    else joined.push(item);
  }
  return concat(joined);
}

function withWildcardsCaptured(shape: Shape): Shape {
  if (shape.kind === 'look') return shape;
  const isWildcard =
    shape.kind === 'count' && shape.max > 1 && shape.body.kind === 'set' && isWide(shape.body.set);
  return isWildcard
    ? { kind: 'group', number: WILDCARD, body: shape }
    : withParts(shape, withWildcardsCaptured);
}

/** As a dot or a negated class is. */
function isWide(set: CodePoints): boolean {
  return isMember(set, 0xe000) && isMember(set, 0x4e00);
}
