// Lays the values of a record out along its pattern. A field takes the next value of its slot, and all else gets its
// shortest text. Alternatives and repetitions are tried until every value has a place.

import { anchored } from '../../../combinators/concat.js';
import { unfolded } from '../../../convert/unfold.js';
import type { Flags } from '../../../engine/flags.js';
import { describe } from '../../../errors.js';
import { quickPattern } from '../../../match/quick-pattern.js';
import { isCapture, isDenial } from '../../../nodes/branches.js';
import { checkLength } from '../../../nodes/limits.js';
import type { Count, Group, Node } from '../../../nodes/node.js';
import { BOUND_REFERENCE, HIDDEN_GROUP, SHOWN_GROUP } from '../../../nodes/traits.js';
import { locatedChildren, type Located } from '../../../nodes/traverse.js';
import { asserts, isLook, someNode } from '../../analysis/queries.js';
import { Refusal } from '../errors.js';
import { slotsIn } from '../keys.js';
import { labelOf, stepsTo, type Codec, type Fields, type Filled, type Label, type Slot } from '../model.js';
import { shortestText } from './shortest.js';

export type Written = Omit<Filled, 'label'>;

/** In place of a value: a field that stays as it was typed. */
export class Typed {
  constructor(readonly field: Filled) {}
}

interface Draft {
  readonly text: string;
  readonly used: ReadonlyMap<Slot, number>;
  readonly last:
    { readonly field: Filled; readonly before: Draft['last']; readonly count: number } | undefined;
  /** By group number, for backreferences. */
  readonly captures: ReadonlyMap<number, string>;
}

type Drafts = Generator<Draft, undefined>;

export function writeValue(node: Node, codec: Codec, value: unknown, flags: Flags): Written {
  const raw = codec.write(value);
  if (!codec.slots) return { text: checkFit(node, raw as string, flags), inner: [] };
  const values = new Map(codec.slots.map((slot) => [slot, valuesFor(slot, raw as Fields)]));
  return new Layout(node, values, flags).write();
}

export function valuesFor(slot: Slot, record: Fields): readonly unknown[] {
  // A key such as `constructor` is not inherited from Object.
  const isBuiltIn = slot.name in Object.prototype && !Object.hasOwn(record, slot.name);
  const value = isBuiltIn ? undefined : record[slot.name];
  const path = slot.isList ? [] : [slot.name];
  if (slot.times === 'many') {
    if (Array.isArray(value)) return value;
    throw new Refusal(`Expected an array, but got ${describe(value)}.`, path);
  }
  return value === undefined && slot.times === 'optional' ? [] : [value];
}

const testers = new WeakMap<Node, (RegExp | null)[]>();

/** A part that looks at its neighbours cannot be asked by itself, and is left to the check of the result. */
function checkFit(node: Node, text: string, flags: Flags): string {
  const byFlags = testers.get(node) ?? [];
  testers.set(node, byFlags);
  if (byFlags[flags] === undefined) {
    const standsAlone = !(node.traits & BOUND_REFERENCE) && !someNode(unfolded(node), asserts);
    byFlags[flags] = standsAlone ? quickPattern(anchored({ node, flags, origin: undefined }), 0) : null;
  }
  if (byFlags[flags]?.test(text) === false)
    throw new Refusal(`Its pattern does not match ${describe(text)}.`);
  return text;
}

export class Layout {
  /** Alternatives that all fit could be combined in countless ways, before a later value fails. */
  #stepsLeft: number;
  #refusal: { readonly error: Refusal; readonly progress: number } | undefined;

  constructor(
    private readonly root: Node,
    private readonly values: ReadonlyMap<Slot, readonly unknown[]>,
    private readonly flags: Flags,
  ) {
    const count = [...values.values()].reduce((sum, { length }) => sum + length, 1);
    this.#stepsLeft = 100_000 + 4 * count * root.size;
  }

  write(): Written {
    const empty: Draft = { text: '', used: new Map(), last: undefined, captures: new Map() };
    const [draft] = this.#drafts({ node: this.root, groupsBefore: 0 }, empty, new Set());
    if (!draft) throw this.#refusal?.error ?? new Refusal('The pattern needs more values than it has.');
    const inner: Filled[] = [];
    for (let link = draft.last; link; link = link.before) inner.push(link.field);
    return { text: draft.text, inner: inner.reverse() };
  }

  /** Each way to write a node that leaves values only for the slots that come `later`. */
  *#drafts(place: Located, draft: Draft, later: ReadonlySet<Slot>): Drafts {
    if (this.#stepsLeft-- < 0) return;
    const due = [...slotsIn(place.node)].filter((slot) => !later.has(slot));
    for (const next of this.#anyDrafts(place, draft, later)) {
      const slot = due.find((each) => (next.used.get(each) ?? 0) < (this.values.get(each)?.length ?? 0));
      if (slot) this.#refuse(undefined, slot, next);
      else yield next;
    }
  }

  *#anyDrafts(place: Located, draft: Draft, later: ReadonlySet<Slot>): Drafts {
    const { node, groupsBefore } = place;
    const children = locatedChildren(place);
    const [body = place] = children;
    if (isDenial(node)) {
      yield draft;
    } else if (!(node.traits & (SHOWN_GROUP | HIDDEN_GROUP | BOUND_REFERENCE))) {
      const text = shortestText(node);
      if (text !== undefined) yield withText(draft, text);
    } else if (node.kind === 'backref') {
      yield withText(
        draft,
        node.offsets.map((offset) => draft.captures.get(groupsBefore + offset) ?? '').join(''),
      );
    } else if (node.kind === 'alt') {
      for (const child of children) yield* this.#drafts(child, draft, later);
    } else if (node.kind === 'mult') {
      yield* this.#repetitions(body, node.count, draft, later);
    } else if (node.kind === 'group') {
      yield* this.#group(node, body, draft, later);
    } else {
      yield* this.#sequence(children, draft, later);
    }
  }

  *#sequence([first, ...rest]: readonly Located[], draft: Draft, later: ReadonlySet<Slot>): Drafts {
    if (!first) {
      yield draft;
      return;
    }
    const after = new Set([...later, ...rest.flatMap(({ node }) => [...slotsIn(node)])]);
    for (const next of this.#drafts(first, draft, after)) yield* this.#sequence(rest, next, later);
  }

  /** As many as take a value. It keeps its own stack, as a list may be long. */
  *#repetitions(body: Located, { min, max }: Count, first: Draft, later: ReadonlySet<Slot>): Drafts {
    const after = new Set([...later, ...slotsIn(body.node)]);
    const stack: { draft: Draft; rest?: Drafts }[] = [{ draft: first }];
    for (let top; (top = stack.at(-1));) {
      const done = stack.length - 1;
      const next = done < max ? (top.rest ??= this.#drafts(body, top.draft, after)).next().value : undefined;
      if (next) {
        if (done < min || next.last !== top.draft.last) stack.push({ draft: next });
      } else {
        stack.pop();
        if (done >= min) yield top.draft;
      }
    }
  }

  *#group(node: Group, body: Located, draft: Draft, later: ReadonlySet<Slot>): Drafts {
    const label = labelOf(node);
    const filled = label ? this.#fill(label, node.body, draft) : draft;
    if (!filled) return;
    const own = label && filled.last?.field.text;
    // Named groups inside a field's own pattern take their values, but the field's text is the one that counts.
    const isDone = label && (label.codec.slots ?? slotsIn(node.body).size === 0);
    for (const next of isDone ? [filled] : this.#drafts(body, { ...filled, text: '' }, later)) {
      const text = isLook(node) ? '' : (own ?? next.text);
      const isSeen = isCapture(node) && this.root.traits & BOUND_REFERENCE;
      const captures = isSeen ? new Map(next.captures).set(body.groupsBefore, text) : next.captures;
      yield withText({ ...next, text: draft.text, captures }, text);
    }
  }

  /** Takes the next value of a slot, if this field can write it. */
  #fill(label: Label, node: Node, draft: Draft): Draft | undefined {
    const { slot, codec, accepts } = label;
    const index = draft.used.get(slot) ?? 0;
    const values = this.values.get(slot) ?? [];
    const value = values[index];
    if (index === values.length) return undefined;
    if (value instanceof Typed ? value.field.label.codec !== codec : accepts?.(value) === false)
      return undefined;
    try {
      const field =
        value instanceof Typed ? value.field : { label, ...writeValue(node, codec, value, this.flags) };
      const last = { field, before: draft.last, count: progressOf(draft) + 1 };
      return { ...draft, used: new Map(draft.used).set(slot, index + 1), last };
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      this.#refuse(error, slot, draft);
      return undefined;
    }
  }

  /** The refusal to report is the first that came after the most values. Without an error, a value was left over. */
  #refuse(error: Refusal | undefined, slot: Slot, draft: Draft): void {
    const progress = progressOf(draft);
    if (this.#refusal && this.#refusal.progress >= progress) return;
    const cause = error ?? new Refusal('The pattern has no place for it beside the other values.');
    this.#refusal = { error: cause.within(stepsTo(slot, draft.used.get(slot) ?? 0)), progress };
  }
}

function progressOf({ last }: Draft): number {
  return last?.count ?? 0;
}

function withText(draft: Draft, text: string): Draft {
  checkLength(draft.text.length + text.length);
  return { ...draft, text: draft.text + text };
}
