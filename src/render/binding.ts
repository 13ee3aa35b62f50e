import { asChoice, isFactored } from '../convert/words.js';
import { isOneCodePoint } from '../engine/code-points.js';
import { UNICODE, type Flags } from '../engine/flags.js';
import { isLookaround, isLookbehind } from '../nodes/branches.js';
import type { Node } from '../nodes/node.js';
import { parsed } from '../parse/source.js';

/** Longer source gets a group that it may not need, which costs less than finding out. */
export const WORTH_PARSING = 1_000_000;

/** Whether a node needs a group around it to stand in a sequence. */
export function isChoice(node: Node): boolean {
  if (node.kind === 'source') return node.isChoice;
  if (node.kind === 'words') return !isFactored(node) || isChoice(asChoice(node));
  return node.kind === 'alt' && node.items.length > 0;
}

/** Whether a quantifier can follow a node with no group around it. */
export function isAtom(node: Node, flags: Flags): boolean {
  switch (node.kind) {
    case 'class':
    case 'dot':
    case 'backref':
      return true;
    case 'text':
      return flags & UNICODE ? isOneCodePoint(node.text) : node.size === 1;
    case 'group':
      return !(flags & UNICODE ? isLookaround(node.type) : isLookbehind(node.type));
    case 'numbered':
      return node.labels.length === 1;
    case 'verbatim':
      return node.isAtom;
    case 'source':
      return !node.isChoice && node.size < WORTH_PARSING && isAtom(parsed(node), flags);
    case 'alt':
      return node.items.length === 0;
    case 'mult': // `a+` followed by `?` would turn lazy
    case 'concat':
    case 'assertion':
    case 'open':
    case 'words':
      return false;
  }
}
