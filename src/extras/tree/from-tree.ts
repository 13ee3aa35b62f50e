import type { AstRegExp, Backreference, Quantifier } from 'regexp-tree/ast';
import { checkCount } from '../../combinators/mult.js';
import { parseFlags, VERBOSE, type Flags } from '../../engine/flags.js';
import { compositionError, describe } from '../../errors.js';
import type { GroupKind } from '../../nodes/ast.js';
import { checkName } from '../../nodes/names.js';
import type { Piece } from '../../nodes/piece.js';
import { assemble } from '../../parse/assemble.js';
import type { Token } from '../../parse/tokens.js';
import { mended } from './mend.js';
import { leafOf } from './read-leaf.js';
import { capturesIn, childrenOf, unsupported, type TreeNode } from './walk.js';

interface Context {
  readonly flags: Flags;
  /** The tree's groups in order, helpers included. */
  readonly captures: readonly (TreeNode & { readonly number?: number })[];
  /** The number that users see, of each group that is no helper. */
  readonly numbers: ReadonlyMap<TreeNode, number>;
}

/** A node that waits to be read, or a token that is ready. */
type Step = { readonly kind: 'node'; readonly node: TreeNode } | Token;

export function pieceOfTree(given: AstRegExp): Piece {
  // `x` is regexp-tree's own flag, and its parser has already dropped what that ignores.
  const flags = parseFlags(given.flags, 'dgimsuxy') & ~VERBOSE;
  return pieceOfMended(mended(given), flags);
}

/** Reads the tree by its structure. Generated text would lose that: it has no groups for precedence. */
export function pieceOfMended(tree: AstRegExp, flags: Flags): Piece {
  const captures = capturesIn(tree);
  const numbers = new Map(captures.filter(({ helper }) => !helper).map((node, at) => [node, at + 1]));
  const tokens: Token[] = [];
  const pending = inside(tree);
  for (let step; (step = pending.pop());) {
    if (step.kind !== 'node') tokens.push(step);
    else for (const next of stepsOf(step.node, { flags, captures, numbers }).reverse()) pending.push(next);
  }
  return assemble(tokens, flags);
}

function stepsOf(node: TreeNode, context: Context): Step[] {
  if (node.helper) {
    throw unsupported(
      'A group or reference marked `helper` has lost its partner. Together they stand for an atomic group: keep or remove both.',
    );
  }
  switch (node.type) {
    case 'Alternative':
      return sequence(childrenOf(node));
    case 'Disjunction':
      return [...waiting([node.left]), { kind: 'or' }, ...waiting([node.right])];
    case 'Repetition':
      return [...enclosed(undefined, inside(node)), countOf(node.quantifier)];
    case 'Group':
      if (!node.capturing) return enclosed('plain', inside(node));
      if (node.hidden)
        return [{ kind: 'open', type: 'capture', hidden: true }, ...inside(node), { kind: 'close' }];
      return enclosed('capture', inside(node), node.name === undefined ? undefined : checkName(node.name));
    case 'Backreference':
      return [{ kind: 'reference', to: targetOf(node, context), flags: context.flags }];
    case 'Assertion':
      if (node.kind === 'Lookahead') return enclosed(node.negative ? 'notAhead' : 'ahead', inside(node));
      if (node.kind === 'Lookbehind') return enclosed(node.negative ? 'notBehind' : 'behind', inside(node));
  }
  return [{ kind: 'leaf', leaf: leafOf(node, context.flags) }];
}

function waiting(nodes: readonly (TreeNode | null | undefined)[]): Step[] {
  return nodes.flatMap((node) => (node ? [{ kind: 'node', node } as const] : []));
}

function inside(node: TreeNode): Step[] {
  return waiting(childrenOf(node));
}

function enclosed(type: GroupKind | undefined, steps: Step[], name?: string): Step[] {
  return [{ kind: 'open', type, name }, ...steps, { kind: 'close' }];
}

/** Makes `(?=(…))\1`, and in a lookbehind `\1(?<=(…))`, an atomic group again. */
function sequence(nodes: readonly TreeNode[]): Step[] {
  const steps: Step[][] = [];
  for (let at = 0; at < nodes.length; at++) {
    const [first, second] = [nodes[at], nodes[at + 1]];
    const helper = helperIn(first, 'Lookahead', second) ?? helperIn(second, 'Lookbehind', first);
    if (helper) {
      steps.push(enclosed('atomic', inside(helper)));
      at++;
    } else {
      steps.push(first?.type === 'Disjunction' ? enclosed(undefined, waiting([first])) : waiting([first]));
    }
  }
  return steps.flat();
}

function helperIn(
  look: TreeNode | undefined,
  kind: string,
  partner: TreeNode | undefined,
): TreeNode | undefined {
  // Before a digit, say, the reference stands in a group.
  const [reference] = partner?.type === 'Group' && !partner.capturing ? childrenOf(partner) : [partner];
  if (reference?.type !== 'Backreference' || !reference.helper) return undefined;
  if (look?.type !== 'Assertion' || look.kind !== kind || ('negative' in look && look.negative))
    return undefined;
  return childrenOf(look).find((child) => child.type === 'Group' && child.helper);
}

function countOf(quantifier: Quantifier | null | undefined): Token {
  const [min, max] =
    quantifier?.kind === 'Range'
      ? [quantifier.from, quantifier.to ?? Infinity]
      : (BOUNDS.get(quantifier?.kind) ?? []);
  if (!quantifier || min === undefined || max === undefined)
    throw unsupported('A Repetition in the tree has no valid quantifier.');
  checkCount(min, max);
  return { kind: 'count', count: { min, max, lazy: !quantifier.greedy }, possessive: false };
}

const BOUNDS = new Map<unknown, [number, number]>([
  ['?', [0, 1]],
  ['*', [0, Infinity]],
  ['+', [1, Infinity]],
]);

function targetOf(node: Backreference, { captures, numbers }: Context): number | string {
  if (node.kind === 'name') return checkName(node.reference);
  const group = captures[node.reference - 1];
  const number = group && numbers.get(group);
  if (!number)
    throw compositionError(
      'UNKNOWN_GROUP',
      `The tree refers to a group ${describe(node.reference)} that it does not have.`,
    );
  // A parser gives a reference the same `number` as its group. If they now disagree, the groups have moved.
  const isAt = (number?: number): boolean => number === node.reference;
  const hasMoved =
    group.number === undefined ? captures.some(({ number }) => isAt(number)) : !isAt(group.number);
  if (hasMoved && isAt(node.number)) {
    throw compositionError(
      'AMBIGUOUS_GROUP',
      `The tree's groups have moved, so \\${node.reference} may no longer mean the group it did. Renumber the groups and references.`,
    );
  }
  return number;
}
