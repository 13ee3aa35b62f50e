import { compositionError, type CompositionError } from '../../errors.js';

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

/** Counts steps and not time, so that an answer never depends on the machine. */
export class Budget {
  /** The usual one lasts about half a second. */
  constructor(public left = 1_000_000) {}

  readonly spend = (steps: number): void => {
    if ((this.left -= steps) < 0)
      throw undecided('the budget of steps is spent. Try it on smaller parts, or with lower counts.');
  };
}
