// The items that two lists have in common, in order, in linear time.
//
// Myers' diff finds the fewest edits, but is allowed only a few at a time. It starts afresh after the last long run of
// equal items that it has found. If there is none, as in a large block that is gone, the items that occur once in each
// list cut the rest into stretches, as in a patience diff. Within those, Myers' diff settles for its best point.

import { countWhile } from '../../analysis/sorted.js';

/** To change an item counts as two, so that no equal items are given up for it. */
const MOST_EDITS = 32;
/** Where nothing was equal, little is likely to follow. */
const FEW_EDITS = 2;
/** So many equal items in a row are no accident. */
const LONG_RUN = 8;

type AreEqual = (old: number, now: number) => boolean;

/** An index in each list. */
interface Place {
  readonly old: number;
  readonly now: number;
}

/** The end of a path, which ends in `run` equal items. */
interface Point extends Place {
  readonly run: number;
  readonly before: Point | undefined;
}

/** For each new item, the index of its old one, or -1. `kindsOf` gives each list with a number for each content. */
export function commonItems(
  olds: number,
  news: number,
  areEqual: AreEqual,
  kindsOf: () => readonly [old: readonly number[], now: readonly number[]],
): number[] {
  const sources = new Array<number>(news).fill(-1);
  const end = { old: olds, now: news };
  let at: Place = { old: 0, now: 0 };
  for (;;) {
    let point: Point | undefined = furthest(at, end, MOST_EDITS, areEqual);
    while (point && point.run < LONG_RUN && !isAt(point, end)) point = point.before;
    if (!point) break;
    notePath(point, sources);
    if (isAt(point, end)) return sources;
    at = point;
  }

  const [oldKinds, newKinds] = kindsOf();
  const areAlike: AreEqual = (old, now) => oldKinds[old] === newKinds[now] && areEqual(old, now);
  const anchors = uniquePairs(oldKinds, newKinds).filter(({ old, now }) => old >= at.old && now >= at.now);
  for (const stop of [...longestInOrder(anchors), end]) {
    for (let most = MOST_EDITS; at.old < stop.old && at.now < stop.now;) {
      const point = furthest(at, stop, most, areAlike);
      most = notePath(point, sources) > 0 ? MOST_EDITS : FEW_EDITS;
      at = point;
    }
    at = stop;
  }
  return sources;
}

/** The furthest point that so many edits reach. For each number of edits, a front has the furthest on each diagonal. */
function furthest(start: Place, end: Place, most: number, areEqual: AreEqual): Point {
  function slide(from: Place, dropped: number, added: number, before?: Point): Point | undefined {
    const old = from.old + dropped;
    const now = from.now + added;
    if (old > end.old || now > end.now) return undefined;
    let run = 0;
    while (old + run < end.old && now + run < end.now && areEqual(old + run, now + run)) run++;
    return { old: old + run, now: now + run, run, before };
  }

  /** To change an item in its place is better than to drop one and add another, unless that gets further. */
  function step(changing?: Point, dropping?: Point, adding?: Point): Point | undefined {
    let point = changing && slide(changing, 1, 1, changing);
    if (dropping && dropping.old >= (point?.old ?? 0)) point = slide(dropping, 1, 0, dropping) ?? point;
    if (adding && adding.now >= (point?.now ?? 0)) point = slide(adding, 0, 1, adding) ?? point;
    return point;
  }

  let best = slide(start, 0, 0) as Point;
  let earlier: (Point | undefined)[] = [];
  let front: (Point | undefined)[] = [best];
  for (let edits = 1; edits <= most && !isAt(best, end); edits++) {
    const next = [];
    for (let at = 0; at <= edits; at++) {
      const point = step(earlier[at - 1], front[at - 1], front[at]);
      next.push(point);
      if (point && isBetter(point, best, end)) best = point;
    }
    [earlier, front] = [front, next];
  }
  return best;
}

/** It has passed more items, or as many and is nearer to the end's diagonal. */
function isBetter(point: Place, other: Place, end: Place): boolean {
  const lead = point.old + point.now - other.old - other.now;
  const offsetOf = ({ old, now }: Place): number => Math.abs(end.old - old - (end.now - now));
  return lead === 0 ? offsetOf(point) < offsetOf(other) : lead > 0;
}

function isAt(place: Place, end: Place): boolean {
  return place.old === end.old && place.now === end.now;
}

/** Puts the equal items of a path into `sources`, and counts them. */
function notePath(last: Point, sources: number[]): number {
  let count = 0;
  for (let point: Point | undefined = last; point; point = point.before) {
    for (let back = 1; back <= point.run; back++) sources[point.now - back] = point.old - back;
    count += point.run;
  }
  return count;
}

/** Where each kind is that occurs once in both lists, in the new order. */
function uniquePairs(oldKinds: readonly number[], newKinds: readonly number[]): Place[] {
  const placesOf = (kinds: readonly number[]): Map<number, number> => {
    const places = new Map<number, number>();
    kinds.forEach((kind, at) => places.set(kind, places.has(kind) ? -1 : at));
    return places;
  };
  const olds = placesOf(oldKinds);
  const pairs: Place[] = [];
  for (const [kind, now] of placesOf(newKinds)) {
    const old = olds.get(kind) ?? -1;
    if (old >= 0 && now >= 0) pairs.push({ old, now });
  }
  return pairs;
}

/** The most pairs whose old indexes rise too. `ends[n]` ends the chain of `n + 1` pairs that has the lowest end. */
function longestInOrder(pairs: readonly Place[]): Place[] {
  const ends: Point[] = [];
  for (const { old, now } of pairs) {
    const length = countWhile(ends, (end) => end.old < old);
    ends[length] = { old, now, run: 0, before: ends[length - 1] };
  }
  const chain: Place[] = [];
  for (let point = ends.at(-1); point; point = point.before) chain.push(point);
  return chain.reverse();
}
