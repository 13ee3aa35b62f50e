import { unicodePattern } from '../engine/features.js';
import { addTo } from '../engine/lists.js';
import { compositionError, describe } from '../errors.js';
import { childrenOf } from './branches.js';
import { NameCounts } from './name-counts.js';
import type { Node } from './node.js';
import { NAMED_GROUP } from './traits.js';

/** The names in a whole, each with the numbers of the groups that bear it. */
export type Names = ReadonlyMap<string, readonly number[]>;

const IDENTIFIER = '^[$_\\p{IDS}][$\\p{IDC}\\u200c\\u200d]*$';

export function checkName(name: unknown): string {
  if (typeof name === 'string' && (/^(?!\d)[$\w]+$/.test(name) || unicodePattern(IDENTIFIER).test(name)))
    return name;
  throw compositionError(
    'INVALID_NAME',
    `${describe(name)} cannot be a group's name. Use letters, digits, _ and $, and do not start with a digit.`,
  );
}

/** Whether every name stays as it is. That is usual, and much quicker to see than `namesIn`. */
export function hasDistinctNames(root: Node): boolean {
  const names = new Set<string>();
  const pending = [root];
  for (let node; (node = pending.pop());) {
    if (node.kind === 'group' && node.name !== undefined) {
      if (names.has(node.name)) return false;
      names.add(node.name);
    }
    for (const child of childrenOf(node)) if (child.traits & NAMED_GROUP) pending.push(child);
  }
  return true;
}

/** Names recur as `name`, `name_2`, `name_3` in sequence, and are shared between alternatives. */
export function namesIn(root: Node): Names {
  const occurrences = listOccurrences(root);
  const inUse = new Set(occurrences.map(({ name }) => name));
  const series = new Map<string, { names: string[]; suffix: number }>();
  const names = new Map<string, number[]>();
  for (const { name, number, earlier } of occurrences) {
    const known = series.get(name) ?? { names: [name], suffix: 2 };
    series.set(name, known);
    let final: string | undefined;
    while ((final = known.names[earlier]) === undefined) {
      const candidate = `${name}_${known.suffix++}`;
      if (!inUse.has(candidate)) known.names.push(candidate);
    }
    addTo(names, final, number);
  }
  return names;
}

interface Occurrence {
  readonly name: string;
  readonly number: number;
  /** How many groups of this name can take part in a match before this one. */
  readonly earlier: number;
}

function listOccurrences(root: Node): Occurrence[] {
  const found: Occurrence[] = [];
  const counts = new NameCounts();
  const pending: ({ node: Node; before: number } | 'endAlternative' | 'endChoice')[] = [
    { node: root, before: 0 },
  ];
  for (let next; (next = pending.pop());) {
    if (typeof next === 'string') {
      counts[next]();
      continue;
    }
    const { node } = next;
    if (node.kind === 'group' && node.name !== undefined) {
      found.push({ name: node.name, number: next.before + 1, earlier: counts.add(node.name) });
    } else if (node.kind === 'alt') {
      counts.startChoice();
      pending.push('endChoice');
    }
    let before = next.before + node.groups;
    for (const child of childrenOf(node).toReversed()) {
      before -= child.groups;
      if (!(child.traits & NAMED_GROUP)) continue;
      if (node.kind === 'alt') pending.push('endAlternative');
      pending.push({ node: child, before });
    }
  }
  return found;
}

/** The name of each group that has one, at the group's number. */
export function namesByNumber(names: Names): (string | undefined)[] {
  const byNumber: (string | undefined)[] = [];
  for (const [name, numbers] of names) for (const number of numbers) byNumber[number] = name;
  return byNumber;
}
