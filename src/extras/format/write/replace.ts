// `replace` is `update` on each match. The result is checked once, as a whole.

import { readRecord } from '../../../combinators/read-options.js';
import { isObject } from '../../../engine/objects.js';
import { refusal, type Refusal } from '../errors.js';
import type { Convert, Fields, Model, RecordModel } from '../model.js';
import { readerOf, valuesIn } from '../read/reader.js';
import type { MatchRow } from '../read/rows.js';
import { foundIn, textOf, type Found } from '../read/spans.js';
import { hasKey, Kept, type Comparer } from './difference.js';
import { isPlainObject } from './same.js';
import { settle } from './settle.js';
import type { Writer } from './writer.js';

/** A match, and its new text or else its new value. */
interface Change {
  readonly row: MatchRow;
  readonly text: string | undefined;
  readonly value: unknown;
}

/** A match whose fields were rewritten, in the new text. */
interface Rewritten {
  readonly index: number;
  readonly length: number;
  readonly value: unknown;
}

export function replaceAll(model: Model, oldText: string, change: Convert): string {
  const editor = readerOf(model, true);
  const span = editor.plan.root;
  const changes = Array.from(
    valuesIn(editor, oldText, (value, row): Change => {
      const result = change(value);
      const isText = typeof result === 'string' && typeof value !== 'string';
      return {
        row,
        text: isText ? result : undefined,
        value: isText ? undefined : completed({ span, row }, result),
      };
    }),
  );
  let rewritten: Rewritten[] = [];

  function draft(writer: Writer): string | undefined {
    let [result, end] = ['', 0];
    rewritten = [];
    for (const { row, text: given, value } of changes) {
      const text = given ?? writer.write(model, value, { span, row });
      if (text === undefined) return undefined;
      result += oldText.slice(end, row.index);
      const isRewritten =
        given === undefined && (text !== row[0] || !writer.isUnchanged({ span, row }, value));
      if (isRewritten) rewritten.push({ index: result.length, length: text.length, value });
      result += text;
      end = row.index + row[0].length;
    }
    return result + oldText.slice(end);
  }

  return settle({
    call: 'replace',
    oldText,
    draft,
    check: (text, comparer) => faultIn(model, text, rewritten, comparer),
  });
}

function faultIn(
  model: Model,
  text: string,
  rewritten: readonly Rewritten[],
  comparer: Comparer,
): Refusal | undefined {
  const reader = readerOf(model);
  const matches = reader.matchesIn(text);
  for (const { index, length, value } of rewritten) {
    let row = matches.next().value;
    while (row && row.index < index) row = matches.next().value;
    const fault = row?.index === index ? comparer.compare(reader.plan.root, row, value) : undefined;
    if (fault) return fault;
    if (row?.index !== index || row[0].length !== length)
      return refusal('A search would not find it in its place');
  }
  return undefined;
}

/** The new value, with what the function has left out. */
function completed(found: Found, result: unknown): unknown {
  const { span, row } = found;
  const { model } = span;
  if (model.kind === 'record')
    return completedRecord(
      model,
      found,
      readRecord(result, 'a string or some fields from the function of replace()'),
    );
  if (!isObject(result) || Symbol.iterator in result) return result;
  // The function may have changed the value that it got.
  const old = span.decode(row);
  if (!isPlainObject(old)) return result;
  const isOtherOption =
    model.kind === 'choice' && Object.keys(result).some((key) => !Object.hasOwn(old, key));
  if (isOtherOption || (model.kind === 'choice' && !model.kinds && !isPlainObject(result))) return result;
  const entries = Object.entries(old).map(([key, own]) => [
    key,
    hasKey(result, key) ? (result as Fields)[key] : own,
  ]);
  return Object.fromEntries([...entries, ...Object.entries(result)]);
}

function completedRecord({ slots }: RecordModel, found: Found, result: Fields): Fields {
  // As an own key of a copy, `__proto__` is a key like any other.
  const record: Fields = slots.has('__proto__') ? { ['__proto__']: undefined, ...result } : { ...result };
  const leftOut = new Set<unknown>();
  for (const slot of slots.values()) {
    const { name } = slot;
    if (hasKey(result, name)) {
      record[name] = result[name];
    } else {
      leftOut.add(slot);
      if (slot.times === 'many') record[name] = [];
    }
  }
  for (const field of leftOut.size > 0 ? foundIn(found) : []) {
    const { slot } = field.span;
    if (!slot || !leftOut.has(slot)) continue;
    const kept = new Kept(textOf(field));
    if (slot.times === 'many') (record[slot.name] as Kept[]).push(kept);
    else record[slot.name] = kept;
  }
  return record;
}
