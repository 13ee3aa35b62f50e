import lodash from 'lodash';
import fc from 'fast-check';
import { backref, concat, group, re, reader, withPrefix } from 'regexp-algebra';
import { expect, it } from 'vitest';
import { check, fewerOnBun } from '../support/fuzz.js';
import { randomText } from '../support/random-parts.js';
import { randomWhole } from '../support/random-wholes.js';

const date = /(?<year>\d{4})-(?<month>\d\d)/;

it('tells two uses of one part apart', () => {
  const span = concat(withPrefix(date, 'from_'), '..', concat(date).withPrefix('to_'));
  expect(reader(span, { from_year: Number, to_year: Number }).read('2024-01..2026-03')).toEqual({
    from_year: 2024,
    to_year: 2026,
  });
});

it('changes the names of any whole, and nothing else', () => {
  check(
    fc.property(randomWhole, fc.array(randomText, { minLength: 8, maxLength: 8 }), (part, texts) => {
      const prefixed = withPrefix(part, 'p_');
      const resultOf = (match, prefix) =>
        match && [
          [...match],
          Object.entries(match.groups ?? {}).map(([name, value]) => [prefix + name, value]),
        ];
      for (const text of texts)
        expect(resultOf(prefixed.exec(text), '')).toEqual(resultOf(part.exec(text), 'p_'));
    }),
    fewerOnBun(600),
  );
});

it('leaves an open reference open, under the name that it had', () => {
  const part = withPrefix(re`(?<a>x)\k<tag>`, 'p_');
  expect(concat(group('y', 'tag'), part)).toBePattern(/(?<tag>y)(?<p_a>x)\k<tag>/);
});

it('still knows the parts that went in', () => {
  const inner = group('b', 'n');
  const part = withPrefix(concat(/(a)/, inner), 'p_');
  expect(part.groupIndex(inner)).toBe(2);
  expect(concat(part, backref(inner)).test('abb')).toBe(true);
});

it('is the cure that AMBIGUOUS_GROUP names', () => {
  expect(() => concat(date, date, backref(date))).toThrow(/withoutGroups.*withPrefix/);
});

it.each(['1', 'a-', undefined, 1])('refuses the prefix %s', (prefix) => {
  expect(() => withPrefix('a', prefix)).toThrowCode('INVALID_NAME');
});

it('leaves an open reference open, although a renamed group has its name', () => {
  const part = withPrefix(re`(?<a>x)\k<p_a>`, 'p_');
  for (const whole of [part.concat('!'), part.withFlags('i').concat('!'), lodash.cloneDeep(part).concat('!')])
    expect(() => whole.test('xx!')).toThrowCode('OPEN_REFERENCE');
  for (const inner of [part, part.withoutGroups()]) {
    const whole = concat(/(?<p_a>y)/, inner).anchored();
    expect(['yxy', 'yxx'].map((text) => whole.test(text))).toEqual([true, false]);
  }
});

it('refuses names that are too long together, before it writes them', () => {
  const part = new RegExp(Array.from({ length: 1000 }, (_, at) => `(?<n${at}>a)`).join(''));
  expect(() => withPrefix(part, 'p'.repeat(100_000))).toThrowCode('TOO_LONG');
});
