// State elimination: turns a graph back into an expression. One vertex after another is removed, and each path through
// it becomes an edge that is labelled with an expression. The vertex whose removal copies the least goes first
// (Delgado and Morais). No path is doubled, so a deterministic graph gives an unambiguous expression.

import type { Expression, Expressions } from './expressions.js';
import type { Vertex } from './graph.js';

interface Junction {
  readonly into: Map<Junction, Expression>;
  readonly outOf: Map<Junction, Expression>;
  loop: Expression;
  cost: number;
}

export interface Labels {
  /** The edges into the graph. */
  readonly entries: readonly (readonly [Expression, Vertex])[];
  readonly ofLetters: (mask: bigint) => Expression;
  /** The edge out of the graph from a vertex. */
  readonly ofExit: (vertex: Vertex) => Expression;
}

export function expressionOf(labels: Labels, build: Expressions): Expression {
  const newJunction = (): Junction => ({ into: new Map(), outOf: new Map(), loop: build.never, cost: 0 });
  const [first, last] = [newJunction(), newJunction()];
  const junctions = new Map<Vertex, Junction>();
  const junctionOf = (vertex: Vertex): Junction =>
    junctions.get(vertex) ?? (junctions.set(vertex, newJunction()).get(vertex) as Junction);

  function link(from: Junction, label: Expression, to: Junction): void {
    if (label === build.never) return;
    const known = from === to ? from.loop : from.outOf.get(to);
    const joined = known ? build.alt([known, label]) : label;
    if (from === to) {
      from.loop = joined;
    } else {
      from.outOf.set(to, joined);
      to.into.set(from, joined);
    }
  }

  for (const [label, vertex] of labels.entries) link(first, label, junctionOf(vertex));
  for (const [vertex, junction] of junctions) {
    for (const [next, mask] of vertex.edges) link(junction, labels.ofLetters(mask), junctionOf(next));
    link(junction, labels.ofExit(vertex), last);
  }

  // Of vertices that cost the same, the farthest from the start goes first.
  const left = new Set([...junctions.values()].reverse());
  for (const junction of left) junction.cost = costOf(junction);
  while (left.size > 0) {
    const junction = cheapest(left, build);
    left.delete(junction);
    const loops = build.count(junction.loop, 0, Infinity);
    for (const from of junction.into.keys()) from.outOf.delete(junction);
    for (const to of junction.outOf.keys()) to.into.delete(junction);
    for (const [from, before] of junction.into)
      for (const [to, after] of junction.outOf) link(from, build.concat([before, loops, after]), to);
    for (const near of [...junction.into.keys(), ...junction.outOf.keys()]) near.cost = costOf(near);
  }
  return first.outOf.get(last) ?? build.never;
}

function cheapest(junctions: ReadonlySet<Junction>, build: Expressions): Junction {
  let best: Junction | undefined;
  let looked = 0;
  for (const junction of junctions) {
    looked++;
    if (!best || junction.cost < best.cost) best = junction;
    if (best.cost === 0) break;
  }
  build.budget.spend(looked >> 4);
  return best as Junction;
}

/** How much longer all labels together get, if the junction is taken out. */
function costOf({ into, outOf, loop }: Junction): number {
  const sizeOf = (edges: Junction['into']): number =>
    [...edges.values()].reduce((sum, { size }) => sum + size, 0);
  const loopSize = loop.kind === 'alt' && loop.items.length === 0 ? 0 : loop.size;
  return (
    sizeOf(into) * (outOf.size - 1) +
    sizeOf(outOf) * (into.size - 1) +
    loopSize * (into.size * outOf.size - 1)
  );
}
