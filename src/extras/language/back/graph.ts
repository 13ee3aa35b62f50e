// An automaton written out: all the places that a text can lead to.

import type { Automaton, Context } from '../automaton/derivatives.js';
import type { State, Thread } from '../automaton/states.js';

export interface Place {
  /** The letters that lead to each next place. */
  readonly edges: Map<Place, bigint>;
  /** Whether the text may end here, or may also go on with anything. */
  readonly accepts: 'no' | 'end' | 'anything';
}

/** With `byThread`, each thread has its own place. The graph is then about as large as the pattern, but not deterministic. */
export class Explorer {
  readonly #places = new Map<string, Place>();
  readonly #pending: [Place, State, Context][] = [];

  constructor(
    private readonly automaton: Automaton,
    private readonly byThread: boolean,
  ) {}

  placesOf(state: State, context: Context): Place[] {
    const { states } = this.automaton;
    if (state === states.never) return [];
    const alone = (thread: Thread): State => states.state([thread]);
    return (this.byThread ? Array.from(state.threads, alone) : [state]).map((each) =>
      this.#place(each, context),
    );
  }

  /** Follows all letters from the places so far, and gives the places from which a text can still be accepted. */
  explore(): Set<Place> {
    const { automaton } = this;
    for (const [place, state, context] of this.#pending) {
      if (place.accepts === 'anything') continue;
      for (const { mask, letter } of automaton.classes([state], [], context)) {
        for (const next of this.placesOf(
          automaton.derive(state, context, letter),
          automaton.after(context, letter),
        ))
          place.edges.set(next, (place.edges.get(next) ?? 0n) | mask);
      }
    }
    const all = [...this.#places.values()];
    const sources = sourcesIn(all);
    const alive = new Set(all.filter(({ accepts }) => accepts !== 'no'));
    for (const place of alive) for (const source of sources.get(place) ?? []) alive.add(source);
    for (const { edges } of alive) for (const next of edges.keys()) if (!alive.has(next)) edges.delete(next);
    return new Set(all.filter((place) => alive.has(place)));
  }

  #place(state: State, given: Context): Place {
    const { automaton } = this;
    const context = automaton.seenBy(state.looksBehind, given);
    const key = `${state.id} ${context.id}`;
    let place = this.#places.get(key);
    if (!place) {
      automaton.budget.spend(10);
      const accepts =
        state === automaton.states.always ? 'anything' : automaton.mayEnd(state, context) ? 'end' : 'no';
      this.#places.set(key, (place = { edges: new Map(), accepts }));
      this.#pending.push([place, state, context]);
    }
    return place;
  }
}

/** For each place, those with an edge to it. */
export function sourcesIn(places: Iterable<Place>): Map<Place, Place[]> {
  const sources = new Map<Place, Place[]>();
  for (const place of places)
    for (const next of place.edges.keys()) if (!sources.get(next)?.push(place)) sources.set(next, [place]);
  return sources;
}
