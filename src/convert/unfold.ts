import type { Node } from '../nodes/node.js';
import { ANY_NODE } from '../nodes/traits.js';
import { rewrite } from '../nodes/traverse.js';
import { parsed } from '../parse/source.js';
import { plainChoice } from './words.js';

/** The tree with its shortcuts undone: source is parsed, and a word list is a plain choice. `traits` limits where. */
export function unfolded(root: Node, traits = ANY_NODE): Node {
  return rewrite(root, traits, (node) => {
    if (node.kind === 'source') return parsed(node);
    return node.kind === 'words' ? plainChoice(node.words, node.flags) : node;
  });
}
