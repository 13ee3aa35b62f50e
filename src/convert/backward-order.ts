import { alt, group, isLookbehind } from '../nodes/branches.js';
import type { Node } from '../nodes/node.js';
import { ANY_NODE, ATOMIC_GROUP } from '../nodes/traits.js';
import { rewriteInOrder } from '../nodes/traverse.js';
import { unfolded } from './unfold.js';

/**
 * Read from the right, texts with different first letters can match at one place, so their order counts for a
 * capture or an atomic group. Factoring would lose it, and so would V8, which sorts the plain texts in a
 * choice of three or more unless they are in groups.
 */
export function keepOrderInLookbehinds(root: Node): Node {
  if (root.groups === 0 && !(root.traits & ATOMIC_GROUP)) return root;
  return rewriteInOrder(root, ANY_NODE, (node, _, backward) => {
    if (node.kind === 'group' && isLookbehind(node.type)) return unfolded(node);
    const ways = backward ? alternativesOf(node) : [];
    if (ways.length < 3 || !someEndsAnother(ways.flatMap((way) => textOf(way) ?? []))) return node;
    return alt(ways.map((way) => (textOf(way) ? group(way, 'plain') : way)));
  });
}

function alternativesOf(node: Node): Node[] {
  return node.kind === 'alt' ? node.items.flatMap(alternativesOf) : [node];
}

function textOf(node: Node): string | undefined {
  if (node.kind !== 'concat') return node.kind === 'text' ? node.text : undefined;
  const texts = node.items.map(textOf);
  return texts.includes(undefined) ? undefined : texts.join('');
}

/** Once they are reversed and sorted, a text that ends others comes just before one of them. */
function someEndsAnother(texts: readonly string[]): boolean {
  const reversed = texts.map((each) => each.toLowerCase().toUpperCase().split('').reverse().join('')).sort();
  return reversed.some((each, at) => reversed[at + 1]?.startsWith(each));
}
