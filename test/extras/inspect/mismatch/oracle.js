// What `mismatch` promises, checked with the engine and with `progress`.

import { mismatch } from 'regexp-algebra/inspect';
import { progress } from 'regexp-algebra/language';
import { expect } from 'vitest';
import { searchTest } from '../../../support/small-patterns.js';

const QUOTED = /"((?:\\.|[^"\\])+)"/.source;
const NAMED = {
  'a digit': '07',
  'a non-digit': 'a-',
  whitespace: ' \n',
  'non-whitespace': 'a-',
  'a word character': 'aZ_0',
  'a non-word character': ' -',
  'any character': 'a \n',
  'any character but a line break': 'a -',
};

const unquoted = (text) => new Function(`return "${text}"`)();

/** Some characters that a phrase promises, read from its words alone. */
export function charactersIn(phrase) {
  const plain = phrase.replace(' (any case)', '');
  if (Object.hasOwn(NAMED, plain)) return [...NAMED[plain]];
  if (!/^(?:one of |")/.test(plain) || / except | that is also |\(/.test(plain)) return [];
  return Array.from(plain.matchAll(new RegExp(QUOTED, 'g')), ([, text]) => unquoted(text));
}

/** Counts what it has checked in `seen`, so that a test can assert that there was something. */
export function expectTrueReport(pattern, text, seen) {
  const title = `${pattern} on ${JSON.stringify(text)}`;
  let report;
  seen.asked++;
  try {
    report = mismatch(pattern, text);
  } catch (error) {
    if (error.code !== 'UNDECIDED') throw error;
    // On Node 26, a search can miss what a sticky match finds. No answer is right then, so that is not counted.
    const contradictsItself =
      /departs/.test(error.message) && searchTest(pattern)(text) && text.search(pattern) < 0;
    return contradictsItself ? undefined : void seen.undecided++;
  }
  pattern.lastIndex = 0;
  expect(report === null, title).toBe(pattern.test(text));
  if (!report) return undefined;
  expect(report.message, title).toMatch(/^[^\p{C}\n]+\n[^\p{C}\n]+\n +\^$/u);
  // What a failed lookahead expects lets that lookahead hold, and the rest may then fail sooner.
  if (/\(\?=|\\[1-9k]/.test(pattern.source)) return report;
  // In a search, another attempt may be the best afterwards. So only the attempt from the start is followed.
  const sticky = new pattern.constructor(pattern, `${pattern.flags.replace(/[gy]/g, '')}y`);
  const { index, expected } = mismatch(sticky, text);
  const width = /[uv]/.test(pattern.flags) && text.codePointAt(index) > 0xffff ? 2 : 1;
  for (const char of expected.flatMap(charactersIn).filter((each) => each.isWellFormed())) {
    const changed = text.slice(0, index) + char + text.slice(index + width);
    expect(mismatch(sticky, changed)?.index ?? Infinity, `${title} with ${char}`).toBeGreaterThan(index);
    seen.entries++;
  }
  return report;
}

/** For an anchored pattern without lookarounds or references. */
export function expectLongestPrefix(pattern, text, { index }, seen) {
  const next = index + (/[uv]/.test(pattern.flags) && text.codePointAt(index) > 0xffff ? 2 : 1);
  const title = `${pattern} on ${JSON.stringify(text)} at ${index}`;
  try {
    if (progress(pattern, '') === 'impossible') return;
    expect(progress(pattern, text.slice(0, index)), title).not.toBe('impossible');
    if (index < text.length) expect(progress(pattern, text.slice(0, next)), title).toBe('impossible');
    seen.prefixes++;
  } catch (error) {
    if (error.code !== 'UNDECIDED') throw error;
  }
}

export const newCounts = () => ({ asked: 0, undecided: 0, entries: 0, prefixes: 0 });
