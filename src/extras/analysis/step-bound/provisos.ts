// A proviso is a condition on the rest of the text, without which the engine would not take a path. A lookahead sets
// one, and so does each path through an atomic group but the first. Its instructions are followed along with the path.

import { holds } from '../../../engine/code-points.js';
import type { Instruction } from './program.js';

export interface Provisos {
  /** None of these may reach an `exit`. */
  readonly barred: readonly Instruction[];
  /** In each list, at least one must reach an `exit`. */
  readonly needed: readonly (readonly Instruction[])[];
}

export const NONE: Provisos = { barred: [], needed: [] };

/** The characters before and after a position. */
export type Gap = readonly [before: number, after: number];

export function areMet({ barred, needed }: Provisos): boolean {
  return barred.length + needed.length === 0;
}

export function keyOf({ barred, needed }: Provisos): string {
  const idsOf = (instructions: readonly Instruction[]): string =>
    String(instructions.map(({ id }) => id).sort());
  return [idsOf(barred), ...new Set(needed.map(idsOf).sort())].join('/');
}

/**
 * Moves provisos past a character: `settled` are past it already, and `fresh` are not. Returns `undefined` if one
 * fails.
 */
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
