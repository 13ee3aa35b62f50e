import { CompositionError } from '../errors.js';

const MAX_DEPTH = 1000;
const MAX_LENGTH = 10_000_000;

export function checkDepth(depth: number): void {
  if (depth > MAX_DEPTH) {
    throw new CompositionError(
      'TOO_DEEP',
      'The pattern nests deeper than 1,000 levels. Put parts side by side.',
    );
  }
}

export function checkLength(length: number): void {
  if (length > MAX_LENGTH) {
    throw new CompositionError(
      'TOO_LONG',
      'The source would pass 10 million characters. Repeat with mult(), or split it.',
    );
  }
}

export function checkLimits({ depth, size }: { depth: number; size: number }): void {
  checkDepth(depth);
  checkLength(size);
}
