import { CompositionError } from '../errors.js';
import type { AstNode } from '../nodes/ast.js';

/** Shows a dialect every node of a tree, and throws the first reason that it gives. */
export function checkRefusals(root: AstNode, refuse: (node: AstNode) => string | undefined): void {
  const pending = [root];
  for (let node; (node = pending.pop());) {
    const reason = refuse(node);
    if (reason) throw new CompositionError('REFUSED_BY_DIALECT', reason);
    if ('body' in node) pending.push(node.body);
    else if ('items' in node) for (const item of node.items.toReversed()) pending.push(item);
  }
}
