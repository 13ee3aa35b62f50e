// A format is a tree of models. Each has the piece that matches its text, without groups.

import type { Wording } from '../../nodes/node.js';
import type { Piece } from '../../nodes/piece.js';
import type { Layout } from './layout.js';

export type Model = TextModel | RecordModel | ListModel | ChoiceModel | ConvertedModel;

interface Common {
  readonly piece: Piece;
  /** From `label` and `spelled`. The piece has it too. */
  readonly wording?: Wording;
  /** Makes the value of a field that is unmatched. */
  readonly absent?: () => unknown;
}

export interface TextModel extends Common {
  readonly kind: 'text';
}

export interface RecordModel extends Common {
  readonly kind: 'record';
  readonly slots: ReadonlyMap<string, Slot>;
  readonly layout: Layout;
}

export interface ListModel extends Common {
  readonly kind: 'list';
  readonly item: Model;
  /** A record without fields. */
  readonly separator: RecordModel | undefined;
  readonly min: number;
  readonly max: number;
  /** Whether its items are records that are known by their field `key`, and hold their field `value`. */
  readonly isKeyed?: boolean;
}

export interface ChoiceModel extends Common {
  readonly kind: 'choice';
  readonly options: readonly Model[];
  /** With a name for each option, the value is `{ kind, value }`. */
  readonly kinds?: readonly string[];
}

export type Convert = (value: unknown) => unknown;

export interface ConvertedModel extends Common {
  readonly kind: 'converted';
  readonly inner: Model;
  readonly read: Convert;
  readonly write: Convert | undefined;
  readonly equals?: (a: unknown, b: unknown) => unknown;
  /** In place of `write`: it also gets the old inner value, and keeps what `read` leaves out of that. */
  readonly merge?: (value: unknown, old: unknown) => unknown;
}

/** A key of a record. Several fields can fill one. */
export interface Slot {
  readonly name: string;
  readonly index: number;
  readonly times: 'once' | 'optional' | 'many';
  /** The model of each of its fields. */
  readonly models: Model[];
  /** That of its first field with a default. */
  absent: Common['absent'];
  /** Whether every object inherits its name, as with `constructor`. */
  readonly mayBeInherited: boolean;
}

/** The keys and indexes that lead to a value. */
export type Path = readonly (string | number)[];

export type Fields = Record<string, unknown>;

export function stepsTo({ name, times }: Slot, index: number): Path {
  return times === 'many' ? [name, index] : [name];
}

/** The path into a list, from the path into one of its items. */
export function pathInList({ isKeyed }: ListModel, index: number, item: unknown, path: Path): Path {
  return isKeyed ? [String((item as Fields).key), ...path.slice(1)] : [index, ...path];
}

/** Whether its text stands for data that its pattern cannot give. */
export function hasFields(model: Model): boolean {
  switch (model.kind) {
    case 'text':
      return false;
    case 'record':
      return model.slots.size > 0;
    case 'list':
      return hasFields(model.item);
    case 'choice':
      return model.kinds !== undefined || model.options.some(hasFields);
    case 'converted':
      return hasFields(model.inner);
  }
}
