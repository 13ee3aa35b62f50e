// The model of a template. It is read as `re` reads it, and then each field gets its group.

import { PIECE } from '../../combinators/operands.js';
import type { Flags } from '../../engine/flags.js';
import { compositionError, describe, invalidArgument } from '../../errors.js';
import { isCapture } from '../../nodes/branches.js';
import type { Piece } from '../../nodes/piece.js';
import { referencedGroups } from '../../nodes/references.js';
import { NAMED_GROUP } from '../../nodes/traits.js';
import { nodesWith } from '../../nodes/traverse.js';
import { checkChunks, checkHoles } from '../../regexp/create-tag.js';
import { lasting } from '../../tag/dialect-tokens.js';
import { readTemplate } from '../../tag/template.js';
import { asField, modelOf, recordModel } from './build.js';
import { checkProtoKey, slotFor } from './keys.js';
import type { Model, Slot } from './model.js';

export function templateModel(raw: unknown, flags: Flags, holes: readonly unknown[]): Model {
  checkChunks(raw);
  checkHoles(raw.length - 1, holes);
  const fields = holes.map(fieldIn);
  const whereIs = (key: string) => (): string => `the field ${describe(key)}`;
  // The tag sees each field's pattern, and so refuses one that stands in a class or cannot be read backwards.
  const values = fields.map((field, at) =>
    field ? { [PIECE]: modelOf(field.part, whereIs(field.key)).piece } : holes[at],
  );
  const slots = new Map<string, Slot>();
  const unplaced = new Set(fields.filter((field) => field !== undefined));
  const piece = readTemplate(
    raw,
    flags,
    [],
    true,
  )(values, (filled, token) => {
    const field = token.kind === 'atomHole' ? fields[token.hole.index ?? -1] : undefined;
    if (token.kind !== 'atomHole' || !field) return filled;
    unplaced.delete(field);
    const model = modelOf(field.part, whereIs(field.key), token.flags);
    return { kind: 'part', piece: asField(model, { slot: slotFor(field.key, slots) }) };
  });
  for (const { key } of unplaced)
    throw compositionError(
      'MISPLACED_HOLE',
      `The field ${describe(key)} stands in a class or a comment. Move it out.`,
    );
  checkOwnNames(piece);
  return recordModel(piece, slots);
}

/** Whether a value is an object that is no part and no list. */
export function isKeyed(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || value === null || Symbol.iterator in value || Symbol.match in value)
    return false;
  return !('toRegExp' in value && typeof value.toRegExp === 'function');
}

function fieldIn(hole: unknown): { key: string; part: unknown } | undefined {
  checkProtoKey(hole);
  if (!isKeyed(hole)) return undefined;
  const [field, another] = Object.entries(hole);
  if (!field || another) throw invalidArgument('an object with just one key as a field', hole);
  return { key: field[0], part: lasting(field[1]) };
}

/** A name in the template's own text looks like a field, but would give no value. */
function checkOwnNames({ node: root, ownGroups = [] }: Piece): void {
  const referenced = referencedGroups(root);
  for (const { node, groupsBefore } of nodesWith(root, NAMED_GROUP)) {
    const number = groupsBefore + 1;
    if (!isCapture(node) || !node.name || !ownGroups.includes(number) || referenced.includes(number))
      continue;
    throw compositionError(
      'INVALID_SYNTAX',
      `The group (?<${node.name}>…) is no field, so it would give no value. Write \${{ ${node.name}: /…/ }} in its place.`,
    );
  }
}
