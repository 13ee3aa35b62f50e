// Sorts alternatives by their next letter, so that one lookup chooses among any number of words. Alternatives that
// start with different letters cannot both match, so their order is free.

import type { CodePoints } from '../../../engine/code-points.js';
import type { Shape } from '../shape.js';

/** What is left of an alternative: its items from `at` on, in the order in which they are read. */
export interface Rest {
  readonly items: readonly Shape[];
  readonly at: number;
}

/** Alternatives that start with the same letter. `codes` are its cases. */
export interface Branch {
  readonly codes: readonly number[];
  readonly letters: Shape[];
  readonly rests: Rest[];
}

export function restOf(alternative: Shape, isBackward: boolean): Rest {
  const flat = (shape: Shape): readonly Shape[] =>
    shape.kind === 'concat' && shape.label === undefined ? shape.items.flatMap(flat) : [shape];
  const items = flat(alternative);
  return { items: isBackward ? items.toReversed() : items, at: 0 };
}

/** What to try, in order: the branches of one lookup, or an alternative that starts with no letter. */
export function sortedByLetter(rests: readonly Rest[]): (Branch[] | Rest)[] {
  const steps: (Branch[] | Rest)[] = [];
  let branches: Branch[] = [];
  const byCode = new Map<number, Branch>();
  for (const rest of rests) {
    const letter = rest.items[rest.at];
    if (letter?.kind !== 'set' || letter.source?.kind !== 'text') {
      steps.push(rest);
      continue;
    }
    const codes = codesIn(letter.set);
    const rival = codes.map((code) => byCode.get(code)).find(Boolean);
    // Under different flags, two letters can share only some of their cases.
    if (steps.at(-1) !== branches || (rival && String(rival.codes) !== String(codes))) {
      steps.push((branches = []));
      byCode.clear();
    }
    const branch = byCode.get(codes[0] ?? 0) ?? { codes, letters: [], rests: [] };
    if (branch.letters.push(letter) === 1) branches.push(branch);
    branch.rests.push({ items: rest.items, at: rest.at + 1 });
    for (const code of codes) byCode.set(code, branch);
  }
  return steps;
}

function codesIn(set: CodePoints): number[] {
  const codes: number[] = [];
  for (const [from, to] of set) for (let code = from; code <= to; code++) codes.push(code);
  return codes;
}
