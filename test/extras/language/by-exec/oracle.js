import { compare } from 'regexp-algebra/language';
import { expect } from 'vitest';
import { editedOnce, slipsOf } from '../../../support/variants.js';

export function resultOf(pattern, text) {
  const match = Object.assign(pattern, { lastIndex: 0 }).exec(text);
  return JSON.stringify(match && [match.index, ...match]);
}

/** The relation, or 'undecided'. A text is checked with the engine. */
export function verdictOn(a, b) {
  try {
    const { relation, text } = compare(a, b, { by: 'exec' });
    if (relation === 'different') expect(resultOf(a, text), `${a} and ${b}`).not.toBe(resultOf(b, text));
    return relation;
  } catch (error) {
    if (error.code !== 'UNDECIDED') throw error;
    return 'undecided';
  }
}

const swapped = ({ alternatives: [first, second, ...rest] }) =>
  [second, first, ...rest].map(({ raw }) => raw).join('|');

/** Copies with one slip of a rewrite: a lost demand, a lazy quantifier, two alternatives swapped, or a group moved. */
export function execSlipsOf(pattern) {
  const moved = ({ raw, alternatives: [{ elements }, other] }) =>
    other || elements.length < 2 || raw[1] === '?'
      ? undefined
      : `${elements[0].raw}(${raw.slice(1 + elements[0].raw.length)}`;
  const others = editedOnce(pattern, [
    { Quantifier: ({ raw, greedy }) => (greedy ? `${raw}?` : raw.slice(0, -1)), CapturingGroup: moved },
    { Group: (node) => (node.alternatives[1] && !node.modifiers ? `(?:${swapped(node)})` : undefined) },
  ]);
  return [...slipsOf(pattern), ...others];
}
