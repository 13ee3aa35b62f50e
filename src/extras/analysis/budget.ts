import { codedOverflow, compositionError, type CompositionError } from '../../errors.js';

export function undecided(cause: string): CompositionError {
  return compositionError('UNDECIDED', `This cannot be decided, as ${cause}`);
}

export function isUndecided(error: unknown): boolean {
  return (Object(error) as { code?: unknown }).code === 'UNDECIDED';
}

export function unlessUndecided<Result>(attempt: () => Result): Result | undefined {
  try {
    return attempt();
  } catch (error) {
    if (isUndecided(error)) return undefined;
    throw error;
  }
}

/** The steps that one call may take: about half a second of work. */
export const USUAL_STEPS = 1_000_000;

/** Counts steps and not time, so that an answer never depends on the machine. */
export class Budget {
  constructor(public left = USUAL_STEPS) {}

  readonly spend = (steps: number): void => {
    if ((this.left -= steps) < 0)
      throw undecided('the budget of steps is spent. Try it on smaller parts, or with smaller quantifiers.');
  };

  /** Runs `work` with a smaller budget. The steps that it does not use stay in this one. */
  upTo<Result>(steps: number, work: () => Result): Result {
    const reserve = Math.max(this.left - steps, 0);
    this.left -= reserve;
    try {
      return work();
    } finally {
      this.left += reserve;
    }
  }
}

/** For work that recurses over a pattern, and that no public call encloses. */
export function withinStack<Result>(work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw codedOverflow(error);
  }
}
