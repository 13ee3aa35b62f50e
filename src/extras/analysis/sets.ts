// What a tree matches, as plain sets of characters, for the code that reasons about texts.

import { caseSensitiveClass, stringsAsChoice } from '../../convert/case.js';
import { convertText } from '../../convert/mode.js';
import { setOfDot, setOfNode } from '../../convert/one-character.js';
import { pairSurrogates } from '../../convert/surrogates.js';
import { unfolded } from '../../convert/unfold.js';
import { BMP, codePointsIn, intersect, union, type CodePoints, type Span } from '../../engine/code-points.js';
import { UNICODE, type Flags } from '../../engine/flags.js';
import { equivalents } from '../../engine/folding.js';
import { addTo } from '../../engine/lists.js';
import { clip } from '../../errors.js';
import { bracket, escapesIn, hasPropertyOfStrings, listedIn, mayHoldStrings } from '../../nodes/brackets.js';
import { bracketOfSet, codePointsOfSet, setOf, type CharSet } from '../../nodes/char-set.js';
import { codePointsOf } from '../../nodes/class-contents.js';
import { characterClass } from '../../nodes/leaves.js';
import type { Class, Dot, Leaf, Node, Text } from '../../nodes/node.js';
import type { Piece } from '../../nodes/piece.js';
import { spellClass } from '../../nodes/spell.js';
import { ANY_NODE } from '../../nodes/traits.js';
import { findLeaf, rewrite } from '../../nodes/traverse.js';
import { undecided } from './budget.js';

/**
 * The tree, fully parsed, and with the strings of each class as alternatives. The engine does not list the members
 * of a property of strings, so that throws unless it may stay.
 */
export function inSingleCharacters({ node: root, flags }: Piece, keepsProperties = false): Node {
  return rewrite(unfolded(flags & UNICODE ? pairSurrogates(root) : root), ANY_NODE, (node) => {
    if (node.kind !== 'class' || !mayHoldStrings(node.bracket)) return node;
    if (!hasPropertyOfStrings(node.bracket)) return stringsAsChoice(node);
    if (keepsProperties) return node;
    throw undecided(
      `the engine does not list the strings of ${clip(spellClass(node))}. List them with oneOf().`,
    );
  });
}

/** The set of each character that a leaf takes, in a whole pattern with these flags. Without `u`, those are code units. */
export function setsOf(leaf: Text | Class | Dot, whole: Flags): CodePoints[] {
  if (leaf.kind === 'text') {
    const chars = whole & UNICODE ? Array.from(convertText(leaf, UNICODE).text) : leaf.text.split('');
    return chars.map((char) => codePointsIn(equivalents(char, leaf.flags)));
  }
  return [
    whole & UNICODE ? codePointsOfSet(setOfNode(leaf) ?? setOf([])) : intersect(codePointsOfLeaf(leaf), BMP),
  ];
}

/** What `\b` takes for word characters under these flags. */
export function wordCharacters(flags: Flags): CodePoints {
  return codePointsOfLeaf(characterClass(bracket([{ kind: 'escape', source: '\\w' }]), flags));
}

/** Characters beyond U+FFFF as lead and trail surrogates. Leads with the same trails share an entry. */
export function pairsOf(astral: CodePoints): [leads: CodePoints, trails: CodePoints][] {
  const trailsByLead = new Map<number, Span[]>();
  for (const [from, to] of astral) {
    for (let base = from & ~0x3ff; base <= to; base += 0x400) {
      const lead = 0xd7c0 + (base >> 10);
      const span: Span = [0xdc00 + Math.max(from - base, 0), 0xdc00 + Math.min(to - base, 0x3ff)];
      addTo(trailsByLead, lead, span);
    }
  }
  const pairs = new Map<string, [leads: Span[], trails: CodePoints]>();
  for (const [lead, trails] of trailsByLead) {
    const pair = pairs.get(String(trails)) ?? [[], trails];
    pair[0].push([lead, lead]);
    pairs.set(String(trails), pair);
  }
  return Array.from(pairs.values(), ([leads, trails]) => [union(leads), trails]);
}

export function leafOf(set: CharSet): Class {
  return characterClass(bracketOfSet(set), UNICODE);
}

/** The members of a class that is one plain bracket, without `i`. */
export function setOfPlain({ bracket }: Class): CharSet {
  return { negated: bracket.negated, escapes: escapesIn(bracket), listed: listedIn(bracket) };
}

/** The code points of a class without strings, or of a dot, with its flags worked in. */
function codePointsOfLeaf(leaf: Class | Dot): CodePoints {
  return leaf.kind === 'dot'
    ? codePointsOfSet(setOfDot(leaf))
    : codePointsOf(caseSensitiveClass(leaf).bracket);
}

/** A class under `u`, whatever its own mode. */
export function plainClass(node: Node): Class {
  return leafOf(setOfNode(node) ?? setOf([]));
}

/** Whether the tree has a property of strings, whose members the engine does not list. */
export function hasUnlistedStrings(root: Node): boolean {
  const isOpen = (leaf: Leaf): boolean => leaf.kind === 'class' && hasPropertyOfStrings(leaf.bracket);
  return findLeaf(unfolded(root), ANY_NODE, isOpen) !== undefined;
}
