// RE2 and Go read `[Kk]` as a caseless `k`, and then mix it up with other alternatives: `[Kk]|x` gains the
// Kelvin sign, and `a|[Aa]` loses `A`. They leave `[Kk]{1}` alone.

import { widthOf } from '../../../convert/widths.js';
import { codeOf, holds, type CodePoints } from '../../../engine/code-points.js';
import { childrenOf, mult, withChildren } from '../../../nodes/branches.js';
import { codePointsOf } from '../../../nodes/class-contents.js';
import type { Node } from '../../../nodes/node.js';
import { ANY_NODE } from '../../../nodes/traits.js';
import { walk } from '../../../nodes/traverse.js';

export function keepCasePairsApart(node: Node): Node {
  return node.kind === 'alt'
    ? guarded(node, inOneCase(node), false)
    : withChildren(node, childrenOf(node).map(keepCasePairsApart));
}

/** `isLast` is for a node that ends an alternative, which is where single characters are merged. */
function guarded(node: Node, isInOneCase: (pair: string) => boolean, isLast: boolean): Node {
  const pair = pairOf(node);
  if (pair && (isInOneCase(pair) || (isLast && /[KS]/.test(pair))))
    return mult(node, { min: 1, max: 1, lazy: false });
  const children = childrenOf(node);
  const passesOn = node.kind === 'concat' || (node.kind === 'group' && node.type === 'plain');
  const end = children.findLastIndex((child) => child.kind === 'assertion' || widthOf(child)[1] > 0);
  const endsAlternative = (at: number): boolean => node.kind === 'alt' || (isLast && passesOn && at === end);
  return withChildren(
    node,
    children.map((child, at) => guarded(child, isInOneCase, endsAlternative(at))),
  );
}

/** The two cases of a letter, if that is all that a class has. */
function pairOf(node: Node): string | undefined {
  const members = node.kind === 'class' ? codePointsOf(node.bracket) : [];
  const ends = [...new Set(members.flat())];
  if (ends.length !== 2 || members.some(([from, to]) => to > from + 1)) return undefined;
  const [first = '', second = ''] = ends.map((code) => String.fromCodePoint(code));
  return first.toLowerCase() === second.toLowerCase() ? first + second : undefined;
}

/** Tells whether some leaf of a disjunction matches one case of a letter, and not the other. */
function inOneCase(choice: Node): (pair: string) => boolean {
  const letters = new Set<string>();
  const sets = new Map<string, CodePoints>();
  walk(choice, ANY_NODE, (node) => {
    if (node.kind === 'text') for (const char of node.text) letters.add(char);
    if (node.kind === 'class') sets.set(String(codePointsOf(node.bracket)), codePointsOf(node.bracket));
    return true;
  });
  return (pair) => {
    const [first = 0, second = 0] = Array.from(pair, codeOf);
    const splits = (set: CodePoints): boolean => holds(set, first) !== holds(set, second);
    return Array.from(pair).some((char) => letters.has(char)) || [...sets.values()].some(splits);
  };
}
