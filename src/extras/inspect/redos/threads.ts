// Takes one way of the engine past one character, and counts the steps on all its branches.

import { holds } from '../../../engine/code-points.js';
import type { State } from './automaton.js';
import { advance, areMet, keyOf, NONE, type Conditions, type Place } from './conditions.js';

export interface Thread {
  readonly id: number;
  readonly state: State;
  readonly conditions: Conditions;
  /** False once it has passed where the engine might not. Then its match cannot be counted on. */
  readonly isSure: boolean;
}

export interface Move {
  steps: number;
  /** In the engine's order. */
  readonly threads: Thread[];
  /** Whether the search has its match here, so that the engine never tries a later way. */
  isFinal: boolean;
}

/** Where a search for all matches goes on: after one that took something, and after an empty one. */
export type Restart = readonly [State, State];

export class Threads {
  readonly #known = new Map<string, Thread>();

  /** `matched` is the state of a match that waits for its conditions. `limit` ends a move that is too long anyway. */
  constructor(
    private readonly matched: State,
    private readonly restart: Restart | undefined,
    private readonly limit: number,
  ) {}

  at(state: State, conditions: Conditions, isSure: boolean): Thread {
    const key = `${state.id}${isSure ? '!' : '?'}${keyOf(conditions)}`;
    const thread = this.#known.get(key) ?? { id: this.#known.size, state, conditions, isSure };
    this.#known.set(key, thread);
    return thread;
  }

  move(thread: Thread, place: Place): Move {
    const move: Move = { steps: 0, threads: [], isFinal: false };
    const follow = (
      state: State | undefined,
      conditions: Conditions | undefined,
      isSure: boolean,
      isEmptyRound: boolean,
    ): void => {
      if (!state || !conditions || move.isFinal || !(++move.steps <= this.limit)) return;
      switch (state.kind) {
        case 'take':
          if (holds(state.set, place[1])) move.threads.push(this.at(state.next, conditions, isSure));
          break;
        case 'either':
          for (const way of state.ways) {
            follow(way, conditions, isSure, isEmptyRound);
            if (state.isAtomic)
              conditions &&= advance(conditions, { barred: [way], needed: [] }, place, isEmptyRound);
          }
          break;
        case 'check':
          if (state.passes(...place)) follow(state.next, conditions, isSure, isEmptyRound);
          break;
        case 'look': {
          const { body, wants, next } = state;
          follow(body, conditions, false, false);
          const fresh = {
            barred: wants === 'failure' ? [body] : [],
            needed: wants === 'match' ? [[body]] : [],
          };
          follow(next, advance(conditions, fresh, place), isSure, isEmptyRound);
          break;
        }
        case 'doubt':
          move.steps += state.steps;
          follow(state.next, conditions, false, isEmptyRound);
          break;
        case 'enter':
        case 'exit':
          follow(state.next, conditions, isSure, isEmptyRound || state.kind === 'enter');
          break;
        case 'leave':
          if (!isEmptyRound) follow(state.next, conditions, isSure, false);
          break;
        case 'accept':
          follow(this.restart?.[isEmptyRound ? 1 : 0], conditions, isSure, false);
          if (isSure) follow(this.matched, conditions, true, false);
          break;
        case 'matched':
          if (areMet(conditions)) move.isFinal = true;
          else move.threads.push(this.at(state, conditions, true));
      }
    };
    follow(thread.state, advance(NONE, thread.conditions, place), thread.isSure, false);
    return move;
  }
}
