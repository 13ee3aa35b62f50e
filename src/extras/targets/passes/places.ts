// Where groups and references stand, and what that means for a reference.

import { childrenOf } from '../../../nodes/branches.js';
import type { Node } from '../../../nodes/node.js';
import { BOUND_REFERENCE } from '../../../nodes/traits.js';
import { isLook } from './features.js';

export interface Place {
  readonly node: Node;
  readonly parent: Place | undefined;
  /** Its place among its siblings. */
  readonly index: number;
}

/** The places of the capturing groups and of the references, each from left to right. */
export function placesOf(root: Node): { groups: Place[]; references: Place[] } {
  const found = { groups: [] as Place[], references: [] as Place[] };
  const pending: Place[] = [{ node: root, parent: undefined, index: 0 }];
  for (let place; (place = pending.pop());) {
    const { node } = place;
    if (node.kind === 'backref') found.references.push(place);
    if (node.kind === 'group' && node.type === 'capture') found.groups.push(place);
    for (const [index, child] of [...childrenOf(node).entries()].reverse()) {
      if (child.groups > 0 || child.traits & BOUND_REFERENCE)
        pending.push({ node: child, parent: place, index });
    }
  }
  return found;
}

/** From the root down to a place. */
function pathTo(place: Place): Place[] {
  const path: Place[] = [];
  for (let step: Place | undefined = place; step; step = step.parent) path.push(step);
  return path.reverse();
}

export function nodesAround(place: Place): Node[] {
  return pathTo(place)
    .slice(0, -1)
    .map(({ node }) => node);
}

export function isInLookaround(place: Place): boolean {
  return nodesAround(place).some(isLook);
}

export interface Relation {
  /** Whether ECMAScript has filled the group when it comes to the reference. */
  readonly isFilled: 'always' | 'never' | 'maybe';
  /** Whether another engine may still hold a capture from an earlier round of a count. */
  readonly mayBeStale: boolean;
  /** What encloses the group, and not the reference too. */
  readonly aroundGroup: readonly Node[];
}

/** For a reference that is read forwards. */
export function relationOf(group: Place, reference: Place): Relation {
  const [toGroup, toReference] = [pathTo(group), pathTo(reference)];
  const fork = toGroup.findIndex((place, depth) => place !== toReference[depth]);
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
  return node.kind === 'mult' ? node.count.max === 0 : node.kind === 'group' && node.type.startsWith('not');
}

function maySkip(node: Node): boolean {
  return node.kind === 'alt' || (node.kind === 'mult' && node.count.min === 0);
}
