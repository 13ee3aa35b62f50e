// How each kind of value is read and written.

import { IGNORE_CASE, type Flags } from '../../engine/flags.js';
import { equivalents } from '../../engine/folding.js';
import { describe } from '../../errors.js';
import { expected, Refusal } from './errors.js';
import { valueOf, type Codec, type Fields, type Slot } from './model.js';

export type Convert = (value: unknown) => unknown;

export const TEXT: Codec = {
  write: (value) => (typeof value === 'string' ? value : expected('a string', value)),
};

/** The listed word, whichever case the text has. */
export function wordCodec(words: readonly string[], flags: Flags): Codec {
  const fold = (text: string): string => Array.from(text, (char) => equivalents(char, flags)).join();
  const listed = new Set(words);
  let byFolding: Map<string, string> | undefined;
  const listedFor = (text: string): string | undefined =>
    (byFolding ??= new Map(words.toReversed().map((word) => [fold(word), word]))).get(fold(text));
  const read = (text: string): string | undefined => (listed.has(text) ? text : listedFor(text));
  return {
    read: flags & IGNORE_CASE ? read : undefined,
    write: (value) => (listed.has(value as string) ? value : expected('one of the listed words', value)),
  };
}

export function recordCodec(slots: readonly Slot[]): Codec {
  const write = (value: unknown): Fields => {
    if (typeof value !== 'object' || value === null || Array.isArray(value))
      return expected('an object', value);
    const isKnown = (key: string): boolean => slots.some(({ name }) => name === key);
    const [stray] = Object.entries(value).find(([key, each]) => each !== undefined && !isKnown(key)) ?? [];
    if (stray !== undefined) throw new Refusal('The format has no such field.', [stray]);
    return value as Fields;
  };
  return { slots, write };
}

export function listCodec(slot: Slot): Codec {
  return {
    slots: [slot],
    read: (record: Fields) => record[slot.name],
    write: (value) => ({ [slot.name]: value }),
  };
}

export function choiceCodec(slot: Slot, kinds: readonly string[]): Codec {
  const write = (value: unknown): unknown => {
    const { kind } = Object(value) as Fields;
    if (kinds.includes(kind as string)) return { [slot.name]: value };
    throw new Refusal(`Expected one of ${kinds.join(', ')}, but got ${describe(kind)}.`, ['kind']);
  };
  return { ...listCodec(slot), write };
}

/** One alternative of a choice. */
export function kindCodec(inner: Codec, kind: string): Codec {
  return {
    slots: inner.slots,
    read: (raw) => ({ kind, value: valueOf(inner, raw) }),
    write: (chosen) => inner.write((chosen as Fields).value),
  };
}

/** With a user's converters. A value is written only if `read` gives it back. */
export function convertedCodec(inner: Codec, read: Convert, write: Convert | undefined): Codec {
  return {
    slots: inner.slots,
    read: inner.read ? (raw) => read(valueOf(inner, raw)) : read,
    write(value) {
      if (!write) throw new Refusal('Its value() has no function to write it. Pass one as argument 3.');
      const written = write(value);
      const raw = inner.write(written);
      if (readsBack(read, written, value)) return raw;
      throw new Refusal(`It is written as ${describe(written)}, which is not read as the same value.`);
    },
  };
}

function readsBack(read: Convert, written: unknown, value: unknown): boolean {
  try {
    return isSame(read(written), value);
  } catch {
    return false;
  }
}

/** Objects are compared by their keys, their items, and what they turn into: the time of a date, the text of a URL. */
function isSame(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true;
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b) return false;
  if (Symbol.iterator in a && Symbol.iterator in b) {
    const [ours, theirs] = [Array.from(a as Iterable<unknown>), Array.from(b as Iterable<unknown>)];
    return ours.length === theirs.length && ours.every((item, at) => isSame(item, theirs[at]));
  }
  const keys = [...Object.keys(a), ...Object.keys(b)];
  return summaryOf(a) === summaryOf(b) && keys.every((key) => isSame((a as Fields)[key], (b as Fields)[key]));
}

function summaryOf(object: object): unknown {
  const { toJSON } = object as { toJSON?: unknown };
  const summary: unknown = typeof toJSON === 'function' ? toJSON.call(object) : undefined;
  return typeof summary === 'object' ? undefined : summary;
}
