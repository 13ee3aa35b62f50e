import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { concat, re } from 'regexp-algebra';
import { diagram } from 'regexp-algebra/inspect';
import { entry } from '../../examples/access-log/grammar.js';
import { prismPatterns, uapPatterns } from '../support/corpora.js';
import { launch, screenshot } from './chromium.js';

const browser = await launch();
after(() => browser.close());

/** Runs in the page, and measures what the browser really drew. */
function faultsOf(text) {
  const parsed = new DOMParser().parseFromString(text, 'image/svg+xml');
  if (parsed.querySelector('parsererror, script')) return ['is no plain, well-formed SVG'];
  const svg = parsed.documentElement;
  document.body.replaceChildren(svg);
  const boundsOf = (selector) =>
    Array.from(svg.querySelectorAll(selector), (node) => node.getBoundingClientRect());
  const holds = (a, b) => a.left <= b.left && a.right >= b.right && a.top <= b.top && a.bottom >= b.bottom;
  const meet = (a, b) =>
    Math.min(a.right, b.right) - Math.max(a.left, b.left) > 1 &&
    Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > 1;
  const [canvas, labels, boxes] = [svg.getBoundingClientRect(), boundsOf('text'), boundsOf('g rect')];
  const solid = [...labels, ...boundsOf('g rect:not([fill=none])')];
  const crosses = (path) => {
    const matrix = path.getScreenCTM();
    const steps = Math.floor(path.getTotalLength() / 6);
    return Array.from({ length: steps }, (_, at) =>
      path.getPointAtLength(at * 6).matrixTransform(matrix),
    ).some(({ x, y }) =>
      solid.some(
        (area) => x > area.left + 1 && x < area.right - 1 && y > area.top + 1 && y < area.bottom - 1,
      ),
    );
  };
  return [
    boundsOf('text, g rect, path, circle').some((mark) => !holds(canvas, mark)) && 'is clipped',
    labels.some((a, at) => labels.slice(at + 1).some((b) => meet(a, b))) && 'has labels that overlap',
    boxes.some((a, at) => [...boxes.slice(at + 1), ...labels].some((b) => meet(a, b) && !holds(a, b))) &&
      'has a box that cuts something',
    Array.from(svg.querySelectorAll('path')).some(crosses) && 'has a track through a box or label',
  ].filter(Boolean);
}

test('nothing in a diagram is clipped or overlaps', async () => {
  const page = await browser.newPage();
  const real = [...prismPatterns(), ...uapPatterns()].filter(
    ({ source }, at) => at % 15 === 0 && source.length < 600,
  );
  const odd = [
    concat('</svg><script>alert(1)</script>\0\ud800', /[<&]]>/),
    re('i')`(?<a_rather_long_name>)(|中文😀|WWW)??(?>x{2,5}?)[]y{0}(?<!\1)`,
    concat(entry.toRegExp(), entry.toRegExp()).optional({ lazy: true }).oneOrMore().alt(entry.toRegExp()),
  ];
  for (const pattern of [...real, ...odd, entry.toRegExp()])
    assert.deepEqual(await page.evaluate(faultsOf, diagram(pattern)), [], String(pattern));
  await screenshot(page, 'diagram');
});
