// What `mismatch` promises, checked with the engine and with `progress`.

import { mismatch } from 'regexp-algebra/inspect';
import { progress } from 'regexp-algebra/language';
import { expect } from 'vitest';
import { toPiece } from '../../../../src/combinators/compose.js';
import { expectedAt } from '../../../../src/extras/inspect/mismatch/expected.js';
import { Explainer } from '../../../../src/extras/inspect/mismatch/explainer.js';
import { placeAt } from '../../../../src/extras/inspect/mismatch/place.js';
import { argument } from '../../../../src/regexp/calls.js';
import { searchTest } from '../../../support/small-patterns.js';

/** The furthest failure of the best attempt, which is the place where no typo is found. */
export function furthestFailure(pattern, text) {
  const explainer = new Explainer(toPiece(argument(pattern, 'mismatch')), text);
  const attempt = explainer.bestAttempt(explainer.runOn(text), explainer.starts());
  return attempt && { index: attempt.index, expected: () => expectedAt(placeAt(explainer, attempt)).phrases };
}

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
  const { index, expected } = furthestFailure(sticky, text) ?? { expected: () => [] };
  const width = /[uv]/.test(pattern.flags) && text.codePointAt(index) > 0xffff ? 2 : 1;
  for (const char of expected()
    .flatMap(charactersIn)
    .filter((each) => each.isWellFormed())) {
    const changed = text.slice(0, index) + char + text.slice(index + width);
    expect(furthestFailure(sticky, changed)?.index ?? Infinity, `${title} with ${char}`).toBeGreaterThan(
      index,
    );
    seen.entries++;
  }
  return report;
}

/** For an anchored pattern without lookarounds or references. */
export function expectLongestPrefix(pattern, text, seen) {
  const { index } = furthestFailure(pattern, text);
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

/** Each text that one edit at an index makes, with how many characters it adds. */
export function editsAt(text, index, chars) {
  const [before, rest] = [text.slice(0, index), text.slice(index)];
  const added = chars.map((char) => [before + char + rest, 1]);
  if (rest === '') return added;
  return [...added, [before + rest.slice(1), 0], ...chars.map((char) => [before + char + rest.slice(1), 1])];
}

/** The place that the rule gives for an anchored pattern without wildcards, by trying every edit on the engine. */
export function placeByRule(pattern, text, chars) {
  const { index: furthest } = furthestFailure(pattern, text);
  const indexesFrom = (from, { length }) => Array.from({ length: length + 1 - from }, (_, at) => from + at);
  const mends = (edited, added, edits) => pattern.test(edited) && edited.length - added > edits;
  const byOne = (at) => editsAt(text, at, chars).some(([edited, added]) => mends(edited, added, 1));
  const byTwo = (at) =>
    editsAt(text, at, chars).some(([once, first]) =>
      indexesFrom(at + first, once).some((later) =>
        editsAt(once, later, chars).some(([twice, second]) => mends(twice, first + second, 2)),
      ),
    );
  if (furthest < text.length && editsAt(text, furthest, chars).some(([edited]) => pattern.test(edited)))
    return furthest;
  return indexesFrom(0, text).findLast(byOne) ?? indexesFrom(0, text).findLast(byTwo) ?? furthest;
}
