// Lookbehinds for engines that step back by one fixed length, and then match forwards.

import { isFixed, widthOf } from '../../../convert/widths.js';
import { alt, childrenOf, concat, group, isLookbehind, repeat } from '../../../nodes/branches.js';
import { codePointsOf } from '../../../nodes/class-contents.js';
import type { Group, Node } from '../../../nodes/node.js';
import { ANY_NODE } from '../../../nodes/traits.js';
import { rewrite } from '../../../nodes/traverse.js';
import { isLook, someNode } from '../../analysis/queries.js';
import { unsupported, type Foreign } from '../target.js';
import { isLargeClass } from './features.js';

const MOST_WAYS = 64;
const MANY_WAYS = 8;
const WIDEST = 65_535;

export function fixLookbehinds(root: Node, target: Foreign): Node {
  return rewrite(rewrite(root, ANY_NODE, withTextFirst), ANY_NODE, (node) =>
    node.kind === 'group' && isLookbehind(node.type) ? byLength(node, target) : node,
  );
}

/** These engines search a class range by range. Testing the text that follows first avoids that at most positions. */
function withTextFirst(node: Node): Node {
  const [look, next] = node.kind === 'concat' ? node.items : [];
  if (look?.kind !== 'group' || !isLookbehind(look.type) || next?.kind !== 'text') return node;
  return someNode(look, isLargeClass) ? concat([group(next, 'ahead'), node]) : node;
}

/** One lookbehind for each length. */
function byLength(look: Group, target: Foreign): Node {
  if (look.groups > 0 && capturesInCount(look.body)) {
    const construct = 'a group that is repeated in a lookbehind, which JavaScript fills from the right';
    throw unsupported(target, construct, 'Put the quantifier inside the group.');
  }
  const ways = waysOf(look.groups > 0 ? look.body : shortest(look.body));
  if (!ways?.every((way) => widthOf(way)[1] <= WIDEST))
    throw unsupported(
      target,
      'a lookbehind of varying length',
      'Give it a few fixed lengths, and no groups.',
    );
  const [shortestWay, ...others] = ways;
  const last = others.length >= MANY_WAYS ? sharedEndOf(others) : undefined;
  if (!shortestWay || !last) return looksFor(ways, look.type);
  // One test of the last character then nearly always rules out all but one of them.
  const longer = concat([group(last, 'behind'), looksFor(others, 'behind')]);
  const first = group(shortestWay, look.type);
  return look.type === 'behind' ? anyLook([first, longer]) : concat([first, group(longer, 'notAhead')]);
}

function looksFor(ways: readonly Node[], type: Group['type']): Node {
  const lengths = [...new Set(ways.map((way) => widthOf(way)[1]))];
  const looks = lengths.map((length) => group(alt(ways.filter((way) => widthOf(way)[1] === length)), type));
  return type === 'behind' ? anyLook(looks) : concat(looks);
}

/** Several may hold at one position. In a plain disjunction, the engine would try all that follows again for each. */
function anyLook(looks: readonly Node[]): Node {
  return looks.length > 1 ? group(alt(looks), 'ahead') : alt(looks);
}

/** The class that every alternative ends with, if there is one. */
function sharedEndOf(ways: readonly Node[]): Node | undefined {
  const endOf = (node: Node): Node =>
    node.kind === 'concat' || node.kind === 'mult' ? endOf(childrenOf(node).at(-1) ?? alt([])) : node;
  const ends = ways.map(endOf);
  const sets = new Set(ends.map((end) => end.kind === 'class' && String(codePointsOf(end.bracket))));
  return sets.size === 1 && !sets.has(false) ? ends[0] : undefined;
}

function capturesInCount(node: Node): boolean {
  if (node.groups === 0 || isLook(node)) return false;
  return (node.kind === 'mult' && node.count.max > 1) || childrenOf(node).some(capturesInCount);
}

/** At the far end of a lookbehind, a quantifier is met as soon as its minimum is. */
function shortest(node: Node): Node {
  if (node.kind === 'alt') return alt(node.items.map(shortest));
  if (node.kind === 'group' && node.type === 'plain') return shortest(node.body);
  if (node.kind === 'mult')
    return node.count.min === 1 ? shortest(node.body) : times(node.body, node.count.min);
  if (node.kind !== 'concat') return node;
  const start = node.items.findIndex((item) => shortest(item).size > 0);
  return concat(
    start < 0 ? [] : node.items.slice(start).map((item, at) => (at === 0 ? shortest(item) : item)),
  );
}

function times(body: Node, count: number): Node {
  return repeat(body, count, count);
}

/** Nodes of fixed length that together match what this one does, if a few are enough. */
function waysOf(node: Node): Node[] | undefined {
  if (hasOneLength(node)) return [node];
  if (node.groups > 0) return undefined;
  switch (node.kind) {
    case 'alt':
      return anyOf(node.items.map(waysOf));
    case 'concat':
      return inSequence(node.items.map(waysOf));
    case 'group':
      return node.type === 'plain' ? waysOf(node.body) : undefined;
    case 'mult': {
      const { body, count } = node;
      if (count.max - count.min >= MOST_WAYS) return undefined;
      const counts = Array.from({ length: count.max - count.min + 1 }, (_, at) => count.min + at);
      if (hasOneLength(body)) return counts.map((each) => times(body, each));
      const ways = count.max < MOST_WAYS ? waysOf(body) : undefined;
      return ways && anyOf(counts.map((each) => inSequence(Array.from({ length: each }, () => ways))));
    }
    default:
      return undefined;
  }
}

/** The engines judge by the syntax, so `(?:a|bc){0}` and `(?:\b)*` have no fixed length. */
function hasOneLength(node: Node): boolean {
  if (isLook(node)) return true;
  if (node.kind === 'mult' && node.count.min < node.count.max) return false;
  return isFixed(node) && childrenOf(node).every(hasOneLength);
}

function anyOf(choices: readonly (Node[] | undefined)[]): Node[] | undefined {
  return choices.every((ways) => ways !== undefined) ? choices.flat() : undefined;
}

function inSequence(items: readonly (Node[] | undefined)[]): Node[] | undefined {
  let all = [concat([])];
  for (const ways of items) {
    if (!ways || (all.length > 1 && ways.length > 1 && all.length * ways.length > MOST_WAYS))
      return undefined;
    all = all.flatMap((start) => ways.map((way) => concat([start, way])));
  }
  return all;
}
