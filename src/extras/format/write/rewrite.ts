// Rewrites some fields of a match, and leaves all else as it was typed.
//
// A field that keeps its number of values is replaced in place. Where one comes or goes, the items of the pattern's
// outermost sequence that hold it are laid out again, around the typed texts of their other fields.

import { concat } from '../../../nodes/branches.js';
import type { Node } from '../../../nodes/node.js';
import type { Piece } from '../../../nodes/piece.js';
import { SHOWN_GROUP } from '../../../nodes/traits.js';
import { nodesWith } from '../../../nodes/traverse.js';
import type { Capture } from '../../analysis/failures.js';
import { added, renumbered } from '../added-groups.js';
import { Refusal } from '../errors.js';
import { slotsIn } from '../keys.js';
import { inSlot, labelOf, stepsTo, type Fields, type Slot } from '../model.js';
import { capturesOf, spansOf, type Span } from '../read/exact.js';
import { Layout, Typed, valuesFor, writeValue, type Written } from './layout.js';

interface Edit extends Written {
  readonly from: number;
  readonly to: number;
}

type Changes = ReadonlyMap<Slot, readonly unknown[]>;

export class Rewriter {
  readonly #items: readonly Node[];
  /** With a capture around each item. */
  readonly #piece: Piece;
  readonly #bodies: Map<unknown, Node>;

  constructor(piece: Piece) {
    const { node } = piece;
    this.#items = node.kind === 'concat' ? node.items : [node];
    this.#piece = { ...piece, node: renumbered(node, concat(this.#items.map(added))) };
    const fields = nodesWith(node, SHOWN_GROUP).flatMap((each) =>
      each.node.kind === 'group' ? each.node : [],
    );
    this.#bodies = new Map(fields.map((field) => [labelOf(field), field.body]));
  }

  /** The new text of the match, and the fields that it must have. */
  rewrite(match: RegExpExecArray, slots: readonly Slot[], record: Fields): Written {
    const { input, index } = match;
    const end = index + match[0].length;
    const changes: Changes = new Map(slots.map((slot) => [slot, valuesFor(slot, record)]));
    const sections = capturesOf(this.#piece, match);
    const spansIn = (some: readonly Capture[]): Span[] => spansOf(some, this.#piece.node, input);

    const all = spansIn(sections);
    const moving = slots.filter((slot) => inSlot(all, slot).length !== changes.get(slot)?.length);
    const [from, to] = this.#rangeOf(moving, [...changes.keys()]);
    const outside = spansIn(sections.toSpliced(from, to - from));
    const edits = this.#inPlace(outside, changes);
    if (from < to) {
      const written = this.#layOut(
        concat(this.#items.slice(from, to)),
        spansIn(sections.slice(from, to)),
        changes,
      );
      edits.push({ ...written, from: sections[from]?.from ?? index, to: sections[to - 1]?.to ?? end });
    }

    let [text, at] = ['', index];
    for (const edit of edits.sort((a, b) => a.from - b.from || a.to - b.to)) {
      if (edit.from < at || edit.to > end)
        throw new Refusal('A field lies outside the match, or in another that changes.');
      text += input.slice(at, edit.from) + edit.text;
      at = edit.to;
    }
    const kept = outside.filter(({ label }) => !changes.has(label.slot));
    const fields = [...kept.map((span) => ({ ...span, inner: [span] })), ...edits];
    const inner = fields.sort((a, b) => a.from - b.from).flatMap((each) => each.inner);
    return { text: text + input.slice(at, end), inner };
  }

  /** From the first item to the last that must be laid out again. A changed slot is all inside, or all outside. */
  #rangeOf(moving: readonly Slot[], changed: readonly Slot[]): [from: number, to: number] {
    const holds = (item: Node): boolean => moving.some((slot) => slotsIn(item).has(slot));
    const [from, to] = [Math.max(this.#items.findIndex(holds), 0), this.#items.findLastIndex(holds) + 1];
    const inside = slotsIn(concat(this.#items.slice(from, to)));
    const all = changed.filter((slot) => inside.has(slot));
    return all.length > moving.length ? this.#rangeOf(all, changed) : [from, to];
  }

  #inPlace(spans: readonly Span[], changes: Changes): Edit[] {
    return [...changes].flatMap(([slot, values]) =>
      inSlot(spans, slot).map(({ label, from, to }, at) => {
        try {
          const written = writeValue(
            this.#bodies.get(label) as Node,
            label.codec,
            values[at],
            this.#piece.flags,
          );
          return { from, to, text: written.text, inner: [{ label, ...written }] };
        } catch (error) {
          throw error instanceof Refusal ? error.within(stepsTo(slot, at)) : error;
        }
      }),
    );
  }

  #layOut(node: Node, spans: readonly Span[], changes: Changes): Written {
    const valuesOf = (slot: Slot): readonly unknown[] =>
      changes.get(slot) ?? inSlot(spans, slot).map((span) => new Typed(span));
    const values = new Map(Array.from(slotsIn(node), (slot) => [slot, valuesOf(slot)]));
    return new Layout(node, values, this.#piece.flags).write();
  }
}
