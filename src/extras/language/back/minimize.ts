// Merges the places that no text tells apart. All start in one block. A place leaves its block when its edges lead
// to other blocks than those of the rest do, and then only the places before it need a new look.

import type { Budget } from '../budget.js';
import { sourcesIn, type Place } from './graph.js';

interface Block {
  readonly id: number;
  size: number;
  signature: string;
}

/** For each place, the merged place that stands for it. `acceptsAt` says what a place is to accept. */
export function minimize(
  places: ReadonlySet<Place>,
  acceptsAt: (place: Place) => Place['accepts'],
  budget: Budget,
): Map<Place, Place> {
  const blocks: Block[] = [{ id: 0, size: places.size, signature: '' }];
  const blockOf = new Map(Array.from(places, (place) => [place, blocks[0] as Block]));
  const sources = sourcesIn(places);

  function edgesOf<Key>(place: Place, keyOf: (next: Place) => Key): Map<Key, bigint> {
    budget.spend(2 + 2 * place.edges.size);
    const edges = new Map<Key, bigint>();
    for (const [next, mask] of place.edges) edges.set(keyOf(next), (edges.get(keyOf(next)) ?? 0n) | mask);
    return edges;
  }

  const signatureOf = (place: Place): string =>
    acceptsAt(place) +
    Array.from(
      edgesOf(place, (next) => blockOf.get(next)?.id),
      ([id, mask]) => `${id ?? ''}:${mask.toString(32)}`,
    )
      .sort()
      .join();

  for (let due = new Set(places); due.size > 0;) {
    const sorted = new Map<Block, Map<string, Place[]>>();
    for (const place of due) {
      const [block, signature] = [blockOf.get(place) as Block, signatureOf(place)];
      const bySignature = sorted.get(block) ?? new Map<string, Place[]>();
      sorted.set(block, bySignature);
      if (!bySignature.get(signature)?.push(place)) bySignature.set(signature, [place]);
    }
    due = new Set();
    for (const [block, bySignature] of sorted) {
      const groups = [...bySignature].sort(([, a], [, b]) => b.length - a.length);
      if (groups.reduce((sum, [, group]) => sum + group.length, 0) === block.size)
        block.signature = groups[0]?.[0] ?? '';
      for (const [signature, group] of groups.filter(([each]) => each !== block.signature)) {
        const own = { id: blocks.length, size: group.length, signature };
        blocks.push(own);
        block.size -= group.length;
        for (const place of group) blockOf.set(place, own);
        for (const source of group.flatMap((place) => sources.get(place) ?? [])) due.add(source);
      }
    }
  }

  const merged = new Map<Block | undefined, Place>();
  const mergedOf = (place: Place): Place => {
    const found = merged.get(blockOf.get(place)) ?? { edges: new Map(), accepts: acceptsAt(place) };
    merged.set(blockOf.get(place), found);
    return found;
  };
  for (const place of places)
    for (const [next, mask] of edgesOf(place, mergedOf)) mergedOf(place).edges.set(next, mask);
  return new Map(Array.from(places, (place) => [place, mergedOf(place)]));
}
