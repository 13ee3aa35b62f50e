import { CompositionError } from '../errors.js';
import { childrenOfAst, type AstNode } from '../nodes/ast.js';
import { fold } from '../nodes/fold.js';

export function refuseByDialect(reason: string): never {
  throw new CompositionError('REFUSED_BY_DIALECT', reason);
}

/** Shows a dialect every node of a tree, parents first, and throws the first reason that it gives. */
export function checkRefusals(root: AstNode, refuse: (node: AstNode) => string | undefined): void {
  const enter = (node: AstNode): readonly AstNode[] => {
    const reason = refuse(node);
    return reason ? refuseByDialect(reason) : childrenOfAst(node);
  };
  fold(root, enter, () => undefined);
}
