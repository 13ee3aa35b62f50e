import { unfolded } from '../convert/unfold.js';
import { hasDuplicateNames } from '../engine/features.js';
import { concat, group, isCapture } from '../nodes/branches.js';
import { numbersBesides } from '../nodes/hidden-groups.js';
import { HELPER_MARK, HIDDEN_MARK, nameMark, type Layout } from '../nodes/layout.js';
import { numberedReference, verbatim } from '../nodes/leaves.js';
import { hasDistinctNames, namesByNumber, namesIn } from '../nodes/names.js';
import type { Node } from '../nodes/node.js';
import { ATOMIC_GROUP, BOUND_REFERENCE, HIDDEN_GROUP, NAMED_GROUP, SHOWN_GROUP } from '../nodes/traits.js';
import { nodesWith, rewriteInOrder } from '../nodes/traverse.js';

export interface NumberingStyle {
  /** Leaves out the marks that say the layout in the source. */
  readonly unmarked?: boolean;
  /** Lets only the first of several groups bear their name, even if the running engine lets all. */
  readonly uniqueNames?: boolean;
}

export const NEEDS_NUMBERING = ATOMIC_GROUP | BOUND_REFERENCE | HIDDEN_GROUP | NAMED_GROUP;

/** Gives groups their names, and backreferences their numbers, in this whole pattern. */
export function numberGroups(
  whole: Node,
  { unmarked, uniqueNames }: NumberingStyle,
): { tree: Node; layout: Layout | undefined } {
  if ((whole.traits & NEEDS_NUMBERING) === NAMED_GROUP && hasDistinctNames(whole))
    return { tree: whole, layout: undefined };
  const helpers: number[] = [];
  const marks = (mark: string): Node[] => (unmarked ? [] : [verbatim(mark)]);
  const marked = (body: Node, mark: string): Node => group(concat([...marks(mark), body]), 'capture');
  const lowered = emulateAtomicGroups(whole, helpers, marks(HELPER_MARK));
  const count = whole.groups + helpers.length;
  const numbers = numbersBesides(helpers, count);
  const engineNumber = (number: number): number => numbers[number] ?? number;

  const names = namesIn(whole);
  const nameOf = namesByNumber(names);
  const shared = [...names].filter(
    ([, groups]) => groups.length > 1 && (uniqueNames ?? !hasDuplicateNames()),
  );
  const unnamed = new Set(shared.flatMap(([, groups]) => groups.slice(1)));
  let captures: readonly Node[] | undefined;
  const captureAt = (number: number): Node => (captures ??= capturesOf(whole))[number - 1] ?? whole;

  const tree = rewriteInOrder(lowered, NEEDS_NUMBERING, (node, groupsBefore) => {
    if (isCapture(node) && node.hidden) {
      helpers.push(engineNumber(groupsBefore + 1));
      return marked(node.body, HIDDEN_MARK);
    }
    if (node.kind === 'group' && node.name !== undefined) {
      const name = nameOf[groupsBefore + 1] ?? node.name;
      if (unnamed.has(groupsBefore + 1)) return marked(node.body, nameMark(name));
      return name === node.name ? node : group(node.body, 'capture', name);
    }
    if (node.kind !== 'backref') return node;
    const groups = node.offsets.map((offset) => groupsBefore + offset);
    const name = node.byName ? nameOf[groups[0] ?? 0] : undefined;
    const isNamed =
      name !== undefined &&
      names.get(name)?.length === groups.length &&
      groups.every((number) => nameOf[number] === name && !unnamed.has(number));
    return numberedReference(
      isNamed ? [name] : groups.map(engineNumber),
      { from: node, captures: () => groups.map(captureAt) },
      node.flags,
    );
  });

  if (helpers.length + shared.length === 0) return { tree, layout: undefined };
  helpers.sort((a, b) => a - b);
  return {
    tree,
    layout: {
      groups: count,
      helpers,
      shared: shared.map(([name, groups]) => [name, groups.map(engineNumber)]),
    },
  };
}

function capturesOf(root: Node): Node[] {
  return nodesWith(unfolded(root, SHOWN_GROUP), SHOWN_GROUP | HIDDEN_GROUP)
    .map(({ node }) => node)
    .filter(isCapture);
}

/** A lookaround never backtracks, so capturing in one and then repeating the capture is atomic. */
function emulateAtomicGroups(root: Node, helpers: number[], marks: readonly Node[]): Node {
  return rewriteInOrder(root, ATOMIC_GROUP, (node, groupsBefore, backward) => {
    if (node.kind !== 'group' || node.type !== 'atomic') return node;
    const number = groupsBefore + helpers.length + 1;
    helpers.push(number);
    const capture = group(group(node.body, 'plain', undefined, { raw: '(' }), backward ? 'behind' : 'ahead');
    const repeat = numberedReference([number], undefined, 0);
    return concat(backward ? [repeat, ...marks, capture] : [capture, repeat, ...marks]);
  });
}
