// Pairs the new items of a list with the old ones, as a diff pairs lines. First come the equal ones that are still in
// order, then equal ones that have moved, and then, between those in order, the ones that share most fields.

import { addTo } from '../../../engine/lists.js';
import type { Fields } from '../model.js';
import { foundIn, type Found } from '../read/spans.js';
import { commonItems } from './common-items.js';
import { contentsOf, isObject } from './same.js';
import type { Writer } from './writer.js';

/** A field that more old items share than this tells none of them apart. */
const MOST_RIVALS = 16;
const DEEPEST = 8;

interface Item {
  readonly index: number;
  /** Each value inside it, with its path. */
  readonly features: readonly string[];
  /** The old item that stands before it, of those that are still in order. */
  readonly after: number;
}

/** For each new item, the index of its old one, or -1. */
export function pairItems(
  olds: readonly Found[],
  values: readonly unknown[],
  writer: Writer,
  isKeyed = false,
): number[] {
  if (isKeyed) return pairByKey(olds, values as Fields[]);
  const areEqual = (old: number, index: number): boolean =>
    writer.isUnchanged(olds[old] as Found, values[index]);
  const sources = commonItems(olds.length, values.length, areEqual);
  const isTaken = new Uint8Array(olds.length);
  for (const source of sources) if (source >= 0) isTaken[source] = 1;
  const pair = (old: Item, { index }: Item): void => {
    sources[index] = old.index;
    isTaken[old.index] = 1;
  };
  const isFree = ({ index }: Item): boolean => isTaken[index] === 0;
  const isAlone = ({ index }: Item): boolean => sources[index] === -1;

  const oldItems = leftOver(
    olds,
    (index) => (isTaken[index] ? index : -1),
    ({ span, row }) => span.decode(row),
  );
  const newItems = leftOver(
    values,
    (index) => sources[index] as number,
    (value) => value,
  );

  const byContent = groupedBy(oldItems.toReversed(), ({ features }) => features.join('\n'));
  for (const item of newItems) {
    const old = byContent.get(item.features.join('\n'))?.pop();
    if (old && areEqual(old.index, item.index)) pair(old, item);
  }

  const oldGaps = groupedBy(oldItems.filter(isFree), ({ after }) => after);
  for (const [after, items] of groupedBy(newItems.filter(isAlone), (item) => item.after)) {
    const rivals = oldGaps.get(after) ?? [];
    for (const { old, item } of likeliestFirst(rivals, items))
      if (isFree(old) && isAlone(item)) pair(old, item);
    const rest = rivals.filter(isFree);
    for (const [at, item] of items.filter(isAlone).slice(0, rest.length).entries())
      pair(rest[at] as Item, item);
  }
  return sources;
}

function pairByKey(olds: readonly Found[], entries: readonly Fields[]): number[] {
  const keyOf = (index: number): unknown => {
    const key = foundIn(olds[index] as Found).find(({ span }) => span.slot?.name === 'key');
    return key?.span.decode(key.row);
  };
  const byKey = groupedBy([...olds.keys()].reverse(), keyOf);
  return entries.map(({ key }) => byKey.get(key)?.pop() ?? -1);
}

/** `oldIndexOf` gives -1 for an item that has no partner yet. */
function leftOver<Each>(
  all: readonly Each[],
  oldIndexOf: (index: number) => number,
  valueOf: (each: Each) => unknown,
): Item[] {
  const items: Item[] = [];
  let after = -1;
  for (let index = 0; index < all.length; index++) {
    const partner = oldIndexOf(index);
    if (partner >= 0) after = partner;
    else items.push({ index, after, features: featuresOf(valueOf(all[index] as Each), '', 0) });
  }
  return items;
}

function featuresOf(value: unknown, path: string, depth: number): string[] {
  if (!isObject(value)) return value === undefined ? [] : [featureOf(path, value)];
  const contents = (depth < DEEPEST && contentsOf(value)) || {};
  return Object.keys(contents)
    .sort()
    .flatMap((key) => featuresOf(contents[key], `${path}.${key}`, depth + 1));
}

/** The pairs that share some field: those that share most first, and then those at the same place. */
function likeliestFirst(olds: readonly Item[], items: readonly Item[]): { old: Item; item: Item }[] {
  const byFeature = new Map<string, number[]>();
  for (const [at, { features }] of olds.entries())
    for (const feature of features) addTo(byFeature, feature, at);
  const pairs = items.flatMap((item, own) => {
    const counts = new Map<number, number>();
    for (const feature of item.features) {
      const rivals = byFeature.get(feature) ?? [];
      if (rivals.length <= MOST_RIVALS) for (const at of rivals) counts.set(at, (counts.get(at) ?? 0) + 1);
    }
    return Array.from(counts, ([at, shared]) => ({
      old: olds[at] as Item,
      item,
      shared,
      distance: Math.abs(at - own),
    }));
  });
  return pairs.sort((a, b) => b.shared - a.shared || a.distance - b.distance);
}

function groupedBy<Each, Key>(all: readonly Each[], keyOf: (each: Each) => Key): Map<Key, Each[]> {
  const groups = new Map<Key, Each[]>();
  for (const each of all) addTo(groups, keyOf(each), each);
  return groups;
}

function featureOf(path: string, primitive: unknown): string {
  return `${path}=${String(primitive)}`;
}
