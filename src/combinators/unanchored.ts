import { unfolded } from '../convert/unfold.js';
import { widthOf } from '../convert/widths.js';
import { typeError } from '../errors.js';
import { childrenOf, concat, isLookaround, isLookbehind, withChildren } from '../nodes/branches.js';
import type { Node } from '../nodes/node.js';
import type { Piece } from '../nodes/piece.js';
import { parsed } from '../parse/source.js';
import { compose } from './compose.js';
import type { Operand } from './operands.js';

export function unanchored(operand: Operand): Piece {
  return compose([operand], (nodes) => {
    const dropped = withoutOuterAnchors(concat(nodes));
    if (!looksOutside(unfolded(dropped), 0, 0)) return dropped;
    throw typeError(
      'INVALID_ARGUMENT',
      "The part has an anchor, a word boundary or a lookaround that would see the text around it. Use field() from 'regexp-algebra/parts'.",
    );
  });
}

export function withoutOuterAnchors(node: Node): Node {
  return dropAnchors(dropAnchors(node, 0), -1);
}

/** Whether a node could read past the part's text, of which so many characters surely stand before it and after it. */
function looksOutside(node: Node, before: number, after: number): boolean {
  if (node.kind === 'assertion') return !node.type.startsWith('\\') || before < 1 || after < 1;
  if (node.kind === 'group' && isLookaround(node.type)) {
    const [, reach] = widthOf(node.body);
    if (isLookbehind(node.type)) return reach > before || looksOutside(node.body, before - reach, after);
    return reach > after || looksOutside(node.body, before, after - reach);
  }
  if (node.kind !== 'concat') return childrenOf(node).some((child) => looksOutside(child, before, after));
  const [total] = widthOf(node);
  let passed = 0;
  return node.items.some((item) => {
    const start = passed;
    passed += widthOf(item)[0];
    return looksOutside(item, before + start, after + total - passed);
  });
}

/** `side` is the index of a sequence's first item, or of its last. */
function dropAnchors(node: Node, side: 0 | -1): Node {
  if (node.kind === 'source') return dropAnchors(parsed(node), side);
  if (node.kind === 'assertion')
    return (side ? ['$', 'end'] : ['^', 'start']).includes(node.type) ? concat([]) : node;
  if (node.kind === 'mult' || (node.kind === 'group' && isLookaround(node.type))) return node;
  const children = childrenOf(node);
  const outermost = node.kind === 'concat' && children.at(side);
  if (!outermost)
    return withChildren(
      node,
      children.map((child) => dropAnchors(child, side)),
    );
  const changed = dropAnchors(outermost, side);
  const sequence = concat(children.with(side, changed));
  return changed.size === 0 ? dropAnchors(sequence, side) : sequence;
}
