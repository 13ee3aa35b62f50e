import { codeOf } from '../engine/code-points.js';
import { IGNORE_CASE, type Flags } from '../engine/flags.js';
import { equivalents } from '../engine/folding.js';
import { alt, concat } from '../nodes/branches.js';
import { text, wordList } from '../nodes/leaves.js';
import type { Node, Words } from '../nodes/node.js';

/** Words can be prefixes of each other to any depth, which the nesting must not follow. */
const LONGEST_PREFIX = 48;
/** A longer list is factored less finely, as each branch costs memory. */
const MOST_BRANCHES = 10_000;

/** Fewer words than this are not worth a branch, which takes longer to build than they take to try. */
const FEWEST_WORDS = 8;

/** A list this short reads better as it is, and matches as fast. */
const SHORT_LIST = 16;

/** Factoring must not change which word wins. It only pays under `i`: without, a plain list is as fast. */
export function isFactored({ words, longestFirst, flags }: Words): boolean {
  return longestFirst && (flags & IGNORE_CASE) !== 0 && words.length > SHORT_LIST;
}

export function asChoice(leaf: Words): Node {
  const { words: list, flags } = leaf;
  return (leaf.choice ??= isFactored(leaf)
    ? factor(list, flags, LONGEST_PREFIX, Math.max(FEWEST_WORDS, list.length / MOST_BRANCHES))
    : plainChoice(list, flags));
}

export function plainChoice(words: readonly string[], flags: Flags): Node {
  return alt(words.map((word) => text(word, flags)));
}

/** Goes at most `letters` deep, and stops where only `few` words are left. */
function factor(words: readonly string[], flags: Flags, letters: number, few: number): Node {
  if (words.length === 1) return plainChoice(words, flags);
  if (words.length <= few || letters === 0) return wordList(words, false, flags);
  // Letters that the flags make equal share a branch. No two branches can match at one place, so their
  // order is free, and only the empty word must stay last. It does, as the words come longest first.
  const branches = new Map<string, { first: string; rests: string[] }>();
  for (const word of words) {
    const first = word.slice(0, codeOf(word) > 0xffff ? 2 : 1);
    const key = equivalents(first, flags);
    const branch = branches.get(key);
    if (branch) branch.rests.push(word.slice(first.length));
    else branches.set(key, { first, rests: [word.slice(first.length)] });
  }
  return alt(
    Array.from(branches.values(), ({ first, rests }) =>
      concat([text(first, flags), factor(rests, flags, letters - 1, few)]),
    ),
  );
}
