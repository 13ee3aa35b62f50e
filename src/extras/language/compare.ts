import { UNICODE } from '../../engine/flags.js';
import type { Piece } from '../../nodes/piece.js';
import { Automaton } from './automaton/derivatives.js';
import { shortestText, type Found } from './automaton/search.js';
import { Budget, undecided } from '../analysis/budget.js';
import { Judge } from './judge.js';
import { anyText, inCodeUnits, inRow, shapeOf } from '../analysis/shape.js';

/** A text, split around a match. */
export interface Example {
  /** What stands before the match. */
  readonly before: string;
  /** What the pattern matches. With `by: 'test'`, the whole text. */
  readonly match: string;
  /** What stands after the match. */
  readonly after: string;
}

/** What {@link compare} found. Each example is a shortest one, and is left out if there is none. */
export interface Comparison {
  /** How the first part stands to the second. */
  readonly relation: 'same' | 'subset' | 'superset' | 'overlap' | 'disjoint';
  /** What only the first part matches. */
  readonly onlyA?: Example;
  /** What only the second part matches. */
  readonly onlyB?: Example;
  /** What both match. */
  readonly both?: Example;
}

/** What is compared: the substrings that a part can match, or the texts that `test` accepts. */
export type By = 'match' | 'test';

export function comparePieces(pieces: readonly [Piece, Piece], by: By): Comparison {
  const budget = new Budget();
  const mode = pieces[0].flags & pieces[1].flags & UNICODE;
  const sides = pieces.map((piece) => {
    const own = shapeOf(piece, budget);
    const shape = piece.flags & UNICODE && !mode ? inCodeUnits(own) : own;
    return {
      shape: by === 'test' ? inRow(anyText(mode), shape) : shape,
      judge: new Judge(piece, own, budget),
    };
  });
  const automaton = new Automaton(
    sides.map(({ shape }) => shape),
    mode,
    budget,
  );
  const { terms, states } = automaton;
  const [a = states.never, b = states.never] = sides.map(({ shape }) =>
    states.startOf(terms.of(shape, by === 'test' ? terms.end : terms.close)),
  );

  /** Finds an example that the first part matches or does not, as asked, and likewise the second. */
  function example(...takes: [boolean, boolean]): Example | undefined {
    const wanted = [...new Set([a, b].filter((_, side) => takes[side]))];
    const [unwanted] = [a, b].filter((_, side) => !takes[side]);
    const found = shortestText(automaton, { wanted, unwanted, stretch: by === 'test' ? 'after' : 'before' });
    if (!found) return undefined;
    const { before, match, after } = spelled(
      by === 'test' ? { ...found, match: found.after, after: [] } : found,
      automaton,
    );
    for (const [side, { judge }] of sides.entries()) {
      const verdict = by === 'test' ? judge.accepts(match) : judge.takes(before, match, after);
      if (verdict === takes[side]) continue;
      throw undecided(
        verdict === undefined
          ? 'the engine would backtrack for too long on the example that must be checked. See checkRedos().'
          : `this engine departs from the standard on ${JSON.stringify(before + match + after)}.`,
      );
    }
    return { before, match, after };
  }

  const examples = { onlyA: example(true, false), onlyB: example(false, true), both: example(true, true) };
  return {
    relation: relationOf(examples),
    ...Object.fromEntries(Object.entries(examples).filter(([, each]) => each)),
  };
}

function relationOf({ onlyA, onlyB, both }: Omit<Comparison, 'relation'>): Comparison['relation'] {
  if (onlyA && onlyB) return both ? 'overlap' : 'disjoint';
  if (onlyA) return 'superset';
  return onlyB ? 'subset' : 'same';
}

function spelled({ before, match, after }: Found, { alphabet }: Automaton): Example {
  const textOf = (masks: readonly bigint[]): string =>
    masks.map((mask) => String.fromCodePoint(alphabet.exampleOf(mask))).join('');
  return { before: textOf(before), match: textOf(match), after: textOf(after) };
}
