import { isObject } from '../engine/objects.js';
import { invalidArgument } from '../errors.js';

/** An object that is read by its keys. A list, a RegExp or a promise has none that count, and would pass as empty. */
export function readRecord(value: unknown, expected: string): Readonly<Record<string, unknown>> {
  if (!isObject(value) || Symbol.iterator in value || Symbol.match in value)
    throw invalidArgument(expected, value);
  const isBuiltIn = !/Object|Module/.test(Object.prototype.toString.call(value));
  if (isBuiltIn && Object.keys(value).length === 0) throw invalidArgument(expected, value);
  return value as Record<string, unknown>;
}

/** Checks an options object. A misspelled key is an error, as ignoring it would change a match. */
export function readOptions(given: unknown, keys: readonly string[]): Readonly<Record<string, unknown>> {
  if (given === undefined) return {};
  const options = readRecord(given, 'an options object');
  const unknown = Object.keys(options).find((key) => !keys.includes(key));
  if (unknown !== undefined) throw invalidArgument(`one of the options ${keys.join(', ')}`, unknown);
  return options;
}

export function isOn(options: Readonly<Record<string, unknown>>, key: string): boolean {
  const value = options[key];
  if (value !== undefined && typeof value !== 'boolean')
    throw invalidArgument(`true or false for ${key}`, value);
  return value === true;
}
