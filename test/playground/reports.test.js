import { expect, it } from 'vitest';
import { MAX_MATCHES, reportsOn, samplesFor } from '../../playground/reports.js';

const part = (name, kind, value, flags = '') => ({ name, kind, value, flags });
const reports = (template, more) => [...reportsOn({ template, flags: '', parts: [], sample: '', ...more })];

it('fills holes by name, with text, a RegExp or a list', () => {
  const parts = [part('t', 'text', 'a.'), part('r', 'regexp', 'b|c', 'i'), part('l', 'list', 'x\n\nyz\n')];
  expect(reports('${t}${ r }${l}\\${t}', { parts })[0].source).toBe(
    String.raw`/a\.(?:[Bb]|[Cc])(?:yz|x)\$\{t}/`,
  );
});

it('labels groups as users see them, and stops at a limit', () => {
  const [, matches] = reports('(?>a)(?<n>b)|(?<n>c)(d)?', {
    flags: 'g',
    sample: 'ab'.repeat(MAX_MATCHES + 1),
  });
  expect(matches).toMatchObject({ groups: ['1 n', '2 n', '3'], more: true });
  expect(matches.found).toHaveLength(MAX_MATCHES);
  expect(matches.found[1]).toEqual({ start: 2, end: 4, captures: ['b', undefined, undefined] });
});

it.each([
  ['a\nb${alert(1)}c', [], 'No part is named "alert(1)".\n  b${alert(1)}c\n   ^'],
  ['${a', [], 'This interpolation is never closed with }.\n  ${a\n  ^'],
  ['${a}', [part('a', 'text', ''), part('a', 'text', '')], 'More than one part'],
  ['${a}', [part('a', 'regexp', '(')], 'In the part "a"'],
  ['a)', [], 'INVALID_SYNTAX: '],
  ['\\k<n>', [], 'OPEN_REFERENCE: '],
])('reports the error in %j', (template, parts, message) => {
  // syntax.test.js checks the place.
  expect({ ...reports(template, { parts }).at(-1), place: undefined }).toEqual({
    kind: 'error',
    message: expect.stringContaining(message),
  });
});

it('gives each piece of the sample to its innermost group, and replaces', () => {
  const [, matches] = reports('(a(b))(?=(c))', { flags: 'g', sample: '-abc', replacement: '[$2]' });
  expect(matches.stretches).toEqual([1, 2, 3].map((group) => ({ start: group, end: group + 1, group })));
  expect(matches.replaced).toBe('-[b]c');
});

it('gives samples and then near misses, or says why there are none', () => {
  const ask = (template, flags = '') => samplesFor({ template, flags, parts: [], sample: '' }, 1);
  expect(ask('^\\d{5}$', 'm').text).toMatch(/^(?:\d{5}\n){5}(?:\n(?!\d{5}$).+){5}$/);
  expect(ask('^\\d{5}$').text).toMatch(/^\d{5}$/);
  expect(ask('a^').note).toContain('No text');
});

it.each([
  ['\\d+', 'gmy', 'remove the flag y.'],
  ['^\\d+$', 'g', 'add the flag m.'],
  ['^\\d+$', '', 'add the flags g and m.'],
  ['(?<![^])\\d+', '', 'not between the lines around it.'],
])('gives a true hint for %s with "%s"', (template, flags, hint) => {
  const [, { misses }] = reports(template, { flags, sample: '1\n2\n3' });
  expect(misses.at(-1).reason).toContain(hint);
});
