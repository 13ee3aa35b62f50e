import { LAST_CODE_POINT, union, type CodePoints, type Span } from '../../engine/code-points.js';
import { addTo } from '../../engine/lists.js';

/**
 * A letter: characters that are in just the same sets. An automaton over those sets needs only one character of each
 * letter.
 */
export interface Letter {
  readonly members: CodePoints;
  /** The indexes of the sets that hold these characters. */
  readonly within: readonly number[];
}

/** Sweeps over the ends of all spans, and keeps track of which sets it is inside. `spend` may throw. */
export function lettersOf(sets: readonly CodePoints[], spend: (steps: number) => void): Letter[] {
  const toggles = new Map<number, number[]>([[0, []]]);
  for (const [index, set] of sets.entries()) {
    for (const edge of set.flatMap(([from, to]) => [from, to + 1])) {
      addTo(toggles, edge, index);
    }
  }
  const edges = [...toggles.keys()].filter((edge) => edge <= LAST_CODE_POINT).sort((a, b) => a - b);
  const inside = new Set<number>();
  const letters = new Map<string, { spans: Span[]; within: number[] }>();
  for (const [at, edge] of edges.entries()) {
    for (const index of toggles.get(edge) ?? []) if (!inside.delete(index)) inside.add(index);
    spend(1 + (inside.size >> 2));
    const within = [...inside].sort((a, b) => a - b);
    const key = within.join();
    const span: Span = [edge, (edges[at + 1] ?? LAST_CODE_POINT + 1) - 1];
    const letter = letters.get(key) ?? { spans: [], within };
    letters.set(key, letter);
    letter.spans.push(span);
  }
  return Array.from(letters.values(), ({ spans, within }) => ({ members: union(spans), within }));
}
