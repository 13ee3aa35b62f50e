// What the backtracker leaves behind: captures, and the places where it failed. Paths share them, so none changes.

import type { Shape } from './shape.js';

/** One text that a group took. `previous` is the capture before it in the same group, and `last` the last inside it. */
export interface Capture {
  readonly number: number;
  readonly from: number;
  readonly to: number;
  readonly previous: Capture | undefined;
  readonly last: Capture | undefined;
}

export interface OpenGroup {
  readonly number: number;
  readonly at: number;
  readonly outer: OpenGroup | undefined;
  readonly previous: Capture | undefined;
}

/** One thing that was tried at an index, and failed. */
export interface Miss {
  readonly index: number;
  readonly shape: Shape;
  /** What a backreference wanted, or what a negative lookaround found. */
  readonly text: string | undefined;
  readonly open: OpenGroup | undefined;
  readonly last: Capture | undefined;
  readonly isLookingAhead: boolean;
}

/** All that failed at one index. */
export type Failure = Miss | { readonly index: number; readonly both: readonly [Failure, Failure] };

export function further(a: Failure | undefined, b: Failure | undefined): Failure | undefined {
  if (!a || !b || a === b) return a ?? b;
  if (a.index === b.index) return { index: a.index, both: [a, b] };
  return a.index > b.index ? a : b;
}

/** In the order in which they were tried. */
export function missesIn(root: Failure): Miss[] {
  const misses: Miss[] = [];
  const seen = new Set<Failure>();
  const pending = [root];
  for (let failure; (failure = pending.pop()); seen.add(failure)) {
    if (seen.has(failure)) continue;
    if ('both' in failure) pending.push(failure.both[1], failure.both[0]);
    else misses.push(failure);
  }
  return misses;
}

/** The outermost first. */
export function groupsOpenAt({ open }: Miss): OpenGroup[] {
  const groups: OpenGroup[] = [];
  for (let group = open; group; group = group.outer) groups.push(group);
  return groups.reverse();
}

/** A capture and those before it, the earliest first. */
export function capturesUpTo(last: Capture | undefined): Capture[] {
  const captures: Capture[] = [];
  for (let capture = last; capture; capture = capture.previous) captures.push(capture);
  return captures.reverse();
}
