// A key says how often its field matches, and the pattern must agree.

import { compositionError, describe, invalidArgument, typeError } from '../../errors.js';
import { childrenOf, isDenial } from '../../nodes/branches.js';
import type { Node } from '../../nodes/node.js';
import { SHOWN_GROUP } from '../../nodes/traits.js';
import { labelOf, type Slot } from './model.js';

const TIMES: Readonly<Record<string, Slot['times']>> = { '?': 'optional', '*': 'many' };

/** The slot of a key. Keys with the same name get the same one. */
export function slotFor(key: string, slots: Map<string, Slot>): Slot {
  const name = key.replace(/[?*]$/, '');
  const times = TIMES[key.slice(name.length)] ?? 'once';
  const slot = slots.get(name) ?? { name, times };
  if (slot.times !== times) throw invalidArgument(`the same ending on each key for ${describe(name)}`, key);
  slots.set(name, slot);
  return slot;
}

/** `{ __proto__: part }` has no key: JavaScript makes the part its prototype. */
export function checkProtoKey(given: unknown): void {
  if (typeof given !== 'object' || given === null) return;
  const prototype = Object.getPrototypeOf(given) as object | null;
  // Among real prototypes, only an iterator's has no constructor.
  if (!prototype || Object.hasOwn(prototype, 'constructor') || 'next' in prototype) return;
  throw typeError(
    'INVALID_ARGUMENT',
    `The key __proto__ sets an object's prototype. Write ['__proto__'] for a field of that name.`,
  );
}

export function checkKeys(root: Node, slots: Iterable<Slot>): void {
  for (const slot of slots) {
    const { name, times } = slot;
    const [least, most] = timesOf(slot, root);
    const [field, optional, many] = [describe(name), describe(`${name}?`), describe(`${name}*`)];
    if (most > 1 && times !== 'many')
      throw compositionError(
        'REPEATED_GROUP',
        `The field ${field} may match more than once. Write its key as ${many}.`,
      );
    if (least === 0 && times === 'once')
      throw compositionError(
        'OPTIONAL_GROUP',
        `The field ${field} may be unmatched. Write its key as ${optional}.`,
      );
  }
}

/** The least and the most captures of a slot in one match of a node. */
function timesOf(slot: Slot, node: Node): [least: number, most: number] {
  if (node.kind === 'alt' && node.items.length === 0) return [Infinity, 0];
  if (!slotsIn(node).has(slot) || isDenial(node)) return [0, 0];
  const inside = childrenOf(node).map((child) => timesOf(slot, child));
  if (node.kind === 'alt') return inside.reduce((a, b) => [Math.min(a[0], b[0]), Math.max(a[1], b[1])]);
  const own = Number(labelOf(node)?.slot === slot);
  const [least, most] = inside.reduce((a, b) => [a[0] + b[0], a[1] + b[1]], [own, own]);
  if (node.kind !== 'mult') return [least, most];
  return [node.count.min && least * node.count.min, most && most * node.count.max];
}

const known = new WeakMap<Node, ReadonlySet<Slot>>();

/** The slots that a node fills in the record around it. Those of an inner record are not among them. */
export function slotsIn(node: Node): ReadonlySet<Slot> {
  const kept = known.get(node);
  if (kept) return kept;
  const label = labelOf(node);
  const children = node.traits & SHOWN_GROUP && !label?.codec.slots ? childrenOf(node) : [];
  const slots = new Set([
    ...(label ? [label.slot] : []),
    ...children.flatMap((child) => [...slotsIn(child)]),
  ]);
  known.set(node, slots);
  return slots;
}
