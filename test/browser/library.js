import assert from 'node:assert/strict';
import { test } from 'node:test';
import { allOf, noneOf } from 'regexp-algebra/parts';
import { sourceFor } from 'regexp-algebra/targets';
import { launch, load } from './chromium.js';
import { launchFirefox } from './firefox.js';

for (const [name, start] of Object.entries({ Chromium: launch, Firefox: launchFirefox })) {
  test(`the worked examples hold in ${name}`, async (context) => {
    const browser = await start();
    context.after(() => browser.close());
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
}

for (const [name, start] of Object.entries({ Chromium: launch, Firefox: launchFirefox })) {
  test(`a slow pattern and a long text are matched in ${name}`, async (context) => {
    const browser = await start();
    context.after(() => browser.close());
    const page = await browser.newPage();
    await load(page, `export * from 'regexp-algebra/linear';`);
    const verdicts = await page.evaluate(() => [
      window.loaded.LinearRegExp.from(/^(a+)+$/).test(`${'a'.repeat(99)}!`),
      window.loaded.LinearRegExp.from(/^(?:a|bc)*$/).test('a'.repeat(20_000_000)),
    ]);
    assert.deepEqual(verdicts, [false, true]);
  });
}

test('prefixes masks an input through imask, in Chromium', async (context) => {
  const browser = await launch();
  context.after(() => browser.close());
  const page = await browser.newPage();
  await page.setContent('<input id="plate" /><input id="name" />');
  await load(page, `export { default as IMask } from 'imask'; export * from 'regexp-algebra/language';`);
  await page.evaluate(() => {
    const { IMask, prefixes } = window.loaded;
    IMask(document.querySelector('#plate'), { mask: prefixes(/^(?!XX)[A-Z]{2}-\d{3}$/) });
    IMask(document.querySelector('#name'), { mask: prefixes(/^\p{L}+😀$/u) });
  });
  await page.locator('#plate').pressSequentially('1XXaB-12x345');
  await page.locator('#name').pressSequentially('é1𐐀😀a');
  assert.deepEqual([await page.inputValue('#plate'), await page.inputValue('#name')], ['XB-123', 'é𐐀😀']);
});

test('URLPattern takes a part without groups', async (context) => {
  const browser = await launch();
  context.after(() => browser.close());
  const page = await browser.newPage();
  await load(page, `export * from 'regexp-algebra';`);
  const [refused, groups] = await page.evaluate(() => {
    const date = /(\d{4})-(\d\d)/;
    const paramsWith = ({ source }) => {
      try {
        return new URLPattern({ pathname: `/:date(${source})/:slug` }).exec({ pathname: '/2024-01/tea' })
          .pathname.groups;
      } catch (error) {
        return error.name;
      }
    };
    return [date, window.loaded.withoutGroups(date)].map(paramsWith);
  });
  assert.deepEqual([refused, groups], ['TypeError', { date: '2024-01', slug: 'tea' }]);
});

test('allOf is an HTML pattern', async (context) => {
  const browser = await launch();
  context.after(() => browser.close());
  const page = await browser.newPage();
  const rule = allOf(/[A-Z]/, /\d/, /^.{8,64}$/, noneOf(/\s/, /password/i, /[(|-]/));
  const texts = ['aB3defgh', 'aB3d', 'ab3defgh', 'aB3 defgh', 'myPassword1', 'aB3defg(', 'aB3defg😀'];
  const verdicts = await page.evaluate(
    ([pattern, values]) =>
      values.map((value) =>
        Object.assign(document.createElement('input'), { pattern, value }).checkValidity(),
      ),
    [sourceFor(rule, 'html'), texts],
  );
  assert.deepEqual(verdicts, [true, false, false, false, false, false, true]);
});
