// The values that a slot of a record has yet to place, and what the old text had for them.

import { addTo } from '../../../engine/lists.js';
import type { Refusal } from '../errors.js';
import type { Fields, RecordModel, Slot } from '../model.js';
import type { Row } from '../read/rows.js';
import { foundIn, type Found, type Span } from '../read/spans.js';
import { isAbsent, valueOf } from './difference.js';
import { pairItems, type Column } from './pairing.js';
import type { Writer } from './writer.js';

const NOTHING: readonly never[] = [];

/** By the index of their slots. */
export function queuesOf({ slots }: RecordModel, record: Fields, writer: Writer, found?: Found): Queue[] {
  const olds = new Map<Slot | undefined, Found[]>();
  for (const field of found ? foundIn(found) : NOTHING) addTo(olds, field.span.slot, field);
  const columns = [...olds].flatMap(([slot, fields]) =>
    slot?.times === 'many' ? { slot, olds: fields, values: valueOf(slot, record) as unknown[] } : [],
  );
  const pairings = new Map<Slot, number[]>();
  for (const column of columns) {
    if (pairings.has(column.slot)) continue;
    const together = columns.filter((other) => areParallel(column, other));
    const pairing = pairItems(together, writer);
    for (const { slot } of together) pairings.set(slot, pairing);
  }
  return Array.from(
    slots.values(),
    (slot) => new Queue(slot, valueOf(slot, record), writer, olds.get(slot), pairings.get(slot)),
  );
}

/** Keys that fill the same repetitions must agree on which of those go, and where new ones come. */
function areParallel(a: Column, b: Column): boolean {
  if (a.values.length !== b.values.length || a.olds.length !== b.olds.length) return false;
  return a.olds.every(({ row }, at) => row === b.olds[at]?.row);
}

export class Queue {
  /** How many values have a place. */
  used = 0;
  /** How many must be left for the fields that follow. */
  reserved = 0;
  /** Why the next value was first refused. */
  refusal: { readonly at: number; readonly why: Refusal } | undefined = undefined;
  /** Whether its one value is its default, which needs no place. */
  readonly isDefault: boolean;
  readonly values: readonly unknown[];
  /** For each value, the old field that it comes from. */
  readonly sources: readonly (Found | undefined)[];
  /** The values that need a new repetition. Without it, any may get one. */
  #added: Set<number> | undefined = undefined;
  /** The old fields that no value comes from, by their rows. */
  #removed: Map<Row, Span[]> | undefined = undefined;
  /** How many of those could not go, so that as many later ones must. */
  #owed = 0;

  /** For a `many` slot, the value is an array, and `pairing` has the index of each item's old field. */
  constructor(
    readonly slot: Slot,
    value: unknown,
    writer: Writer,
    olds: readonly Found[] = NOTHING,
    pairing: readonly number[] = NOTHING,
  ) {
    this.isDefault = slot.absent !== undefined && isAbsent(slot, value);
    if (slot.times !== 'many') {
      const mayBeLeftOut = value === undefined && (slot.times === 'optional' || this.isDefault);
      const isThere = !mayBeLeftOut || olds.some((old) => writer.isUnchanged(old, value));
      this.values = isThere ? [value] : NOTHING;
      this.sources = olds;
      return;
    }
    this.values = value as unknown[];
    this.sources = pairing.map((at) => olds[at]);
    // If the old repetitions cannot hold the values, the next attempt fills them in order.
    if (olds.length === 0 || writer.rankOf(slot, 2) > 0) return;
    const kept = new Set(this.sources);
    this.#added = new Set([...this.sources.keys()].filter((at) => !this.sources[at]));
    this.#removed = new Map();
    for (const old of olds) if (!kept.has(old)) addTo(this.#removed, old.row, old.span);
  }

  /** How many values still need a place here. */
  get pending(): number {
    return this.isDefault ? 0 : Math.max(this.values.length - this.used - this.reserved, 0);
  }

  get isNextAdded(): boolean {
    return this.#added?.has(this.used) ?? false;
  }

  mayFill(isNewRepetition: boolean): boolean {
    if (this.used + this.reserved >= this.values.length) return false;
    return !isNewRepetition || !this.#added || this.isNextAdded;
  }

  /** Whether an old field goes, with the repetition around it. One that is in none passes that on to the next. */
  vacates(row: Row, span: Span | undefined, isOptional: boolean): boolean {
    if (span && this.#removed?.get(row)?.includes(span)) this.#owed++;
    if (!isOptional || this.#owed === 0) return false;
    this.#owed--;
    return true;
  }

  /** A new value in an old field pushes the next old one into a new repetition. */
  advance(isNewRepetition: boolean): void {
    if (!isNewRepetition && this.#added?.has(this.used)) {
      let next = this.used;
      while (this.#added.has(next)) next++;
      this.#added.add(next);
    }
    this.used++;
  }
}
