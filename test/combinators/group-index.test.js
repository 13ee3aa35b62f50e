import { ComposableRegExp, concat, group, re } from 'regexp-algebra';
import { expect, it } from 'vitest';

it('finds a name, a renamed name, and a part at any depth', () => {
  const inner = /(b)(c)/;
  const middle = concat('-', inner).group('n');
  const whole = concat(group('a', 'n'), middle).anchored().withFlags('g');
  expect([
    whole.groupIndex('n'),
    whole.groupIndex('n_2'),
    whole.groupIndex(middle),
    whole.groupIndex(inner),
  ]).toEqual([1, 2, 2, 3]);
});

it('tells apart two parts that hold the same group', () => {
  const shared = /(a)/;
  const longer = concat(shared, 'b');
  expect(concat(shared, longer).groupIndex(longer)).toBe(2);
  expect(concat(longer, shared).groupIndex(shared)).toBe(1);
  expect(() => concat(shared, 'b').groupIndex(longer)).toThrowCode('UNKNOWN_GROUP');
});

it('finds an object with toRegExp(), and the context of a lookbehind', () => {
  const object = { toRegExp: () => /(a)/ };
  expect(concat(/(x)/, object).groupIndex(object)).toBe(2);
  expect(
    concat(object)
      .precededBy(/(x)(y)/)
      .groupIndex(object),
  ).toBe(3);
});

it("counts a template's own groups for a number", () => {
  const pattern = re`(a${/(b)/})${/(c)/}(?>(d))`;
  expect([1, 2].map((number) => pattern.withFlags('i').groupIndex(number))).toEqual([1, 4]);
  expect(new ComposableRegExp('(a)(b)').groupIndex(2)).toBe(2);
});

it.each(['x', 2, 0, 1.5, /(a)/])('throws for %s, which it does not have', (which) => {
  expect(() => re`(a)`.groupIndex(which)).toThrowCode('UNKNOWN_GROUP', RangeError);
});
