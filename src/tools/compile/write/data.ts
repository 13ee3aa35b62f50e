// What a module may export: patterns, primitives, and containers of them.

import { types } from 'node:util';
import { isObject } from '../../../engine/objects.js';
import { describe, typeError } from '../../../errors.js';
import { accessCode, documented, keyCode, listCode, type Code } from './code.js';

/** A value, and its path from the module, such as `rules.inline[3]`. */
export type Item = readonly [path: string, value: unknown];

export interface Container {
  readonly items: readonly Item[];
  /** Its code, given that of its items. */
  readonly code: (items: readonly Code[], commentOn: (key: string) => string | undefined) => Code;
}

export function isPlainObject(value: unknown): value is Record<string, unknown> {
  return isObject(value) && [Object.prototype, null].includes(Object.getPrototypeOf(value) as null);
}

export function unsupported(path: string, what: string, wayOut = 'Keep it out of the exports.'): TypeError {
  return typeError('UNSUPPORTED_EXPORT', `${path} ${what}, which cannot be compiled. ${wayOut}`);
}

export function containerOf(value: object, path: string): Container {
  if (isPlainObject(value)) return objectOf(value, path);
  const kind = [Array, Map, Set].find(({ prototype }) => prototype === Object.getPrototypeOf(value));
  if (!kind) {
    const { name = 'a class' } = (value.constructor as { name?: string } | undefined) ?? {};
    throw unsupported(path, `is an instance of ${name}`);
  }
  checkKeys(value, path, (key) => kind === Array && /^(?:0|[1-9]\d*)$/.test(key));
  if (types.isMap(value)) return mapOf(value, path);
  if (types.isSet(value)) return setOf(value, path);
  return arrayOf(value as unknown[], path);
}

/** A property that the output would lack must not go missing in silence. */
export function checkKeys(value: object, path: string, isKept: (key: string) => boolean): void {
  const lost = Reflect.ownKeys({ ...value }).find((key) => typeof key === 'symbol' || !isKept(key));
  if (lost !== undefined) throw unsupported(path, `has the property ${describe(lost)}`);
}

function objectOf(object: Record<string, unknown>, path: string): Container {
  checkKeys(object, path, () => true);
  const keys = Object.keys(object);
  const prototype = Object.getPrototypeOf(object) ? [] : ['__proto__: null'];
  return {
    items: keys.map((key) => [path + accessCode(key), object[key]]),
    code(items, commentOn) {
      const fields = (place: keyof Code): string[] =>
        items.map((item, at) =>
          documented(commentOn(keys[at] ?? ''), `${keyCode(keys[at] ?? '', place)}: ${item[place]}`),
        );
      return {
        value: listCode('{', [...prototype, ...fields('value')], ',', '}'),
        type: listCode('{', fields('type'), ';', '}'),
      };
    },
  };
}

function arrayOf(array: readonly unknown[], path: string): Container {
  if (Object.keys(array).length < array.length) throw unsupported(path, 'has empty slots', 'Fill them.');
  return {
    items: array.map((item, at) => [`${path}[${at}]`, item]),
    code(items) {
      const isList = items.length > 0 && !array.some(isObject) && new Set(typesOf(items)).size === 1;
      return {
        value: listCode('[', valuesOf(items), ',', ']'),
        type: isList ? `${unionOf(items)}[]` : listCode('[', typesOf(items), ',', ']'),
      };
    },
  };
}

function setOf(set: ReadonlySet<unknown>, path: string): Container {
  return {
    items: Array.from(set, (item, at) => [`[...${path}][${at}]`, item]),
    code: (items) => ({
      value: listCode('new Set([', valuesOf(items), ',', '])'),
      type: `Set<${unionOf(items)}>`,
    }),
  };
}

function mapOf(map: ReadonlyMap<unknown, unknown>, path: string): Container {
  return {
    items: [
      ...Array.from(map.keys(), (key, at): Item => [`[...${path}.keys()][${at}]`, key]),
      ...Array.from(map, ([key, item]): Item => [`${path}.get(${describe(key)})`, item]),
    ],
    code(items) {
      const [keys, values] = [items.slice(0, map.size), items.slice(map.size)];
      const entries = keys.map((key, at) => `[${key.value}, ${values[at]?.value ?? ''}]`);
      return {
        value: listCode('new Map([', entries, ',', '])'),
        type: `Map<${unionOf(keys)}, ${unionOf(values)}>`,
      };
    },
  };
}

function valuesOf(items: readonly Code[]): string[] {
  return items.map(({ value }) => value);
}

function typesOf(items: readonly Code[]): string[] {
  return items.map(({ type }) => type);
}

function unionOf(items: readonly Code[]): string {
  return [...new Set(typesOf(items))].join(' | ') || 'never';
}
