import assert from 'node:assert/strict';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { re } from 'regexp-algebra';
import { sourceFor } from 'regexp-algebra/targets';
import { buildPlayground, servePlayground } from '../../scripts/playground.js';
import { launch, screenshot } from './chromium.js';

const [browser, server] = [await launch(), await servePlayground()];
after(() => Promise.all([browser.close(), server.close()]));

/** Opens the page. The test fails if the page logs an error, which a breach of its security policy does too. */
async function open(context, fragment = '', viewport = { width: 1280, height: 800 }) {
  const page = await browser.newPage({ viewport });
  const errors = [];
  page.on('pageerror', (error) => errors.push(error.message));
  page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
  context.after(async () => {
    await page.close();
    assert.deepEqual(errors, []);
  });
  await page.goto(server.url + fragment);
  return page;
}

const link = (state) =>
  `#v1=${encodeURIComponent(JSON.stringify({ flags: '', parts: [], sample: '', ...state }))}`;
const sees = (page, selector, hasText) => page.locator(selector, { hasText }).waitFor();
const textsOf = (page, selector) => page.locator(selector).allTextContents();

/** `page.fill` selects behind the editor's back, and may type before the editor has noticed. */
async function setTemplate(page, text) {
  await page.press('#template', 'ControlOrMeta+a');
  await page.keyboard.insertText(text);
}

test('shows the source, matches, groups and diagram of its example', async (context) => {
  const page = await open(context);
  await sees(page, '#summary', '2 matches');
  assert.match(await page.textContent('#source'), /^\/\\b\(\?<day>/);
  assert.deepEqual(await textsOf(page, 'mark'), ['1 Jan 1943', '28 FEBRUARY 1970']);
  assert.deepEqual(await textsOf(page, 'th'), ['At', 'Match', '1 day', '2 month', '3 year']);
  assert.deepEqual(await textsOf(page, 'tr:nth-child(2) td'), ['5', '1 Jan 1943', '1', 'Jan', '1943']);
  assert.ok(await page.$eval('#diagram', (image) => image.decode().then(() => image.naturalWidth > 300)));
  await screenshot(page, 'desktop');
});

test('follows the typing, and shows an error with its caret', async (context) => {
  const page = await open(context);
  await setTemplate(page, '$');
  await page.keyboard.type('{day}(x');
  await sees(page, '#cause', 'This group is never closed');
  assert.equal(await page.textContent('#excerpt'), '  ${…}(x\n      ^');
  assert.deepEqual(await textsOf(page, '.error-place'), ['(']);
  assert.deepEqual(await textsOf(page, '.syntax-hole'), ['${day}']);
  assert.equal(await page.isVisible('#source'), false);
  await screenshot(page, 'error');
  await page.keyboard.type(')?');
  await sees(page, '#source', '(x)?');
  assert.equal(await page.textContent('#cause'), '');
});

test('fills the sample text with samples and near misses', async (context) => {
  const page = await open(context, link({ template: '^[A-Z]{2}-\\d{3}$', flags: 'gm' }));
  await page.click('#fill');
  await sees(page, '#summary', '5 matches');
  assert.equal((await page.inputValue('#sample')).split('\n').length, 11);
  await page.waitForURL(/%5Cn/);
  await screenshot(page, 'samples');
});

test('keeps its state in the URL', async (context) => {
  const page = await open(context);
  await page.fill('#sample', '#100% & 2 feb 2002 😀');
  await page.waitForURL(/2002/);
  const second = await open(context, new URL(page.url()).hash);
  await sees(second, 'mark', '2 feb 2002');
  assert.equal(await second.inputValue('#sample'), '#100% & 2 feb 2002 😀');
  await second.goto(`${server.url}#v1=%7B`);
  await sees(second, '#notice', 'damaged');
});

test('never runs what a link holds, nor takes it for HTML', async (context) => {
  const markup = '"><img id="planted" src="x" onerror="window.ran=1">';
  const parts = [{ name: markup, kind: 'text', value: markup, flags: markup }];
  const page = await open(context, link({ template: `(\${${markup}})`, parts, sample: markup }));
  await sees(page, 'mark', markup);
  await setTemplate(page, `\${window.ran=1}${markup}`);
  await sees(page, '#cause', 'No part is named "window.ran=1"');
  assert.deepEqual(await page.evaluate(() => [window.ran, document.querySelector('#planted')]), [
    undefined,
    null,
  ]);
});

test('stops a match that would not end, and goes on working', async (context) => {
  const page = await open(context, link({ template: '^(a+)+$', sample: `${'a'.repeat(60)}b` }));
  await sees(page, '#cause', 'As a LinearRegExp it would finish');
  assert.equal(await page.isVisible('#diagram'), true);
  await setTemplate(page, '^(a++)+b$');
  await sees(page, '#summary', '1 match');
});

test('works by keyboard alone', async (context) => {
  const page = await open(context, link({ template: '' }));
  const { keyboard } = page;
  const tabAndType = (text) => keyboard.press('Tab').then(() => keyboard.type(text));
  await tabAndType('${word}');
  await tabAndType('g');
  await tabAndType(' '); // Adds a part, whose name takes the focus.
  await keyboard.type('word');
  await tabAndType('R'); // Its kind is RegExp.
  await tabAndType('');
  await tabAndType('a+');
  await tabAndType('i');
  await tabAndType('');
  await tabAndType('aA-a');
  await sees(page, '#summary', '2 matches');
  for (let back = 0; back < 4; back++) await keyboard.press('Shift+Tab');
  await keyboard.press('Enter'); // Removes it.
  await sees(page, '#cause', 'No part is named "word"');
  assert.equal(await page.evaluate(() => document.activeElement.id), 'add');
});

test('gives a group one colour in the sample, the table and the diagram', async (context) => {
  const page = await open(context);
  await sees(page, '#summary', '2 matches');
  const [sample, table, diagram] = await page.evaluate(() => {
    const coloursOf = (selector, key) =>
      Array.from(document.querySelectorAll(selector), (node) => getComputedStyle(node)[key]);
    const svg = decodeURIComponent(document.querySelector('#diagram').src.split(',')[1]);
    document.body.append(new DOMParser().parseFromString(svg, 'image/svg+xml').documentElement);
    return [
      coloursOf('mark:first-of-type span', 'backgroundColor'),
      coloursOf('th.group', 'backgroundColor'),
      coloursOf('[data-group]', 'fill'),
    ];
  });
  assert.equal(new Set(sample).size, 3);
  assert.deepEqual([table, diagram], [sample, sample]);
});

test('replaces, and keeps the replacement in the URL', async (context) => {
  const page = await open(context);
  await page.fill('#replacement', '<b>$<year></b>');
  await sees(page, '#replaced', 'Born <b>1943</b>, moved <b>1970</b>.');
  await page.waitForURL(/#v2=.*%3Cb%3E/);
  await sees(await open(context, new URL(page.url()).hash), '#replaced', '<b>1943</b>');
});

test('copies as code, as a literal and for each target, or says why not', async (context) => {
  const page = await open(context, link({ template: '(a)\\1$' }));
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  await sees(page, '#copied', 'const pattern = re`(a)\\1$`;');
  const targets = await page.$$eval('#copy-as option', (options) =>
    options.slice(2).map(({ value }) => value),
  );
  assert.throws(() => sourceFor('a', ''), { message: new RegExp(`targets ${targets.join(', ')}, but`) });
  await page.selectOption('#copy-as', 're2');
  await sees(page, '#copy-note', 'RE2 cannot express');
  assert.equal(await page.isDisabled('#copy'), true);
  await page.selectOption('#copy-as', 'python');
  await sees(page, '#copied', '\\Z');
  await page.click('#copy');
  await sees(page, '#copy-note', 'Copied');
  assert.equal(await page.evaluate(() => navigator.clipboard.readText()), '(a)\\1\\Z');
});

test('opens each example, and goes back from it', async (context) => {
  const page = await open(context, link({ template: 'mine' }));
  for (const example of await page.locator('#examples a').all()) {
    await example.click();
    await sees(page, '#summary', /^[1-9]/);
    await screenshot(page, await example.textContent());
    await page.goBack();
    await sees(page, '#summary', '0 matches');
    assert.equal(await page.textContent('#template'), 'mine');
  }
});

test('works when it is opened from a file, and says so if it is not built', async (context) => {
  const folder = mkdtempSync(join(tmpdir(), 'playground-'));
  context.after(() => rmSync(folder, { recursive: true }));
  await buildPlayground(folder);
  const page = await browser.newPage({ colorScheme: 'dark' });
  await page.goto(pathToFileURL(join(folder, 'index.html')).href);
  await page.fill('#sample', '2 Feb 2002');
  await sees(page, '#summary', '1 match');
  await page.waitForURL(/2002/);
  await screenshot(page, 'dark');
  await page.goto(pathToFileURL('playground/index.html').href);
  await sees(page, '#unbuilt', 'npm run playground');
});

test('fits a phone', async (context) => {
  const page = await open(context, '', { width: 320, height: 640 });
  await sees(page, '#summary', '2 matches');
  assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 320);
  await screenshot(page, 'phone');
});

const threeParts = ['one', 'two', 'three'].map((name) => ({ name, kind: 'text', value: name, flags: '' }));
const namesOfParts = (page) => page.$$eval('.part [name=name]', (fields) => fields.map(({ value }) => value));
const isOnScreen = (page, selector) =>
  page.$eval(selector, (node) => {
    const { left, top, width, height } = node.getBoundingClientRect();
    return node.contains(document.elementFromPoint(left + width / 2, top + height / 2));
  });

test('says where and why a line has no match, by pointer and by keyboard', async (context) => {
  const sample = 'AB-123\nAB-12x\nA<b>';
  const page = await open(context, link({ template: '^[A-Z]{2}-(?<number>\\d{3})$', flags: 'gm', sample }));
  await sees(page, '#summary', '1 match');
  assert.deepEqual(await textsOf(page, '#misses summary'), ['Line 2: AB-12x', 'Line 3: A<b>']);
  assert.equal(await page.isVisible('#misses pre'), false);
  await page.click('#misses summary');
  await sees(page, '#misses p:visible', 'Expected a digit in "number", at column 6:');
  await page.locator('#misses summary').last().press('Enter');
  await sees(page, '#misses p:visible', 'at column 2:');
  await screenshot(page, 'misses');
});

test('undoes Fill, by the keys and by its button', async (context) => {
  const page = await open(context, link({ template: '\\d+', flags: 'g' }));
  await page.fill('#sample', 'my own text');
  for (const undo of [() => page.keyboard.press('ControlOrMeta+z'), () => page.click('#undo')]) {
    await page.click('#fill');
    await sees(page, '#summary', /^[1-9]/);
    await undo();
    await sees(page, '#summary', /^0 matches/);
    assert.equal(await page.inputValue('#sample'), 'my own text');
  }
});

test('removes one part on a double click, and undoes that', async (context) => {
  const page = await open(context, link({ template: '${three}', parts: threeParts }));
  await page.dblclick('.part button');
  assert.deepEqual(await namesOfParts(page), ['two', 'three']);
  await page.keyboard.press('ControlOrMeta+z');
  assert.deepEqual(await namesOfParts(page), ['one', 'two', 'three']);
});

/** Presses Fill, and gives the new sample. */
async function fill(page) {
  const before = await page.inputValue('#sample');
  await page.click('#fill');
  await page.waitForFunction((old) => document.querySelector('#sample').value !== old, before);
  return page.inputValue('#sample');
}

test('undoes each Fill and Remove in turn, also after typing', async (context) => {
  const page = await open(context, link({ template: '\\d+', flags: 'g', parts: threeParts }));
  await page.fill('#sample', 'my own text');
  await page.click('.part button');
  const typed = `${await fill(page)}x`;
  await page.fill('#sample', typed);
  await fill(page);
  await page.fill('#flags', 'gi');
  for (const expected of [typed, 'my own text', 'my own text']) {
    await page.click('#undo');
    assert.equal(await page.inputValue('#sample'), expected);
  }
  assert.deepEqual(await namesOfParts(page), ['one', 'two', 'three']);
  assert.deepEqual([await page.inputValue('#flags'), await page.isVisible('#undo')], ['gi', false]);
});

test('goes back from an example to before a Fill, and can still undo that', async (context) => {
  const page = await open(context, link({ template: '\\d+', flags: 'g', sample: 'my own text' }));
  const filled = await fill(page);
  await page.click('#examples a');
  await page.goBack();
  await sees(page, '#highlighted', filled.split('\n')[0]);
  assert.equal(await page.isVisible('#undo'), true);
  await page.goBack();
  await sees(page, '#highlighted', 'my own text');
});

test('keeps a line open while it is typed, with its caret in view on a phone', async (context) => {
  const line = `${'a'.repeat(41)}!`;
  const page = await open(context, link({ template: '^a+$', sample: line }), { width: 320, height: 640 });
  await page.click('#misses summary');
  await page.fill('#sample', `a${line}`);
  await sees(page, '#misses p:visible', 'column 43');
  await page.waitForFunction(() => document.querySelector('#misses pre').scrollLeft > 0);
  await page.locator('#misses details').scrollIntoViewIfNeeded();
  assert.ok(await isOnScreen(page, '#misses pre span'));
});

test('says that it lists only the first lines without a match', async (context) => {
  const page = await open(context, link({ template: 'a', sample: 'b\n'.repeat(80) }));
  await sees(page, '#more-misses', /^These are the first \d+ of 80/);
});

test('marks a backreference that has no group', async (context) => {
  const page = await open(context, link({ template: '(?<a>x)\\k<b>' }));
  await sees(page, '#cause', 'OPEN_REFERENCE');
  assert.deepEqual(await textsOf(page, '.error-place'), ['\\']);
});

test('copies the current form, when Copy is pressed just after an edit', async (context) => {
  const page = await open(context, link({ template: 'a' }));
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  await sees(page, '#copied', 're`a`');
  await page.evaluate(async () => {
    const flags = Object.assign(document.querySelector('#flags'), { value: 'i' });
    flags.dispatchEvent(new Event('input', { bubbles: true }));
    // No worker can answer within a microtask.
    await Promise.resolve();
    document.querySelector('#copy').click();
  });
  await sees(page, '#copy-note', 'Copied');
  assert.match(await page.evaluate(() => navigator.clipboard.readText()), /re\('i'\)`a`/);
});

test('keeps the last keys when the page is left at once', async (context) => {
  const leavings = [(page) => page.click('#examples a'), (page) => page.goto('about:blank')];
  for (const leave of leavings) {
    const page = await open(context, link({ template: 'keys' }));
    await sees(page, '#summary', '0 matches');
    // The delayed save never comes.
    await page.evaluate(() => void (window.setTimeout = () => 0));
    await page.fill('#sample', 'last keys');
    await leave(page);
    await page.goBack();
    await sees(page, '#highlighted', 'last keys');
  }
});

test('keeps an error in sight, in a long line and on a scrolled page', async (context) => {
  const long = await open(context, link({ template: `${'a'.repeat(300)}\${none}${'b'.repeat(50)}` }));
  await sees(long, '#cause', 'No part');
  for (const selector of ['.error-place', '#cause', '#excerpt span'])
    assert.ok(await isOnScreen(long, selector), selector);

  const state = { template: '${three}', parts: threeParts };
  const scrolled = await open(context, link(state), { width: 800, height: 300 });
  await scrolled.locator('.part [name=name]').last().fill('other');
  await sees(scrolled, '#cause', 'No part');
  assert.equal(await isOnScreen(scrolled, '#editor'), false);
  for (const selector of ['#cause', '#excerpt span'])
    assert.ok(await isOnScreen(scrolled, selector), selector);
});

test('fills in a text that is shown to match, where lines would not', async (context) => {
  const page = await open(context, link({ template: '^\\d+$' }));
  await page.click('#fill');
  await sees(page, '#summary', '1 match');
  assert.deepEqual(await textsOf(page, 'mark'), [await page.inputValue('#sample')]);
  await sees(page, '#fill-note', 'add the flags g and m');
});

test('keeps the matches where Fill must refuse', async (context) => {
  const page = await open(context, link({ template: 'a{201}', sample: 'a'.repeat(201) }));
  await page.click('#fill');
  await sees(page, '#fill-note', 'No text of up to 200');
  await sees(page, '#summary:visible', '1 match');
  assert.equal(await page.isVisible('#source'), true);
});

test('says that the slashes of a literal are text', async (context) => {
  const page = await open(context);
  await setTemplate(page, '/\\d+/g');
  await sees(page, '#hint', 'The slashes in the template are matched as text');
  await setTemplate(page, '\\d+');
  await page.locator('#hint:empty').waitFor({ state: 'attached' });
});

test('takes any name in a comment, and copies code that runs', async (context) => {
  const page = await open(context, link({ template: 'a+\n# ${none} or \\', flags: 'x' }));
  await sees(page, '#source', '/a+/');
  const code = (await page.textContent('#copied')).replace(/^import .*/, '');
  assert.equal(String(new Function('re', `${code} return pattern;`)(re)), '/a+/');
});

test('opens a link whose template is now refused, and says how to mend it', async (context) => {
  const template = 'a+ # or ${b}';
  const parts = [{ name: 'b', kind: 'regexp', value: 'b', flags: '' }];
  const page = await open(context, link({ template, parts, flags: 'x' }));
  await sees(page, '#cause', 'Move the comment');
  assert.equal(await page.textContent('#template'), template);
});

test('does what the comment of the atomic example says', async (context) => {
  const page = await open(context);
  await page.click('text=An atomic group');
  await sees(page, '#template', 'change the > to :');
  await setTemplate(page, (await page.textContent('#template')).replace('>', ':'));
  await sees(page, '#cause', 'Stopped after');
});
