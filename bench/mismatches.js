// What it costs to learn where a text goes wrong.

import { mismatch } from 'regexp-algebra/inspect';
import { nearMisses } from 'regexp-algebra/language';
import { race, report } from './race.js';
import { prismPatterns, uapPatterns } from '../test/support/corpora.js';

const GROWING = [
  [/^(?:\w+=\d+;)*$/, (size) => `${'key=1234;'.repeat(size / 10)}!`],
  [/^(?=.*[A-Z])(?=.*\d).{8,}$/, (size) => `A${'b'.repeat(size)}`],
  [/^(a+)+$/, (size) => `${'a'.repeat(size)}!`],
];

function missesOf(pattern) {
  try {
    return nearMisses(pattern, { count: 3, maxLength: 80 }).map((text) => [pattern, text]);
  } catch (error) {
    if (error.code !== 'UNDECIDED') throw error;
    return [];
  }
}

export function mismatches() {
  const cases = [...prismPatterns(), ...uapPatterns()].filter((_, at) => at % 7 === 0).flatMap(missesOf);
  const onEach = (ask) => () => () => cases.map(([pattern, text]) => ask(pattern, text));
  const real = race({ test: onEach((pattern, text) => text.search(pattern)), cost: onEach(mismatch) }, 9);
  const growth = GROWING.map(([pattern, textOf]) => {
    const asking = (text) => () => () => mismatch(pattern, text);
    const ratios = race({ short: asking(textOf(5000)), cost: asking(textOf(50_000)) }, 9);
    return [`${pattern}: ten times the text`, ratios];
  });
  report(
    'mismatch',
    ['cost'],
    [[`${cases.length} near misses of real patterns, against the engine`, real], ...growth],
  );
}
