// The characters at which a path can go on. A fork asks that of both its paths, so most of the time it takes one and
// pushes nothing. The answer is exact for ASCII, and all other characters are one case.

import type { CodePoints } from '../../../engine/code-points.js';
import { remember } from '../../../engine/remember.js';
import { leastLength, type Shape } from '../shape.js';

/** A bit for each case: the edge of the text, each ASCII character, and all the others. */
export type Starts = bigint;

const BEYOND_ASCII = 129;

export const NOTHING: Starts = 0n;
export const ANYTHING: Starts = (2n << 129n) - 1n;

/** The case of a code unit. The edge of the text is -1. */
export function caseOf(unit: number): number {
  return unit < 128 ? unit + 1 : BEYOND_ASCII;
}

export function startsOfSet(set: CodePoints): Starts {
  let starts = NOTHING;
  for (const [from, to] of set) {
    starts |= (2n << BigInt(caseOf(to))) - (1n << BigInt(caseOf(from)));
    if (to >= 128) break;
  }
  return starts;
}

/** Where the next character is not in the set, or may not be. */
export function startsOutside(set: CodePoints): Starts {
  return (ANYTHING ^ startsOfSet(set)) | (1n << BigInt(BEYOND_ASCII));
}

/** The first characters of those matches of a shape that are not empty. */
export function startsOfShape(shape: Shape, isBackward: boolean): Starts {
  switch (shape.kind) {
    case 'set':
      return shape.hasStrings ? ANYTHING : startsOfSet(shape.set);
    case 'reference':
      return ANYTHING;
    case 'look':
      return NOTHING;
    case 'alt':
    case 'concat': {
      let starts = NOTHING;
      for (const item of isBackward ? shape.items.toReversed() : shape.items) {
        starts |= startsOfShape(item, isBackward);
        if (shape.kind === 'concat' && leastLength(item) > 0) break;
      }
      return starts;
    }
    default:
      return startsOfShape(shape.body, isBackward);
  }
}

const tables = new Map<string, Uint8Array>();

/** 1 at each case that is among them. */
export function tableOf(starts: Starts): Uint8Array {
  return remember(tables, starts.toString(16), () => {
    const digits = starts.toString(2).padStart(BEYOND_ASCII + 1, '0');
    return new Uint8Array(BEYOND_ASCII + 1).map((_, at) => Number(digits[BEYOND_ASCII - at]));
  });
}
