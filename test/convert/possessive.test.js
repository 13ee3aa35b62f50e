import { ComposableRegExp, re } from 'regexp-algebra';
import { expect, it } from 'vitest';

it.each([
  [re`\w++`, /\w+(?!\w)/],
  [re`(?>${/a*/})`, /a*(?!a)/],
  [re`a?+`, /a|(?!a)/],
  [re`.{2,4}+`, /.{4}|.{2,3}(?!.)/],
  [re`a{3}+`, /a{3}/],
  [re`(?<=a++)`, /(?<=(?<!a)a+)/],
])('writes a possessive count of one character without a helper: %s', (pattern, expected) => {
  expect(pattern).toBePattern(expected);
});

it.each([re('gu')`\S*+(?!\s)`, re('gv')`(?<=\S*+)(?!\s)(?!\S)|x`, re('gu')`.?+(?!\s)`])(
  'never matches between the halves of a character: %s',
  (pattern) => {
    expect('😀 x'.replace(pattern, '-').isWellFormed()).toBe(true);
  },
);

it('replaces beside an emoji what the standard says', () => {
  expect('😀 x'.replace(re('gu')`\S*+(?!\s)`, '-')).toBe('😀 --');
});

it.each([22, 400])('takes a count of %i digits', (digits) => {
  expect(ComposableRegExp.parse(`a{0,${'1'.padEnd(digits, '0')}}+`).exec('aab')[0]).toBe('aa');
});
