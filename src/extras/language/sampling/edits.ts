// The texts that are one edit from a given text: those that a state accepts, or all.

import type { CodePoints } from '../../../engine/code-points.js';
import type { Flags } from '../../../engine/flags.js';
import { codesOf } from '../../analysis/backtracker/characters.js';
import { Automaton, type Context } from '../automaton/derivatives.js';
import type { State } from '../automaton/states.js';
import { Random } from './random.js';

type Reached = readonly [State, Context];

export class Editor {
  constructor(
    private readonly automaton: Automaton,
    private readonly flags: Flags,
    private readonly random: Random,
  ) {}

  accepts(state: State, text: string): boolean {
    return this.#endsWell([state, this.automaton.start], this.#lettersOf(text), 0);
  }

  /** One character of each kind that the automaton tells apart is enough. The plainest kinds come first. */
  *editsOf(text: string, state: State): Generator<string> {
    const { alphabet, states, start } = this.automaton;
    const chars = codesOf(text, this.flags).map((code) => String.fromCodePoint(code));
    const letters = this.#lettersOf(text);
    const reached: Reached[] = [];
    for (let here: Reached = [state, start]; here[0] !== states.never;) {
      const letter = letters[reached.length];
      reached.push(here);
      if (letter === undefined) break;
      here = this.#after(here, letter);
    }

    for (const [at, here] of this.random.shuffled([...reached.entries()])) {
      const edited = (dropped: number, added = ''): string => chars.toSpliced(at, dropped, added).join('');
      const hasCharacter = at < letters.length;
      if (hasCharacter && this.#endsWell(here, letters, at + 1)) yield edited(1);
      for (const [letter, members] of alphabet.members.entries()) {
        const next = this.#after(here, letter);
        for (const dropped of hasCharacter ? [1, 0] : [0]) {
          if (this.#endsWell(next, letters, at + dropped))
            yield edited(dropped, String.fromCodePoint(this.random.character(members)));
        }
      }
    }
  }

  #lettersOf(text: string): number[] {
    return codesOf(text, this.flags).map((code) => this.automaton.alphabet.letterOf(code));
  }

  #after([state, context]: Reached, letter: number): Reached {
    return [this.automaton.derive(state, context, letter), this.automaton.after(context, letter)];
  }

  #endsWell(from: Reached, letters: readonly number[], start: number): boolean {
    const { budget, states } = this.automaton;
    let here = from;
    let at = start;
    for (; at < letters.length && here[0] !== states.never && here[0] !== states.always; at++)
      here = this.#after(here, letters[at] ?? 0);
    budget.spend((1 + at - start) / 8);
    return this.automaton.mayEnd(...here);
  }
}

/** Each edit of a text once. One character of each kind that the pattern tells apart is enough. */
export function* randomEdits(
  sample: string,
  members: readonly CodePoints[],
  random: Random,
): Generator<string> {
  const chars = Array.from(sample);
  const kinds = 2 * members.length + 1;
  const total = (chars.length + 1) * kinds;
  // A stride that is a prime larger than the number of edits visits each edit once.
  for (let left = total, edit = random.below(total); left > 0; left--, edit = (edit + 2 ** 31 - 1) % total) {
    const [at, kind] = [Math.floor(edit / kinds), edit % kinds];
    const set = members[kind >> 1];
    const added = set ? [String.fromCodePoint(random.character(set))] : [];
    yield chars.toSpliced(at, set ? kind & 1 : 1, ...added).join('');
  }
}
