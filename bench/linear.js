// `LinearRegExp` on real patterns, beside the engine and re2js.

import assert from 'node:assert/strict';
import { LinearRegExp } from 'regexp-algebra/linear';
import { statelessPatterns } from '../test/support/corpora.js';
import { nearMisses, sampleTexts, seededRandom } from '../test/support/samples.js';
import { RE2JS } from './peers/index.js';
import { mapValues, race, report } from './race.js';

// No public call says who matches.
const [OWN_TWIN] = Object.getOwnPropertySymbols(LinearRegExp.prototype);

const SLOW = String.raw`^(?=.*\d)(\w+\s?)+$`;
const PROSE = 'The quick brown fox, aged 12, jumps over the lazy dog (twice). ';

function attempt(make) {
  try {
    return make();
  } catch {
    return undefined;
  }
}

function withRe2({ source, ignoreCase, multiline, dotAll }) {
  const flags = [ignoreCase && RE2JS.CASE_INSENSITIVE, multiline && RE2JS.MULTILINE, dotAll && RE2JS.DOTALL];
  return RE2JS.compile(
    RE2JS.translateRegExp(source),
    flags.reduce((a, b) => a | b),
  );
}

/** Texts that do the engine no harm: some that match and some that nearly do, alone and in a line of prose. */
function casesOf(patterns) {
  const random = seededRandom(1);
  return patterns.map((literal) => {
    const own = sampleTexts(literal, 2, random).map((text) => text.slice(0, 60));
    const texts = [...own, nearMisses(own[0], random)[4]].flatMap((text) => [
      text,
      `${PROSE}${text} ${PROSE}`,
    ]);
    const start = performance.now();
    const linear = attempt(() => LinearRegExp.from(literal));
    linear?.test(texts[0]);
    const firstMatch = performance.now() - start;
    const isProven = Boolean(linear?.[OWN_TWIN].searcher.engine);
    return { literal, texts, linear, firstMatch, isProven };
  });
}

const FINDERS = {
  engine: ({ literal }, text) => literal.exec(text),
  LinearRegExp: ({ linear }, text) => linear.exec(text),
  re2js({ re2 }, text) {
    const matcher = re2.matcher(text);
    return matcher.find() && matcher.group(matcher.groupCount());
  },
};

/** Each pattern runs many times in a row, as in a program that has only a few. */
function raceOn(cases, finders) {
  const findAll = (find) => () => () => {
    for (const each of cases)
      for (let round = 0; round < 20; round++) for (const text of each.texts) find(each, text);
  };
  return race(mapValues(finders, findAll), 7);
}

function growth() {
  const pattern = LinearRegExp.parse(SLOW);
  const testing = (text) => () => () => assert.equal(pattern.test(text), false);
  const textOf = (words) => `${'a1 '.repeat(words)}!`;
  return race({ short: testing(textOf(100_000)), LinearRegExp: testing(textOf(1_000_000)) }, 5);
}

export function linear() {
  const cases = casesOf(statelessPatterns(6)).map((each) => ({
    ...each,
    re2: attempt(() => withRe2(each.literal)),
  }));
  const [proven, others] = [true, false].map((isProven) =>
    cases.filter((each) => each.linear && each.isProven === isProven),
  );
  const { re2js, ...ours } = FINDERS;
  report(
    'exec on real patterns, against the literal',
    ['LinearRegExp', 're2js'],
    [
      ['proven', raceOn(proven, ours)],
      ['not proven', raceOn(others, ours)],
      [
        'not proven, and re2js compiles them',
        raceOn(
          others.filter(({ re2 }) => re2),
          { ...ours, re2js },
        ),
      ],
      ['3 MB with a bad end, against 300 kB', growth()],
    ],
  );

  const start = performance.now();
  assert.equal(LinearRegExp.parse(SLOW).test(`${'a1 '.repeat(1e6)}!`), false);
  console.log(`\n3 MB with a bad end: ${Math.round(performance.now() - start)} ms.`);

  const share = (some, all) => `${((100 * some.length) / all.length).toFixed(1)}%`;
  const plain = cases.filter(({ literal }) => !/\\[1-9]/.test(literal.source));
  const times = cases.map(({ firstMatch }) => firstMatch).sort((a, b) => a - b);
  const [median, high] = [0.5, 0.95].map((part) => times[Math.floor(part * times.length)].toFixed(1));
  console.log(`\nOf ${cases.length} patterns, ${share(proven, cases)} are proven.`);
  for (const name of ['linear', 're2'])
    console.log(
      `${name} takes ${share(
        plain.filter((each) => each[name]),
        plain,
      )} of those without a backreference, and ${share(
        cases.filter((each) => each[name]),
        cases,
      )} of all.`,
    );
  console.log(
    `Building and the first match: ${median} ms at the median, and ${high} ms at the 95th percentile.`,
  );
}
