// Why a line of the sample has no match.

import type { ComposableRegExp } from 'regexp-algebra';
import { mismatch } from 'regexp-algebra/inspect';
import { clipped } from './clip.js';
import { flagAdvice } from './flag-advice.js';
import type { Found } from './reports.js';

const MAX_MISSES = 50;
/** The matches must not wait long for these. */
const MAX_MILLISECONDS = 200;
const MAX_LINE_LENGTH = 2000;

export interface Miss {
  /** Counted from 1. */
  readonly line: number;
  readonly text: string;
  readonly reason: string;
}

/** The first of them, and how many there are. */
export function missesOf(
  pattern: ComposableRegExp,
  sample: string,
  found: readonly Found[],
): { misses: Miss[]; missed: number } {
  const deadline = performance.now() + MAX_MILLISECONDS;
  const misses: Miss[] = [];
  let [next, missed] = [0, 0];
  for (const [at, text] of sample.split('\n').entries()) {
    const [start, end] = [next, next + text.length];
    next = end + 1;
    if (text === '' || found.some((match) => touches(match, start, end))) continue;
    if (++missed > MAX_MISSES || (missed > 1 && performance.now() > deadline)) continue;
    const reason = reasonFor(pattern, text) ?? whyNotInPlace(pattern, sample, start, end);
    misses.push({ line: at + 1, text: clipped(text, 60), reason });
  }
  return { misses, missed };
}

function touches(match: Found, start: number, end: number): boolean {
  return match.start <= end && (match.end > start || match.start === start);
}

function reasonFor(pattern: ComposableRegExp, line: string): string | undefined {
  if (line.length > MAX_LINE_LENGTH) return 'This line is too long to explain here.';
  try {
    // The library sees the line alone, and so calls it line 1.
    return mismatch(pattern, line)?.message.replace(/ line 1,(?= column \d+:$)/m, '');
  } catch (error) {
    return (error as Error).message;
  }
}

function whyNotInPlace(pattern: ComposableRegExp, sample: string, start: number, end: number): string {
  const advice = flagAdvice(pattern, (changed) => {
    changed.lastIndex = start;
    return (changed.exec(sample)?.index ?? Infinity) <= end;
  });
  if (advice) return `This line matches by itself. To match each line of the text, ${advice}.`;
  return 'This line matches by itself, but not between the lines around it.';
}
