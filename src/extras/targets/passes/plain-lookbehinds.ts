// For an engine that allows no lookahead and no atomic group in a lookbehind. It also allows no negative lookbehind in
// a positive one, and no capture in a negative one. Its anchors for the ends of the text are negative lookarounds.

import { widthOf } from '../../../convert/widths.js';
import { concat, group, isDenial, isLookbehind } from '../../../nodes/branches.js';
import type { Group, Node } from '../../../nodes/node.js';
import { ANY_NODE } from '../../../nodes/traits.js';
import { rewrite } from '../../../nodes/traverse.js';
import { isLook, someNode } from '../../analysis/queries.js';
import { unsupported, type Foreign } from '../target.js';

export function withPlainLookbehinds(root: Node, target: Foreign): Node {
  return rewrite(root, ANY_NODE, (node) =>
    isLook(node) && isLookbehind(node.type) ? plain(node, target) : node,
  );
}

function plain(look: Group, target: Foreign): Node {
  // Assertions at the end of the body can as well stand after the lookbehind.
  const items = look.body.kind === 'concat' ? look.body.items : [look.body];
  const taking = items.findLastIndex((item) => widthOf(item)[1] > 0) + 1;
  const after = concat(items.slice(taking));
  if (someNode(after, (node) => looksAhead(node) || denies(node)) && look.groups === 0) {
    const before = taking > 0 ? plain(group(concat(items.slice(0, taking)), 'behind'), target) : concat([]);
    return group(concat([before, after]), isDenial(look) ? 'notAhead' : 'ahead');
  }
  if (someNode(look.body, looksAhead))
    throw unsupported(
      target,
      'a lookahead, a $ or an atomic group inside a lookbehind',
      'Put it after the lookbehind.',
    );
  const isNegative = isDenial(look) || someNode(look.body, denies);
  if (isNegative && look.groups > 0)
    throw unsupported(
      target,
      'a group in a lookbehind that is negative, or holds a ^ or a negative one',
      'Make it (?:…).',
    );
  return isNegative && !isDenial(look) ? group(group(look.body, 'notBehind'), 'notAhead') : look;
}

function looksAhead(node: Node): boolean {
  if (node.kind === 'assertion') return node.type === '$' || node.type === 'end';
  return node.kind === 'group' && ['ahead', 'notAhead', 'atomic'].includes(node.type);
}

function denies(node: Node): boolean {
  return isDenial(node) || (node.kind === 'assertion' && (node.type === '^' || node.type === 'start'));
}
