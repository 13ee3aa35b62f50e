// Most rules can start with only a few characters, so most need not be tried at all.

import { mayBeEmpty } from '../../convert/widths.js';
import { pairSurrogates } from '../../convert/surrogates.js';
import { UNICODE } from '../../engine/flags.js';
import { quickPattern } from '../../match/quick-pattern.js';
import { mayHoldStrings } from '../../nodes/brackets.js';
import { alt } from '../../nodes/branches.js';
import { text } from '../../nodes/leaves.js';
import type { Node } from '../../nodes/node.js';
import { parsed } from '../../parse/source.js';
import { WORTH_PARSING } from '../../render/binding.js';
import { isLook } from '../analysis/queries.js';
import type { Rule } from './rule.js';

/** Tells whether a non-empty match of the rule could start with a given character up to U+FFFF. */
export function startTest({ piece, isOpaque }: Rule): (char: string) => boolean {
  const root = piece.flags & UNICODE ? pairSurrogates(piece.node) : piece.node;
  const leaves = new Map<Node | string, Node>();
  if (isOpaque || !addFirstLeaves(root, leaves)) return () => true;
  const pattern = quickPattern({ node: alt([...leaves.values()]), flags: piece.flags, origin: undefined }, 0);
  return (char) => pattern.test(char);
}

/** Collects the leaves that can match a node's first character. Returns false if that cannot be known. */
function addFirstLeaves(node: Node, leaves: Map<Node | string, Node>): boolean {
  const add = (child: Node): boolean => addFirstLeaves(child, leaves);
  switch (node.kind) {
    case 'concat': {
      const solid = node.items.findIndex((item) => !mayBeEmpty(item));
      return (solid < 0 ? node.items : node.items.slice(0, solid + 1)).every(add);
    }
    case 'alt':
      return node.items.every(add);
    case 'mult':
    case 'group':
      return isLook(node) || add(node.body);
    case 'source':
      return node.size < WORTH_PARSING && add(parsed(node));
    case 'words':
      return node.words.every((word) => add(text(word, node.flags)));
    case 'text': {
      const [first] = node.text;
      if (first) leaves.set(`${node.flags} ${first}`, text(first, node.flags));
      return true;
    }
    case 'class':
    case 'dot':
      leaves.set(node, node);
      return node.kind === 'dot' || !mayHoldStrings(node.bracket);
    default:
      return node.kind === 'assertion';
  }
}
