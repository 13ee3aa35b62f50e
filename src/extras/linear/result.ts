// The result of `exec`, from the trail of a run.

import { HAS_INDICES } from '../../engine/flags.js';
import { shownGroups } from '../../nodes/hidden-groups.js';
import { namesIn } from '../../nodes/names.js';
import type { Piece } from '../../nodes/piece.js';
import { capture, noCaptures, spanOf, textOf } from '../analysis/backtracker/captures.js';
import type { Instruction } from '../analysis/backtracker/instruction.js';
import type { Run } from '../analysis/backtracker/run.js';

export type MakeResult = (run: Run, text: string, start: number) => RegExpExecArray;

type Listing<Item> = (Item | undefined)[] & { groups?: Record<string, Item | undefined> };

export function resultMaker({ node, flags }: Piece): MakeResult {
  const shown = shownGroups(node);
  const groups = shown.slice(1);
  const places = new Map(shown.map((group, at) => [group, at]));
  const names = Array.from(namesIn(node), ([name, numbers]) => ({
    name,
    places: numbers.map((group) => places.get(group) as number),
  }));

  function groupsOf<Item>(items: Listing<Item>): Listing<Item>['groups'] {
    if (names.length === 0) return undefined;
    const byName = Object.create(null) as Record<string, Item | undefined>;
    // Of groups that share a name, only one takes part.
    for (const { name, places } of names)
      byName[name] = places.map((at) => items[at]).find((item) => item !== undefined);
    return byName;
  }

  const captures = noCaptures(node.groups);
  const note = (entry: Instruction, at: number): void => {
    capture(captures, entry, at);
  };

  return (run, text, start) => {
    captures.fill(-1);
    run.readTrail(note);
    const match = [text.slice(start, run.at)] as RegExpExecArray;
    for (const group of groups) match.push(textOf(captures, group, text) as string);
    match.index = start;
    match.input = text;
    match.groups = groupsOf(match) as RegExpExecArray['groups'];
    if (!(flags & HAS_INDICES)) return match;
    const spans = [[start, run.at], ...groups.map((group) => spanOf(captures, group))];
    return Object.assign(match, { indices: Object.assign(spans, { groups: groupsOf(spans) }) });
  };
}
