// What a diagram looks like in a browser is checked in test/browser/diagram.js.

import { alt, concat, group, re } from 'regexp-algebra';
import { diagram } from 'regexp-algebra/inspect';
import { expect, it } from 'vitest';
import { isQuick } from '../../../support/fuzz.js';

const labelsOf = (svg) => Array.from(svg.matchAll(/<text[^>]*>([^<]*)</g), ([, text]) => text);
const tagsOf = (svg) => new Set(Array.from(svg.matchAll(/<([^\s/>]+)/g), ([, name]) => name));

it('labels each construct', () => {
  expect(labelsOf(diagram(re('i')`^(?<n>ab|\d{2,3})(?!-)\k<n>`)).sort()).toEqual(
    [
      'start of input',
      'group 1 "n"',
      '"ab"',
      'any case',
      'a digit',
      '2 to 3 times',
      'not followed by',
      '"-"',
      'the text of group 1 "n"',
      'any case',
    ].sort(),
  );
});

it('keeps pattern text as text, and needs nothing from outside', () => {
  const svg = diagram(concat('</text><script>alert(1)</script>&', /]]>\0\uffff/));
  expect([...tagsOf(svg)].sort()).toEqual(['circle', 'desc', 'g', 'path', 'rect', 'svg', 'text', 'title']);
  expect(labelsOf(svg).join('')).toBe(
    String.raw`"&lt;/text&gt;&lt;script&gt;alert(1)&lt;/script&gt;&amp;]]&gt;\x00\uFFFF"`,
  );
  expect(svg).not.toMatch(/href|url\(/);
});

it('wraps a long text and a long row, and loses none of it', () => {
  const text = 'line\n'.repeat(200);
  const svg = diagram(concat(text, Array(50).fill(/\d/)));
  expect(Number(/width="(\d+)/.exec(svg)[1])).toBeLessThan(1500);
  expect(labelsOf(svg).join('')).toBe(JSON.stringify(text) + 'a digit'.repeat(50));
});

it.skipIf(isQuick)('takes the deepest pattern that can be built, and a long list', () => {
  let deep = group('a');
  for (let level = 1; level < 1000; level++) deep = group(alt(concat(deep.optional(), 'b'), 'c'));
  expect(labelsOf(diagram(deep))).toContain('group 1000');
  expect(labelsOf(diagram(alt(Array.from({ length: 20_000 }, (_, at) => at))))).toHaveLength(20_000);
});
