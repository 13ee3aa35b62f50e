// The last capture of each group, as the standard keeps it. It follows from the trail.

import { codeOf } from '../../../engine/code-points.js';
import type { Flags } from '../../../engine/flags.js';
import { equivalents } from '../../../engine/folding.js';
import type { Instruction } from './instruction.js';

/** Three numbers for each group: where it was opened, and where its capture starts and ends. -1 is none. */
export type Captures = number[];

export function noCaptures(groups: number): Captures {
  return new Array<number>(3 * (groups + 1)).fill(-1);
}

/** Applies one entry of the trail. */
export function capture(captures: Captures, { kind, number, last }: Instruction, at: number): void {
  const opened = captures[3 * number] as number;
  if (kind === 'open') {
    captures[3 * number] = at;
  } else if (kind === 'close') {
    captures[3 * number + 1] = Math.min(opened, at);
    captures[3 * number + 2] = Math.max(opened, at);
  } else {
    captures.fill(-1, 3 * number, 3 * (last + 1));
  }
}

export function spanOf(captures: Captures, group: number): [from: number, to: number] | undefined {
  const from = captures[3 * group + 1] as number;
  return from < 0 ? undefined : [from, captures[3 * group + 2] as number];
}

/** What backreferences see after each entry of the trail. So backtracking has nothing to undo. */
export class Visible {
  readonly #byLength: Captures[];
  readonly #referenced: readonly number[];

  constructor(referenced: ReadonlySet<number>) {
    this.#referenced = [...referenced];
    this.#byLength = [noCaptures(Math.max(...referenced))];
  }

  /** `length` counts the entries before this one. */
  note(length: number, entry: Instruction, at: number): void {
    const { number, last } = entry;
    const before = this.#byLength[length] as Captures;
    const isSeen = this.#referenced.some((group) => group === number || (group > number && group <= last));
    const after = isSeen ? [...before] : before;
    if (isSeen) capture(after, entry, at);
    this.#byLength[length + 1] = after;
  }

  /** Of groups that share a name, only one has captured. */
  spanOf(length: number, groups: readonly number[]): [from: number, to: number] {
    const captures = this.#byLength[length] as Captures;
    return groups.map((group) => spanOf(captures, group)).find(Boolean) ?? [0, 0];
  }
}

export function areSameLetter(a: number, b: number, flags: Flags): boolean {
  const fold = (code: number): number => codeOf(equivalents(String.fromCodePoint(code), flags));
  return a === b || (b >= 0 && fold(a) === fold(b));
}
