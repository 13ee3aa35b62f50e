// Near misses that each break one demand of the pattern. Each is an edit of a sample or, failing that, a new text.

import type { Flags } from '../../../engine/flags.js';
import { Budget, unlessUndecided, USUAL_STEPS } from '../../analysis/budget.js';
import { anyText, inRow, shapesIn } from '../../analysis/shape.js';
import { Automaton } from '../automaton/derivatives.js';
import { shortestText } from '../automaton/search.js';
import type { State } from '../automaton/states.js';
import { brokenShapes } from './demands.js';
import { Editor } from './edits.js';
import { Sampler, widened } from './samples.js';

/** The steps that one miss may take to find. */
const STEPS_PER_MISS = 100_000;

/** For each demand, the misses that break it. */
export function aimedMisses(
  { shape, judge, random }: Sampler,
  samples: readonly string[],
  flags: Flags,
  count: number,
  isWanted: (text: string) => boolean,
): Iterator<string>[] {
  const budget = new Budget();
  const broken = brokenShapes(shape, flags, random, 3 * count + 10);
  const shapes = [shape, ...broken].map((each) => inRow(anyText(flags), widened(each, flags)));
  const automaton = new Automaton(shapes, flags, budget);
  const { alphabet, states, terms } = automaton;
  const [whole = states.never, ...breaking] = shapes.map((each) => states.startOf(terms.of(each, terms.end)));
  const editor = new Editor(automaton, flags, random);
  const isExact = [...shapesIn(shape)].every(({ kind }) => kind !== 'reference' && kind !== 'atomic');
  let stepsLeft = USUAL_STEPS + 20_000 * count;

  function fromSamples(state: State): string | undefined {
    // Shuffling all of them for each miss would take quadratic time.
    const start = samples.length > 100 ? random.below(samples.length - 100) : 0;
    for (const sample of random.shuffled(samples.slice(start, start + 100)).slice(0, 20)) {
      for (const text of editor.editsOf(sample, state)) {
        if (!(isExact && editor.accepts(whole, text)) && isWanted(text)) return text;
      }
    }
    return undefined;
  }

  /** A sample may meet a demand twice over, as one with two digits does, so that no one edit breaks it. */
  function ownText(state: State): string | undefined {
    const found = shortestText(automaton, {
      wanted: [state],
      unwanted: isExact ? whole : undefined,
      stretch: 'after',
    });
    const text = found?.after
      .map((mask) => String.fromCodePoint(random.character(alphabet.charactersOf(mask))))
      .join('');
    if (text === undefined || !isWanted(text)) return undefined;
    for (const near of editor.editsOf(text, whole)) if (judge.accepts(near)) return text;
    return undefined;
  }

  function attempt(find: () => string | undefined): string | undefined {
    if (stepsLeft <= 0) return undefined;
    budget.left = STEPS_PER_MISS;
    const text = unlessUndecided(find);
    stepsLeft -= STEPS_PER_MISS - budget.left;
    return text;
  }

  return breaking.map(function* (state) {
    let text = attempt(() => fromSamples(state)) ?? attempt(() => ownText(state));
    for (; text !== undefined; text = attempt(() => fromSamples(state))) yield text;
  });
}
