// The models of the formats that are made from parts: by `value`, `list`, `choice` and `format(part, fields)`.

import { alt, oneOf } from '../../combinators/alt.js';
import { toPiece } from '../../combinators/compose.js';
import { concat } from '../../combinators/concat.js';
import { checkCount, mult } from '../../combinators/mult.js';
import { addItems, isList, toOperand, type Operand, type Where } from '../../combinators/operands.js';
import { readOptions, readRecord } from '../../combinators/read-options.js';
import { withoutGroups } from '../../combinators/without-groups.js';
import type { Flags } from '../../engine/flags.js';
import { describe, invalidArgument } from '../../errors.js';
import { group, isCapture } from '../../nodes/branches.js';
import { namesByNumber, namesIn } from '../../nodes/names.js';
import type { Piece } from '../../nodes/piece.js';
import { NAMED_GROUP, SHOWN_GROUP } from '../../nodes/traits.js';
import { rewriteInOrder } from '../../nodes/traverse.js';
import { checkKnown } from '../../regexp/reader.js';
import { checkOwnExec } from '../analysis/own-exec.js';
import {
  choiceCodec,
  convertedCodec,
  kindCodec,
  listCodec,
  recordCodec,
  TEXT,
  wordCodec,
  type Convert,
} from './codecs.js';
import { checkKeys, checkProtoKey, slotFor } from './keys.js';
import type { Fields, Label, Model, Slot } from './model.js';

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
      `no formats in the list in ${where()}, as their values would be lost. Use choice()`,
      part,
    );
  const [only = ''] = operands;
  const piece = withoutGroups(isList(part) || typeof only === 'string' ? oneOf(operands, flags) : only);
  const isWordList = isList(part) && operands.every((operand) => typeof operand === 'string');
  return { piece, codec: isWordList ? wordCodec(operands, flags) : TEXT };
}

/** The piece of a model as a field of another. */
export function asField({ piece, codec }: Model, label: Omit<Label, 'codec'>): Piece {
  const node = group(piece.node, 'capture', undefined, { label: { ...label, codec } });
  return { node, flags: piece.flags, origin: undefined };
}

export function recordModel(piece: Piece, slots: ReadonlyMap<string, Slot>): Model {
  checkKeys(piece.node, slots.values());
  return { piece: withoutGroups(piece), codec: recordCodec([...slots.values()]) };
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
  const slots = new Map<string, Slot>();
  const labels = new Map<string | undefined, Label>();
  for (const [key, read] of entriesOf(fields, 'an object with a function for each field')) {
    const slot = slotFor(key, slots);
    checkKnown(slot.name, names);
    const codec = convertedCodec(TEXT, checkFunction(read, `for the field ${describe(key)}`), String);
    labels.set(slot.name, { slot, codec });
  }
  const nameOf = namesByNumber(names);
  const node = rewriteInOrder(piece.node, NAMED_GROUP, (each, groupsBefore) => {
    const label = isCapture(each) && labels.get(nameOf[groupsBefore + 1]);
    return isCapture(each) && label ? group(each.body, 'capture', each.name, { label }) : each;
  });
  return recordModel({ ...piece, node }, slots);
}

export function valueModel(part: unknown, read: unknown, write: unknown): Model {
  const { piece, codec } = modelOf(part, () => 'argument 1 of value()');
  const byDefault = models.has(part as object) ? undefined : String;
  const writer = write === undefined ? byDefault : checkFunction(write, 'as argument 3 of value()');
  return { piece, codec: convertedCodec(codec, checkFunction(read, 'as argument 2 of value()'), writer) };
}

export function listModel(item: unknown, separator: unknown, options: unknown): Model {
  const { min = 1, max = Infinity } = readOptions(options, ['min', 'max']) as { min?: number; max?: number };
  checkCount(min, max);
  const slot: Slot = { name: 'items', times: 'many', isList: true };
  const one = asField(
    modelOf(item, () => 'argument 1 of list()'),
    { slot },
  );
  const codec = listCodec(slot);
  if (separator === undefined || max === 0) return { piece: mult(one, min, max, undefined), codec };
  const between = plainPieceOf(modelOf(separator, () => 'argument 2 of list()'));
  const others = mult(concat([between, one]), Math.max(min - 1, 0), max - 1, undefined);
  return { piece: mult(concat([one, others]), Math.min(min, 1), 1, undefined), codec };
}

export function choiceModel(given: unknown): Model {
  const alternatives = entriesOf(given, 'an object with a part for each kind');
  const slot: Slot = { name: 'value', times: 'once' };
  const pieces = alternatives.map(([kind, part]) => {
    const { piece, codec } = modelOf(part, () => `the kind ${describe(kind)}`);
    const accepts = (value: unknown): boolean => (value as Fields).kind === kind;
    return asField({ piece, codec: kindCodec(codec, kind) }, { slot, accepts });
  });
  const kinds = alternatives.map(([kind]) => kind);
  return { piece: alt(pieces), codec: choiceCodec(slot, kinds) };
}

/** The pattern without its fields. */
export function plainPieceOf({ piece }: Model): Piece {
  const node = rewriteInOrder(piece.node, SHOWN_GROUP, (each) =>
    isCapture(each) ? group(each.body, 'capture') : each,
  );
  return withoutGroups({ ...piece, node });
}
