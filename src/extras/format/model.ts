// A format is a pattern whose only captures are its fields. Each has a label, which says where its value goes and
// how that is read and written. So formats compose as their nodes do, and a field's own groups never show.

import { isCapture } from '../../nodes/branches.js';
import type { Node } from '../../nodes/node.js';
import type { Piece } from '../../nodes/piece.js';

/** The keys and indexes that lead to a value. */
export type Path = readonly (string | number)[];

export type Fields = Record<string, unknown>;

/** A key of a record. */
export interface Slot {
  readonly name: string;
  readonly times: 'once' | 'optional' | 'many';
  /** The one slot of a list, whose name is no part of a path. */
  readonly isList?: boolean;
}

/** Between a value and its raw form. That is a record of the slots, or without any the matched text. */
export interface Codec {
  readonly slots?: readonly Slot[];
  /** Without it, the value is the raw form. */
  readonly read?: (raw: never) => unknown;
  /** It throws a `Refusal` for a value that it cannot write. */
  readonly write: (value: unknown) => unknown;
}

export interface Label {
  readonly slot: Slot;
  readonly codec: Codec;
  /** For an alternative of a choice: whether a value is of its kind. */
  readonly accepts?: (value: unknown) => boolean;
}

export interface Model {
  readonly piece: Piece;
  readonly codec: Codec;
}

/** A field with its text, as it was read or as it is to be written. */
export interface Filled {
  readonly label: Label;
  readonly text: string;
  readonly inner: readonly Filled[];
}

export function labelOf(node: Node): Label | undefined {
  return isCapture(node) ? (node.label as Label | undefined) : undefined;
}

export function inSlot<Field extends Filled>(fields: readonly Field[], slot: Slot): Field[] {
  return fields.filter(({ label }) => label.slot === slot);
}

export function stepsTo({ name, times, isList }: Slot, index: number): Path {
  if (isList) return [index];
  return times === 'many' ? [name, index] : [name];
}

export function valueOf({ read }: Codec, raw: unknown): unknown {
  return read ? read(raw as never) : raw;
}

/** A function that makes a record in which no field has matched yet. */
export function recordMaker(slots: readonly Slot[]): () => Fields {
  // A copy is quicker to make than a new object, and in it `__proto__` is a key like any other.
  const blank: Fields = Object.fromEntries(slots.map(({ name }) => [name, undefined]));
  const lists = slots.filter(({ times }) => times === 'many');
  return () => {
    const record = { ...blank };
    for (const { name } of lists) record[name] = [];
    return record;
  };
}

export function store(record: Fields, { name, times }: Slot, value: unknown): void {
  if (times === 'many') (record[name] as unknown[]).push(value);
  else record[name] = value;
}
