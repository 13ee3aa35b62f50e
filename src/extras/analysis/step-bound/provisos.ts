// What the rest of the text must do, if the engine is really to take a way. A lookahead sets such a proviso,
// and so does a later way through an atomic group. Its own instructions are followed along with the way.

import { holds } from '../../../engine/code-points.js';
import type { Instruction } from './program.js';

export interface Provisos {
  /** None of these may reach an `exit`. */
  readonly barred: readonly Instruction[];
  /** Of each list, one must. */
  readonly needed: readonly (readonly Instruction[])[];
}

export const NONE: Provisos = { barred: [], needed: [] };

/** The characters on both sides of a gap. */
export type Gap = readonly [before: number, after: number];

export function areMet({ barred, needed }: Provisos): boolean {
  return barred.length + needed.length === 0;
}

export function keyOf({ barred, needed }: Provisos): string {
  const idsOf = (instructions: readonly Instruction[]): string =>
    String(instructions.map(({ id }) => id).sort());
  return [idsOf(barred), ...new Set(needed.map(idsOf).sort())].join('/');
}

/** `settled` are already past this gap's character, and `fresh` are taken past it. Nothing, if one fails. */
export function advance(
  settled: Provisos,
  fresh: Provisos,
  gap: Gap,
  isEmptyRound = false,
): Provisos | undefined {
  const barred = pastCharacter(fresh.barred, gap, isEmptyRound);
  const needed = fresh.needed
    .map((instructions) => pastCharacter(instructions, gap, isEmptyRound))
    .filter((instructions) => instructions !== 'exit');
  if (barred === 'exit' || needed.some(({ length }) => length === 0)) return undefined;
  return { barred: [...new Set([...settled.barred, ...barred])], needed: [...settled.needed, ...needed] };
}

function pastCharacter(
  instructions: readonly Instruction[],
  gap: Gap,
  isEmptyRound: boolean,
): Instruction[] | 'exit' {
  const after = new Set<Instruction>();
  const seen = new Set<number>();
  const pending = instructions.map((instruction) => ({ instruction, isEmptyRound }));
  for (const { instruction, isEmptyRound } of pending) {
    const key = 2 * instruction.id + Number(isEmptyRound);
    if (seen.has(key)) continue;
    seen.add(key);
    if (instruction.kind === 'exit') return 'exit';
    if (instruction.kind === 'take' && holds(instruction.set, gap[1])) after.add(instruction.next);
    if (instruction.kind === 'either')
      pending.push(...instruction.ways.map((way) => ({ instruction: way, isEmptyRound })));
    if (instruction.kind === 'enter') pending.push({ instruction: instruction.next, isEmptyRound: true });
    if (
      instruction.kind === 'leave'
        ? !isEmptyRound
        : instruction.kind === 'check' && instruction.passes(...gap)
    )
      pending.push({ instruction: (instruction as { next: Instruction }).next, isEmptyRound });
  }
  return [...after];
}
