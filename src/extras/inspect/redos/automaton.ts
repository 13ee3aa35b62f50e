// A pattern as states without loops, for ambiguity.ts. It keeps every way that the engine could take, and
// some that it could not: anchors, references and most conditions let all through.

import { codePointsOfLeaf } from '../../../convert/one-character.js';
import { codePointsIn, holds, invert, type CodePoints } from '../../../engine/code-points.js';
import { equivalents } from '../../../engine/folding.js';
import { isLookaround } from '../../../nodes/branches.js';
import type { Count, Node } from '../../../nodes/node.js';

export type State =
  | { readonly kind: 'take' | 'unless'; readonly set: CodePoints; readonly next: State }
  | { readonly kind: 'either'; readonly ways: readonly State[] };

export interface Automaton {
  readonly start: State;
  /** One character for each way in which the states can sort them. */
  readonly alphabet: readonly number[];
}

const STOP: State = { kind: 'either', ways: [] };
/** Takes a character, so that the ways to the end are counted like all others. */
const END: State = { kind: 'take', set: invert([]), next: STOP };

/** Two rounds show how a loop divides text with its neighbours. What more rounds do is recheck's question. */
export function roundsOf({ min, max }: Count): number {
  return max === Infinity ? Math.max(min, 2) : max;
}

/** `spend` is called for each state, and may throw. */
export function automatonOf(root: Node, spend: () => void): Automaton {
  const sets = new Map<Node | string, CodePoints>();
  const setOf = (key: Node | string, find: () => CodePoints): CodePoints => {
    const set = sets.get(key) ?? find();
    sets.set(key, set);
    return set;
  };
  const charactersOf = (node: Node): CodePoints[] => {
    if (node.kind === 'class' || node.kind === 'dot') return [setOf(node, () => codePointsOfLeaf(node))];
    const cases = node.kind === 'text' ? Array.from(node.text, (char) => equivalents(char, node.flags)) : [];
    return cases.map((chars) => setOf(chars, () => codePointsIn(chars)));
  };

  function build(node: Node, next: State): State {
    spend();
    switch (node.kind) {
      case 'concat':
        return node.items.reduceRight((rest, item) => build(item, rest), next);
      case 'alt':
        return { kind: 'either', ways: node.items.map((item) => build(item, next)) };
      case 'mult': {
        let rest = next;
        for (let round = roundsOf(node.count); round > 0; round--) {
          rest = build(node.body, rest);
          if (round > node.count.min) rest = { kind: 'either', ways: [rest, next] };
        }
        return rest;
      }
      case 'group': {
        if (!isLookaround(node.type)) return build(node.body, next);
        const [set, more] = node.type === 'notAhead' ? charactersOf(node.body) : [];
        return set && !more
          ? { kind: 'unless', set, next }
          : { kind: 'either', ways: [build(node.body, END), next] };
      }
      default:
        return charactersOf(node).reduceRight(
          (rest: State, set) => ({ kind: 'take', set, next: rest }),
          next,
        );
    }
  }

  const start = build(root, END);
  const edges = new Set([0, ...[...sets.values()].flat().flatMap(([from, to]) => [from, to + 1])]);
  const sortOf = (code: number): string =>
    Array.from(sets.values(), (set) => (spend(), Number(holds(set, code)))).join('');
  return { start, alphabet: [...new Map(Array.from(edges, (code) => [sortOf(code), code])).values()] };
}
