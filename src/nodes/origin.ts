import { addTo } from '../engine/lists.js';

/**
 * Which parts went into a pattern, as far as they have groups. It stands in for the parts themselves, so
 * that a result keeps no RegExp alive.
 */
export interface Origin {
  readonly id: number;
  readonly parts: readonly Placement[];
}

export interface Placement {
  readonly origin: Origin;
  /** The groups that the containing pattern opens before this part. */
  readonly groupsBefore: number;
}

let lastId = 0;

export function newOrigin(parts: readonly Placement[] = []): Origin {
  return { id: ++lastId, parts };
}

/** By a part's id: the number of its first group, for each place where it went into the whole pattern. */
export type FirstGroups = ReadonlyMap<number, readonly number[]>;

export function placesIn(whole: Origin | undefined): FirstGroups {
  const places = new Map<number, number[]>();
  const pending: Placement[] = whole ? [{ origin: whole, groupsBefore: 0 }] : [];
  for (let next; (next = pending.pop());) {
    addTo(places, next.origin.id, next.groupsBefore + 1);
    for (const { origin, groupsBefore } of next.origin.parts.toReversed()) {
      pending.push({ origin, groupsBefore: next.groupsBefore + groupsBefore });
    }
  }
  return places;
}
