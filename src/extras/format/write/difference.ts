// Compares what a text holds with a value. That tells what an edit must change, and whether a written text reads back.

import { isObject } from '../../../engine/objects.js';
import { expected, refusal, Rejection, typeOf, within, type Refusal } from '../errors.js';
import {
  pathInList,
  stepsTo,
  type ChoiceModel,
  type Convert,
  type ConvertedModel,
  type Fields,
  type ListModel,
  type RecordModel,
  type Slot,
} from '../model.js';
import type { Row } from '../read/rows.js';
import { foundIn, type Found, type Span } from '../read/spans.js';
import { areSame, showsAll } from './same.js';

/** In place of a value: a field that stays as it was typed. */
export class Kept {
  constructor(readonly text: string) {}
}

export const INCOMPARABLE = refusal(
  'It shows nothing to compare. Pass { equals } as argument 4 of its value()',
);
const OTHER_VALUE = refusal('It would be read back as another value');
const NOT_READ = refusal('It would not be read back');
const ONE_MORE = refusal('The text would be read back with a value here');

export class Comparer {
  /** How many fields have agreed, as a measure of how good a text is. */
  agreed = 0;

  /** An edit also goes by the writer function, where objects may not show all that they hold. */
  constructor(private readonly isEdit: boolean) {}

  /** The first difference, or nothing. */
  compare(span: Span, row: Row, value: unknown): Refusal | undefined {
    const { model } = span;
    if (value instanceof Kept) return this.#counted(value.text === row[span.group] ? undefined : OTHER_VALUE);
    switch (model.kind) {
      case 'text':
        return this.#counted(value === row[span.group] ? undefined : OTHER_VALUE);
      case 'record':
        return faultOfRecord(model, value) ?? this.#record(model, span, row, value as Fields);
      case 'list':
        return Array.isArray(value) ? this.#list(model, foundIn({ span, row }), value) : OTHER_VALUE;
      case 'choice':
        return this.#choice(model, span, row, value);
      case 'converted':
        return this.#converted(model, span, row, value);
    }
  }

  /** For the value that `read` gives. `source` is where it was read from, if it is known. */
  compareRead(model: ConvertedModel, own: unknown, value: unknown, source?: Found): Refusal | undefined {
    if (Object.is(own, value)) return undefined;
    if (typeof own !== typeof value || isObject(own) !== isObject(value)) return otherType(own, value);
    const { equals, write } = model;
    let verdict = equals ? Boolean(equals(own, value)) : areSame(own, value);
    // `String` gives the same for all objects that show nothing.
    const mayDiffer = verdict
      ? !showsAll(own) || !showsAll(value)
      : verdict === undefined && write !== String;
    if (this.isEdit && write && !equals && mayDiffer)
      verdict = this.#areWrittenAlike(write, own, value, source) ?? verdict;
    if (verdict === undefined) return INCOMPARABLE;
    return verdict ? undefined : otherType(own, value);
  }

  /** An object can hold more than it shows, as in a private field. Its writer sees that. */
  #areWrittenAlike(write: Convert, own: unknown, value: unknown, source?: Found): boolean | undefined {
    let ours: unknown;
    try {
      ours = write(own);
    } catch {
      return undefined;
    }
    const theirs = write(value);
    // The inner models know best, as what is written may hide something too.
    const isInText = (written: unknown): boolean =>
      source !== undefined && !this.compare(source.span, source.row, written);
    return isInText(ours) ? isInText(theirs) : areSame(ours, theirs);
  }

  #counted(difference: Refusal | undefined): Refusal | undefined {
    if (!difference) this.agreed++;
    return difference;
  }

  #record(model: RecordModel, owner: Span, row: Row, record: Fields): Refusal | undefined {
    let hasOthers = false;
    for (const child of owner.children) {
      const span = child as Span;
      const slot = 'loop' in child ? undefined : span.slot;
      if (!slot || slot.times === 'many' || row[span.group] === undefined) {
        hasOthers = true;
        continue;
      }
      const value = valueOf(slot, record);
      const difference = this.compare(span, row, value);
      if (difference) return within([slot.name], value === undefined ? ONE_MORE : difference);
    }
    return hasOthers ? this.#otherSlots(model, foundIn({ span: owner, row }), record) : undefined;
  }

  /** Those that are repeated or unmatched. */
  #otherSlots({ slots }: RecordModel, fields: readonly Found[], record: Fields): Refusal | undefined {
    const counts = new Array<number>(slots.size).fill(0);
    for (const { span, row } of fields) {
      const slot = span.slot as Slot;
      const index = (counts[slot.index] as number)++;
      if (slot.times !== 'many') continue;
      const values = valueOf(slot, record);
      const difference =
        Array.isArray(values) && index < values.length ? this.compare(span, row, values[index]) : ONE_MORE;
      if (difference) return within([slot.name, index], difference);
    }
    for (const slot of slots.values()) {
      const count = counts[slot.index] as number;
      if (count > 0 && slot.times !== 'many') continue;
      const value = valueOf(slot, record);
      const isWhole =
        slot.times === 'many' ? Array.isArray(value) && value.length === count : isAbsent(slot, value);
      if (!isWhole) return within(stepsTo(slot, count), NOT_READ);
    }
    return undefined;
  }

  #list(model: ListModel, items: readonly Found[], values: readonly unknown[]): Refusal | undefined {
    for (let index = 0; index < values.length; index++) {
      const item = items[index];
      const difference = item ? this.compare(item.span, item.row, values[index]) : NOT_READ;
      if (difference)
        return { ...difference, path: pathInList(model, index, values[index], difference.path) };
    }
    return items.length > values.length ? within([values.length], ONE_MORE) : undefined;
  }

  #choice({ kinds }: ChoiceModel, span: Span, row: Row, value: unknown): Refusal | undefined {
    const options = span.children as Span[];
    const at = options.findIndex(({ group }) => row[group] !== undefined);
    const option = options[at] as Span;
    if (!kinds) return this.compare(option, row, value);
    const chosen = Object(value) as Fields;
    if (chosen.kind !== kinds[at]) return refusal('It would be read back as another kind', ['value']);
    const difference = this.compare(option, row, chosen.value);
    return difference && within(['value'], difference);
  }

  #converted(model: ConvertedModel, span: Span, row: Row, value: unknown): Refusal | undefined {
    try {
      const inner = span.children[0] as Span;
      if (!model.merge)
        return this.#counted(this.compareRead(model, span.decode(row), value, { span: inner, row }));
      const old = inner.decode(row);
      model.read(old);
      return this.compare(inner, row, model.merge(value, old));
    } catch (error) {
      return refusalFor(error);
    }
  }
}

/** What a `read` function threw may quote the text, so it is left out. */
export function refusalFor(error: unknown): Refusal {
  return refusal(
    error instanceof Rejection ? error.message : 'Its text makes a function of its value() throw',
  );
}

function otherType(own: unknown, value: unknown): Refusal {
  const [read, given] = [typeOf(own), typeOf(value)];
  return read === given ? OTHER_VALUE : refusal(`It is ${given}, but would be read back as ${read}`);
}

export function faultOfRecord({ slots }: RecordModel, value: unknown): Refusal | undefined {
  if (!isObject(value) || Array.isArray(value)) return refusal(expected('an object', value));
  for (const key in value)
    if (!slots.has(key) && Object.hasOwn(value, key) && (value as Fields)[key] !== undefined)
      return refusal('The format has no such field', [key]);
  return undefined;
}

/** A getter counts, but a key such as `constructor` is not inherited from Object. */
export function hasKey(record: object, name: string): boolean {
  return name in Object.prototype ? Object.hasOwn(record, name) : name in record;
}

export function valueOf(slot: Slot, record: Fields): unknown {
  const value = record[slot.name];
  const isInherited = slot.mayBeInherited && !Object.hasOwn(record, slot.name);
  return value === undefined || isInherited ? slot.absent?.() : value;
}

/** Whether a slot has this value when it is unmatched. */
export function isAbsent({ absent, models }: Slot, value: unknown): boolean {
  if (!absent) return value === undefined;
  const fallback = absent();
  const [model] = models;
  const canAsk = model?.kind === 'converted' && typeOf(fallback) === typeOf(value) && isObject(value);
  return canAsk && model.equals ? Boolean(model.equals(fallback, value)) : areSame(fallback, value) === true;
}
