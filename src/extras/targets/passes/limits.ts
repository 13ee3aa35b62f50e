// What the engine would reject for its size is refused here, where the error can say why.

import { mayBeEmpty, isFixed, widthOf } from '../../../convert/widths.js';
import { codePointsIn, type CodePoints } from '../../../engine/code-points.js';
import { childrenOf, isLookbehind } from '../../../nodes/branches.js';
import { codePointsOf } from '../../../nodes/class-contents.js';
import type { Mult, Node } from '../../../nodes/node.js';
import { asserts, someNode } from '../../analysis/queries.js';
import { unsupported, type Foreign, type Size } from '../target.js';

export function checkNesting({ depth }: Node, target: Foreign): void {
  const { depth: most = Infinity } = target.limits;
  if (depth > most)
    throw unsupported(target, `nesting deeper than ${most} levels`, 'Put parts side by side.');
}

export function checkGroups(root: Node, target: Foreign): void {
  const { groups = Infinity, behind = Infinity } = target.limits;
  if (root.groups > groups)
    throw unsupported(target, `more than ${groups} groups`, 'Drop some, with withoutGroups().');
  if (
    someNode(
      root,
      (node) => node.kind === 'group' && isLookbehind(node.type) && widthOf(node.body)[1] > behind,
    )
  )
    throw unsupported(
      target,
      `a lookbehind of more than ${behind} characters`,
      'Match the context too, and capture the part that you want.',
    );
}

export function checkSize(root: Node, target: Foreign): void {
  if (isTooLarge(root, target))
    throw unsupported(
      target,
      'a pattern this large',
      'Split it, lower its quantifiers, or pass an alphabet.',
    );
  if (branchesBehind(root, false) > (target.limits.branchesBehind ?? Infinity))
    throw unsupported(
      target,
      'lookbehinds with this many alternatives',
      'Match the context too, and capture the part that you want.',
    );
}

export function isTooLarge(root: Node, { limits: { size, way, steps } }: Foreign): boolean {
  return (
    (size !== undefined && sizeOf(root, size, new Map()) > size.most) ||
    (way !== undefined && longestWay(root, false) > way) ||
    (steps !== undefined && longestWay(root, true) > steps)
  );
}

function branchesBehind(node: Node, isBehind: boolean): number {
  const isInside = isBehind || (node.kind === 'group' && isLookbehind(node.type));
  const isBranch = node.kind === 'group' || node.kind === 'mult' || node.kind === 'verbatim';
  const own = node.kind === 'alt' ? node.items.length : Number(isBranch);
  return (isInside ? own : 0) + sum(childrenOf(node).map((child) => branchesBehind(child, isInside)));
}

/** For an engine that matches UTF-8 byte by byte. Ranges share their first bytes with the one before, and their last with all. */
export function instructionsForBytes(members: CodePoints): number {
  const levelsApart = (a: number, b: number): number =>
    [6, 12, 18].filter((bits) => a >> bits !== b >> bits).length;
  return sum(
    members.map(([from, to], at) =>
      to < 0x80 ? 2 : 2 + 2 * levelsApart(members[at - 1]?.[1] ?? 0, from) + 6 * levelsApart(from, to),
    ),
  );
}

function longestWay(node: Node, inSteps: boolean): number {
  if (
    inSteps &&
    (node.kind === 'text' ||
      (node.kind === 'mult' && isFixed(node.body) && !someNode(node, ({ kind }) => kind === 'alt')))
  )
    return node.kind === 'mult' ? 1 + longestWay(node.body, true) : 1;
  if (node.kind === 'text') return node.size;
  const ways = childrenOf(node).map((child) => longestWay(child, inSteps));
  if (node.kind === 'alt') return ways.reduce((a, b) => Math.max(a, b), 0);
  if (node.kind !== 'mult') return ways.length === 0 ? 1 : sum(ways);
  // Repetitions beyond the minimum are steps only if the text has them, like those of a loop.
  return sum(ways) * (inSteps ? Math.max(node.count.min, 1) : copiesOf(node));
}

function copiesOf({ count: { min, max } }: Mult): number {
  return Math.max(max === Infinity ? min + 1 : max, 1);
}

function sizeOf(node: Node, size: Size, known: Map<Node, number>): number {
  const found = known.get(node) ?? estimate(node, size, (child) => sizeOf(child, size, known));
  known.set(node, found);
  return found;
}

function estimate(
  node: Node,
  { ofSet, ofStep, loopsCharacters, ofLink = 0 }: Size,
  of: (child: Node) => number,
): number {
  const inside = sum(childrenOf(node).map(of));
  switch (node.kind) {
    case 'text':
      return sum(Array.from(node.text, (char) => ofSet(codePointsIn(char))));
    case 'class':
      return ofSet(codePointsOf(node.bracket));
    case 'concat': {
      let row = 0;
      return inside + ofLink * sum(node.items.map((item) => (row = mayBeEmpty(item) ? row + of(item) : 0)));
    }
    case 'alt':
      return inside + ofStep * (node.items.length + 1);
    case 'mult': {
      const copies = copiesOf(node);
      if (loopsCharacters && 'flags' in node.body && widthOf(node.body)[1] === 1)
        return 2 * inside + 2 * ofStep;
      // Assertions on a path that consumes nothing are combined in every order.
      const links = mayBeEmpty(node.body)
        ? copies * (copies > 1 && someNode(node.body, asserts) ? 300 : 1)
        : 0;
      return copies * (inside + 3 * ofStep) * (1 + ofLink * links);
    }
    default:
      return inside + 2 * ofStep;
  }
}

function sum(numbers: readonly number[]): number {
  return numbers.reduce((total, number) => total + number, 0);
}
