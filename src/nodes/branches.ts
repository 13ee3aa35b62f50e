import type { Alt, Concat, Count, Group, GroupNotes, Mult, Node } from './node.js';
import { ANY_NODE, ATOMIC_GROUP, HIDDEN_GROUP, NAMED_GROUP, SHOWN_GROUP } from './traits.js';

export function concat(items: readonly Node[]): Node {
  return chain('concat', items);
}

export function alt(items: readonly Node[]): Node {
  return chain('alt', items);
}

export function mult(body: Node, count: Count): Node {
  if (body.size === 0) return body;
  const depth = body.depth + (body.kind === 'group' || 'flags' in body ? 0 : 1);
  const { size, groups, traits } = body;
  const node: Mult = {
    kind: 'mult',
    size: size + 1,
    depth,
    groups,
    traits,
    written: '',
    writtenFor: -1,
    body,
    count,
  };
  return node;
}

export function group(
  body: Node,
  type: Group['type'],
  name?: string,
  { hidden, wording, raw, refit }: GroupNotes = {},
): Group {
  let { traits } = body;
  if (name !== undefined) traits |= NAMED_GROUP;
  if (type === 'atomic') traits |= ATOMIC_GROUP;
  if (type === 'capture') traits |= hidden ? HIDDEN_GROUP : SHOWN_GROUP;
  return {
    kind: 'group',
    size: body.size + 2 + (name?.length ?? 0),
    depth: body.depth + 1,
    groups: body.groups + (type === 'capture' ? 1 : 0),
    traits,
    written: '',
    writtenFor: -1,
    body,
    type,
    name,
    hidden,
    wording,
    raw,
    refit,
  };
}

function chain(kind: 'concat' | 'alt', given: readonly Node[]): Node {
  const items = flatten(kind, given);
  if (items.length === 1 && items[0]) return items[0];
  let size = kind === 'alt' ? Math.abs(items.length - 1) : 0;
  let depth = 0;
  let groups = 0;
  let traits = ANY_NODE;
  for (const item of items) {
    size += item.size;
    depth = Math.max(depth, item.depth + (item.kind === 'alt' && kind === 'concat' ? 1 : 0));
    groups += item.groups;
    traits |= item.traits;
  }
  return { kind, size, depth, groups, traits, written: '', writtenFor: -1, items };
}

/**
 * Drops the items that add nothing, and splices in the largest chain of the same kind. That keeps a fold
 * flat. The smaller chains stay shared, so doubling a pattern adds one item and not a copy; and as each
 * is at most half of its parent, they nest no deeper than the logarithm of the size.
 */
function flatten(kind: 'concat' | 'alt', given: readonly Node[]): readonly Node[] {
  const isNeutral = (item: Node): boolean =>
    kind === 'concat' ? item.size === 0 : item.kind === 'alt' && item.items.length === 0;
  const items = given.some(isNeutral) ? given.filter((item) => !isNeutral(item)) : given;
  let largest: Concat | Alt | undefined;
  for (const item of items) {
    if (item.kind === kind && item.size > (largest?.size ?? 0)) largest = item;
  }
  if (!largest) return items;
  const at = items.indexOf(largest);
  return items.slice(0, at).concat(largest.items, items.slice(at + 1));
}

export function childrenOf(node: Node): readonly Node[] {
  if ('items' in node) return node.items;
  return 'body' in node ? [node.body] : [];
}

/** A node like this one around other children, or the node itself if they are the same. */
export function withChildren(node: Node, children: readonly Node[]): Node {
  const old = childrenOf(node);
  if (children.every((child, at) => child === old[at])) return node;
  if (node.kind === 'mult') return mult(concat(children), node.count);
  if (node.kind === 'group') return group(concat(children), node.type, node.name, node);
  return node.kind === 'alt' ? alt(children) : concat(children);
}

export function isLookaround(type: Group['type']): boolean {
  return type === 'ahead' || type === 'notAhead' || isLookbehind(type);
}

export function isLookbehind(type: Group['type']): boolean {
  return type === 'behind' || type === 'notBehind';
}

/** Whether the engine reads a group's body from right to left, given how it reads the group. */
export function readsBackward(type: Group['type'], backward: boolean): boolean {
  return isLookaround(type) ? isLookbehind(type) : backward;
}

/** A lookaround that passes only if its body fails. */
export function isDenial(node: Node): boolean {
  return node.kind === 'group' && (node.type === 'notAhead' || node.type === 'notBehind');
}

/** Whether a node can match while some child of it is unmatched. */
export function maySkip(node: Node): boolean {
  return node.kind === 'alt' || (node.kind === 'mult' && node.count.min === 0) || isDenial(node);
}

/** A greedy quantifier of a body without groups, which is left out where it would say nothing. */
export function repeat(body: Node, min: number, max: number): Node {
  if (max === 0) return concat([]);
  return min === 1 && max === 1 ? body : mult(body, { min, max, lazy: false });
}

export function isCapture(node: Node): node is Group & { type: 'capture' } {
  return node.kind === 'group' && node.type === 'capture';
}
