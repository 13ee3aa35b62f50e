// A `LinearRegExp` must give just what a `ComposableRegExp` gives, which is the engine's own answer.

import { expect } from 'vitest';
// The build does not export the switch, so these come from the source on every engine.
import { forced } from '../../../../src/extras/analysis/searcher.js';
import { LinearRegExp } from '../../../../src/extras/linear/index.js';
import { ComposableRegExp } from '../../../../src/index.js';

/** Does the work with our own matcher alone. With a `patience` of 0 it uses its memo from the first step. */
export function withBacktracker(patience, work) {
  forced.patience = patience;
  try {
    return work();
  } finally {
    delete forced.patience;
  }
}

const entriesOf = (groups) => groups && [Object.getPrototypeOf(groups), Object.entries(groups)];
const shown = (match) =>
  match && [
    [...match],
    Object.keys(match),
    match.index,
    match.input,
    entriesOf(match.groups),
    match.indices && [[...match.indices], entriesOf(match.indices.groups)],
  ];

function execLoop(pattern, text) {
  const matches = [];
  for (let round = 0; round < 3; round++) matches.push(shown(pattern.exec(text)), pattern.lastIndex);
  return matches;
}

const METHODS = [
  execLoop,
  (pattern, text) => pattern.test(text),
  (pattern, text) => text.search(pattern),
  (pattern, text) => shown(text.match(pattern)),
  (pattern, text) => Array.from(pattern[Symbol.matchAll](text), shown),
  (pattern, text) => text.replace(pattern, '<$&|$1|$2|$<n>|$`>'),
  // Under `u`, Node 20 can pass '' for a group that is unmatched.
  (pattern, text) => text.replace(pattern, (...all) => JSON.stringify(all, (_, each) => each ?? '')),
  (pattern, text) => [text.split(pattern), text.split(pattern, 2)],
];

function resultsOf(pattern, text) {
  return METHODS.flatMap((method) =>
    [0, 1].map((lastIndex) => [method(Object.assign(pattern, { lastIndex }), text), pattern.lastIndex]),
  );
}

/**
 * Engines also try an empty match between the halves of a character, and do not always take a `lastIndex` there for the
 * whole character. And Node 26's search can miss a match at an emoji.
 */
function departsFromStandard(pattern, text) {
  if (!/[uv]/.test(pattern.flags) || !/[^\0-\uffff]/u.test(text)) return false;
  const flags = pattern.flags.replace(/[gy]/g, '');
  const [searching, sticky] = ['g', 'y'].map((flag) => new ComposableRegExp(pattern, flags + flag));
  const indexAt = (copy, lastIndex) => Object.assign(copy, { lastIndex }).exec(text)?.index;
  const starts = [...Array(text.length + 1).keys()].filter((at) => !(text.codePointAt(at - 1) > 0xffff));
  const firstFrom = (from) => starts.find((at) => at >= from && indexAt(sticky, at) === at);
  const stepsBack = (at) =>
    starts.includes(at) || [searching, sticky].every((copy) => indexAt(copy, at) === indexAt(copy, at - 1));
  return starts.some((from) => indexAt(searching, from) !== firstFrom(from)) || ![1, 2, 3].every(stepsBack);
}

/** V8 sorts alternatives that are plain words by their first letters, which in a lookbehind changes what it captures. */
function unsorted(pattern) {
  if (!/\(\?<[=!]/.test(pattern.source)) return pattern;
  const tokens = /\\q\{[^}]*\}|\\.|\[(?:\\.|[^\]])*\]|\|/gs;
  const source = pattern.source.replace(tokens, (token) => (token === '|' ? '|(?=)' : token));
  return new ComposableRegExp(source, pattern.flags);
}

export const newCounts = () => ({ patterns: 0, refused: 0, texts: 0, matched: 0, departures: 0 });

export function expectSameResults(given, texts, seen, searches = ['d', 'dg', 'y', 'gy']) {
  seen.patterns++;
  for (const search of searches) {
    const engine = new ComposableRegExp(given, given.flags.replace(/[dgy]/g, '') + search);
    let copies;
    try {
      copies = [0, 30].map((patience) => [patience, new LinearRegExp(engine)]);
    } catch (error) {
      if (!['REFUSED_BY_DIALECT', 'TOO_LONG'].includes(error.code)) throw error;
      seen.refused += 1 / searches.length;
      continue;
    }
    for (const text of texts) {
      seen.texts++;
      const expected = resultsOf(engine, text);
      if (expected[2][0]) seen.matched++;
      for (const [patience, linear] of copies) {
        const results = withBacktracker(patience, () => resultsOf(linear, text));
        if (JSON.stringify(results) === JSON.stringify(expected)) continue;
        if (departsFromStandard(engine, text)) seen.departures++;
        else
          expect(results, `${engine} on ${JSON.stringify(text)}, patience ${patience}`).toEqual(
            resultsOf(unsorted(engine), text),
          );
      }
    }
  }
}
