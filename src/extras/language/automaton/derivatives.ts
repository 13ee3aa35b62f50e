// The derivative of a state by a letter is the state after that letter: the set of texts that may still follow.
//
// A lookahead becomes a condition on its thread, and is derived along with it. A lookbehind is looked up in the
// context, which runs each lookbehind's body forwards from every index. It holds where such a run ends. If that run
// has passed lookaheads of its own, the answer depends on later text, and becomes a condition too.

import type { Flags } from '../../../engine/flags.js';
import type { Budget } from '../../analysis/budget.js';
import type { Shape } from '../../analysis/shape.js';
import { Alphabet, type Letters } from './alphabet.js';
import { States, threadsOf, type Conditions, type State, type Thread } from './states.js';
import { Terms, type Term } from './terms.js';

/** All that the lookbehinds need to know of the text so far. */
export interface Context {
  readonly id: number;
  /** For each lookbehind, the state of its body from every start. It is empty once no lookbehind lies ahead. */
  readonly runs: readonly State[];
  readonly isAfterLead: boolean;
  readonly next: (Context | undefined)[];
  readonly heads: Map<Term, readonly Head[]>;
  readonly derivatives: Map<State | Thread, (State | undefined)[]>;
}

/** A term that matches a letter or ends the pattern, and the conditions on the path to it. */
interface Head {
  readonly term: Term;
  readonly conditions: Conditions;
}

export class Automaton {
  readonly alphabet: Alphabet;
  readonly terms: Terms;
  readonly states: States;
  readonly #contexts = new Map<string, Context>();

  /** Make the terms of these shapes before you read `start`. */
  constructor(
    shapes: readonly Shape[],
    flags: Flags,
    readonly budget: Budget,
  ) {
    this.alphabet = new Alphabet(shapes, flags, budget);
    this.terms = new Terms(this.alphabet, budget);
    this.states = new States(this.terms, budget);
  }

  /** The context before the first character. */
  get start(): Context {
    return this.#context(
      this.terms.lookbehinds.map((body) => this.states.startOf(body)),
      false,
    );
  }

  /** The context, or an empty one for a term that has no lookbehind. Fewer contexts give fewer states. */
  seenBy(looksBehind: boolean, context: Context): Context {
    return looksBehind || context.runs.length === 0 ? context : this.#context([], context.isAfterLead);
  }

  after(context: Context, letter: number): Context {
    return (context.next[letter] ??= this.#context(
      context.runs.map((run, at) => {
        const anew = this.states.startOf(this.terms.lookbehinds[at] ?? this.terms.never);
        return this.states.state([...this.derive(run, context, letter).threads, ...anew.threads]);
      }),
      this.alphabet.letters(this.alphabet.leads).has[letter] === 1,
    ));
  }

  derive(from: State | Thread, context: Context, letter: number): State {
    let known = context.derivatives.get(from);
    if (!known) context.derivatives.set(from, (known = []));
    return (known[letter] ??= this.#advance(
      from,
      context,
      (term) =>
        term.kind === 'take' ? term.letters.has[letter] === 1 && term.next : term.kind === 'end' && term,
      (state) => this.derive(state, context, letter),
    ));
  }

  /** What the rest of the input must be, if the match is to end here. */
  close(from: State | Thread, context: Context): State {
    return this.#advance(
      from,
      context,
      (term) => term.kind === 'close' && this.terms.end,
      (state) => state,
    );
  }

  /** Whether the input may end here. */
  mayEnd(from: State | Thread, context: Context): boolean {
    const hold = (conditions: Conditions): boolean =>
      conditions.every(({ state, negated }) => this.mayEnd(state, context) !== negated);
    return threadsOf(from).some(
      ({ term, conditions }) =>
        this.#heads(term, context).some((head) => head.term.kind === 'end' && hold(head.conditions)) &&
        hold(conditions),
    );
  }

  /**
   * The next letters that every thread of `wanted` can match, grouped so that the letters of a group lead to the same
   * states.
   */
  classes(
    wanted: readonly (State | Thread)[],
    others: readonly State[],
    context: Context,
  ): { mask: bigint; letter: number }[] {
    const { alphabet } = this;
    const sets = new Set<Letters>();
    const inner = new Set<State>([...others, ...context.runs]);
    const collect = (from: State | Thread, isWanted = false): bigint => {
      let taken = 0n;
      for (const { term, conditions } of threadsOf(from)) {
        for (const { state } of conditions) inner.add(state);
        for (const head of this.#heads(term, context)) {
          for (const { state } of head.conditions) inner.add(state);
          if (head.term.kind === 'take') sets.add(head.term.letters);
          if (isWanted && head.term.kind === 'take') taken |= head.term.letters.mask;
          if (isWanted && head.term.kind === 'end') taken = alphabet.all;
        }
      }
      return taken;
    };
    const possible = context.isAfterLead ? alphabet.all & ~alphabet.trails : alphabet.all;
    const allowed = wanted.reduce((mask, each) => mask & collect(each, true), possible);
    if (allowed) for (const state of inner) collect(state);
    return alphabet.classes(allowed, sets);
  }

  #advance(
    from: State | Thread,
    context: Context,
    nextOf: (head: Term) => Term | false,
    move: (state: State) => State,
  ): State {
    const moved = (conditions: Conditions, start: Conditions): Conditions | undefined =>
      conditions.reduce<Conditions | undefined>(
        (all, { state, negated }) => all && this.states.and(all, move(state), negated),
        start,
      );
    const threads: Thread[] = [];
    for (const thread of threadsOf(from)) {
      for (const head of this.#heads(thread.term, context)) {
        const next = nextOf(head.term);
        const own = next && moved(thread.conditions, []);
        const conditions = own && moved(head.conditions, own);
        if (conditions) threads.push(this.states.thread(next, conditions));
      }
    }
    return this.states.state(threads);
  }

  /**
   * Follows the constructs that consume no character, such as disjunctions and lookarounds, up to the terms that
   * consume one.
   */
  #heads(root: Term, context: Context): readonly Head[] {
    const heads = context.heads.get(root) ?? this.#findHeads(root, context);
    this.budget.spend(1 + (heads.length >> 3));
    return heads;
  }

  #findHeads(root: Term, context: Context): Head[] {
    const { states, terms } = this;
    const heads: Head[] = [];
    const reached = new Set([states.thread(root, [])]);
    for (const thread of reached) {
      const { term, conditions } = thread;
      const goOn = (next: Term, under: Conditions | undefined): void => {
        this.budget.spend(1);
        if (under) reached.add(states.thread(next, under));
      };
      switch (term.kind) {
        case 'either':
          for (const way of term.ways) goOn(way, conditions);
          break;
        case 'count':
          goOn(
            terms.of(term.body, terms.count(term.body, Math.max(term.min - 1, 0), term.max - 1, term.next)),
            conditions,
          );
          if (term.min === 0) goOn(term.next, conditions);
          break;
        case 'ahead':
          goOn(term.next, states.and(conditions, states.startOf(term.body), term.negated));
          break;
        case 'behind':
          goOn(
            term.next,
            states.and(
              conditions,
              this.close(context.runs[term.lookbehind] ?? states.never, context),
              term.negated,
            ),
          );
          break;
        default:
          heads.push(thread);
      }
    }
    context.heads.set(root, heads);
    return heads;
  }

  #context(runs: readonly State[], isAfterLead: boolean): Context {
    const key = `${runs.map(({ id }) => id).join()}${isAfterLead ? '+' : ''}`;
    let context = this.#contexts.get(key);
    if (!context) {
      this.budget.spend(10);
      context = {
        id: this.#contexts.size,
        runs,
        isAfterLead,
        next: [],
        heads: new Map(),
        derivatives: new Map(),
      };
      this.#contexts.set(key, context);
    }
    return context;
  }
}
