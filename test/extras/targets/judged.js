// The real engines judge `sourceFor`. `npm run test:targets` installs them, and runs this file.

import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { sourceFor } from 'regexp-algebra/targets';
import { nearMisses } from '../../support/samples.js';
import { LARGE, NEEDED, PARTS, TRAPS } from './cases.js';
import { random, SETS, strings } from './sets.js';
import { ALL_REFUSED, floorOf } from './floors.js';
import { JUDGES } from './judges/index.js';
import { trial } from './judges/trial.js';

function assertNoneWrong(wrong) {
  const shortest = wrong.toSorted((a, b) => a.length - b.length).slice(0, 10);
  assert.ok(wrong.length === 0, `${wrong.length} are wrong:\n${shortest.join('\n')}`);
}

for (const target of process.env.TARGETS?.split(',') ?? Object.keys(JUDGES)) {
  describe(target, () => {
    for (const [title, cases] of Object.entries(SETS)) {
      test(`${title} are exact, or refused no more often than they were`, async (context) => {
        const { wrong, refused } = await trial(target, cases);
        assertNoneWrong(wrong);
        if (process.env.LAW_REPORT) console.log(refused.sort().join('\n'));
        const exact = 100 - (100 * refused.length) / cases.length;
        context.diagnostic(`${exact.toFixed(1)}% of ${cases.length} are exact`);
        const floor = floorOf(title, target);
        if (floor === ALL_REFUSED) assert.equal(refused.length, cases.length);
        else assert.ok(floor > 0 && exact >= floor);
      });
    }

    test('the known traps are avoided', async () => {
      assertNoneWrong((await trial(target, [...TRAPS, ...PARTS])).wrong);
    });

    test('what the engine takes is not refused', async () => {
      assert.deepEqual(
        await trial(
          target,
          NEEDED.filter(({ targets }) => targets.includes(target)),
        ),
        { refused: [], wrong: [] },
      );
    });

    test('nothing is too large for the engine', async () => {
      assertNoneWrong((await trial(target, LARGE)).wrong);
    });

    test('any string matches just itself', async () => {
      const cases = strings.map((part) => ({
        part,
        texts: [part, `${part}\n`, ...nearMisses(part, random)],
      }));
      assert.deepEqual(await trial(target, cases), { refused: [], wrong: [] });
    });

    test('the judge notices pasted source', async () => {
      const cases = ['a', sourceFor(/a/i, target), '('].map((source) => ({ source, texts: ['A'] }));
      for (const { judge, hidesErrors } of Object.values(JUDGES[target].readers)) {
        const [pasted, ours, broken] = await judge(cases);
        assert.ok(!pasted.results[0] && ours.results[0] && (hidesErrors ? broken.results : broken.error));
      }
    });
  });
}
