// A node's traits are bits that say what is somewhere inside it, so that a pass can skip all the rest.
// The five lowest are those of engine/flags.ts, and mean "a leaf that this flag could change does not have it".

import { MEANING, type Flags } from '../engine/flags.js';

export const NAMED_GROUP = 32;
export const ATOMIC_GROUP = 64;
export const BOUND_REFERENCE = 128;
export const OPEN_REFERENCE = 256;
/** A surrogate that, without `u`, matches half of a character. */
export const HALF_CHARACTER = 512;

export const HIDDEN_GROUP = 1024;
/** A capture that users see. */
export const SHOWN_GROUP = 2048;
/** Every node has this one. */
export const ANY_NODE = 4096;

/** The traits that lead a walk to the leaves that lack one of these flags. */
export function lacking(flags: Flags): number {
  return flags & MEANING;
}
