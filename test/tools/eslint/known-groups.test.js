import { describe, expect, it } from 'vitest';
import { lint, PARSERS } from '../../support/lint.js';

const START = `import { concat, group, re, reader } from 'regexp-algebra';
  import { outside } from './outside.js';
  const year = /(?<year>\\d{4})/;
  const date = re\`\${year}-(?<month>\\d\\d)\`;\n`;

describe.each(Object.entries(PARSERS))('in %s', (_, languageOptions) => {
  const marked = (code) => lint('known-groups', START + code, { languageOptions }).map(({ text }) => text);

  it.each([
    [
      "reader(date, { year: Number, yaer: Number, 'month?': Number, 'day?': Number, ...more })",
      ['yaer', "'day?'"],
    ],
    [
      "date.exec(text)?.groups.yaer; date.exec(text).groups['day']; date.exec(text).groups.month",
      ['yaer', "'day'"],
    ],
    ['const match = text.match(date); const { year: a, day } = match.groups', ['day']],
    [
      'const { groups: { day } } = date.exec(text); const { groups } = year.exec(text); groups.month',
      ['day', 'month'],
    ],
    ['const { day } = date.exec(text)?.groups ?? {}', ['day']],
    ['const { groups } = date.exec(text); groups.day = 1; groups.day; groups.hour', ['hour']],
    [
      "const { groups } = date.exec(text); 'z' in groups && groups.z; Object.hasOwn(groups, 'y') && groups.y; groups.x",
      ['x'],
    ],
    [
      'const { groups } = date.exec(text); Object.assign(groups, outside); groups.day; year.exec(text).groups.hour',
      ['hour'],
    ],
    ["const { to_year, month } = date.withPrefix('to_').exec(text).groups", ['month']],
    [
      "import { withoutGroups } from 'regexp-algebra'; withoutGroups(date).exec(text).groups.month",
      ['month'],
    ],
    ["for (const { groups } of text.matchAll(date.withFlags('g'))) groups.day", ['day']],
    ["date.withFlags('d').exec(text).indices.groups.day", ['day']],
    [
      "const both = concat([date, '/'], date.group('last')); const { last, year_2, year_3 } = both.exec(text).groups",
      ['year_3'],
    ],
    ["const name = 'n'; re`(?<${name}>a)`.toRegExp().exec(text).groups.name", ['name']],
  ])('reports the names that are lacking in %s', (code, names) => {
    expect(marked(code)).toEqual(names);
  });

  it.each([
    'reader(re`${outside}`, { any: Number })',
    'concat(date, outside).exec(text).groups.day',
    'function f(date) { return date.exec(text).groups.day; }',
    'let pattern = date; pattern = outside; pattern.exec(text).groups.day',
    'const parts = [year]; parts.push(outside); concat(parts).exec(text).groups.day',
    'export const parts = [year]; concat(parts).exec(text).groups.day',
    'concat(...outside).exec(text).groups.day',
    'date.exec(text).groups[key]; date.exec(text).groups.extra = 1',
    'const { day } = date.exec(text)?.groups ?? { day: 1 }',
    '(date.exec(text) ?? outside.exec(text)).groups.day',
    'outside.reader(date, { day: Number })',
    "re`(`.exec(text).groups.day; date.constructor.constructor('throw 1')().groups.day",
  ])('leaves alone %s', (code) => {
    expect(marked(code)).toEqual([]);
  });
});

it("lists the names, and sees through TypeScript's assertions", () => {
  const [{ message }] = lint('known-groups', `${START}(date as RegExp).exec('')!.groups!.day`, {
    languageOptions: PARSERS.TypeScript,
  });
  expect(message).toBe('The pattern has no group named "day". Its names are: year, month.');
});
