// A large class that stands in several places is written once, in a group at the end that only calls can reach.

import { concat, group } from '../../../nodes/branches.js';
import { codePointsOf } from '../../../nodes/class-contents.js';
import { verbatim } from '../../../nodes/leaves.js';
import type { Node } from '../../../nodes/node.js';
import { ANY_NODE } from '../../../nodes/traits.js';
import { rewrite } from '../../../nodes/traverse.js';
import { isLargeClass } from './features.js';

export function withSubroutines(root: Node): Node {
  const called = new Map<string, { number: number; leaf: Node }>();
  const calling = rewrite(root, ANY_NODE, (leaf) => {
    if (!isLargeClass(leaf)) return leaf;
    const members = codePointsOf(leaf.bracket);
    const { number } = called.get(String(members)) ?? { number: root.groups + called.size + 1 };
    called.set(String(members), { number, leaf });
    // The call goes in a group, as a quantifier copies a call just as it copies a group.
    return group(verbatim(`(?${number})`), 'plain');
  });
  const definitions = Array.from(called.values(), ({ leaf }) => group(leaf, 'capture'));
  const unreached = group(concat(definitions), 'plain', undefined, { raw: '(?(DEFINE)' });
  return called.size > 0 ? concat([calling, unreached]) : root;
}
