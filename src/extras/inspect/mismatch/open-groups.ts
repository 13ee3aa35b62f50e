import type { Instruction } from '../../analysis/backtracker/instruction.js';

export type ReadTrail = (take: (entry: Instruction, at: number) => void) => void;

export interface OpenGroup {
  readonly number: number;
  readonly at: number;
  /** The groups that closed between the opening of the group around this one and its own: how often, and where last. */
  readonly earlier: ReadonlyMap<number, Readonly<Closed>>;
}

interface Closed {
  count: number;
  from: number;
  to: number;
}

/** The groups that are open at the end of a trail, the outermost first. It reads the trail twice, and copies none of it. */
export function openGroupsOn(readTrail: ReadTrail): OpenGroup[] {
  const openings: number[] = [];
  let entries = 0;
  readTrail(({ kind }) => {
    if (kind === 'open') openings.push(entries);
    if (kind === 'close') openings.pop();
    entries++;
  });

  const groups: OpenGroup[] = [];
  const openedAt: number[] = [];
  let earlier = new Map<number, Closed>();
  entries = 0;
  readTrail(({ kind, number }, at) => {
    if (entries++ === openings[groups.length]) {
      groups.push({ number, at, earlier });
      earlier = new Map();
    } else if (kind === 'open') {
      openedAt[number] = at;
    } else if (kind === 'close') {
      const count = (earlier.get(number)?.count ?? 0) + 1;
      earlier.set(number, { count, from: openedAt[number] ?? at, to: at });
    }
  });
  return groups;
}
