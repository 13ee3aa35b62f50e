// Needs site/, which `npm run docs` builds.

import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { after, test } from 'node:test';
import { servePlayground } from '../../scripts/playground.js';
import { launch, screenshot } from './chromium.js';

const [browser, server] = [await launch(), await servePlayground()];
after(() => Promise.all([browser.close(), server.close()]));

test('every page fits a phone, and shows its title once', async () => {
  const page = await browser.newPage({ viewport: { width: 390, height: 800 } });
  const files = readdirSync('site', { recursive: true }).filter((file) => file.endsWith('.html'));
  assert.ok(files.length > 50);
  const faults = [];
  for (const file of files) {
    await page.goto(new URL(`/${file}`, server.url).href);
    const [width, titles] = await page.evaluate(() => [
      document.documentElement.scrollWidth,
      document.querySelectorAll('h1').length,
    ]);
    if (width > 390 || titles !== 1) faults.push(`${file} is ${width} px wide, and has ${titles} titles`);
    if (/^index|tag\.html|performance/i.test(file)) await screenshot(page, `site ${file.replace('/', ' ')}`);
  }
  assert.deepEqual(faults, []);
});

test('the playground and the manual link to each other', async () => {
  const page = await browser.newPage();
  await page.goto(server.url);
  await page.click('text=The manual');
  await page.click('text=Open the playground');
  await page.locator('#summary', { hasText: '2 matches' }).waitFor();
});

test('the search finds words in the manual and on its front page, and takes any text', async () => {
  const page = await browser.newPage();
  const errors = [];
  page.on('pageerror', (error) => errors.push(error.message));
  const searches = [
    ['tatweel', 'Ready-made parts'],
    ['Safari', /^\s*regexp-algebra/],
    ['install', 'regexp-algebra'],
    ['error:', 'Errors'],
    ['(?:', 'Safe patterns'],
    ['^$', 'Tutorial'],
    ['zzzq~', 'No results found'],
  ];
  for (const [typed, hasText] of searches) {
    await page.goto(new URL('/index.html', server.url).href);
    await page.click('#tsd-search-trigger');
    await page.locator('#tsd-search-input').pressSequentially(typed, { delay: 100 });
    await page.locator('#tsd-search-results, #tsd-search-status').filter({ hasText }).waitFor();
  }
  assert.deepEqual(errors, []);
});
