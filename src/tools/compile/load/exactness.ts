// The plugin compiles a module only if the written code makes just what the module made. All else is a doubt.

import { types } from 'node:util';
import { isNative } from '../../../engine/foreign.js';
import { containerOf, isObject, unsupported, type Item } from '../write/data.js';
import { exportsOf } from '../write/generate.js';
import { dependsOnEngine, isComposable } from '../write/pattern.js';
import { Doubt } from './doubt.js';
import type { Loaded } from './load.js';

/**
 * `again` is a second run of the same file, with the same instances of all that it imports. An object that
 * both runs export was made elsewhere, and a copy of it would not be that object.
 */
export function checkExact(loaded: Loaded, again: Loaded): void {
  const foreign = objectsIn(again);
  for (const [object, path] of objectsIn(loaded)) {
    if (foreign.has(object))
      throw doubt(path, 'comes from another module, and a copy would be another object');
  }
}

function doubt(path: string, why: string): Doubt {
  return new Doubt('UNSUPPORTED_EXPORT', `${path} ${why}.`);
}

/** Each with the first path that leads to it. */
function objectsIn(loaded: Loaded): Map<object, string> {
  const objects = new Map<object, string>();
  const pending: Item[] = [...exportsOf(loaded, 'module')];
  for (const [path, value] of pending) {
    if (typeof value === 'function' || typeof value === 'symbol') throw doubt(path, `is a ${typeof value}`);
    if (!isObject(value) || objects.has(value)) continue;
    objects.set(value, path);
    if (types.isRegExp(value)) checkRegExp(value, path);
    checkProperties(value, path);
    if (!types.isRegExp(value)) pending.push(...itemsOf(value, path));
  }
  return objects;
}

function checkRegExp(regexp: RegExp, path: string): void {
  // This one is the author's slip, so it fails the build.
  if (isComposable(regexp))
    throw unsupported(path, 'is a ComposableRegExp', 'Export its toRegExp(), so that its type stays true.');
  if (!isNative(regexp) || Reflect.ownKeys(regexp).length > 1) throw doubt(path, 'is no plain RegExp');
  if (!Object.is(regexp.lastIndex, 0)) throw doubt(path, 'has a lastIndex that is not 0');
  if (dependsOnEngine(regexp))
    throw doubt(path, 'shares a group name or has a modifier, which each engine gets in its own way');
}

function checkProperties(object: object, path: string): void {
  if (types.isProxy(object) || !Object.isExtensible(object))
    throw doubt(path, 'is frozen, sealed or a proxy');
  const builtIn = Array.isArray(object) ? 'length' : types.isRegExp(object) && 'lastIndex';
  for (const key of Reflect.ownKeys(object)) {
    const { writable, enumerable, configurable } = Object.getOwnPropertyDescriptor(object, key) ?? {};
    if (!writable || (key !== builtIn && !(enumerable && configurable)))
      throw doubt(path, `has the property ${String(key)}, which is a getter, hidden or read-only`);
  }
}

function itemsOf(object: object, path: string): readonly Item[] {
  try {
    return containerOf(object, path).items;
  } catch (error) {
    throw new Doubt('UNSUPPORTED_EXPORT', (error as Error).message);
  }
}
