// Past a quantifier's minimum, ECMAScript rejects a repetition that matches the empty text. Other engines accept it.
// So where that could show, the body is rewritten to match at least one character.

import { mayBeEmpty, widthOf } from '../../../convert/widths.js';
import { alt, childrenOf, concat, group, mult } from '../../../nodes/branches.js';
import type { Mult, Node } from '../../../nodes/node.js';
import { ANY_NODE } from '../../../nodes/traits.js';
import { rewrite } from '../../../nodes/traverse.js';
import { asserts, isNever, someNode } from '../../analysis/queries.js';
import { unsupported, type Foreign } from '../target.js';

/** The most items that may be empty. Each of them copies the items after it. */
const LONGEST_SEQUENCE = 32;

/** Java leaves a quantifier at its first empty repetition. That loses the repetitions after one in which only an assertion held. */
export function withMinimumsWrittenOut(root: Node, target: Foreign): Node {
  return rewrite(root, ANY_NODE, (node) => {
    if (node.kind !== 'mult' || node.count.min === 0 || node.count.max === 1 || !mayBeEmpty(node.body))
      return node;
    const { body, count } = node;
    if (target.onlyTests && !someNode(body, asserts)) return node;
    if (body.groups > 0 || count.min > LONGEST_SEQUENCE) throw emptyRound(target);
    const rest =
      count.max > count.min ? [mult(body, { min: 0, max: count.max - count.min, lazy: count.lazy })] : [];
    return concat([...Array.from({ length: count.min }, () => body), ...rest]);
  });
}

function emptyRound(target: Foreign): Error {
  return unsupported(
    target,
    'a quantifier in which a repetition can match the empty text',
    'Make each repetition match something, as in (a+)* for (a*)+.',
  );
}

export function withoutEmptyRounds(root: Node, target: Foreign): Node {
  return rewrite(root, ANY_NODE, (node) => {
    if (node.kind !== 'mult' || !mayShow(node, target)) return node;
    const rewritten = withFullRounds(node);
    if (rewritten) return rewritten;
    throw emptyRound(target);
  });
}

function mayShow({ body, count }: Mult, { emptyRound }: Foreign): boolean {
  if (count.min === count.max || !mayBeEmpty(body)) return false;
  return body.groups > 0 || triesEmptyEarly(body) || (emptyRound === 'unpredictable' && count.max > 1);
}

/** Whether the node may try the empty match before a longer one. */
function triesEmptyEarly(node: Node): boolean {
  if (!mayBeEmpty(node) || widthOf(node)[1] === 0) return false;
  if (node.kind === 'group' && node.type === 'atomic') return false;
  if (node.kind === 'alt' && node.items.slice(0, -1).some(mayBeEmpty)) return true;
  if (node.kind === 'mult' && node.count.lazy && node.count.min < node.count.max) return true;
  return childrenOf(node).some(triesEmptyEarly);
}

function withFullRounds({ body, count: { min, max, lazy } }: Mult): Node | undefined {
  const full = nonEmpty(body);
  if (!full || (min > 0 && body.groups > 0)) return undefined;
  const rest = isNever(full) ? concat([]) : mult(full, { min: 0, max: max - min, lazy });
  return min === 0 ? rest : concat([min === 1 ? body : mult(body, { min, max: min, lazy }), rest]);
}

/** The node without its empty matches. The other matches keep their order, and the groups stay as they are. */
function nonEmpty(node: Node): Node | undefined {
  if (!mayBeEmpty(node)) return node;
  if (widthOf(node)[1] === 0) return node.groups > 0 ? undefined : alt([]);
  switch (node.kind) {
    case 'alt':
      return whenAll(node.items.map(nonEmpty), alt);
    case 'group':
      return node.type === 'atomic'
        ? undefined
        : whenAll([nonEmpty(node.body)], (body) => group(concat(body), node.type, node.name));
    case 'mult':
      return node.count.min > 0
        ? undefined
        : whenAll([nonEmpty(node.body)], (body) => atLeastOnce(concat(body), node));
    case 'concat':
      return nonEmptySequence(node);
    default:
      return undefined;
  }
}

function atLeastOnce(body: Node, { count: { max, lazy } }: Mult): Node {
  return max === 1 ? body : mult(body, { min: 1, max, lazy });
}

/** One alternative for each item that can be the first to match a character. */
function nonEmptySequence(sequence: Node): Node | undefined {
  const items = childrenOf(sequence);
  if (sequence.groups > 0 || items.length > LONGEST_SEQUENCE || items.slice(0, -1).some(triesEmptyEarly))
    return undefined;
  const ways = items.map((item, at) => {
    const first = nonEmpty(item);
    if (first && isNever(first)) return first;
    return whenAll([...items.slice(0, at).map(onlyEmpty), first, ...items.slice(at + 1)], concat);
  });
  return whenAll(ways, alt);
}

/** The assertions under which the node matches the empty text. */
function onlyEmpty(node: Node): Node | undefined {
  if (node.kind === 'mult') return node.count.min === 0 ? concat([]) : onlyEmpty(node.body);
  if (asserts(node)) return node;
  if (node.kind === 'group') return node.type === 'atomic' ? undefined : onlyEmpty(node.body);
  if (node.kind === 'concat') return whenAll(node.items.map(onlyEmpty), concat);
  if (node.kind === 'alt') return whenAll(node.items.filter(mayBeEmpty).map(onlyEmpty), alt);
  return node.size === 0 ? node : undefined;
}

function whenAll(nodes: readonly (Node | undefined)[], join: (nodes: Node[]) => Node): Node | undefined {
  return nodes.every((node) => node !== undefined) ? join([...nodes]) : undefined;
}
