import { flagLetters } from '../engine/flags.js';
import type { Open } from './node.js';

/** How the engine's groups differ from those that users see. Numbers are the engine's. */
export interface Layout {
  /** How many the engine has. */
  readonly groups: number;
  /** The groups that users do not see, in order: hidden ones, and those that emulate atomic ones. */
  readonly helpers: readonly number[];
  /** The names that several groups share, on an engine that lets only one bear it. */
  readonly shared: readonly (readonly [name: string, groups: readonly number[]])[];
}

// The source says the same in marks, so that a copy made from it alone can hide the same groups. A mark is
// repeated zero times, so it matches nothing and costs nothing. No other quantifier is ever written `{00}`.

/** Follows the reference that emulates an atomic group. */
export const HELPER_MARK = '(?:atomic){00}';

/** Starts a group that only references see. */
export const HIDDEN_MARK = '(?:hidden){00}';

/** Starts a group that the engine does not let bear its name. */
export function nameMark(name: string): string {
  return `(?:<${name}>){00}`;
}

/** Fills the `(?!…)` that stands for an open reference. It has a name only if a copy may close it by that name. */
export function openMark({ name = '', flags, strangers }: Open): string {
  return `(?:open<${strangers ? '' : name}>${flagLetters(flags)}){00}`;
}

export function mayHaveMarks(source: string): boolean {
  return source.includes('{00}');
}
