// Where groups and backreferences stand in the tree, and what a backreference can see from there.

import { childrenOf, isCapture, isDenial, maySkip } from '../../nodes/branches.js';
import type { Node } from '../../nodes/node.js';
import { BOUND_REFERENCE } from '../../nodes/traits.js';
import { isLook } from './queries.js';

/** A node, with its ancestors up to the root. */
export interface Lineage {
  readonly node: Node;
  readonly parent: Lineage | undefined;
  /** Its index among its siblings. */
  readonly index: number;
}

/** The paths to the capturing groups and of the references, each from left to right. */
export function pathsOf(root: Node): { groups: Lineage[]; references: Lineage[] } {
  const found = { groups: [] as Lineage[], references: [] as Lineage[] };
  const pending: Lineage[] = [{ node: root, parent: undefined, index: 0 }];
  for (let path; (path = pending.pop());) {
    const { node } = path;
    if (node.kind === 'backref') found.references.push(path);
    if (isCapture(node)) found.groups.push(path);
    for (const [index, child] of [...childrenOf(node).entries()].reverse()) {
      if (child.groups > 0 || child.traits & BOUND_REFERENCE)
        pending.push({ node: child, parent: path, index });
    }
  }
  return found;
}

/** From the root down to the end of a path. */
function stepsTo(path: Lineage): Lineage[] {
  const steps: Lineage[] = [];
  for (let step: Lineage | undefined = path; step; step = step.parent) steps.push(step);
  return steps.reverse();
}

export function nodesAround(path: Lineage): Node[] {
  return stepsTo(path)
    .slice(0, -1)
    .map(({ node }) => node);
}

export function isInLookaround(path: Lineage): boolean {
  return nodesAround(path).some(isLook);
}

export interface Relation {
  /** Whether the group has always captured by the time that JavaScript reaches the backreference. */
  readonly isFilled: 'always' | 'never' | 'maybe';
  /** Whether another engine may still hold a capture from an earlier repetition of a quantifier. */
  readonly mayBeStale: boolean;
  /** The ancestors of the group that do not also enclose the backreference. */
  readonly aroundGroup: readonly Node[];
}

/** For a reference that is read forwards. */
export function relationOf(group: Lineage, reference: Lineage): Relation {
  const [toGroup, toReference] = [stepsTo(group), stepsTo(reference)];
  const fork = toGroup.findIndex((path, depth) => path !== toReference[depth]);
  const around = nodesAround(group);
  const aroundGroup = around.slice(fork);
  const comesFirst =
    around[fork - 1]?.kind === 'concat' && (toGroup[fork]?.index ?? 0) < (toReference[fork]?.index ?? 0);
  if (!comesFirst || aroundGroup.some(neverFills))
    return { isFilled: 'never', mayBeStale: false, aroundGroup };
  const lastSkip = aroundGroup.findLastIndex(maySkip);
  if (lastSkip < 0) return { isFilled: 'always', mayBeStale: false, aroundGroup };
  const mayBeStale = around
    .slice(0, fork + lastSkip)
    .some((node) => node.kind === 'mult' && node.count.max > 1);
  return { isFilled: 'maybe', mayBeStale, aroundGroup };
}

function neverFills(node: Node): boolean {
  return node.kind === 'mult' ? node.count.max === 0 : isDenial(node);
}
