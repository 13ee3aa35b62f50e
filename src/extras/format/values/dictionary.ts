import type { Parts } from '../../../combinators/part.js';
import { readOptions } from '../../../combinators/read-options.js';
import { invalidArgument } from '../../../errors.js';
import { converted, listModel } from '../build.js';
import { expected, reject, Rejection } from '../errors.js';
import { makeFormat } from '../methods.js';
import type { Fields, Model } from '../model.js';
import type { Format } from '../types.js';
import { isPlainObject } from '../write/same.js';

interface Entry {
  readonly key: unknown;
  readonly value?: unknown;
}

/**
 * A list of entries with the fields `key` and `value`, as an object without a prototype. `update` leaves the old keys in
 * their order, and adds new ones at the end.
 *
 * @param options - `min` and `max` count entries, as for {@link list}. A key that recurs is no match, unless
 * `duplicates` says which of its values counts.
 * @example
 * ```js
 * const query = dictionary(format`${{ key: /\w+/ }}=${{ value: integer() }}`, '&');
 * query.parse('a=1&b=2').b; // => 2
 * query.update('a=01&b=2', { a: 1, c: 3 }); // => 'a=01&c=3'
 * ```
 */
export function dictionary<Item extends { key: string; value?: unknown }>(
  entry: Format<Item>,
  separator?: Parts,
  options?: {
    readonly min?: number | undefined;
    readonly max?: number | undefined;
    readonly duplicates?: 'first' | 'last' | undefined;
  },
): Format<
  string extends Item['key'] ? Record<string, Item['value']> : { [Key in Item['key']]?: Item['value'] }
> {
  return makeFormat('dictionary', arguments, 3, () => dictionaryModel(entry, separator, options));
}

function dictionaryModel(entry: unknown, separator: unknown, given: unknown): Model {
  const options = readOptions(given, ['min', 'max', 'duplicates']);
  const { duplicates } = options;
  if (duplicates !== undefined && duplicates !== 'first' && duplicates !== 'last')
    throw invalidArgument("'first' or 'last' for duplicates", duplicates);
  const list = listModel('dictionary', entry, separator, options);
  const slots = list.item.kind === 'record' ? list.item.slots : undefined;
  if (slots?.get('key')?.times !== 'once' || !slots.has('value'))
    throw invalidArgument('a format with the fields key and value as argument 1 of dictionary()', entry);
  const needsValue = slots.get('value')?.times !== 'optional';

  function read(entries: readonly Entry[]): Fields {
    const object = Object.create(null) as Fields;
    entries.forEach((each, index) => {
      const key = keyOf(each);
      const recurs = key in object;
      if (recurs && !duplicates)
        throw new Rejection('Expected a key that is not there yet', { index, name: key });
      if (!recurs || duplicates === 'last') object[key] = each.value;
    });
    return object;
  }

  /** An old entry keeps its other fields. One that a duplicate hides keeps its value too. */
  function merge(object: unknown, old: unknown = []): Entry[] {
    if (!isPlainObject(object)) reject(expected('a plain object', object));
    const values = new Map(Object.entries(object).filter(([, value]) => value !== undefined || !needsValue));
    const kept = (old as Entry[]).filter((each) => values.has(keyOf(each)));
    const counting = new Map(
      (duplicates === 'first' ? kept.toReversed() : kept).map((each) => [keyOf(each), each]),
    );
    const entries = kept.map((each) =>
      counting.get(keyOf(each)) === each ? { ...each, value: values.get(keyOf(each)) } : each,
    );
    for (const [key, value] of values) if (!counting.has(key)) entries.push({ key, value });
    return entries;
  }

  return { ...converted({ ...list, isKeyed: true }, read, undefined), merge };
}

/** An object's key is a string, also where the field reads a number. */
function keyOf({ key }: Entry): string {
  return String(key);
}
