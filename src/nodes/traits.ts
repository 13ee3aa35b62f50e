// A node's traits are bits that say what is somewhere inside it, so that a pass can skip all the rest.
// The five lowest are those of flags.ts, and mean "a leaf that this flag could change does not have it".

export const NAMED_GROUP = 32;
export const ATOMIC_GROUP = 64;
export const BOUND_REFERENCE = 128;
export const OPEN_REFERENCE = 256;
/** A surrogate that, without `u`, matches half of a character. */
export const HALF_CHARACTER = 512;
/** Every node has this one. */
export const ANY_NODE = 1024;
