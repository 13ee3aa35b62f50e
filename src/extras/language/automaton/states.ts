// A state is the set of texts that may still follow. It is a union of threads. A thread is a term, with the lookaheads
// that it has passed and whose result depends on later text. Each of those is a state again.

import type { Budget } from '../../analysis/budget.js';
import type { CountTerm, Term, Terms } from './terms.js';

/** The rest of the input must be in this state, or must not. */
export interface Condition {
  readonly id: number;
  readonly state: State;
  readonly negated: boolean;
}

/** In the order of their ids. */
export type Conditions = readonly Condition[];

export interface Thread {
  readonly id: number;
  readonly term: Term;
  readonly conditions: Conditions;
  readonly looksBehind: boolean;
  /** Threads that differ only in the bounds of their first quantifier share this key. */
  readonly series: string | undefined;
}

export interface State {
  readonly id: number;
  readonly threads: ReadonlySet<Thread>;
  readonly counts: readonly Thread[];
  readonly looksBehind: boolean;
}

/** Equal threads, states and conditions are one object. That is what makes their number finite. */
export class States {
  readonly #threads = new Map<string | number, Thread>();
  readonly #states = new Map<string, State>();
  readonly #conditions: Condition[] = [];
  readonly never: State;
  readonly always: State;
  readonly #matched: Thread;

  constructor(
    private readonly terms: Terms,
    private readonly budget: Budget,
  ) {
    this.#matched = this.thread(terms.end, []);
    this.never = this.#state([]);
    this.always = this.#state([this.#matched]);
  }

  thread(term: Term, conditions: Conditions): Thread {
    const suffix = conditions.length > 0 ? `&${conditions.map(({ id }) => id).join()}` : '';
    const key = suffix ? `${term.id}${suffix}` : term.id;
    let thread = this.#threads.get(key);
    if (!thread) {
      this.budget.spend(2);
      const looksBehind = term.looksBehind || conditions.some(({ state }) => state.looksBehind);
      const series = term.kind === 'count' ? term.series + suffix : undefined;
      this.#threads.set(key, (thread = { id: this.#threads.size, term, conditions, looksBehind, series }));
    }
    return thread;
  }

  startOf(term: Term): State {
    return term === this.terms.never ? this.never : this.state([this.thread(term, [])]);
  }

  state(threads: readonly Thread[]): State {
    if (threads.length === 0) return this.never;
    this.budget.spend(threads.length);
    if (threads.includes(this.#matched)) return this.always;
    return this.#state(
      threads.length === 1
        ? threads
        : [...new Set(this.#withCountsJoined(threads))].sort((a, b) => a.id - b.id),
    );
  }

  /** Adds a condition. Returns `undefined` if it contradicts the others. */
  and(conditions: Conditions, state: State, negated: boolean): Conditions | undefined {
    if (state === this.never || state === this.always)
      return (state === this.never) === negated ? conditions : undefined;
    const known = conditions.find((each) => each.state === state);
    if (known) return known.negated === negated ? conditions : undefined;
    const id = 2 * state.id + Number(negated);
    return [...conditions, (this.#conditions[id] ??= { id, state, negated })].sort((a, b) => a.id - b.id);
  }

  #state(threads: readonly Thread[]): State {
    const key = threads.map(({ id }) => id).join();
    let state = this.#states.get(key);
    if (!state) {
      this.budget.spend(4);
      const counts = threads.filter(({ series }) => series !== undefined);
      state = {
        id: this.#states.size,
        threads: new Set(threads),
        counts,
        looksBehind: threads.some((each) => each.looksBehind),
      };
      this.#states.set(key, state);
    }
    return state;
  }

  /** `x{0,5}y` or `x{0,9}y` is `x{0,9}y`. Without this, a search through `.{0,200}` would have 2²⁰⁰ states. */
  #withCountsJoined(threads: readonly Thread[]): Thread[] {
    const joined = threads.filter(({ series }) => series === undefined);
    const counts = threads
      .filter(({ series }) => series !== undefined)
      .sort((a, b) => countOf(a).min - countOf(b).min);
    const latest = new Map<string | undefined, number>();
    for (const thread of counts) {
      const at = latest.get(thread.series) ?? -1;
      const last = joined[at];
      const { body, min, max, next } = countOf(thread);
      if (!last || min > countOf(last).max + 1) latest.set(thread.series, joined.push(thread) - 1);
      else if (max > countOf(last).max)
        joined[at] = this.thread(this.terms.count(body, countOf(last).min, max, next), thread.conditions);
    }
    return joined;
  }
}

export function threadsOf(from: State | Thread): readonly Thread[] {
  return 'threads' in from ? [...from.threads] : [from];
}

function countOf({ term }: Thread): CountTerm {
  return term as CountTerm;
}

/**
 * A quick test of whether a state accepts all the texts of a thread. It may give a false no, but never a false yes.
 */
export function covers(state: State, thread: Thread): boolean {
  if (state.threads.has(thread)) return true;
  const contains = (other: Thread): boolean =>
    other.series === thread.series &&
    countOf(other).min <= countOf(thread).min &&
    countOf(other).max >= countOf(thread).max;
  return thread.series !== undefined && state.counts.some(contains);
}
