// The result of `exec`, from the trail of a run.

import { HAS_INDICES } from '../../engine/flags.js';
import { shownGroups } from '../../nodes/hidden-groups.js';
import { namesIn } from '../../nodes/names.js';
import type { Piece } from '../../nodes/piece.js';
import { capture, noCaptures, spanOf } from '../analysis/backtracker/captures.js';
import type { Run } from '../analysis/backtracker/run.js';

export type MakeResult = (run: Run, text: string, start: number) => RegExpExecArray;

type Listing<Item> = (Item | undefined)[] & { groups?: Record<string, Item | undefined> };

export function resultMaker({ node, flags }: Piece): MakeResult {
  const shown = shownGroups(node);
  const places = new Map(shown.map((group, at) => [group, at]));
  const names = Array.from(namesIn(node), ([name, groups]) => ({
    name,
    places: groups.map((group) => places.get(group) as number),
  }));

  function groupsOf<Item>(items: Listing<Item>): Listing<Item>['groups'] {
    if (names.length === 0) return undefined;
    const groups = Object.create(null) as Record<string, Item | undefined>;
    // Of groups that share a name, only one takes part.
    for (const { name, places } of names)
      groups[name] = places.map((at) => items[at]).find((item) => item !== undefined);
    return groups;
  }

  return (run, text, start) => {
    const captures = noCaptures(node.groups);
    run.readTrail((entry, at) => {
      capture(captures, entry, at);
    });
    const spans = shown.map((group) => (group === 0 ? [start, run.at] : spanOf(captures, group)));
    const match = spans.map((span) => span && text.slice(span[0], span[1])) as RegExpExecArray;
    match.index = start;
    match.input = text;
    match.groups = groupsOf(match) as RegExpExecArray['groups'];
    if (flags & HAS_INDICES)
      Object.assign(match, { indices: Object.assign(spans, { groups: groupsOf(spans) }) });
    return match;
  };
}
