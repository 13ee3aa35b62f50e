import { alt, concat, group, oneOf, precededBy, re } from 'regexp-algebra';
import { expect, it } from 'vitest';

it.each([
  () => precededBy('!', group(oneOf('zar', 'ar', /x/))),
  () => precededBy('!', group(oneOf('zar', 'ar', 'x'))),
  () => precededBy('!', group(alt(/zar|ar/, 'x'))),
  () => precededBy('!', group(alt(concat('z', /ar/), alt('ar', 'y'), /x+/))),
  () => precededBy('!', /(zar|ar|x)/),
  () => precededBy('!', group(alt('ZAR', 'ar', /x/))).withFlags('i'),
  () => re`(?<=(zar|${'ar'}|x))!`,
])('%s takes the first alternative that ends there', (build) => {
  expect(build().exec('zar!')[1]).toBe('zar');
});

it('commits to the first alternative in an atomic group', () => {
  const context = concat('-', group(alt('zar', 'ar', /x/), { kind: 'atomic' }));
  expect(precededBy('!', context).test('-zar!')).toBe(true);
});

it('leaves a choice alone where its order cannot show', () => {
  expect(precededBy('!', alt('zar', 'ar', /x/))).toBePattern(/(?<=zar|ar|x)!/);
  expect(precededBy('!', group(alt('a', 'b', /c/)))).toBePattern(/(?<=(a|b|c))!/);
});

it('keeps the order where half of a character ends a whole one', () => {
  expect(precededBy('!', group(alt('\ude00', '😀', /x/))).exec('😀!')[1]).toBe('\ude00');
});
