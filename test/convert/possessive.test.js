import express from 'express';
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

function paramsIn(route, url) {
  return new Promise((resolve, reject) => {
    express.Router().get(route, ({ params }) => resolve({ ...params }))({ method: 'GET', url }, {}, reject);
  });
}

it('gives Express the right params', async () => {
  const route = re`^/(?<org>\w++)/(?<user>\w+)/(?<id>\d+)$`;
  expect(await paramsIn(route, '/a/b/1')).toEqual({ org: 'a', user: 'b', id: '1' });
});

it('gives Express the right names for a plain copy, where a helper remains', async () => {
  const route = re`^/(?<org>(?>\w+|-))/(?<id>\d+)$`;
  expect(await paramsIn(route.toRegExp(), '/a/1')).toMatchObject({ org: 'a', id: '1' });
});
