// What `sourceFor` writes, against what one would write by hand, on each engine. It installs them, as `test:targets` does.

import { wholeWord } from 'regexp-algebra/parts';
import { sourceFor } from 'regexp-algebra/targets';
import { buildJudges } from '../scripts/judges.js';
import { withPostgres } from '../test/extras/targets/judges/postgres.js';
import { go, java, pcre2, python, re2, rust } from '../test/extras/targets/judges/programs.js';
import { mapValues, report } from './race.js';

const ROUNDS = 15;
const LINE = 'On Monday 12 of the 30 teams met in room 4, to talk of foam, steam and the rest of it. ';

/** A pattern, the same by hand, and what it finds at the end of a long text. */
const JOBS = [
  [/\d{4}-\d\d-\d\d/, String.raw`\d{4}-\d\d-\d\d`, '2026-03-01'],
  [/[\w.]+@\w+\.\w+/, String.raw`[\w.]+@\w+\.\w+`, 'a@b.test'],
  [/https?:\/\/\S+/, String.raw`https?://\S+`, 'https://a.test'],
  [/(?:\d{1,3}\.){3}\d{1,3}/, String.raw`(?:\d{1,3}\.){3}\d{1,3}`, '10.0.0.1'],
  [/"[^"]*"/, '"[^"]*"', '"a"'],
  [/#[\da-f]{6}/i, String.raw`(?i)#[\da-f]{6}`, '#00ff00'],
  [/error|warning/i, '(?i)error|warning', 'Warning'],
  [/\s+=\s+/, String.raw`\s+=\s+`, ' = '],
  [/\b(?:cat|dog)\b/, String.raw`\b(?:cat|dog)\b`, 'dog'],
  [/<.+?>/, '<.+?>', '<b>'],
  [/.*foo/, '.*foo', '\nfoo'],
  [wholeWord('tea'), String.raw`\btea\b`, 'tea'],
];

function postgres(cases) {
  return withPostgres(async (client) => {
    const verdicts = [];
    for (const { source, texts } of cases) {
      const times = [];
      for (const text of texts) {
        // Many rows, so that the time is that of matching.
        const query =
          'explain (analyze, format json) select count(*) from generate_series(1, 5) as n where ($1 || n) ~ $2';
        times.push((await client.query(query, [text, source])).rows[0]['QUERY PLAN'][0]['Execution Time']);
      }
      verdicts.push({ times });
    }
    return verdicts;
  });
}

const ENGINES = {
  PCRE2: ['pcre2', pcre2('')],
  'with JIT': ['pcre2', pcre2('jit')],
  Python: ['python', python],
  RE2: ['re2', re2],
  Go: ['re2', go],
  Java: ['java', java],
  Rust: ['rust', rust],
  Postgres: ['postgres', postgres],
};

function sourceOrNothing(...args) {
  try {
    return sourceFor(...args);
  } catch (error) {
    if (error.code !== 'UNSUPPORTED_BY_TARGET') throw error;
    return undefined;
  }
}

/** For each job, the best time of ours over the best by hand: without an alphabet, and with one. */
async function ratiosOn([target, judge]) {
  const cases = JOBS.flatMap(([pattern, byHand, found]) => {
    const sources = [
      target === 'postgres' ? byHand.replaceAll('\\b', '\\y') : byHand,
      sourceOrNothing(pattern, target),
      sourceFor(pattern, target, { alphabet: /[\n -~]/ }),
    ];
    // By hand too, `.*foo` is quadratic on some engines.
    const text = `${''.padEnd(found.includes('foo') ? 2000 : 12_000, LINE)} ${found}`;
    return sources.map((source) => ({ source: source ?? '', texts: source ? Array(ROUNDS).fill(text) : [] }));
  });
  // The first pass warms the engine up.
  const times = (await judge([...cases, ...cases]))
    .slice(cases.length)
    .map((verdict) => Math.min(...verdict.times));
  return JOBS.map((_, at) =>
    [1, 2]
      .map((offset) => times[3 * at + offset] / times[3 * at])
      .map((ratio) => (ratio < Infinity ? ratio : undefined)),
  );
}

export async function targets() {
  buildJudges();
  const ratios = {};
  for (const [name, engine] of Object.entries(ENGINES)) ratios[name] = await ratiosOn(engine);
  for (const [which, title] of ['Against hand-written', 'The same, with an alphabet of ASCII'].entries()) {
    const rows = JOBS.map(([, byHand], at) => [
      `\`${byHand.replaceAll('|', '\\|')}\``,
      mapValues(ratios, (jobs) => jobs[at][which]),
    ]);
    report(title, Object.keys(ENGINES), rows);
  }
}
