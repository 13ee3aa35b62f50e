import { changeMix, mixedClass, mixWithoutSets } from '../convert/mixed-class.js';
import { convertClass, convertText } from '../convert/mode.js';
import { pairSurrogates } from '../convert/surrogates.js';
import { FOLDING, IGNORE_CASE, loses, MEANING, MODE, parseFlags, SETS, type Flags } from '../engine/flags.js';
import { isPlain } from '../nodes/brackets.js';
import * as leaves from '../nodes/leaves.js';
import type { Class, FlagChange, Leaf, Node } from '../nodes/node.js';
import { copyOf, type Piece } from '../nodes/piece.js';
import { ANY_NODE } from '../nodes/traits.js';
import { rewrite } from '../nodes/traverse.js';
import { parsed } from '../parse/source.js';

export function withFlags(piece: Piece, letters: string): Piece {
  const given = parseFlags(letters);
  // `u` asks nothing of a `v` pattern.
  const added = piece.flags & SETS && !(given & SETS) ? given & ~MODE : given;
  const flags = piece.flags | added;
  if (!(added & MEANING)) return copyOf(piece, piece.node, flags);
  // A leaf that gets `i` only now folds as the whole pattern does, just as if the flag were put on `source`.
  const change = (own: Flags): Flags =>
    own | added | (added & MODE || loses(IGNORE_CASE, added, own) ? flags & MODE : 0);
  const pairs = flags & MODE && added & FOLDING;
  return copyOf(piece, changeLeaves(pairs ? pairSurrogates(piece.node, change) : piece.node, change), flags);
}

export function withoutFlags(piece: Piece, letters: string): Piece {
  // A pattern cannot have both `u` and `v`, but both can be named to remove either.
  const namesBoth = typeof letters === 'string' && letters.includes('u') && letters.includes('v');
  const given = parseFlags(namesBoth ? letters.replace(piece.flags & SETS ? 'u' : 'v', '') : letters);
  // `u` is not `v`: each is removed only where it stands. A class can have it on a member alone.
  const change = (own: Flags): Flags =>
    own & ~((given & MODE) === ((piece.flags & MODE || own) & MODE) ? given : given & ~MODE);
  return copyOf(piece, given & MEANING ? changeLeaves(piece.node, change) : piece.node, change(piece.flags));
}

export function changeLeaves(root: Node, change: FlagChange): Node {
  const changeNode = (node: Node): Node => {
    const changed = 'flags' in node ? changeLeaf(node, change) : node;
    return node.refit?.({ ...changed, refit: undefined }, change) ?? changed;
  };
  return rewrite(root, ANY_NODE, changeNode);
}

function changeLeaf(leaf: Leaf, change: FlagChange): Node {
  const flags = change(leaf.flags, leaf) & MEANING;
  if (leaf.kind === 'class') return changeClass(leaf, flags, change);
  if (flags === leaf.flags) return leaf;
  switch (leaf.kind) {
    case 'text':
      return convertText(leaf, flags);
    case 'source':
      return (flags ^ leaf.flags) & MODE
        ? changeLeaves(parsed(leaf), change)
        : leaves.source(leaf.source, flags, leaf);
    case 'words':
      return leaves.wordList(leaf.words, leaf.longestFirst, flags);
    case 'dot':
      return leaves.dot(flags);
    case 'assertion':
      return leaves.assertion(leaf.type, flags);
    case 'open':
      return { ...leaves.openReference(leaf.target, leaf.name, flags), strangers: leaf.strangers };
    case 'backref':
      return leaves.boundReference(leaf.offsets, leaf.byName, flags);
    case 'numbered':
    case 'verbatim':
      return leaf;
  }
}

function changeClass(leaf: Class, flags: Flags, change: FlagChange): Class {
  if (flags === leaf.flags && !leaf.mix) return leaf;
  // This also refuses a class that cannot do without its mode.
  const converted = convertClass(leaf, flags);
  if (leaf.mix) {
    const changed = mixedClass(changeMix(leaf.mix, change, changeLeaves));
    // A set has the mode that its members need, but must keep to that of the whole pattern.
    return leaf.mix.isSet ? { ...convertClass(changed, flags & MODE), mix: changed.mix } : changed;
  }
  return loses(SETS, leaf.flags, flags) && !isPlain(leaf.bracket)
    ? mixedClass(mixWithoutSets(leaf, flags))
    : converted;
}
