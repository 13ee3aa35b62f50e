import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { launch, load } from './chromium.js';

const browser = await launch();
after(() => browser.close());

test('the worked examples hold in the browser', async () => {
  const page = await browser.newPage();
  await load(
    page,
    `export * as library from 'regexp-algebra'; export * from './test/law/worked-examples.js';`,
  );
  const checks = await page.evaluate(() => {
    const { library, workedExamples, workedResults, outcomeOf } = window.loaded;
    const matchesWhole = ({ source, flags }, text) =>
      new RegExp(`(?:${source})(?![\\s\\S])`, `${flags}y`).test(text);
    return [
      ...workedExamples(library).flatMap(([build, yes, no]) =>
        [...yes, ...no].map((text) => [
          `${build} on ${text}`,
          matchesWhole(build(), text),
          yes.includes(text),
        ]),
      ),
      ...workedResults(library).map(([call, outcome]) => [String(call), outcomeOf(call), outcome]),
    ];
  });
  assert.ok(checks.length > 40);
  for (const [name, actual, expected] of checks) assert.equal(actual, expected, name);
});
