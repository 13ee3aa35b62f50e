// The last capture of each group, as the standard keeps it. It follows from the trail.

import { codeOf } from '../../../engine/code-points.js';
import type { Flags } from '../../../engine/flags.js';
import { equivalents } from '../../../engine/folding.js';
import { countWhile } from '../sorted.js';
import type { Instruction } from './instruction.js';
import type { Memory } from './memory.js';

/** Three numbers for each group: where it was opened, and where its capture starts and ends. -1 is none. */
export type Captures = number[];

type Entry = Pick<Instruction, 'kind' | 'number' | 'last'>;

export function noCaptures(groups: number): Captures {
  return new Array<number>(3 * (groups + 1)).fill(-1);
}

/** Applies one entry of the trail. */
export function capture(captures: Captures, { kind, number, last }: Entry, at: number): void {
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

export function textOf(captures: Captures, group: number, text: string): string | undefined {
  const from = captures[3 * group + 1] as number;
  return from < 0 ? undefined : text.slice(from, captures[3 * group + 2]);
}

/** What backreferences see after each entry of the trail. So backtracking has nothing to undo. */
export class Visible {
  /** The groups that are repeated, in order. Captures are kept by their places in this list. */
  readonly #referenced: readonly number[];
  readonly #byLength: Captures[];

  constructor(
    referenced: readonly number[],
    private readonly memory: Memory,
  ) {
    this.#referenced = referenced;
    this.#byLength = [noCaptures(referenced.length)];
  }

  /** `length` counts the entries before this one. It gives its cost in steps. */
  note(length: number, { kind, number, last }: Instruction, at: number): number {
    const before = this.#byLength[length] as Captures;
    const from = this.#placeOf(number);
    const to = this.#placeOf(Math.max(number, last) + 1);
    const after = from < to ? [...before] : before;
    if (from < to) capture(after, { kind, number: from, last: to - 1 }, at);
    const size = after === before ? 1 : after.length;
    if (length + 1 === this.#byLength.length) this.memory.take(8 * size);
    this.#byLength[length + 1] = after;
    return size >> 3;
  }

  /** Of groups that share a name, only one has captured. */
  spanOf(length: number, groups: readonly number[]): [from: number, to: number] {
    const captures = this.#byLength[length] as Captures;
    return groups.map((group) => spanOf(captures, this.#placeOf(group))).find(Boolean) ?? [0, 0];
  }

  /** How many repeated groups have a lower number. */
  #placeOf(group: number): number {
    return countWhile(this.#referenced, (each) => each < group);
  }
}

export function areSameLetter(a: number, b: number, flags: Flags): boolean {
  const fold = (code: number): number => codeOf(equivalents(String.fromCodePoint(code), flags));
  return a === b || (b >= 0 && fold(a) === fold(b));
}
