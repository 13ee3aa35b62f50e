import { expect, it } from 'vitest';
import { reportsOn } from '../../playground/reports.js';
import { syntaxOf } from '../../playground/syntax.js';

it('tells the kinds of syntax apart, and knows a comment only in verbose text', () => {
  const template = '^(?<a>[${b})]+\\(${c}) # d';
  const kinds = (isVerbose) =>
    syntaxOf(template, isVerbose).map(({ from, to, kind }) => `${kind} ${template.slice(from, to)}`);
  expect(kinds(false)).toEqual([
    'place ^',
    'paren (?<a>',
    'class [${b})]',
    'count +',
    'escape \\(',
    'hole ${c}',
    'paren )',
  ]);
  expect(kinds(true).at(-1)).toBe('comment # d');
});

// § stands before the error.
it.each([
  '${part}§(x',
  'a\n\t😀${ part }§)b\nc',
  'a§${none}',
  '(\n)\n§)\n)',
  'a${part}§${',
  ...[0, 1, 2, 3].map(
    (more) => `x${'${part}'.repeat(20)}${'y'.repeat(more)}§)${'z'.repeat(more)}${'${part}'.repeat(20)}`,
  ),
])('finds the place of the error in %j', (marked) => {
  const template = marked.replace('§', '');
  const parts = [{ name: 'part', kind: 'text', value: 'a', flags: '' }];
  const [{ place }] = reportsOn({ template, flags: '', parts, sample: '' });
  expect(place).toBe(marked.indexOf('§'));
});
