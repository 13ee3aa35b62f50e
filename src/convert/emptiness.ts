import { mayHoldStrings } from '../nodes/brackets.js';
import { isLookaround } from '../nodes/branches.js';
import type { Node } from '../nodes/node.js';
import { parsed } from '../parse/source.js';

/** False only if each way through the node takes a character. It recurses. */
export function mayBeEmpty(node: Node): boolean {
  switch (node.kind) {
    case 'concat':
      return node.items.every(mayBeEmpty);
    case 'alt':
      return node.items.some(mayBeEmpty);
    case 'mult':
      return node.count.min === 0 || mayBeEmpty(node.body);
    case 'group':
      return isLookaround(node.type) || mayBeEmpty(node.body);
    case 'source':
      return mayBeEmpty(parsed(node));
    case 'text':
      return node.text === '';
    case 'words':
      return node.words.includes('');
    case 'class':
      return mayHoldStrings(node.bracket);
    case 'numbered':
      return node.target?.captures().some(mayBeEmpty) ?? true;
    default:
      return node.kind !== 'dot';
  }
}
