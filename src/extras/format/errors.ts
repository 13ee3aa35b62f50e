import { clip, CompositionError, describe } from '../../errors.js';
import type { Path } from './model.js';

/** Why a value cannot be written. Another alternative may still take it, so this is not yet the user's error. */
export class Refusal extends Error {
  constructor(
    reason: string,
    readonly path: Path = [],
  ) {
    super(reason);
  }

  within(outer: Path): Refusal {
    return new Refusal(this.message, [...outer, ...this.path]);
  }
}

export function expected(wanted: string, value: unknown): never {
  throw new Refusal(`Expected ${wanted}, but got ${describe(value)}.`);
}

/** Does the work of a call that writes, and gives a refusal its code. */
export function writing(call: string, work: () => string): string {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const { path, message } = error;
    const what = path.length > 0 ? describe(spellPath(path)) : 'this value';
    throw Object.assign(new CompositionError('UNWRITABLE', `${call}() cannot write ${what}. ${message}`), {
      path,
    });
  }
}

/** As in `servers[0].port`. */
export function spellPath(path: Path): string {
  const steps = path.map((step) => (typeof step === 'number' ? `[${step}]` : `.${clip(step)}`));
  return steps.join('').replace(/^\./, '');
}
