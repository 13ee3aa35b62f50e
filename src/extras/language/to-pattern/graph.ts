// An automaton written out: all the vertices that a text can lead to.

import { addTo } from '../../../engine/lists.js';
import type { Automaton, Context } from '../automaton/derivatives.js';
import type { State, Thread } from '../automaton/states.js';

export interface Vertex {
  /** The letters that lead to each next vertex. */
  readonly edges: Map<Vertex, bigint>;
  /** Whether the text may end here, and whether any text may follow. */
  readonly accepts: 'no' | 'end' | 'anything';
}

/** With `byThread`, each thread has its own vertex. The graph is then about as large as the pattern, but not deterministic. */
export class Explorer {
  readonly #vertices = new Map<string, Vertex>();
  readonly #pending: [Vertex, State, Context][] = [];

  constructor(
    private readonly automaton: Automaton,
    private readonly byThread: boolean,
  ) {}

  verticesOf(state: State, context: Context): Vertex[] {
    const { states } = this.automaton;
    if (state === states.never) return [];
    const alone = (thread: Thread): State => states.state([thread]);
    return (this.byThread ? Array.from(state.threads, alone) : [state]).map((each) =>
      this.#vertex(each, context),
    );
  }

  /** Follows all letters from the vertices so far, and gives the vertices from which a text can still be accepted. */
  explore(): Set<Vertex> {
    const { automaton } = this;
    for (const [vertex, state, context] of this.#pending) {
      if (vertex.accepts === 'anything') continue;
      for (const { mask, letter } of automaton.classes([state], [], context)) {
        for (const next of this.verticesOf(
          automaton.derive(state, context, letter),
          automaton.after(context, letter),
        ))
          vertex.edges.set(next, (vertex.edges.get(next) ?? 0n) | mask);
      }
    }
    const all = [...this.#vertices.values()];
    const sources = sourcesIn(all);
    const alive = new Set(all.filter(({ accepts }) => accepts !== 'no'));
    for (const vertex of alive) for (const source of sources.get(vertex) ?? []) alive.add(source);
    for (const { edges } of alive) for (const next of edges.keys()) if (!alive.has(next)) edges.delete(next);
    return new Set(all.filter((vertex) => alive.has(vertex)));
  }

  #vertex(state: State, given: Context): Vertex {
    const { automaton } = this;
    const context = automaton.seenBy(state.looksBehind, given);
    const key = `${state.id} ${context.id}`;
    let vertex = this.#vertices.get(key);
    if (!vertex) {
      automaton.budget.spend(10);
      vertex = { edges: new Map(), accepts: this.#acceptance(state, context) };
      this.#vertices.set(key, vertex);
      this.#pending.push([vertex, state, context]);
    }
    return vertex;
  }

  #acceptance(state: State, context: Context): Vertex['accepts'] {
    if (state === this.automaton.states.always) return 'anything';
    return this.automaton.mayEnd(state, context) ? 'end' : 'no';
  }
}

/** For each vertex, those with an edge to it. */
export function sourcesIn(vertices: Iterable<Vertex>): Map<Vertex, Vertex[]> {
  const sources = new Map<Vertex, Vertex[]>();
  for (const vertex of vertices) for (const next of vertex.edges.keys()) addTo(sources, next, vertex);
  return sources;
}
