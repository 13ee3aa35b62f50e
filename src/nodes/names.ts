import { unicodePattern } from '../engine/features.js';
import { addTo } from '../engine/lists.js';
import { compositionError, describe } from '../errors.js';
import { isCapture } from './branches.js';
import { fold } from './fold.js';
import { NameCounts } from './name-counts.js';
import type { Node } from './node.js';
import { NAMED_GROUP } from './traits.js';
import { locatedChildren, nodesWith, type Located } from './traverse.js';

/** The names in a whole pattern, each with the numbers of the groups that bear it. */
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
  const names = nodesWith(root, NAMED_GROUP).flatMap(({ node }) => (isCapture(node) && node.name) || []);
  return new Set(names).size === names.length;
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
  type Step = Located & { readonly isAlternative?: boolean };
  const enter = (step: Step): Step[] => {
    const { node, groupsBefore } = step;
    if (node.kind === 'alt') counts.startChoice();
    if (isCapture(node) && node.name !== undefined)
      found.push({ name: node.name, number: groupsBefore + 1, earlier: counts.add(node.name) });
    const named = locatedChildren(step).filter((child) => child.node.traits & NAMED_GROUP);
    return named.map((child) => ({ ...child, isAlternative: node.kind === 'alt' }));
  };
  fold({ node: root, groupsBefore: 0 }, enter, ({ node, isAlternative }) => {
    if (node.kind === 'alt') counts.endChoice();
    if (isAlternative) counts.endAlternative();
  });
  return found;
}

/** The name of each group that has one, at the group's number. */
export function namesByNumber(names: Names): (string | undefined)[] {
  const byNumber: (string | undefined)[] = [];
  for (const [name, numbers] of names) for (const number of numbers) byNumber[number] = name;
  return byNumber;
}

/** For each name that recurs, the numbers of the groups that lose it to an earlier one. */
export function renamedGroups(root: Node, names: Names): Names {
  const finalNames = namesByNumber(names);
  const renamed = new Map<string, number[]>();
  for (const { node, groupsBefore } of nodesWith(root, NAMED_GROUP)) {
    const number = groupsBefore + 1;
    if (isCapture(node) && node.name !== undefined && node.name !== finalNames[number])
      addTo(renamed, node.name, number);
  }
  return renamed;
}

export function ambiguousName(cause: string): Error {
  return compositionError(
    'AMBIGUOUS_GROUP',
    `${cause}. Choose another name, or pass the other part through withoutGroups or withPrefix.`,
  );
}
