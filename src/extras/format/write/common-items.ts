// The items that two lists have in common, in order, by the fewest edits. As in Myers' diff, it keeps for each diagonal
// the furthest point that so many edits reach. After a few it settles for the best point, and starts afresh there, so
// the time is linear.

const MOST_EDITS = 16;
/** Where nothing was equal, little is likely to follow. */
const FEW_EDITS = 1;

/** `run` equal items end here. */
interface Point {
  readonly old: number;
  readonly now: number;
  readonly run: number;
  readonly before: Point | undefined;
}

/** For each new item, the index of its old one, or -1. */
export function commonItems(
  olds: number,
  news: number,
  areEqual: (old: number, now: number) => boolean,
): number[] {
  const sources = new Array<number>(news).fill(-1);

  function slide(old: number, now: number, before?: Point): Point {
    let run = 0;
    while (old + run < olds && now + run < news && areEqual(old + run, now + run)) run++;
    return { old: old + run, now: now + run, run, before };
  }

  /** From the diagonal's own point by changing an item, or from a neighbour's by dropping or adding one. */
  function step(front: readonly (Point | undefined)[], diagonal: number): Point | undefined {
    let best: [number, number, Point] | undefined;
    for (const [offset, dropped, added] of MOVES) {
      const from = front[diagonal + offset];
      if (!from || from.old + dropped > olds || from.now + added > news) continue;
      if (!best || from.old + dropped > best[0]) best = [from.old + dropped, from.now + added, from];
    }
    return best && slide(...best);
  }

  const isLast = (point?: Point): boolean => point?.old === olds && point.now === news;
  const reach = (point?: Point): number => (point ? point.old + point.now : -1);
  for (let [old, now, most] = [0, 0, MOST_EDITS]; old < olds && now < news;) {
    let front: (Point | undefined)[] = [slide(old, now)];
    for (let edits = 0; edits < most && !front.some(isLast); edits++) {
      const last = front;
      front = Array.from({ length: last.length + 2 }, (_, diagonal) => step(last, diagonal));
    }
    const best = front.reduce((a, b) => (reach(b) > reach(a) ? b : a)) as Point;
    most = FEW_EDITS;
    for (let point: Point | undefined = best; point; point = point.before) {
      for (let back = 1; back <= point.run; back++) sources[point.now - back] = point.old - back;
      if (point.run > 0) most = MOST_EDITS;
    }
    ({ old, now } = best);
  }
  return sources;
}

/** Each front has one more diagonal on both sides, so a diagonal's own point is at the index before. */
const MOVES = [
  [-1, 1, 1],
  [-2, 1, 0],
  [0, 0, 1],
] as const;
