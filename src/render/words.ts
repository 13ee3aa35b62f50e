import { alt, concat } from '../nodes/branches.js';
import { codeOf } from '../nodes/code-points.js';
import { equivalents } from '../nodes/engine.js';
import { IGNORE_CASE, type Flags } from '../nodes/flags.js';
import { text } from '../nodes/leaves.js';
import type { Node, Words } from '../nodes/node.js';
import { spellText } from './spell.js';

/** A list this short reads better as it is, and matches as fast. */
const SHORT_LIST = 16;
/** Words can be prefixes of each other to any depth, which the nesting must not follow. */
const LONGEST_PREFIX = 48;

export function writeWords(leaf: Words, flags: Flags): string | Node {
  if (leaf.longestFirst || (leaf.flags | flags) & IGNORE_CASE) return asChoice(leaf);
  return leaf.words.map((word) => spellText(word, flags)).join('|');
}

/** The words as a tree. Common prefixes are factored out where that cannot change which word wins. */
export function asChoice(leaf: Words): Node {
  return (leaf.choice ??= factor(leaf.words, leaf.flags, leaf.longestFirst ? LONGEST_PREFIX : 0));
}

export function plainChoice(words: readonly string[], flags: Flags): Node {
  return alt(words.map((word) => text(word, flags)));
}

function factor(words: readonly string[], flags: Flags, letters: number): Node {
  if (words.length <= SHORT_LIST || letters === 0) return plainChoice(words, flags);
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
      concat([text(first, flags), factor(rests, flags, letters - 1)]),
    ),
  );
}
