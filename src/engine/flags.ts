import { compositionError, describe, invalidArgument } from '../errors.js';

/** A set of flags, one bit each. */
export type Flags = number;

export const IGNORE_CASE = 1;
export const MULTILINE = 2;
export const DOT_ALL = 4;
export const UNICODE = 8;
export const SETS = 16;
/** `v` includes the bit of `u`, so the union of two modes is the stronger one. */
export const UNICODE_SETS = 24;
export const GLOBAL = 32;
export const STICKY = 64;
export const HAS_INDICES = 128;
export const VERBOSE = 256;

/** `u` and `v`: the whole pattern takes the strongest. */
export const MODE = UNICODE_SETS;
/** `i`, `m` and `s`: they stay with their part. */
const LOCAL = IGNORE_CASE | MULTILINE | DOT_ALL;
/** The flags that decide what a pattern matches. */
export const MEANING = LOCAL | MODE;
/** The flags that decide which characters count as the same. */
export const FOLDING = IGNORE_CASE | MODE;
/** `g`, `y` and `d`: they say how to search. */
export const SEARCH = GLOBAL | STICKY | HAS_INDICES;

/** In the order of their bits. */
const LETTERS = 'imsuvgydx';

export function parseFlags(letters: unknown, allowed = 'dgimsuvy'): Flags {
  if (typeof letters !== 'string') throw invalidArgument('flags such as "gi"', letters);
  let flags = 0;
  for (let at = 0; at < letters.length; at++) {
    const letter = letters.charAt(at);
    const flag = letter === 'v' ? UNICODE_SETS : 1 << LETTERS.indexOf(letter);
    if (!allowed.includes(letter) || flags & flag) {
      throw compositionError(
        'INVALID_FLAGS',
        `${describe(letters)} are not valid flags. Use only the letters "${allowed}", none twice, and not both u and v.`,
      );
    }
    flags |= flag;
  }
  return flags;
}

const spelled: string[] = [];

/** The flags as `RegExp.prototype.flags` spells them. */
export function flagLetters(flags: Flags): string {
  return (spelled[flags] ??= Array.from(LETTERS)
    .filter((letter, bit) => flags & (1 << bit) && !(letter === 'u' && flags & SETS))
    .sort()
    .join(''));
}

/** Whether something that has the flags `own` loses `flag` under the flags `other`. */
export function loses(flag: Flags, own: Flags, other: Flags): boolean {
  return (own & ~other & flag) !== 0;
}
