// The function that gives a span's value. It is made once, and then runs on each row.

import { Rejection } from '../errors.js';
import { type ChoiceModel, type ConvertedModel, type Fields, type RecordModel, type Slot } from '../model.js';
import { repetitionsIn, type Row } from './rows.js';
import type { Child, Span } from './spans.js';

export type Decode = (row: Row) => unknown;

/** Puts what has matched into a record or an array. */
type Fill<Target> = (row: Row, target: Target) => void;

export function decoderOf(span: Span): Decode {
  const { model, group } = span;
  switch (model.kind) {
    case 'text':
      return (row) => row[group];
    case 'record':
      return recordDecoder(model, span.children);
    case 'list':
      return listDecoder(span.children);
    case 'choice':
      return choiceDecoder(model, span.children as Span[]);
    case 'converted':
      return convertedDecoder(model, span);
  }
}

function fillersOf<Target>(
  children: readonly Child[],
  fillerOf: (span: Span) => Fill<Target>,
): Fill<Target>[] {
  return children.map((child) => {
    if (!('loop' in child)) return fillerOf(child);
    const fillers = fillersOf(child.children, fillerOf);
    return (row, target) => {
      for (const repetition of repetitionsIn(row, child.loop))
        for (const fill of fillers) fill(repetition, target);
    };
  });
}

function recordDecoder({ slots }: RecordModel, children: readonly Child[]): Decode {
  // A copy is quicker to make than a new object, and in it `__proto__` is a key like any other.
  const blank: Fields = Object.fromEntries(Array.from(slots.keys(), (name) => [name, undefined]));
  const fillers = [
    ...[...slots.values()].flatMap((slot) => starterOf(slot, children) ?? []),
    ...fillersOf(children, fieldFiller),
  ];
  return (row) => {
    const record = { ...blank };
    for (const fill of fillers) fill(row, record);
    return record;
  };
}

/** Gives a slot its empty array, or its default. */
function starterOf(slot: Slot, children: readonly Child[]): Fill<Fields> | undefined {
  const { name, absent } = slot;
  if (slot.times === 'many') return (_, record) => (record[name] = []);
  if (!absent) return undefined;
  const groups = children.flatMap((child) => ('slot' in child && child.slot === slot ? child.group : []));
  return (row, record) => {
    if (groups.every((group) => row[group] === undefined)) record[name] = absent();
  };
}

function fieldFiller({ slot, group, decode }: Span): Fill<Fields> {
  const { name, times } = slot as Slot;
  return (row, record) => {
    if (row[group] === undefined) return;
    if (times === 'many') (record[name] as unknown[]).push(decode(row));
    else record[name] = decode(row);
  };
}

function listDecoder(children: readonly Child[]): Decode {
  const fillers = fillersOf<unknown[]>(children, ({ group, decode }) => (row, items) => {
    if (row[group] !== undefined) items.push(decode(row));
  });
  return (row) => {
    const items: unknown[] = [];
    for (const fill of fillers) fill(row, items);
    return items;
  };
}

function choiceDecoder({ kinds }: ChoiceModel, options: readonly Span[]): Decode {
  return (row) => {
    const at = options.findIndex(({ group }) => row[group] !== undefined);
    const value = options[at]?.decode(row);
    return kinds ? { kind: kinds[at], value } : value;
  };
}

function convertedDecoder({ read, inner }: ConvertedModel, span: Span): Decode {
  const [{ decode, group }] = span.children as [Span];
  const isText = inner.kind === 'text';
  return (row) => {
    const value = isText ? row[group] : decode(row);
    try {
      return read(value);
    } catch (error) {
      if (error instanceof Rejection)
        Object.defineProperty(error, 'found', { value: { span, row }, configurable: true });
      throw error;
    }
  };
}
