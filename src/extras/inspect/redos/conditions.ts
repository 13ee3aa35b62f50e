// What the rest of the text must do, if the engine is really to take a way. A lookahead sets such a condition,
// and so does a later way through an atomic group. Its own states are followed along with the way.

import { holds } from '../../../engine/code-points.js';
import type { State } from './automaton.js';

export interface Conditions {
  /** None of these may reach an `exit`. */
  readonly barred: readonly State[];
  /** Of each list, one must. */
  readonly needed: readonly (readonly State[])[];
}

export const NONE: Conditions = { barred: [], needed: [] };

/** The characters on both sides of a place. */
export type Place = readonly [before: number, after: number];

export function areMet({ barred, needed }: Conditions): boolean {
  return barred.length + needed.length === 0;
}

export function keyOf({ barred, needed }: Conditions): string {
  const idsOf = (states: readonly State[]): string => String(states.map(({ id }) => id).sort());
  return [idsOf(barred), ...new Set(needed.map(idsOf).sort())].join('/');
}

/** `settled` are already past this place's character, and `fresh` are taken past it. Nothing, if one fails. */
export function advance(
  settled: Conditions,
  fresh: Conditions,
  place: Place,
  isEmptyRound = false,
): Conditions | undefined {
  const barred = pastCharacter(fresh.barred, place, isEmptyRound);
  const needed = fresh.needed
    .map((states) => pastCharacter(states, place, isEmptyRound))
    .filter((states) => states !== 'exit');
  if (barred === 'exit' || needed.some(({ length }) => length === 0)) return undefined;
  return { barred: [...new Set([...settled.barred, ...barred])], needed: [...settled.needed, ...needed] };
}

function pastCharacter(states: readonly State[], place: Place, isEmptyRound: boolean): State[] | 'exit' {
  const after = new Set<State>();
  const seen = new Set<number>();
  const pending = states.map((state) => ({ state, isEmptyRound }));
  for (const { state, isEmptyRound } of pending) {
    const key = 2 * state.id + Number(isEmptyRound);
    if (seen.has(key)) continue;
    seen.add(key);
    if (state.kind === 'exit') return 'exit';
    if (state.kind === 'take' && holds(state.set, place[1])) after.add(state.next);
    if (state.kind === 'either') pending.push(...state.ways.map((way) => ({ state: way, isEmptyRound })));
    if (state.kind === 'enter') pending.push({ state: state.next, isEmptyRound: true });
    if (state.kind === 'leave' ? !isEmptyRound : state.kind === 'check' && state.passes(...place))
      pending.push({ state: (state as { next: State }).next, isEmptyRound });
  }
  return [...after];
}
