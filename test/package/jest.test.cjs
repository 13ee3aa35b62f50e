// Jest as it comes, with no configuration, requires every run-time entry.

const { ComposableRegExp, concat, re, reader } = require('regexp-algebra');
const { list } = require('regexp-algebra/format');
const mini = require('regexp-algebra/mini');
const { checkRedos, explain } = require('regexp-algebra/inspect');
const { progress } = require('regexp-algebra/language');
const { numberRange } = require('regexp-algebra/parts');
const { sourceFor } = require('regexp-algebra/targets');
const { transform } = require('regexp-algebra/tree');

test('the main entry', () => {
  const pattern = re`^${'a.b'}=(?<n>\d+)${/[a-f]+/i}$`;
  expect('a.b=12Fe').toMatch(pattern);
  expect(reader(pattern, { n: Number }).read('a.b=12Fe')).toEqual({ n: 12 });
  expect(() => concat(undefined)).toThrow(TypeError);
});

test('the other entries, which share its classes', async () => {
  expect(transform(numberRange(1, 9), {})).toBeInstanceOf(ComposableRegExp);
  expect(list(/\d/, ',').parse('1,2')).toEqual(['1', '2']);
  expect('a.b').toMatch(mini.re`^${'a.b'}$`);
  expect(progress(re`ab`, 'a')).toBe('incomplete');
  expect(explain(re`\d`)).toBe('a digit');
  expect(sourceFor(re`\d$`, 'python')).toBe('[0-9]\\Z');
  expect((await checkRedos(/^(a+)+$/)).status).toBe('vulnerable');
});
