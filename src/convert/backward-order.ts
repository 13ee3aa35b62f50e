import { alt, group } from '../nodes/branches.js';
import { text } from '../nodes/leaves.js';
import type { Node } from '../nodes/node.js';
import { ANY_NODE, ATOMIC_GROUP } from '../nodes/traits.js';
import { rewriteInOrder } from '../nodes/traverse.js';
import { parsed } from '../parse/source.js';

/**
 * Read from the right, texts with different first letters can match at one place, so their order counts for a
 * capture or an atomic group. Factoring would lose it, and so would V8, which sorts the plain texts in a
 * choice of three or more unless they are in groups.
 */
export function keepOrderInLookbehinds(root: Node): Node {
  if (root.groups === 0 && !(root.traits & ATOMIC_GROUP)) return root;
  return rewriteInOrder(root, ANY_NODE, (given, _, backward) => {
    if (!backward) return given;
    const node = given.kind === 'source' && given.source.includes('|') ? parsed(given) : given;
    const ways = alternativesOf(node);
    if (ways.length < 3 || !someEndsAnother(ways.flatMap((way) => textOf(way) ?? []))) return node;
    return alt(ways.map((way) => (textOf(way) ? group(way, 'plain') : way)));
  });
}

function alternativesOf(node: Node): Node[] {
  if (node.kind === 'source' && node.isChoice) return alternativesOf(parsed(node));
  if (node.kind === 'words') return node.words.map((word) => text(word, node.flags));
  return node.kind === 'alt' ? node.items.flatMap(alternativesOf) : [node];
}

function textOf(node: Node): string | undefined {
  if (node.kind === 'source') return textOf(parsed(node));
  if (node.kind !== 'concat') return node.kind === 'text' ? node.text : undefined;
  const texts = node.items.map(textOf);
  return texts.includes(undefined) ? undefined : texts.join('');
}

function someEndsAnother(words: readonly string[]): boolean {
  const caseless = new Set(words.map((word) => word.toLowerCase().toUpperCase()));
  const lengths = [...new Set(Array.from(caseless, ({ length }) => length))];
  return [...caseless].some((word) =>
    lengths.some((length) => length < word.length && caseless.has(word.slice(word.length - length))),
  );
}
