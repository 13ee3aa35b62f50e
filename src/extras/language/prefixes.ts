import { withoutOuterAnchors } from '../../combinators/unanchored.js';
import { unfolded } from '../../convert/unfold.js';
import { ASTRAL, intersect, subtract, union, type CodePoints } from '../../engine/code-points.js';
import { UNICODE, type Flags } from '../../engine/flags.js';
import { escapesIn } from '../../nodes/brackets.js';
import { concat } from '../../nodes/branches.js';
import { assertion } from '../../nodes/leaves.js';
import { finish, type Piece } from '../../nodes/piece.js';
import { ANY_NODE } from '../../nodes/traits.js';
import { walk } from '../../nodes/traverse.js';
import { Budget, undecided, unlessUndecided } from '../analysis/budget.js';
import { pairsOf } from '../analysis/sets.js';
import { anywhere, endOfText, inRow, shapeOf, shapesIn, type Shape } from '../analysis/shape.js';
import { Automaton } from './automaton/derivatives.js';
import type { By } from './compare.js';
import { expressionOf } from './to-pattern/eliminate.js';
import { Expressions, type Expression } from './to-pattern/expressions.js';
import { Explorer, type Vertex } from './to-pattern/graph.js';
import { minimize } from './to-pattern/minimize.js';
import { nodeOf } from './to-pattern/to-node.js';

/** The longest source to write. No engine matches well with more. */
const LONGEST = 100_000;

/** An unambiguous pattern is preferred, even if it is this many times as long. */
const WORTH = 4;

/**
 * A deterministic automaton gives a pattern that never backtracks far, but it can be huge. So there is a second way,
 * which keeps the pattern's own form, and with it the pattern's own backtracking.
 */
export function prefixesOf(given: Piece, by: By): Piece {
  const piece = by === 'test' ? given : { ...given, node: withoutOuterAnchors(given.node) };
  const mode = piece.flags & UNICODE;
  const taken = shapeOf(piece, new Budget());
  const shape = by === 'test' ? anywhere(taken, mode) : taken;
  const isPlain = [...shapesIn(shape)].every(({ kind }) => !['look', 'atomic', 'reference'].includes(kind));
  const build = new Expressions(new Budget());
  const own = isPlain ? startsOf(asExpression(shape, build), build, mode) : byAutomaton(shape, mode, true);
  const other = unlessUndecided(() => byAutomaton(shape, mode, false));
  const best = other && other.size <= WORTH * Math.max(own.size, 100) ? other : own;
  if (best.size > LONGEST + WORTH * piece.node.size)
    throw undecided('its prefixes would need too long a pattern. Use progress() instead.');
  const node = concat([assertion('start'), nodeOf(best, mode, propertiesIn(piece)), assertion('end')]);
  return finish(node, mode, []);
}

function byAutomaton(shape: Shape, mode: Flags, byThread: boolean): Expression {
  const budget = new Budget(byThread ? undefined : 400_000);
  const whole = inRow(shape, endOfText(mode));
  const automaton = new Automaton([whole], mode, budget);
  const { alphabet, states, terms } = automaton;
  const explorer = new Explorer(automaton, byThread);
  const starts = explorer.verticesOf(states.startOf(terms.of(whole, terms.end)), automaton.start);
  const merged = minimize(explorer.explore(), () => 'end', budget);
  const build = new Expressions(budget);
  const ofExit = ({ edges }: Vertex): Expression => {
    const next = alphabet.charactersOf([...edges.values()].reduce((all, mask) => all | mask, 0n));
    return build.count(build.set(mode ? firstHalvesOf(next) : []), 0, 1);
  };
  const entries = starts
    .flatMap((start) => merged.get(start) ?? [])
    .map((vertex) => [build.empty, vertex] as const);
  return expressionOf(
    { entries, ofLetters: (mask) => build.set(alphabet.charactersOf(mask)), ofExit },
    build,
  );
}

/** An input mask is given a character one code unit at a time. */
function firstHalvesOf(set: CodePoints): CodePoints {
  return subtract(union(pairsOf(intersect(set, ASTRAL)).flatMap(([leads]) => leads)), set);
}

function asExpression(shape: Shape, build: Expressions): Expression {
  if (shape.kind === 'set') return build.set(shape.set);
  if ('items' in shape) return build[shape.kind](shape.items.map((item) => asExpression(item, build)));
  const body = 'body' in shape ? asExpression(shape.body, build) : build.never;
  return shape.kind === 'count' ? build.count(body, shape.min, shape.max) : body;
}

/** The prefixes of `ab` are those of `a`, or all of `a` and then a prefix of `b`. */
function startsOf(root: Expression, build: Expressions, mode: Flags): Expression {
  const optional = (body: Expression): Expression => build.count(body, 0, 1);
  /** A prefix of `first`, or all of it and then `rest`, which matches the empty text too. */
  const then = (first: Expression, rest: Expression): Expression => {
    const whole = build.concat([first, rest]);
    switch (first.kind) {
      case 'set':
        return optional(build.alt([whole, build.set(mode ? firstHalvesOf(first.set) : [])]));
      case 'concat':
        return first.items.reduceRight((later, item) => then(item, later), rest);
      case 'alt':
        return build.alt([
          ...first.items.map((item) => then(item, build.empty)),
          ...(rest === build.empty ? [] : [whole]),
        ]);
      case 'count': {
        const { body, min, max } = first;
        if (body.kind === 'set' && !(mode && firstHalvesOf(body.set).length > 0))
          return build.alt([whole, min > 0 ? build.count(body, 0, min - 1) : build.never]);
        const unfinished = build.concat([build.count(body, 0, max - 1), then(body, build.empty)]);
        return rest === build.empty ? unfinished : build.alt([unfinished, whole]);
      }
      default:
        return whole;
    }
  };
  return then(root, build.empty);
}

function propertiesIn({ node }: Piece): string[] {
  const properties = new Set<string>();
  walk(unfolded(node), ANY_NODE, (each) => {
    if (each.kind === 'class')
      for (const escape of escapesIn(each.bracket)) if (escape.length > 2) properties.add(escape);
    return true;
  });
  return [...properties];
}
