// How PCRE2 decides where a match can start.

import { mayBeEmpty, isFixed, widthOf } from '../../../convert/widths.js';
import { invert, isSubset, LINE_BREAKS } from '../../../engine/code-points.js';
import { alt, childrenOf, concat, group, withChildren } from '../../../nodes/branches.js';
import { codePointsOf } from '../../../nodes/class-contents.js';
import { verbatim } from '../../../nodes/leaves.js';
import type { Node } from '../../../nodes/node.js';
import { asserts, isLook, someNode } from '../../analysis/queries.js';

/**
 * PCRE2 tries a leading `.*` only at the start of a line, but does not see that of the class that we write. If such
 * a match could start one character earlier, the search would have found it there. `\G` is where a search starts.
 */
export function withImplicitAnchor(root: Node): Node | undefined {
  const takes = leadingRun(root);
  const cannotFail = mayBeEmpty(root) && !someNode(root, asserts);
  if (!takes || cannotFail || someNode(root, ({ kind }) => kind === 'numbered' || kind === 'verbatim'))
    return undefined;
  return concat([alt([verbatim('\\G'), group(takes, 'notBehind')]), root]);
}

function leadingRun(node: Node): Node | undefined {
  if (node.kind === 'concat') return node.items[0] && leadingRun(node.items[0]);
  if (node.kind === 'group')
    return node.type === 'plain' || node.type === 'capture' ? leadingRun(node.body) : undefined;
  if (node.kind !== 'mult' || node.count.max < Infinity || node.count.min > 0 || node.body.kind !== 'class')
    return undefined;
  return isSubset(invert(codePointsOf(node.body.bracket)), LINE_BREAKS) ? node.body : undefined;
}

const isRun = (node: Node): boolean =>
  node.kind === 'mult' && node.count.max === Infinity && widthOf(node.body)[1] === 1;

/**
 * The JIT of 10.42 notes where a leading `x*` or `x+` has failed, and does not try it there again. That is wrong after
 * a disjunction of several lengths, and inside an atomic group. It looks no further than the first lookaround, so an empty
 * one stops it, and leaves its other shortcuts on.
 */
export function withoutEarlyFailure(root: Node): Node {
  const barrier = verbatim('(?=)');
  /** `isUneven` is true after such a disjunction. Once `isHidden`, the JIT sees no more of this alternative. */
  function guard(node: Node, state: { isUneven: boolean; isHidden: boolean }): Node {
    if (state.isHidden) return node;
    const isAtomic = node.kind === 'group' && node.type === 'atomic';
    if (
      (isRun(node) && state.isUneven) ||
      ((isAtomic || (node.kind === 'mult' && node.count.min > 1 && !isRun(node))) && someNode(node, isRun))
    ) {
      state.isHidden = true;
      return concat([barrier, node]);
    }
    state.isHidden =
      isLook(node) || (node.kind === 'mult' && node.count.min === 0 && !('flags' in node.body));
    if (state.isHidden || isRun(node)) return node;
    const branches = childrenOf(node).map(() => (node.kind === 'alt' ? { ...state } : state));
    const guarded = withChildren(
      node,
      childrenOf(node).map((child, at) => guard(child, branches[at] ?? state)),
    );
    if (node.kind === 'alt') state.isUneven ||= !isFixed(node);
    return guarded;
  }
  return guard(root, { isUneven: false, isHidden: false });
}
