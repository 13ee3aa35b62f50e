// Minimizes the graph: merges the vertices from which the same texts are accepted. All start in one block. A vertex
// leaves its block when its edges lead to other blocks than those of the rest do. Then only the vertices before it
// need a new look.

import { addTo } from '../../../engine/lists.js';
import type { Budget } from '../../analysis/budget.js';
import { sourcesIn, type Vertex } from './graph.js';

interface Block {
  readonly id: number;
  size: number;
  signature: string;
}

/** For each vertex, the merged vertex that stands for it. `acceptsAt` says what a vertex is to accept. */
export function minimize(
  vertices: ReadonlySet<Vertex>,
  acceptsAt: (vertex: Vertex) => Vertex['accepts'],
  budget: Budget,
): Map<Vertex, Vertex> {
  const blocks: Block[] = [{ id: 0, size: vertices.size, signature: '' }];
  const blockOf = new Map(Array.from(vertices, (vertex) => [vertex, blocks[0] as Block]));
  const sources = sourcesIn(vertices);

  function edgesOf<Key>(vertex: Vertex, keyOf: (next: Vertex) => Key): Map<Key, bigint> {
    budget.spend(2 + 2 * vertex.edges.size);
    const edges = new Map<Key, bigint>();
    for (const [next, mask] of vertex.edges) edges.set(keyOf(next), (edges.get(keyOf(next)) ?? 0n) | mask);
    return edges;
  }

  const signatureOf = (vertex: Vertex): string =>
    acceptsAt(vertex) +
    Array.from(
      edgesOf(vertex, (next) => blockOf.get(next)?.id),
      ([id, mask]) => `${id ?? ''}:${mask.toString(32)}`,
    )
      .sort()
      .join();

  for (let due = new Set(vertices); due.size > 0;) {
    const sorted = new Map<Block, Map<string, Vertex[]>>();
    for (const vertex of due) {
      const [block, signature] = [blockOf.get(vertex) as Block, signatureOf(vertex)];
      const bySignature = sorted.get(block) ?? new Map<string, Vertex[]>();
      sorted.set(block, bySignature);
      addTo(bySignature, signature, vertex);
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
        for (const vertex of group) blockOf.set(vertex, own);
        for (const source of group.flatMap((vertex) => sources.get(vertex) ?? [])) due.add(source);
      }
    }
  }

  const merged = new Map<Block | undefined, Vertex>();
  const mergedOf = (vertex: Vertex): Vertex => {
    const found = merged.get(blockOf.get(vertex)) ?? { edges: new Map(), accepts: acceptsAt(vertex) };
    merged.set(blockOf.get(vertex), found);
    return found;
  };
  for (const vertex of vertices)
    for (const [next, mask] of edgesOf(vertex, mergedOf)) mergedOf(vertex).edges.set(next, mask);
  return new Map(Array.from(vertices, (vertex) => [vertex, mergedOf(vertex)]));
}
