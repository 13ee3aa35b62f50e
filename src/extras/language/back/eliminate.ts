// From a graph back to an expression. One place after another is taken out, and each way through it becomes an
// edge that is labelled with an expression. The place whose removal copies the least goes first (Delgado and
// Morais). Each path keeps one way to match, so a deterministic graph gives an expression with no ambiguity.

import type { Expression, Expressions } from './expressions.js';
import type { Place } from './graph.js';

interface Vertex {
  readonly into: Map<Vertex, Expression>;
  readonly outOf: Map<Vertex, Expression>;
  loop: Expression;
  cost: number;
}

export interface Labels {
  /** The ways into the graph. */
  readonly entries: readonly (readonly [Expression, Place])[];
  readonly ofLetters: (mask: bigint) => Expression;
  /** The way out of the graph from a place. */
  readonly ofExit: (place: Place) => Expression;
}

export function expressionOf(labels: Labels, build: Expressions): Expression {
  const newVertex = (): Vertex => ({ into: new Map(), outOf: new Map(), loop: build.never, cost: 0 });
  const [first, last] = [newVertex(), newVertex()];
  const vertices = new Map<Place, Vertex>();
  const vertexOf = (place: Place): Vertex =>
    vertices.get(place) ?? (vertices.set(place, newVertex()).get(place) as Vertex);

  function link(from: Vertex, label: Expression, to: Vertex): void {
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

  for (const [label, place] of labels.entries) link(first, label, vertexOf(place));
  for (const [place, vertex] of vertices) {
    for (const [next, mask] of place.edges) link(vertex, labels.ofLetters(mask), vertexOf(next));
    link(vertex, labels.ofExit(place), last);
  }

  // Of places that cost the same, the farthest from the start goes first.
  const left = new Set([...vertices.values()].reverse());
  for (const vertex of left) vertex.cost = costOf(vertex);
  while (left.size > 0) {
    const vertex = cheapest(left, build);
    left.delete(vertex);
    const loops = build.count(vertex.loop, 0, Infinity);
    for (const from of vertex.into.keys()) from.outOf.delete(vertex);
    for (const to of vertex.outOf.keys()) to.into.delete(vertex);
    for (const [from, before] of vertex.into)
      for (const [to, after] of vertex.outOf) link(from, build.concat([before, loops, after]), to);
    for (const near of [...vertex.into.keys(), ...vertex.outOf.keys()]) near.cost = costOf(near);
  }
  return first.outOf.get(last) ?? build.never;
}

function cheapest(vertices: ReadonlySet<Vertex>, build: Expressions): Vertex {
  let best: Vertex | undefined;
  let looked = 0;
  for (const vertex of vertices) {
    looked++;
    if (!best || vertex.cost < best.cost) best = vertex;
    if (best.cost === 0) break;
  }
  build.budget.spend(looked >> 4);
  return best as Vertex;
}

/** How much longer all labels together get, if the vertex is taken out. */
function costOf({ into, outOf, loop }: Vertex): number {
  const sizeOf = (edges: Vertex['into']): number =>
    [...edges.values()].reduce((sum, { size }) => sum + size, 0);
  const loopSize = loop.kind === 'alt' && loop.items.length === 0 ? 0 : loop.size;
  return (
    sizeOf(into) * (outOf.size - 1) +
    sizeOf(outOf) * (into.size - 1) +
    loopSize * (into.size * outOf.size - 1)
  );
}
