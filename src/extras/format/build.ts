// The models of the formats that are made from parts: by `value`, `list`, `choice` and `format(part, fields)`.

import { alt, oneOf } from '../../combinators/alt.js';
import { toPiece } from '../../combinators/compose.js';
import { concat } from '../../combinators/concat.js';
import { checkCount, mult } from '../../combinators/mult.js';
import { addItems, isList, toOperand, type Operand, type Where } from '../../combinators/operands.js';
import { readOptions, readRecord } from '../../combinators/read-options.js';
import { withoutGroups } from '../../combinators/without-groups.js';
import { unfolded } from '../../convert/unfold.js';
import { IGNORE_CASE, type Flags } from '../../engine/flags.js';
import { equivalents } from '../../engine/folding.js';
import { describe, invalidArgument, typeError } from '../../errors.js';
import { group, isCapture } from '../../nodes/branches.js';
import { namesIn } from '../../nodes/names.js';
import type { Wording } from '../../nodes/node.js';
import type { Piece } from '../../nodes/piece.js';
import { NAMED_GROUP, SHOWN_GROUP } from '../../nodes/traits.js';
import { nodesWith } from '../../nodes/traverse.js';
import { checkKnown } from '../../regexp/reader.js';
import { checkOwnExec } from '../analysis/own-exec.js';
import { Rejection } from './errors.js';
import { addField, checkKeys, checkProtoKey, slotFor } from './keys.js';
import { layoutOf, type Role } from './layout.js';
import {
  hasFields,
  type ChoiceModel,
  type Convert,
  type ConvertedModel,
  type Fields,
  type ListModel,
  type Model,
  type RecordModel,
  type Slot,
} from './model.js';

/** The model of each format that has been made. */
export const models = new WeakMap<object, Model>();

export const VENDOR = 'regexp-algebra';

/** Any part as a format. `flags` are those of its strings. */
export function modelOf(part: unknown, where: Where, flags: Flags = 0): Model {
  const own = models.get(part as object);
  if (own) return own;
  if ((Object(part) as { '~standard'?: Fields })['~standard']?.vendor === VENDOR)
    throw invalidArgument(`a format from this copy of the library as ${where()}`, part);
  const [operands, items]: [Operand[], unknown[]] = [[], []];
  addItems(operands, isList(part) ? part : [], where, items);
  if (!isList(part)) operands.push(toOperand(part, where));
  for (const item of [part, ...items]) checkOwnExec(item, `The part in ${where()}`);
  if (items.some((item) => models.has(item as object)))
    throw invalidArgument(
      `no formats in the list in ${where()}, as their values would be lost. Use either() or choice()`,
      part,
    );
  const [only = ''] = operands;
  const piece = withoutGroups(isList(part) || typeof only === 'string' ? oneOf(operands, flags) : only);
  const text: Model = { kind: 'text', piece };
  const isWordList = isList(part) && operands.every((operand) => typeof operand === 'string');
  return isWordList && flags & IGNORE_CASE
    ? converted(text, asListed(operands, flags), (word) => word)
    : text;
}

/** Gives the listed word, whichever case the text has. */
function asListed(words: readonly string[], flags: Flags): (text: string) => string | undefined {
  const fold = (text: string): string => Array.from(text, (char) => equivalents(char, flags)).join();
  const listed = new Set(words);
  let byFolding: Map<string, string> | undefined;
  const listedFor = (text: string): string | undefined =>
    (byFolding ??= new Map(words.toReversed().map((word) => [fold(word), word]))).get(fold(text));
  return (text) => (listed.has(text) ? text : listedFor(text));
}

export function converted(
  inner: Model,
  read: (value: never) => unknown,
  write: Convert | undefined,
  equals?: ConvertedModel['equals'],
): ConvertedModel {
  const { piece, absent } = inner;
  const convert = read as Convert;
  return {
    kind: 'converted',
    piece,
    inner,
    read: convert,
    write,
    equals,
    absent: absent && (() => convert(absent())),
  };
}

/** `roles` says which groups of the piece are fields. */
export function recordModel(
  piece: Piece,
  slots: RecordModel['slots'],
  roles: ReadonlyMap<number, Role>,
): RecordModel {
  const layout = layoutOf(unfolded(piece.node, SHOWN_GROUP), roles);
  checkKeys(layout);
  return { kind: 'record', piece: withoutGroups(piece), slots, layout };
}

/** A model as text that is no field. */
export function withoutValue(model: Model): RecordModel {
  const { piece } = model;
  if (!standsForData(model)) return recordModel(piece, new Map(), new Map());
  return recordModel({ ...piece, node: group(piece.node, 'capture') }, new Map(), new Map([[1, 'data']]));
}

/** Whether a text for it, without its value, would be made up. */
export function standsForData(model: Model): boolean {
  return model.wording?.spelling === undefined && hasFields(model);
}

export function withWording(model: Model, more: Wording): Model {
  const wording = { ...model.wording, ...more };
  const node = group(model.piece.node, 'plain', undefined, { wording });
  return { ...model, wording, piece: { ...model.piece, node } };
}

function checkFunction(given: unknown, title: string): Convert {
  if (typeof given !== 'function') throw invalidArgument(`a function ${title}`, given);
  return given as Convert;
}

function entriesOf(given: unknown, expected: string): [string, unknown][] {
  checkProtoKey(given);
  return Object.entries(readRecord(given, expected));
}

export function namedGroupsModel(part: unknown, fields: unknown): Model {
  checkOwnExec(part, 'The part');
  const piece = toPiece(toOperand(part, () => 'argument 1 of format()'));
  const names = namesIn(piece.node);
  const groups = nodesWith(piece.node, NAMED_GROUP).flatMap(({ node, groupsBefore }) =>
    isCapture(node) ? [[groupsBefore + 1, node.body] as const] : [],
  );
  const bodies = new Map(groups);
  const slots = new Map<string, Slot>();
  const roles = new Map<number, Role>();
  for (const [key, given] of entriesOf(fields, 'an object with a function for each field')) {
    const slot = slotFor(key, slots);
    checkKnown(slot.name, names);
    const read = checkFunction(given, `for the field ${describe(key)}`);
    for (const number of names.get(slot.name) ?? []) {
      const node = bodies.get(number) ?? piece.node;
      const model = converted(
        { kind: 'text', piece: { node, flags: piece.flags, origin: undefined } },
        read,
        String,
      );
      addField(slot, model);
      roles.set(number, { slot, model, isFormat: false });
    }
  }
  return recordModel(piece, slots, roles);
}

export function valueModel(part: unknown, read: unknown, write: unknown, options: unknown): Model {
  const inner = modelOf(part, () => 'argument 1 of value()');
  const reader = checkFunction(read, 'as argument 2 of value()');
  const byDefault = models.has(part as object) && inner.kind !== 'text' ? undefined : String;
  const writer = write === undefined ? byDefault : checkFunction(write, 'as argument 3 of value()');
  const { equals } = readOptions(options, ['equals']);
  const comparer = equals === undefined ? undefined : checkFunction(equals, 'for equals');
  const model = converted(inner, reader, writer, comparer);
  checkDefault(model);
  return model;
}

/** A default has no place in a text, so no error of `parse` could point at it. */
function checkDefault({ absent }: Model): void {
  try {
    absent?.();
  } catch (error) {
    if (!(error instanceof Rejection)) throw error;
    throw typeError('INVALID_ARGUMENT', `The function rejects the part's default. ${error.message}.`);
  }
}

export function listModel(call: string, given: unknown, between: unknown, options: Fields): ListModel {
  const { min = 1, max = Infinity } = options as { min?: number; max?: number };
  checkCount(min, max);
  const item = modelOf(given, () => `argument 1 of ${call}()`);
  const common = { kind: 'list', item, min, max } as const;
  if (between === undefined || max === 0)
    return { ...common, separator: undefined, piece: mult(item.piece, min, max, undefined) };
  const separator = withoutValue(modelOf(between, () => `argument 2 of ${call}()`));
  const others = mult(concat([separator.piece, item.piece]), Math.max(min - 1, 0), max - 1, undefined);
  return { ...common, separator, piece: mult(concat([item.piece, others]), Math.min(min, 1), 1, undefined) };
}

export function choiceModel(given: unknown): Model {
  const entries = entriesOf(given, 'an object with a part for each kind');
  const options = entries.map(([kind, part]) => modelOf(part, () => `the kind ${describe(kind)}`));
  return { ...firstOf(options), kinds: entries.map(([kind]) => kind) };
}

export function firstOf(options: readonly Model[]): ChoiceModel {
  return { kind: 'choice', options, piece: alt(options.map(({ piece }) => piece)) };
}
