// Pairs the new items of a list with the old ones, as a diff pairs lines. First come the equal ones that are still in
// order, then equal ones that have moved, and then, between those in order, the ones that share most fields. One that
// has both moved and changed is known by its name. The rest are paired by their places.

import { addTo } from '../../../engine/lists.js';
import type { Fields } from '../model.js';
import { foundIn, type Found } from '../read/spans.js';
import { commonItems } from './common-items.js';
import { Likeness } from './likeness.js';
import type { Writer } from './writer.js';

/** A field that more old items share than this tells none of them apart. */
const MOST_RIVALS = 16;
/** An item's name counts for more than another field, but for less than two. */
const NAME_WEIGHT = 1.5;

/** What a list or a repeated key held in the old text, and what it is to hold. */
export interface Column {
  readonly olds: readonly Found[];
  readonly values: readonly unknown[];
}

interface Item {
  readonly index: number;
  readonly features: readonly number[];
  readonly kind: number;
  /** The old item that stands before it, of those that are still in order. */
  after: number;
}

interface Pair {
  readonly old: Item;
  readonly item: Item;
  /** How many fields they have in common. */
  readonly shared: number;
  readonly distance: number;
}

/** For each new item, the index of its old one, or -1. With several columns, an item has an entry in each. */
export function pairItems(columns: readonly Column[], writer: Writer): number[] {
  const [{ olds, values }] = columns as [Column];
  const areEqual = (old: number, now: number): boolean =>
    columns.every((column) => writer.isUnchanged(column.olds[old] as Found, column.values[now]));
  const likeness = new Likeness();
  const oldAt = itemMaker(likeness, (at) => columns.map((column) => valueIn(column.olds[at] as Found)));
  const newAt = itemMaker(likeness, (at) => columns.map((column) => column.values[at]));
  const sources = commonItems(olds.length, values.length, areEqual, () => [
    olds.map((_, at) => oldAt(at).kind),
    Array.from(values, (_, at) => newAt(at).kind),
  ]);

  const taken = new Array<number>(olds.length).fill(-1);
  for (const source of sources) if (source >= 0) taken[source] = source;
  const oldItems = leftOver(taken, oldAt);
  const newItems = leftOver(sources, newAt);
  const pair = (old: Item, { index }: Item): void => {
    sources[index] = taken[old.index] = old.index;
  };
  const isFree = ({ index }: Item): boolean => taken[index] === -1;
  const isAlone = ({ index }: Item): boolean => sources[index] === -1;

  const byKind = groupedBy(oldItems.toReversed(), ({ kind }) => kind);
  for (const item of newItems) {
    const old = byKind.get(item.kind)?.pop();
    if (old && areEqual(old.index, item.index)) pair(old, item);
  }

  const [freeOlds, loneItems] = [oldItems.filter(isFree), newItems.filter(isAlone)];
  const oldGaps = groupedBy(freeOlds, ({ after }) => after);
  const newGaps = groupedBy(loneItems, ({ after }) => after);
  const inPlace = [...newGaps].flatMap(([after, items]) => alikePairs(oldGaps.get(after) ?? [], items));
  const moved = movedPairs(freeOlds, loneItems, () => olds.map((_, at) => oldAt(at)));
  const likeliestFirst = inPlace.concat(moved).sort((a, b) => b.shared - a.shared || a.distance - b.distance);
  for (const { old, item } of likeliestFirst) if (isFree(old) && isAlone(item)) pair(old, item);

  for (const [after, items] of newGaps) {
    const rest = oldGaps.get(after)?.filter(isFree) ?? [];
    for (const [at, item] of items.filter(isAlone).slice(0, rest.length).entries())
      pair(rest[at] as Item, item);
  }
  return sources;
}

/** The same for the entries of a dictionary. */
export function pairByKey({ olds, values }: Column): number[] {
  const keyOf = (index: number): unknown =>
    valueIn(foundIn(olds[index] as Found).find(({ span }) => span.slot?.name === 'key') as Found);
  const byKey = groupedBy([...olds.keys()].reverse(), keyOf);
  return values.map((entry) => byKey.get((entry as Fields).key)?.pop() ?? -1);
}

function valueIn({ span, row }: Found): unknown {
  return span.decode(row);
}

/** Most items are found to be equal, and never need to be looked into. */
function itemMaker(likeness: Likeness, entriesAt: (index: number) => unknown[]): (index: number) => Item {
  const items: Item[] = [];
  return (index) => {
    if (items[index]) return items[index];
    const features = likeness.featuresOf(entriesAt(index));
    return (items[index] = { index, features, kind: likeness.kindOf(features), after: -1 });
  };
}

/** `oldIndexes` has -1 for each item that has no partner yet. */
function leftOver(oldIndexes: readonly number[], itemAt: (index: number) => Item): Item[] {
  const items: Item[] = [];
  let after = -1;
  oldIndexes.forEach((partner, index) => {
    if (partner >= 0) after = partner;
    else items.push(Object.assign(itemAt(index), { after }));
  });
  return items;
}

/** The pairs that share some field. */
function alikePairs(olds: readonly Item[], items: readonly Item[]): Pair[] {
  const byFeature = new Map<number, number[]>();
  for (const [at, { features }] of olds.entries())
    for (const feature of features) addTo(byFeature, feature, at);
  return items.flatMap((item, own) => {
    const counts = new Map<number, number>();
    for (const feature of item.features) {
      const rivals = byFeature.get(feature) ?? [];
      if (rivals.length > MOST_RIVALS) continue;
      for (const at of rivals) {
        const weight = feature === nameOf(olds[at] as Item) ? NAME_WEIGHT : 1;
        counts.set(at, (counts.get(at) ?? 0) + weight);
      }
    }
    return Array.from(counts, ([at, shared]) => ({
      old: olds[at] as Item,
      item,
      shared,
      distance: Math.abs(at - own),
    }));
  });
}

/** The pairs in different places that share a name, which no other old item has. */
function movedPairs(olds: readonly Item[], items: readonly Item[], allOlds: () => Item[]): Pair[] {
  const byName = new Map(olds.map((old) => [nameOf(old), old]));
  const pairs: Pair[] = [];
  for (const item of items) {
    for (const feature of item.features) {
      const old = byName.get(feature);
      if (old && old.after !== item.after)
        pairs.push({ old, item, shared: NAME_WEIGHT, distance: olds.length });
    }
  }
  const namesakes = groupedBy(pairs.length > 0 ? allOlds() : [], nameOf);
  return pairs.filter(({ old }) => namesakes.get(nameOf(old))?.length === 1);
}

/** Its first string, or else its first field. A number before that string may only count the items. */
function nameOf({ features }: Item): number | undefined {
  return features[0];
}

function groupedBy<Each, Key>(all: readonly Each[], keyOf: (each: Each) => Key): Map<Key, Each[]> {
  const groups = new Map<Key, Each[]>();
  for (const each of all) addTo(groups, keyOf(each), each);
  return groups;
}
