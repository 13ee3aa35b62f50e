// Times contenders by turns, so that a busy moment of the machine falls on all of them alike.

const ROUNDS = Number(process.env.BENCH_ROUNDS ?? 21);
const WARM_UP = 4;

/**
 * The median time of each contender, as a multiple of the first one's in the same round. A contender is a
 * function that prepares a round, which is not timed, and returns the work, which is.
 */
export function race(contenders, rounds) {
  const timed = (prepare) => () => {
    const work = prepare();
    const start = performance.now();
    work();
    return performance.now() - start;
  };
  return compare(mapValues(contenders, timed), rounds);
}

/** The same, for contenders that time themselves. */
export function compare(contenders, rounds = ROUNDS) {
  const entries = Object.entries(contenders).map(([name, measure]) => ({ name, measure, times: [] }));
  for (let round = -WARM_UP; round < rounds; round++) {
    for (const { measure, times } of round % 2 ? entries.toReversed() : entries) {
      const time = measure();
      if (round >= 0) times.push(time);
    }
  }
  const baseline = entries[0].times;
  return Object.fromEntries(
    entries.map(({ name, times }) => [name, median(times.map((time, round) => time / baseline[round]))]),
  );
}

export function mapValues(object, change) {
  return Object.fromEntries(Object.entries(object).map(([name, value]) => [name, change(value, name)]));
}

function median(numbers) {
  return numbers.toSorted((a, b) => a - b)[numbers.length >> 1];
}

/** Prints rows of `[title, { column: ratio }]` as a Markdown table. */
export function report(heading, columns, rows) {
  const cell = (ratio) => ratio?.toPrecision(ratio < 1 ? 2 : 3) ?? '';
  const lines = [
    [heading, ...columns],
    [heading, ...columns].map(() => '---'),
    ...rows.map(([title, ratios]) => [title, ...columns.map((column) => cell(ratios[column]))]),
  ];
  console.log(`\n${lines.map((cells) => `| ${cells.join(' | ')} |`).join('\n')}`);
}
