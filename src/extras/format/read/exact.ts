// Reads a match again with the backtracker, which keeps every capture and its place. It is many times slower.

import type { Node } from '../../../nodes/node.js';
import type { Piece } from '../../../nodes/piece.js';
import { SHOWN_GROUP } from '../../../nodes/traits.js';
import { nodesWith } from '../../../nodes/traverse.js';
import { Backtracker } from '../../analysis/backtracker.js';
import { undecided } from '../../analysis/budget.js';
import { capturesUpTo, type Capture } from '../../analysis/failures.js';
import { shapeForText } from '../../analysis/shape-for-text.js';
import { labelOf, recordMaker, store, valueOf, type Codec, type Filled, type Label } from '../model.js';

export interface Span extends Filled {
  readonly from: number;
  readonly to: number;
  readonly inner: readonly Span[];
}

const known = new WeakMap<Node, (Label | undefined)[]>();

/** The label of each field, at the number of its group. */
export function labelsIn(root: Node): (Label | undefined)[] {
  const labels = known.get(root) ?? [];
  if (known.has(root)) return labels;
  for (const { node, groupsBefore } of nodesWith(root, SHOWN_GROUP))
    labels[groupsBefore + 1] ??= labelOf(node);
  known.set(root, labels);
  return labels;
}

/** The outermost captures of a match that the engine has found. */
export function capturesOf(piece: Piece, { input, index, 0: { length } }: RegExpExecArray): Capture[] {
  const { shape } = shapeForText(piece, input);
  const path = new Backtracker(shape, input, piece.flags).matchAt(index);
  if (path?.at === index + length) return capturesUpTo(path.last);
  throw undecided('the engine departs from the standard on this text.');
}

/** The fields of one record, in the order of the text. */
export function spansOf(captures: readonly Capture[], root: Node, text: string): Span[] {
  const labels = labelsIn(root);
  const spans = captures.flatMap(({ number, from, to, last }): Span[] => {
    const label = labels[number];
    const inner = last ? spansOf(capturesUpTo(last), root, text) : [];
    if (!label) return inner;
    const span = { label, from, to, text: text.slice(from, to) };
    return label.codec.slots ? [{ ...span, inner }] : [{ ...span, inner: [] }, ...inner];
  });
  return spans.sort((a, b) => a.from - b.from || a.to - b.to);
}

export function fieldsOf(piece: Piece, match: RegExpExecArray): Span[] {
  return spansOf(capturesOf(piece, match), piece.node, match.input);
}

export function valueFrom(codec: Codec, text: string, fields: readonly Filled[]): unknown {
  if (!codec.slots) return valueOf(codec, text);
  const record = recordMaker(codec.slots)();
  for (const { label, text: own, inner } of fields)
    store(record, label.slot, valueFrom(label.codec, own, inner));
  return valueOf(codec, record);
}
