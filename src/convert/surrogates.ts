import {
  codePointsIn,
  isSubset,
  LEADS,
  TRAILS,
  union,
  type CodePoints,
  type Span,
} from '../engine/code-points.js';
import { UNICODE, type Flags } from '../engine/flags.js';
import { bracket, escapesIn, listedIn, rangesOf } from '../nodes/brackets.js';
import { alt, concat, group } from '../nodes/branches.js';
import { characterClass, text } from '../nodes/leaves.js';
import { checkLength } from '../nodes/limits.js';
import type { Node } from '../nodes/node.js';
import { BOUND_REFERENCE, HALF_CHARACTER } from '../nodes/traits.js';
import { findLeaf, rewrite } from '../nodes/traverse.js';
import { mayBeEmpty } from './widths.js';

/**
 * Turns surrogate pairs that are written out into their characters, for a Unicode-aware pattern. A lead that is
 * factored out, as in `\uD83D(?:\uDE00|\uDC4D)`, goes into each alternative. What finds no partner stays,
 * for mode.ts to refuse. `change` gives a character's flags from those of its halves.
 */
export function pairSurrogates(root: Node, change: (own: Flags) => Flags = (own) => own): Node {
  if (!(root.traits & HALF_CHARACTER)) return root;
  return rewrite(root, HALF_CHARACTER, (node) =>
    node.kind === 'concat' ? pairInSequence(node, change) : node,
  );
}

function pairInSequence(sequence: Node, change: (own: Flags) => Flags): Node {
  const done: Node[] = [];
  const pending = [sequence];
  for (let node; (node = pending.pop());) {
    const items = node.traits & HALF_CHARACTER ? itemsOf(node) : [node];
    if (items.length > 1) {
      for (const item of items.toReversed()) pending.push(item);
      continue;
    }
    const last = done.at(-1);
    const joined = last && node.traits & HALF_CHARACTER ? join(last, node, change) : undefined;
    if (joined) done.pop();
    (joined ? pending : done).push(joined ?? node);
  }
  return concat(done);
}

/** A sequence's items. A string's lone surrogates are items too, as they may pair with a neighbour's. */
function itemsOf(node: Node): readonly Node[] {
  if (node.kind !== 'text') return node.kind === 'concat' ? node.items : [node];
  return node.text.split(/([\ud800-\udfff])/u).flatMap((run) => (run ? text(run, node.flags) : []));
}

/** What a node matches, if that is always one of these surrogates. */
function halvesOf(node: Node | undefined, halves: CodePoints): CodePoints | undefined {
  if (!node || !(node.traits & HALF_CHARACTER)) return undefined;
  let set: CodePoints | undefined;
  if (node.kind === 'text' && node.size === 1) set = codePointsIn(node.text);
  else if (node.kind === 'class' && !node.bracket.negated && !escapesIn(node.bracket).length)
    set = listedIn(node.bracket);
  else if (node.kind === 'group' && node.type === 'plain') set = halvesOf(node.body, halves);
  else if (node.kind === 'alt') {
    const sets = node.items.map((item) => halvesOf(item, halves));
    if (sets.every((each) => each !== undefined)) set = union(sets.flat());
  }
  return set && isSubset(set, halves) ? set : undefined;
}

/** One node and then the next, if a lead at the end of the first pairs with a trail that starts the second. */
function join(left: Node, right: Node, change: (own: Flags) => Flags): Node | undefined {
  if (!(left.traits & HALF_CHARACTER)) return undefined;
  const leads = halvesOf(left, LEADS);
  if (leads) return attach(leads, right, change(findLeaf(left, HALF_CHARACTER, () => true)?.flags ?? 0));
  if (left.kind === 'group') return left.type === 'plain' ? join(left.body, right, change) : undefined;
  const items = itemsOf(left);
  const last = items.length > 1 ? items.at(-1) : undefined;
  if (last) {
    const joined = join(last, right, change);
    return joined && concat([...items.slice(0, -1), joined]);
  }
  // The right node goes into each way through the left one, so neither may count groups.
  if (left.groups + right.groups > 0 || right.traits & BOUND_REFERENCE) return undefined;
  const ways = waysThrough(left);
  const joined = ways.map((way) => join(way, right, change));
  if (!joined.some(Boolean)) return undefined;
  const choice = alt(ways.map((way, at) => joined[at] ?? concat([way, right])));
  checkLength(choice.size);
  return choice;
}

/** A quantifier skips a repetition that matches the empty text, where a disjunction would take it. */
function waysThrough(node: Node): readonly Node[] {
  if (node.kind === 'alt') return node.items;
  if (node.kind !== 'mult' || node.count.min !== 0 || node.count.max !== 1 || mayBeEmpty(node.body))
    return [];
  return node.count.lazy ? [concat([]), node.body] : [node.body, concat([])];
}

/** The node with a lead before it, if every way through it starts with a trail. */
function attach(leads: CodePoints, node: Node, flags: Flags): Node | undefined {
  const trails = halvesOf(node, TRAILS);
  if (trails) return characters(leads, trails, flags);
  if (!(node.traits & HALF_CHARACTER)) return undefined;
  if (node.kind === 'alt') {
    const items = node.items.map((item) => attach(leads, item, flags));
    return items.every((item) => item !== undefined) ? alt(items) : undefined;
  }
  if (node.kind === 'group' && node.type === 'plain') {
    const body = attach(leads, node.body, flags);
    return body && group(body, 'plain');
  }
  const [first, ...rest] = itemsOf(node);
  const joined = first && rest.length > 0 ? attach(leads, first, flags) : undefined;
  return joined && concat([joined, ...rest]);
}

/** A class must have `u` to hold them. It then drops an `i` that it had without, which never folded them. */
function characters(leads: CodePoints, trails: CodePoints, flags: Flags): Node {
  const spans: Span[] = [];
  for (const [first, last] of leads) {
    for (let lead = first; lead <= last; lead++) {
      const base = 0x10000 + (lead - 0xd800) * 0x400 - 0xdc00;
      for (const [from, to] of trails) spans.push([base + from, base + to]);
    }
  }
  const [only] = spans;
  return only && spans.length === 1 && only[0] === only[1]
    ? text(String.fromCodePoint(only[0]), flags)
    : characterClass(bracket(rangesOf(union(spans))), flags & UNICODE ? flags : UNICODE);
}
