import type { AstNode } from '../../nodes/ast.js';

type AstBranch = Extract<AstNode, { kind: 'concat' | 'alt' | 'mult' | 'group' }>;
export type AstLeaf = Exclude<AstNode, AstBranch>;

/** Combines a tree from its leaves up. It does not recurse, as a pattern may nest a thousand levels. */
export function fold<Result>(root: AstNode, combine: (node: AstNode, children: Result[]) => Result): Result {
  const order: AstNode[] = [];
  const pending = [root];
  for (let node; (node = pending.pop());) {
    order.push(node);
    for (const child of childrenOf(node)) pending.push(child);
  }
  const done: Result[] = [];
  for (const node of order.reverse())
    done.push(combine(node, done.splice(done.length - childrenOf(node).length)));
  return done[0] as Result;
}

function childrenOf(node: AstNode): readonly AstNode[] {
  return 'items' in node ? node.items : 'body' in node ? [node.body] : [];
}
