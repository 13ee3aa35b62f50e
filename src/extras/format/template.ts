// The model of a template. It is read as `re` reads it, and then each field gets its group.

import { PIECE } from '../../combinators/operands.js';
import type { Flags } from '../../engine/flags.js';
import { isObject } from '../../engine/objects.js';
import { compositionError, describe, invalidArgument } from '../../errors.js';
import { group, isCapture } from '../../nodes/branches.js';
import { type Origin, newOrigin, placesIn } from '../../nodes/origin.js';
import type { Piece } from '../../nodes/piece.js';
import { referencedGroups } from '../../nodes/references.js';
import { NAMED_GROUP } from '../../nodes/traits.js';
import { nodesWith } from '../../nodes/traverse.js';
import type { Token } from '../../parse/tokens.js';
import { checkChunks, checkHoles } from '../../regexp/create-tag.js';
import { lasting } from '../../tag/dialect-tokens.js';
import { readTemplate } from '../../tag/template.js';
import { modelOf, models, recordModel, standsForData } from './build.js';
import { addField, checkProtoKey, slotFor } from './keys.js';
import type { Role } from './layout.js';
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
  // Each field is a capturing group. Its number is known only once all parts are in place, and is found by its origin.
  const roles = new Map<Origin, Role>();
  const captured = ({ node, flags: own }: Piece, role: Role, name?: string): Token => {
    const origin = newOrigin();
    roles.set(origin, role);
    return { kind: 'part', piece: { node: group(node, 'capture', name), flags: own, origin } };
  };
  const repeated = repeatedNamesIn(raw);

  const template = readTemplate(raw, flags, [], true);
  const piece = template(values, (filled, token) => {
    if (token.kind !== 'atomHole') return filled;
    const { index = -1 } = token.hole;
    const field = fields[index];
    if (!field)
      return filled.kind === 'part' && hasDataIn(holes[index]) ? captured(filled.piece, 'data') : filled;
    unplaced.delete(field);
    const model = modelOf(field.part, whereIs(field.key), token.flags);
    const slot = slotFor(field.key, slots);
    addField(slot, model);
    const role = { slot, model, isFormat: models.has(field.part as object) };
    return captured(model.piece, role, repeated.has(slot.name) ? slot.name : undefined);
  });
  for (const { key } of unplaced)
    throw compositionError(
      'MISPLACED_HOLE',
      `The field ${describe(key)} stands in a class or a comment. Move it out.`,
    );
  checkOwnNames(piece);
  const places = placesIn(piece.origin);
  return recordModel(
    piece,
    slots,
    new Map(Array.from(roles, ([{ id }, role]) => [places.get(id)?.[0] ?? 0, role])),
  );
}

/** The names in the template's backreferences that none of its own groups has. So they are those of fields. */
function repeatedNamesIn(raw: readonly string[]): Set<string | undefined> {
  const text = raw.join(' ');
  const names = Array.from(text.matchAll(/\\k<([^<>]+)>|\\[^]/g), ([, name]) => name);
  return new Set(names.filter((name) => name !== undefined && !text.includes(`(?<${name}>`)));
}

/** Whether an interpolation is a format with fields, or a list with such a format. */
function hasDataIn(hole: unknown): boolean {
  return [hole].flat().some((part) => {
    const model = models.get(part as object);
    return model !== undefined && standsForData(model);
  });
}

/** Whether a value is an object that is no part and no list. */
export function isKeyed(value: unknown): value is Record<string, unknown> {
  if (!isObject(value) || Symbol.iterator in value || Symbol.match in value) return false;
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
