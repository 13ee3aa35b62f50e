// A pattern that `test` accepts on the same texts, with no assertions but `^` and `$`. The text that a lookaround
// tested is consumed instead, so the match itself may be longer.

import { intersect, type CodePoints } from '../../engine/code-points.js';
import { UNICODE } from '../../engine/flags.js';
import type { Node } from '../../nodes/node.js';
import { Automaton, type Context } from './automaton/derivatives.js';
import { expressionOf } from './to-pattern/eliminate.js';
import { Expressions, type Expression } from './to-pattern/expressions.js';
import { Explorer, type Vertex } from './to-pattern/graph.js';
import { minimize } from './to-pattern/minimize.js';
import { nodeOf } from './to-pattern/to-node.js';
import { Budget, unlessUndecided } from '../analysis/budget.js';
import { anyText, inRow, shapeOf, type Shape } from '../analysis/shape.js';

/** An unambiguous pattern is preferred, even if it is this many times as long. */
const WORTH = 2;

/**
 * The rewritten patterns of up to about `longest` characters, the best first. They hold for texts of the given
 * characters.
 */
export function withoutLookarounds(node: Node, characters: CodePoints, longest: number): Node[] {
  const attempt = (byThread: boolean, steps: number): Expression | undefined =>
    unlessUndecided(() => {
      const budget = new Budget(steps);
      return rewritten(
        shapeOf({ node, flags: UNICODE, origin: undefined }, budget),
        characters,
        byThread,
        budget,
      );
    });
  const [byThread, deterministic] = [attempt(true, 1_000_000), attempt(false, 300_000)];
  const isWorthIt = deterministic && deterministic.size <= WORTH * (byThread?.size ?? Infinity);
  const forms = isWorthIt ? [deterministic, byThread] : [byThread, deterministic];
  return forms.flatMap((form) => (form && form.size <= longest ? nodeOf(form, UNICODE, []) : []));
}

function rewritten(shape: Shape, characters: CodePoints, byThread: boolean, budget: Budget): Expression {
  const searching = inRow(anyText(UNICODE), shape);
  const automaton = new Automaton([searching], UNICODE, budget);
  const { alphabet, states, terms } = automaton;
  const build = new Expressions(budget);
  const ofLetters = (mask: bigint): Expression =>
    build.set(intersect(alphabet.charactersOf(mask), characters));

  const own = terms.of(shape, terms.end);
  const later = contextsByLastLetter(automaton);
  const term = later ? own : terms.of(searching, terms.end);
  const start = states.state(
    (term.kind === 'either' ? term.ways : [term]).map((way) => states.thread(way, [])),
  );

  const explorer = new Explorer(automaton, byThread);
  const atStart = explorer.verticesOf(start, automaton.start);
  const afterLetters = Array.from(later ?? [], ([context, mask]) => ({
    mask,
    vertices: explorer.verticesOf(start, context),
  }));
  const merged = minimize(explorer.explore(), ({ accepts }) => accepts, budget);

  // A match starts at the start of the text, or after a letter that the lookbehinds test. If any letter will do, none
  // is written.
  const first = new Set(atStart.flatMap((vertex) => merged.get(vertex) ?? []));
  const masks = new Map(Array.from(first, (vertex) => [vertex, 0n]));
  for (const { mask, vertices } of afterLetters) {
    for (const vertex of vertices.flatMap((each) => merged.get(each) ?? []))
      masks.set(vertex, (masks.get(vertex) ?? 0n) | mask);
  }
  const entries = Array.from(masks, ([vertex, mask]): [Expression, Vertex] => {
    if (!first.has(vertex)) return [ofLetters(mask), vertex];
    return [mask === alphabet.all ? build.empty : build.alt([build.edge('start'), ofLetters(mask)]), vertex];
  });
  const exits = { no: build.never, end: build.edge('end'), anything: build.empty };
  return expressionOf({ entries, ofLetters, ofExit: ({ accepts }) => exits[accepts] }, build);
}

/** The context after each class of letters, if the last letter is all that the lookbehinds need to know. */
function contextsByLastLetter(automaton: Automaton): Map<Context, bigint> | undefined {
  const { start } = automaton;
  const masks = new Map<Context, bigint>();
  const letters = automaton.alphabet.members.map((_, letter) => letter);
  for (const letter of letters) {
    const context = automaton.after(start, letter);
    masks.set(context, (masks.get(context) ?? 0n) | (1n << BigInt(letter)));
  }
  const forgets = (context: Context): boolean =>
    letters.every((letter) => automaton.after(context, letter) === automaton.after(start, letter));
  return [...masks.keys()].every(forgets) ? masks : undefined;
}
