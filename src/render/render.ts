import { onlyBetweenCharacters, spellPossessiveCounts } from '../convert/possessive.js';
import { pairSurrogates } from '../convert/surrogates.js';
import { flagLetters, FOLDING, MEANING, UNICODE, type Flags } from '../engine/flags.js';
import { amend, clip, CompositionError } from '../errors.js';
import type { Layout } from '../nodes/layout.js';
import { checkLength } from '../nodes/limits.js';
import type { Leaf, Node } from '../nodes/node.js';
import type { Piece } from '../nodes/piece.js';
import { ATOMIC_GROUP } from '../nodes/traits.js';
import { chooseFlags, leafAgainstFolding } from './choose-flags.js';
import { NEEDS_NUMBERING, numberGroups, type NumberingStyle } from './numbering.js';
import { write } from './write.js';

/** A piece, and what the engine is given for it. */
export interface Composition {
  readonly piece: Piece;
  readonly source: string;
  readonly flags: Flags;
  /** Only if match results need mapping. */
  readonly layout: Layout | undefined;
}

/** How a whole pattern is written for another reader than the running engine. */
export interface Style extends NumberingStyle {
  /** Gives a possessive quantifier of one character a helper too, so that it can be known again. */
  readonly everyHelper?: boolean;
}

/** The source and flags under which every part of a piece keeps its meaning. */
export function render(piece: Piece, style: Style = {}): Composition {
  const { node, flags: wanted } = piece;
  let tree = wanted & UNICODE ? pairSurrogates(node) : node;

  if (tree.traits & ATOMIC_GROUP && !style.everyHelper) {
    const spelled = spellPossessiveCounts(tree);
    tree = wanted & UNICODE && spelled !== tree ? onlyBetweenCharacters(spelled) : spelled;
  }
  let layout: Layout | undefined;
  if (tree.traits & NEEDS_NUMBERING) ({ tree, layout } = numberGroups(tree, style));
  const flags = chooseFlags(tree, wanted);
  const source = writeWhole(tree, flags, wanted);
  checkLength(source.length);
  return { piece, source, flags, layout };
}

/** A leaf that cannot do without `i` does not know which other one keeps that flag from the whole pattern. */
function writeWhole(tree: Node, flags: Flags, wanted: Flags): string {
  try {
    return write(tree, flags & MEANING);
  } catch (error) {
    const isConflict = error instanceof CompositionError && error.code === 'CASE_CONFLICT';
    const other = isConflict && leafAgainstFolding(tree, wanted);
    throw other ? amend(error, (message) => `${message} ${adviceOn(other, wanted)}`) : error;
  }
}

function adviceOn(leaf: Leaf, wanted: Flags): string {
  const shown = `/${clip(write(leaf, leaf.flags))}/${flagLetters(leaf.flags)}`;
  const missing = flagLetters(wanted & FOLDING & ~leaf.flags);
  return `The part with ${shown} lacks ${missing}: give it withFlags('${missing}') before you compose.`;
}
