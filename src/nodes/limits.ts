import { compositionError } from '../errors.js';

const MAX_DEPTH = 1000;
export const MAX_LENGTH = 10_000_000;
const MAX_CONSTRUCTS = 1_000_000;

export function checkDepth(depth: number): void {
  if (depth > MAX_DEPTH) {
    throw compositionError(
      'TOO_DEEP',
      'The pattern would nest deeper than 1,000 levels. Put its parts side by side, with concat() or alt().',
    );
  }
}

export function checkLength(length: number): void {
  if (length > MAX_LENGTH) {
    throw compositionError(
      'TOO_LONG',
      'The source would be longer than 10 million characters. Repeat a part with mult(), or split the pattern.',
    );
  }
}

export function checkLimits({ depth, size }: { depth: number; size: number }): void {
  checkDepth(depth);
  checkLength(size);
}

/** Each construct that is read costs an object or several, so this is what keeps a call within a small heap. */
export function checkConstructs(count: number): void {
  if (count > MAX_CONSTRUCTS) {
    throw compositionError(
      'TOO_LONG',
      'The pattern would have more than a million constructs. Split it, or pass its texts as strings.',
    );
  }
}
