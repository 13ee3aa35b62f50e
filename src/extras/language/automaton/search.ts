// Finds a shortest text that all the wanted threads accept, and that the unwanted state does not.
//
// The search is breadth first. The wanted side is followed one thread at a time, so only the unwanted side can grow
// exponentially. Two shortcuts keep it small. A thread is dropped if the unwanted state accepts all its texts. A visit
// is dropped if its unwanted state includes that of an earlier visit, as it can only do worse.

import type { Automaton, Context } from './derivatives.js';
import { covers, threadsOf, type State, type Thread } from './states.js';

/** For each index of a text, the letters that may stand there. */
export interface Found {
  readonly before: bigint[];
  readonly match: bigint[];
  readonly after: bigint[];
}

type Stretch = keyof Found;

interface Visit {
  readonly stretch: Stretch;
  readonly wanted: readonly Thread[];
  readonly unwanted: State;
  readonly context: Context;
  readonly length: number;
  readonly from?: Visit;
  /** The letters that led here from the visit before. The start and the end of the match consume none. */
  readonly mask?: bigint;
  /** Whether a better visit of the same length came before this one had its turn. */
  isOutdone?: boolean;
}

export interface Question {
  readonly wanted: readonly State[];
  readonly unwanted?: State;
  /** With `before`, the terms end in `close`, and the match may start anywhere. With `after`, they take the whole text. */
  readonly stretch: 'before' | 'after';
  readonly context?: Context;
  /** The order in which to try classes of letters. */
  readonly order?: <Class extends { letter: number }>(classes: Class[]) => Class[];
}

export function shortestText(automaton: Automaton, question: Question): Found | undefined {
  const { budget, states } = automaton;
  const queue: Visit[] = [];
  const seen = new Map<string, Visit[]>();

  function visit(
    stretch: Stretch,
    choices: readonly (State | Thread)[],
    unwanted: State,
    given: Context,
    from?: Visit,
    mask?: bigint,
  ): void {
    if (unwanted === states.always) return;
    for (const wanted of combinations(choices)) {
      if (wanted.some((thread) => covers(unwanted, thread))) continue;
      const context = automaton.seenBy(
        unwanted.looksBehind || wanted.some((thread) => thread.looksBehind),
        given,
      );
      const key = `${stretch}${context.id} ${wanted.map(({ id }) => id).join()}`;
      const earlier = seen.get(key) ?? [];
      budget.spend(2 + earlier.length);
      if (earlier.some((other) => isWithin(other.unwanted, unwanted))) continue;
      const here = {
        stretch,
        wanted,
        unwanted,
        context,
        length: (from?.length ?? 0) + (mask ? 1 : 0),
        from,
        mask,
      };
      const worse = earlier.filter((other) => isWithin(unwanted, other.unwanted));
      for (const other of worse) other.isOutdone = other.length === here.length;
      seen.set(key, [...earlier.filter((other) => !worse.includes(other)), here]);
      queue.push(here);
      if (stretch === 'before') visit('match', wanted, unwanted, context, here);
      if (stretch !== 'match') continue;
      const closed = wanted.map((thread) => automaton.close(thread, context));
      if (!closed.includes(states.never))
        visit('after', closed, automaton.close(unwanted, context), context, here);
    }
  }

  visit(
    question.stretch,
    question.wanted,
    question.unwanted ?? states.never,
    question.context ?? automaton.start,
  );
  for (const here of queue) {
    const { stretch, wanted, unwanted, context, isOutdone } = here;
    if (isOutdone) continue;
    if (
      stretch === 'after' &&
      wanted.every((thread) => automaton.mayEnd(thread, context)) &&
      !automaton.mayEnd(unwanted, context)
    )
      return pathTo(here);
    const waits = stretch === 'before';
    const classes = waits
      ? automaton.classes([], [], context)
      : automaton.classes(wanted, [unwanted], context);
    for (const { mask, letter } of question.order?.(classes) ?? classes) {
      const derived = waits ? wanted : wanted.map((thread) => automaton.derive(thread, context, letter));
      if (derived.some((each) => each === states.never)) continue;
      const rest = waits ? unwanted : automaton.derive(unwanted, context, letter);
      visit(stretch, derived, rest, automaton.after(context, letter), here, mask);
    }
  }
  return undefined;
}

/** Every combination of one thread from each state: their Cartesian product. */
function combinations(choices: readonly (State | Thread)[]): Thread[][] {
  return choices.reduce<Thread[][]>(
    (lists, choice) => lists.flatMap((list) => threadsOf(choice).map((thread) => [...list, thread])),
    [[]],
  );
}

function isWithin(part: State, whole: State): boolean {
  if (part === whole) return true;
  for (const thread of part.threads) if (!covers(whole, thread)) return false;
  return true;
}

function pathTo(last: Visit): Found {
  const found: Found = { before: [], match: [], after: [] };
  for (let visit: Visit | undefined = last; visit; visit = visit.from)
    if (visit.mask) found[visit.stretch].push(visit.mask);
  for (const masks of [found.before, found.match, found.after]) masks.reverse();
  return found;
}
