import fc from 'fast-check';
import { numberRange } from 'regexp-algebra/parts';
import { expect, it } from 'vitest';
import { check } from '../../support/fuzz.js';

const spell = (number, width = 1) =>
  (number < 0 ? '-' : '') + String(number).replace('-', '').padStart(width, '0');

it('matches the texts that counting gives, and no others', () => {
  const bound = fc.oneof(fc.integer({ min: -120, max: 120 }), fc.integer({ min: -1200, max: 1200 }));
  const numbers = Array.from({ length: 2601 }, (_, at) => at - 1300);
  const texts = [
    ...new Set([1, 2, 3, 4, 5].flatMap((width) => numbers.map((number) => spell(number, width)))),
    '',
    '-',
    '-0',
    '+1',
  ];
  const property = fc.property(
    bound,
    bound,
    fc.option(fc.integer({ min: 1, max: 5 }), { nil: undefined }),
    (a, b, width) => {
      const [min, max] = [Math.min(a, b), Math.max(a, b)];
      const pattern = numberRange(min, max, { width });
      const counted = new Set(
        numbers.filter((number) => number >= min && number <= max).map((number) => spell(number, width)),
      );
      const whole = pattern.anchored();
      expect(texts.filter((text) => whole.test(text) !== counted.has(text))).toEqual([]);
      // The longest comes first.
      expect([...counted].filter((text) => pattern.exec(text)[0] !== text)).toEqual([]);
    },
  );
  check(property, 300);
});

it('is exact at the ends of a range of bigints', () => {
  const bound = fc.bigInt(-(10n ** 30n), 10n ** 30n);
  const property = fc.property(bound, bound, bound, (a, b, other) => {
    const [min, max] = a < b ? [a, b] : [b, a];
    const [closed, open] = [max, Infinity].map((end) => numberRange(min, end).anchored());
    for (const number of [min - 1n, min, min + 1n, max - 1n, max, max + 1n, other, 0n, 10n ** 40n]) {
      expect([closed, open].map((pattern) => pattern.test(String(number)))).toEqual([
        number >= min && number <= max,
        number >= min,
      ]);
    }
  });
  check(property, 200);
});

it('grows with the digits, and adds no boundary', () => {
  const lengthAt = (digits) =>
    numberRange(BigInt('3'.repeat(digits)), BigInt('6'.repeat(2 * digits))).source.length;
  expect(lengthAt(200) / lengthAt(20)).toBeLessThan(12);
  expect(numberRange(0, 255).exec('x2567')[0]).toBe('25');
});

it.each([
  [[2, 1], 'INVALID_RANGE'],
  [[0.5, 1], 'INVALID_RANGE'],
  [[NaN, 1], 'INVALID_RANGE'],
  [[-Infinity, 1], 'INVALID_RANGE'],
  [[0, 2 ** 53], 'INVALID_RANGE'],
  [['1', 2], 'INVALID_ARGUMENT'],
  [[1], 'INVALID_ARGUMENT'],
  [[1, 2, { width: 0 }], 'INVALID_ARGUMENT'],
  [[1, 2, { pad: 2 }], 'INVALID_ARGUMENT'],
  [[0, 10n ** 5000n], 'TOO_DEEP'],
  [[0, BigInt('5'.repeat(1999))], 'TOO_DEEP'],
])('refuses bad bounds, case %#', (args, code) => {
  expect(() => numberRange(...args)).toThrowCode(code);
});
