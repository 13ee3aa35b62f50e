import { expect, it } from 'vitest';
import { choice, format, list, value } from '../../../src/extras/format/index.js';
import { growthOf } from '../analysis/backtracker/steps.js';

const num = value(/\d+/, Number);

const AMBIGUOUS = [
  ['a list of choices', () => list(choice({ id: num, name: /\w+/ }), ','), '7,', '7'],
  ['a list of lists', () => list(list(/[^,"\n]*/, ','), /\r?\n/), 'a,b\r\n', 'c'],
  ['a separator that may be empty', () => list(/\w+/, /\s*/), 'ab ', 'c'],
  ['a prefix of another alternative', () => list(choice({ int: /\d+/, dec: /\d+\.\d+/ }), ','), '1.5,', '1'],
];

it.each(AMBIGUOUS)('fails at once on %s, and says where', (_, make, item) => {
  expect(make().safeParse(`${item.repeat(30)}"`).error.index).toBe(30 * item.length);
});

it.each(AMBIGUOUS)(
  'takes steps in proportion to the text in every method, with %s',
  (_, make, item, last) => {
    const made = make();
    const bad = (size) => `${item.repeat(size)}"`;
    const good = (size) => item.repeat(size) + last;
    expect(growthOf(bad, made.safeParse)).toBeLessThan(2);
    expect(growthOf(bad, (text) => [...made.readAll(text)])).toBeLessThan(2);
    expect(growthOf(good, (text) => made.update(text, made.parse(text).slice(1)))).toBeLessThan(2);
    expect(growthOf(good, (text) => made.replace(text, (all) => [...all, all[0]]))).toBeLessThan(2);
    expect(growthOf(good, (text) => made.write(made.parse(text)))).toBeLessThan(2);
  },
);

it('gives up on a backreference that would take too long', () => {
  const made = format`${{ a: /(a+)+\1/ }}`;
  expect(made.parse('aaaa')).toEqual({ a: 'aaaa' });
  expect(() => made.safeParse(`${'a'.repeat(50)}!`)).toThrowCode('UNDECIDED');
});
