import { compositionError } from '../../errors.js';

const LONGEST = 50_000_000;

/** Gives a function to pass each piece of a long text through. It throws before the text outgrows the memory. */
export function outputMeter(): (piece: string) => string {
  let length = 0;
  return (piece) => {
    if ((length += piece.length) <= LONGEST) return piece;
    throw compositionError(
      'TOO_LONG',
      'The result would be longer than 50 million characters. Look at the parts one by one.',
    );
  };
}
