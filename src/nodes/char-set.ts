import * as points from '../engine/code-points.js';
import { UNICODE, type Flags } from '../engine/flags.js';
import { bracket, rangesOf } from './brackets.js';
import { codePointsOfEscape } from './class-contents.js';
import { characterClass } from './leaves.js';
import type { Bracket, Class } from './node.js';

/** A set of code points in the shape of one plain bracket, so that `\w` and `\p{L}` can stay by name. */
export interface CharSet {
  readonly negated: boolean;
  readonly escapes: readonly string[];
  readonly listed: points.CodePoints;
}

export function setOf(listed: points.CodePoints): CharSet {
  return { negated: false, escapes: [], listed };
}

export function invert(set: CharSet): CharSet {
  return { ...set, negated: !set.negated };
}

export function union(sets: readonly CharSet[]): CharSet {
  const plain = sets.filter(({ negated }) => !negated);
  const merged = {
    negated: false,
    escapes: [...new Set(plain.flatMap(({ escapes }) => escapes))],
    listed: points.union(plain.flatMap(({ listed }) => listed)),
  };
  const [first, ...rest] = sets.filter(({ negated }) => negated).map(invert);
  return first ? invert(subtract(rest.reduce(intersect, first), merged)) : merged;
}

export function subtract(set: CharSet, removed: CharSet): CharSet {
  return intersect(set, invert(removed));
}

export function intersect(a: CharSet, b: CharSet): CharSet {
  if (b.negated && b.escapes.length + b.listed.length === 0) return a;
  if (a.negated && b.negated) return invert(union([invert(a), invert(b)]));
  const members = points.intersect(codePointsOfSet(a), codePointsOfSet(b));
  const escapes = [...new Set([a, b].flatMap((set) => (set.negated ? [] : set.escapes)))].filter((escape) =>
    points.isSubset(codePointsOfEscape(escape), members),
  );
  return {
    negated: false,
    escapes,
    listed: escapes.map(codePointsOfEscape).reduce(points.subtract, members),
  };
}

export function codePointsOfSet({ negated, escapes, listed }: CharSet): points.CodePoints {
  const members = points.union([...listed, ...escapes.flatMap(codePointsOfEscape)]);
  return negated ? points.invert(members) : members;
}

export function bracketOfSet({ negated, escapes, listed }: CharSet): Bracket {
  return bracket(
    [...escapes.map((source) => ({ kind: 'escape', source }) as const), ...rangesOf(listed)],
    negated,
  );
}

/** `u` if without it the bracket would miss a member, or match half of a character. */
export function modeOfSet(set: CharSet): Flags {
  if (set.escapes.some((escape) => escape.length > 2)) return UNICODE;
  const beyond = [...points.SURROGATES, ...points.ASTRAL];
  return points.overlaps(set.listed, beyond) || points.overlaps(codePointsOfSet(set), beyond) ? UNICODE : 0;
}

export function classOfSet(set: CharSet): Class {
  return characterClass(bracketOfSet(set), modeOfSet(set));
}

/** What a bracket makes of the sets of its members. */
export function combine(
  { operator, negated }: Pick<Bracket, 'operator' | 'negated'>,
  sets: readonly CharSet[],
): CharSet {
  const set =
    operator === 'union' ? union(sets) : sets.reduce(operator === 'intersection' ? intersect : subtract);
  return negated ? invert(set) : set;
}
