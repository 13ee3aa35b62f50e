// Whether two values that a user's function made are the same.

import { isObject } from '../../../engine/objects.js';
import type { Fields } from '../model.js';

/** What an object shows of itself: its items, else its JSON or its own text, else its keys. */
export function contentsOf(object: object): Fields | undefined {
  if (Symbol.iterator in object) return { ...(Array.from(object as Iterable<unknown>) as object) };
  const { toJSON, toString } = object as { toJSON?: unknown; toString?: unknown };
  if (typeof toJSON === 'function') return { json: toJSON.call(object) as unknown };
  // Each realm has an `Object.prototype.toString` of its own.
  const text: unknown = typeof toString === 'function' ? toString.call(object) : undefined;
  if (typeof text === 'string' && !text.startsWith('[object ')) return { text };
  return isPlainObject(object) || Object.keys(object).length > 0 ? (object as Fields) : undefined;
}

export function isPlainObject(value: unknown): value is Fields {
  if (!isObject(value)) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

/** Whether a value is made of primitives, arrays and plain objects, with no keys that a comparison would miss. */
export function showsAll(value: unknown, seen = new Set<unknown>()): boolean {
  if (!isObject(value) || seen.has(value)) return true;
  const isArray = Array.isArray(value);
  if (!isArray && !(isPlainObject(value) && contentsOf(value) === value)) return false;
  const shown = isArray ? value.length + 1 : Object.keys(value).length;
  seen.add(value);
  return (
    Reflect.ownKeys(value).length === shown && Object.values(value).every((each) => showsAll(each, seen))
  );
}

/** `undefined` if they show nothing to compare. `outer` has the pairs that are being compared, as a value may hold itself. */
export function areSame(a: unknown, b: unknown, outer?: Map<unknown, unknown>): boolean | undefined {
  if (Object.is(a, b)) return true;
  if (typeof a === 'function' && typeof b === 'function') return undefined;
  if (!isObject(a) || !isObject(b) || !areOfOneKind(a, b)) return false;
  if (outer?.get(a) === b) return true;
  const [ours, theirs] = [contentsOf(a), contentsOf(b)];
  if (!ours || !theirs) return ours === theirs ? undefined : false;
  if (Symbol.iterator in a && Object.keys(ours).length !== Object.keys(theirs).length) return false;
  const pairs = (outer ?? new Map<unknown, unknown>()).set(a, b);
  let verdict: true | undefined = true;
  for (const key of new Set([...Object.keys(ours), ...Object.keys(theirs)])) {
    const inner = areSame(ours[key], theirs[key], pairs);
    if (inner === false) return false;
    verdict &&= inner;
  }
  return verdict;
}

function areOfOneKind(a: object, b: object): boolean {
  if (Object.getPrototypeOf(a) === Object.getPrototypeOf(b)) return true;
  return (Array.isArray(a) && Array.isArray(b)) || (isPlainObject(a) && isPlainObject(b));
}
