// Why a line of the sample has no match.

import type { ComposableRegExp } from 'regexp-algebra';
import { mismatch } from 'regexp-algebra/inspect';
import { clipped } from './clip.js';
import type { Found } from './reports.js';

const MAX_MISSES = 50;
/** The matches must not wait long for these. */
const MAX_MILLISECONDS = 200;
const MAX_LINE_LENGTH = 2000;

const MATCHES_ALONE = 'This line matches by itself. To match each line of the text, add the flags g and m.';

export interface Miss {
  /** Counted from 1. */
  readonly line: number;
  readonly text: string;
  readonly reason: string;
}

export function missesOf(pattern: ComposableRegExp, sample: string, found: readonly Found[]): Miss[] {
  const deadline = performance.now() + MAX_MILLISECONDS;
  const misses: Miss[] = [];
  let next = 0;
  for (const [at, text] of sample.split('\n').entries()) {
    const [start, end] = [next, next + text.length];
    next = end + 1;
    if (text === '' || found.some((match) => touches(match, start, end))) continue;
    misses.push({ line: at + 1, text: clipped(text, 60), reason: reasonFor(pattern, text) });
    if (misses.length === MAX_MISSES || performance.now() > deadline) break;
  }
  return misses;
}

function touches(match: Found, start: number, end: number): boolean {
  return match.start <= end && (match.end > start || match.start === start);
}

function reasonFor(pattern: ComposableRegExp, line: string): string {
  if (line.length > MAX_LINE_LENGTH) return 'This line is too long to explain here.';
  try {
    // The library sees the line alone, and so calls it line 1.
    return mismatch(pattern, line)?.message.replace(/ line 1,(?= column \d+:$)/m, '') ?? MATCHES_ALONE;
  } catch (error) {
    return (error as Error).message;
  }
}
