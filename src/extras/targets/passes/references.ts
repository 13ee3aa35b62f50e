// In ECMAScript, a backreference to an unmatched group matches the empty text. In other engines it fails.

import { mayBeEmpty } from '../../../convert/widths.js';
import { repeatsDifferently } from '../../../convert/repeated-case.js';
import { codePointsIn, isSubset, subtract } from '../../../engine/code-points.js';
import { IGNORE_CASE, UNICODE } from '../../../engine/flags.js';
import { concat, group, isLookbehind } from '../../../nodes/branches.js';
import { codePointsOf } from '../../../nodes/class-contents.js';
import { boundReference, numberedReference, verbatim } from '../../../nodes/leaves.js';
import type { Backref, Node } from '../../../nodes/node.js';
import { BOUND_REFERENCE, HIDDEN_GROUP } from '../../../nodes/traits.js';
import { rewriteInOrder } from '../../../nodes/traverse.js';
import {
  isInLookaround,
  nodesAround,
  pathsOf,
  relationOf,
  type Lineage,
  type Relation,
} from '../../analysis/paths.js';
import { asserts, someNode } from '../../analysis/queries.js';
import { unsupported, type Foreign, type Target } from '../target.js';

export function lowerReferences(root: Node, target: Target): Node {
  if (!(root.traits & BOUND_REFERENCE)) return root;
  const { groups, references } = pathsOf(root);
  const isNumbered = (group: Lineage): boolean =>
    'mode' in target || target.references !== 'sequential' || !isInLookaround(group);
  const numbers = new Map(groups.filter(isNumbered).map((group, at) => [group, at + 1]));
  let seen = 0;
  return rewriteInOrder(root, BOUND_REFERENCE, (node, groupsBefore) => {
    const path = node.kind === 'backref' ? references[seen++] : undefined;
    if (node.kind !== 'backref' || !path) return node;
    const own = node.offsets.flatMap((offset) => groups[groupsBefore + offset - 1] ?? []);
    const opening = caselessOpening(node, own, target);
    if ('mode' in target || target.references === 'ecmascript')
      return boundReference(node.offsets, node.byName, UNICODE);
    const reference = concat(own.map((each) => referTo(each, numbers.get(each) ?? 0, path, target)));
    return opening ? group(reference, 'plain', undefined, { raw: opening }) : reference;
  });
}

/**
 * No other engine ignores case just as ECMAScript does. Some can fold ASCII alone, which is enough for a group that
 * captures only ASCII.
 */
function caselessOpening(from: Backref, groups: readonly Lineage[], target: Target): string | undefined {
  const leaf = numberedReference([], { from, captures: () => groups.map(({ node }) => node) }, from.flags);
  if (!(from.flags & IGNORE_CASE) || !repeatsDifferently(leaf, from.flags, UNICODE)) return undefined;
  // Under `u`, these two have a third case.
  const alike = subtract([[0, 0x7f]], codePointsIn(from.flags & UNICODE ? 'KSks' : ''));
  const takesOthers = (node: Node): boolean => {
    if (node.kind === 'text') return !isSubset(codePointsIn(node.text), alike);
    if (node.kind === 'class') return !isSubset(codePointsOf(node.bracket), alike);
    return node.kind === 'backref';
  };
  const opening = 'mode' in target ? undefined : target.spelling.asciiCaseless;
  if (opening && !groups.some(({ node }) => someNode(node, takesOthers))) return opening;
  throw unsupported(target, 'a backreference that ignores case', 'Leave out i, and fold the text first.');
}

function referTo(group: Lineage, number: number, reference: Lineage, target: Foreign): Node {
  const refuse = (
    construct: string,
    wayOut = 'Write an alternative for each text that the group can hold.',
  ): never => {
    throw unsupported(target, construct, wayOut);
  };
  if (nodesAround(reference).some((node) => node.kind === 'group' && isLookbehind(node.type)))
    refuse('a backreference in a lookbehind');
  const relation = relationOf(group, reference);
  if (relation.isFilled === 'never') return concat([]);
  if (target.references === 'none') refuse('a backreference');
  if (number > (target.limits.reference ?? Infinity))
    refuse(`a backreference to group ${number}`, 'Capture less before it.');
  if (target.references === 'sequential') {
    if (isInLookaround(reference) || isInLookaround(group))
      refuse('a backreference into or out of a lookaround');
    if (nodesAround(reference).some(needsEmptyRounds))
      refuse('a backreference in a quantifier whose repetitions can be empty');
    if (!isPlainItem(group, relation))
      refuse('a backreference to a group that is optional, nested or has an assertion');
  }
  if (relation.mayBeStale) refuse('a backreference to a group that a later repetition may skip');
  if (relation.isFilled === 'maybe' && target.references === 'plain')
    refuse(
      'a backreference to a group that may be unmatched',
      'Let the group match the empty text instead, as in (a?) for (a)?.',
    );
  if (relation.isFilled === 'maybe')
    return verbatim(target.spelling.referenceIfSet?.(number) ?? `(?(${number})\\${number})`);
  return numberedReference(
    [number],
    { from: reference.node as Backref, captures: () => [group.node] },
    UNICODE,
  );
}

function needsEmptyRounds(node: Node): boolean {
  return node.kind === 'mult' && node.count.min > 0 && node.body.kind !== 'backref' && mayBeEmpty(node.body);
}

/** Whether the group is a direct item of the sequence that leads to the backreference, and has no assertions. */
function isPlainItem({ node }: Lineage, { aroundGroup }: Relation): boolean {
  return aroundGroup.every(({ kind }) => kind === 'concat') && !someNode(node, asserts);
}

/** No other engine can hide a group. That does no harm where only yes or no is promised. */
export function checkHiddenGroups(root: Node, target: Foreign): void {
  if (!(root.traits & HIDDEN_GROUP) || target.references === 'sequential') return;
  throw unsupported(
    target,
    'a hidden group, which a backreference needs',
    'Leave out withoutGroups() where a part has a backreference. In a field(), leave out what looks back to its start.',
  );
}
