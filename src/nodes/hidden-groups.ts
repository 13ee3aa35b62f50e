// Inside a tree, every capture is numbered. Users count only those that are not hidden.

import { isCapture } from './branches.js';
import type { Node } from './node.js';
import { HIDDEN_GROUP } from './traits.js';
import { nodesWith } from './traverse.js';

export function hiddenGroups(root: Node): number[] {
  return nodesWith(root, HIDDEN_GROUP).flatMap(({ node, groupsBefore }) =>
    isCapture(node) && node.hidden ? groupsBefore + 1 : [],
  );
}

/** The tree's number for each group, at the number that users know it by. The whole match is 0 to both. */
export function shownGroups(root: Node): number[] {
  return numbersBesides(hiddenGroups(root), root.groups);
}

/** From 0 to `last`. */
export function numbersBesides(skipped: readonly number[], last: number): number[] {
  const isSkipped = new Set(skipped);
  return [...Array(last + 1).keys()].filter((number) => !isSkipped.has(number));
}
