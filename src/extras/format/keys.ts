// A key says how often its field matches, and the pattern must agree.

import { isObject } from '../../engine/objects.js';
import { compositionError, describe, invalidArgument, typeError } from '../../errors.js';
import type { Layout } from './layout.js';
import { type Model, type Slot } from './model.js';

const TIMES: Readonly<Record<string, Slot['times']>> = { '?': 'optional', '*': 'many' };

/** The slot of a key. Keys with the same name get the same one. */
export function slotFor(key: string, slots: Map<string, Slot>): Slot {
  const name = key.replace(/[?*]$/, '');
  const times = TIMES[key.slice(name.length)] ?? 'once';
  const slot = slots.get(name) ?? {
    name,
    times,
    index: slots.size,
    models: [],
    absent: undefined,
    mayBeInherited: name in Object.prototype,
  };
  if (slot.times !== times) throw invalidArgument(`the same ending on each key for ${describe(name)}`, key);
  slots.set(name, slot);
  return slot;
}

/** `{ __proto__: part }` has no key: JavaScript makes the part its prototype. */
export function checkProtoKey(given: unknown): void {
  if (!isObject(given)) return;
  const prototype = Object.getPrototypeOf(given) as object | null;
  // Among real prototypes, only an iterator's has no constructor.
  if (!prototype || Object.hasOwn(prototype, 'constructor') || 'next' in prototype) return;
  throw typeError(
    'INVALID_ARGUMENT',
    `The key __proto__ sets an object's prototype. Write ['__proto__'] for a field of that name.`,
  );
}

export function addField(slot: Slot, model: Model): void {
  slot.models.push(model);
  if (slot.times !== 'many') slot.absent ??= model.absent;
}

export function checkKeys(layout: Layout): void {
  for (const [{ name, times, absent }, [least, most]] of layout.times) {
    const [field, optional, many] = [describe(name), describe(`${name}?`), describe(`${name}*`)];
    if (most > 1 && times !== 'many')
      throw compositionError(
        'REPEATED_GROUP',
        `The field ${field} may match more than once. To collect its values, write its key as ${many}. For the same text again, write \\k<${name}>.`,
      );
    if (least === 0 && times === 'once' && !absent)
      throw compositionError(
        'OPTIONAL_GROUP',
        `The field ${field} may be unmatched. Write its key as ${optional}, or use withDefault().`,
      );
  }
}
