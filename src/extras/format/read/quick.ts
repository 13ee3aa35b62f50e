// Reads a value with the engine alone. One match gives each field outside a loop, and the text of each loop. That
// text is then walked with a sticky pattern for one repetition.
//
// The engine prefers each repetition's first match. So if those lead exactly to the end of the loop's text, they
// are the ones that it took. If they do not, the caller asks the exact reader.

import { unfolded } from '../../../convert/unfold.js';
import { HAS_INDICES, STICKY, type Flags } from '../../../engine/flags.js';
import { quickPattern } from '../../../match/quick-pattern.js';
import { childrenOf, withChildren } from '../../../nodes/branches.js';
import { shownGroups } from '../../../nodes/hidden-groups.js';
import type { Count, Mult, Node } from '../../../nodes/node.js';
import type { Piece } from '../../../nodes/piece.js';
import { ATOMIC_GROUP, BOUND_REFERENCE, SHOWN_GROUP } from '../../../nodes/traits.js';
import { nodesWith } from '../../../nodes/traverse.js';
import { isInLookaround, nodesAround, pathsOf, type Lineage } from '../../analysis/paths.js';
import { asserts, someNode } from '../../analysis/queries.js';
import { added, isAdded, renumbered } from '../added-groups.js';
import { labelOf, recordMaker, store, type Codec, type Fields, type Label } from '../model.js';

/** A match. Once it has been walked, the group of each loop holds the matches of its repetitions. */
type Row = RegExpExecArray;

/** Puts what a field or a loop has matched into a record. */
type Filler = (row: Row, record: Fields) => void;

interface Plan {
  readonly pattern: RegExp;
  readonly loops: readonly Loop[];
  readonly fillers: readonly Filler[];
}

interface Loop extends Plan {
  readonly number: number;
  readonly count: Count;
  /** Whether a repetition can depend on the text around the loop. */
  readonly looksOut: boolean;
}

export interface QuickReader {
  readonly pattern: RegExp;
  /** Whether `read` can take this match. It runs no converter. */
  readonly walk: (match: Row) => boolean;
  readonly read: (match: Row) => unknown;
}

export function quickReader(piece: Piece, codec: Codec, search: Flags): QuickReader {
  if (!isWalkable(piece.node))
    return { pattern: quickPattern(piece, search), walk: () => false, read: () => undefined };
  const { pattern, loops, fillers } = planOf(piece, search);
  return { pattern, walk: (match) => walk(loops, match), read: valueReader(codec, 0, fillers) };
}

function isLoop(node: Node): node is Mult {
  return node.kind === 'mult' && node.count.max > 1 && (node.traits & SHOWN_GROUP) !== 0;
}

/** A lookaround can capture out of order. And a backreference into or out of a loop ties it to the rest. */
function isWalkable(root: Node): boolean {
  const { groups, references } = pathsOf(root);
  if (groups.some((path) => labelOf(path.node)?.slot.times === 'many' && isInLookaround(path))) return false;
  const loopOf = (path: Lineage | undefined): Node | undefined => path && nodesAround(path).findLast(isLoop);
  return nodesWith(root, BOUND_REFERENCE)
    .flatMap(({ node, groupsBefore }) => (node.kind === 'backref' ? { ...node, groupsBefore } : []))
    .every(({ offsets, groupsBefore }, at) =>
      offsets.every((offset) => loopOf(groups[groupsBefore + offset - 1]) === loopOf(references[at])),
    );
}

function withLoopsCaptured(node: Node): Node {
  if (isLoop(node)) return added(node);
  return node.traits & SHOWN_GROUP ? withChildren(node, childrenOf(node).map(withLoopsCaptured)) : node;
}

function planOf(piece: Piece, search: Flags): Plan {
  const root = renumbered(piece.node, withLoopsCaptured(piece.node));
  const loops: Loop[] = [];
  let groups = 0;

  function fillersOf(node: Node): Filler[] {
    if (!(node.traits & SHOWN_GROUP)) return [];
    const label = labelOf(node);
    if (!label && !isAdded(node)) return childrenOf(node).flatMap(fillersOf);
    const number = ++groups;
    const [body = node] = childrenOf(node);
    if (!label) return [loopFiller(addLoop(body as Mult, number))];
    const inner = fillersOf(body);
    return label.codec.slots
      ? [fieldFiller(label, number, inner)]
      : [fieldFiller(label, number, []), ...inner];
  }

  function addLoop({ body, count }: Mult, number: number): Loop {
    const looksOut = (body.traits & ATOMIC_GROUP) !== 0 || someNode(unfolded(body), asserts);
    const loop = { ...planOf({ ...piece, node: body }, STICKY), number, count, looksOut };
    groups += shownGroups(body).length - 1;
    loops.push(loop);
    return loop;
  }

  const fillers = fillersOf(root);
  const flags = (piece.flags & ~HAS_INDICES) | (loops.some(({ looksOut }) => looksOut) ? HAS_INDICES : 0);
  return { pattern: quickPattern({ ...piece, node: root, flags }, search), loops, fillers };
}

function walk(loops: readonly Loop[], row: Row): boolean {
  for (const loop of loops) {
    const repetitions = repetitionsOf(loop, row);
    if (!repetitions) return false;
    (row as unknown[])[loop.number] = repetitions;
  }
  return true;
}

function repetitionsOf({ number, pattern, loops, count, looksOut }: Loop, row: Row): Row[] | undefined {
  const text = row[number];
  const repetitions: Row[] = [];
  if (text === undefined) return repetitions;
  const input = looksOut ? row.input : text;
  let at = looksOut ? (row.indices?.[number]?.[0] ?? 0) : 0;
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

function loopFiller({ number, fillers }: Loop): Filler {
  return (row, record) => {
    for (const repetition of (row as unknown[])[number] as Row[])
      for (const fill of fillers) fill(repetition, record);
  };
}

function fieldFiller({ slot, codec }: Label, number: number, inner: readonly Filler[]): Filler {
  const read = valueReader(codec, number, inner);
  return (row, record) => {
    if (row[number] !== undefined) store(record, slot, read(row));
  };
}

function valueReader(
  { slots, read }: Codec,
  number: number,
  fillers: readonly Filler[],
): (row: Row) => unknown {
  if (!slots) return read ? (row) => read(row[number] as never) : (row) => row[number];
  const newRecord = recordMaker(slots);
  return (row) => {
    const record = newRecord();
    for (const fill of fillers) fill(row, record);
    return read ? read(record as never) : record;
  };
}
