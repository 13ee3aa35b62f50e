/**
 * The bridge to [regexp-tree](https://github.com/DmitrySoshnikov/regexp-tree), so that its plugins and
 * ASTs work with composed patterns.
 *
 * @module regexp-algebra/tree
 */

import regexpTree, { type TransformHandlers } from 'regexp-tree';
import type { AstRegExp } from 'regexp-tree/ast';
import { toPiece } from '../../combinators/compose.js';
import type { Part } from '../../combinators/part.js';
import { isObject } from '../../engine/objects.js';
import { compositionError, invalidArgument, isStackOverflow } from '../../errors.js';
import { construct } from '../../match/construct.js';
import { argument, build } from '../../regexp/calls.js';
import type { SpeciesOf } from '../../regexp/captures.js';
import { ComposableRegExp } from '../../regexp/composable-regexp.js';
import { publicCall } from '../../regexp/public-call.js';
import { pieceOfTree } from './from-tree.js';
import { treeOfPiece } from './to-tree.js';

/**
 * A new regexp-tree AST of the part. The group and the reference that stand in for an atomic group are
 * marked `helper: true`, and a group that only references see is marked `hidden: true`.
 *
 * @example
 * ```js
 * toTree(concat('a', /b+/)).body.type; // => 'Alternative'
 * toTree(/[\w--\d]/v); // throws UNSUPPORTED_TREE
 * ```
 */
export function toTree(part: Part): AstRegExp {
  return publicCall('toTree', arguments, 1, () => treeOfPiece(toPiece(argument(part, 'toTree'))));
}

/**
 * The pattern that a regexp-tree AST stands for. It adds the groups and escapes that the tree's shape needs.
 *
 * @example
 * ```js
 * fromTree(toTree(/a|b/i)).concat('c'); // => /(?:[Aa]|[Bb])c/
 * ```
 */
export function fromTree(ast: AstRegExp): ComposableRegExp {
  return publicCall('fromTree', arguments, 1, () => {
    if ((ast as Partial<AstRegExp> | null | undefined)?.type !== 'RegExp') {
      throw invalidArgument("a regexp-tree AST whose type is 'RegExp'", ast);
    }
    return construct(ComposableRegExp, pieceOfTree(ast));
  });
}

/**
 * The part, changed by a regexp-tree plugin or a list of them. The result has the part's dialect.
 *
 * @example
 * ```js
 * const lazy = { Quantifier: (path) => path.update({ greedy: false }) };
 * transform(concat('<', /.+/, '>'), lazy); // => /<.+?>/
 * ```
 */
export function transform<P extends Part>(
  part: P,
  visitor: TransformHandlers<AstRegExp> | readonly TransformHandlers<AstRegExp>[],
): SpeciesOf<P> {
  return publicCall(
    'transform',
    arguments,
    2,
    () => transformed(part, visitor),
    'Pass the visitors as one list.',
  );
}

function transformed(part: Part, visitor: Parameters<typeof transform>[1]): never {
  for (const each of [visitor].flat() as unknown[]) {
    if (!isObject(each)) throw invalidArgument('a regexp-tree visitor', each);
  }
  const tree = treeOfPiece(toPiece(argument(part, 'transform')));
  try {
    regexpTree.traverse(tree, visitor);
  } catch (error) {
    if (!isStackOverflow(error)) throw error;
    throw compositionError(
      'TOO_DEEP',
      'regexp-tree ran out of stack: it nests each alternative of a disjunction. Transform the parts before you compose them.',
      error,
    );
  }
  return build(pieceOfTree(tree), part, ComposableRegExp);
}
