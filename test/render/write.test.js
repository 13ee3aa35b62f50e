import { backref, concat, group } from 'regexp-algebra';
import { expect, it } from 'vitest';

it("keeps a part's spelling", () => {
  expect(concat(/(x)/, /(\x41[\-a\u0062]{1,}\/(?:b)\cJ{\-)\1/)).toBePattern(
    /(x)(\x41[\-a\u0062]{1,}\/(?:b)\cJ{\-)\2/,
  );
});

it.each([
  [[/(a)\1/, /2/], 'aa2'],
  [[/\0/, '1'], '\x001'],
  [[/\01/, '2'], '\x012'],
  [[/a{1/, /}/], 'a{1}'],
  [[/a{1,/, '2', /}/], 'a{1,2}'],
  [[/\x4/, '1'], 'x41'],
  [[/\u00/, '41'], 'u0041'],
  [[/\c/, 'A'], '\\cA'],
  [[/(a)/, /\1/], 'a\x01'],
  [[/(a)(a)(a)(a)(a)(a)(a)(a)/, /\8/], 'aaaaaaaa8'],
  [[/(?<n>a)/, /\k<n>[\k]/], 'ak<n>k'],
])('lets no token of %s change beside its neighbour', (parts, text) => {
  expect(concat(parts)).toMatchWhole(text);
});

it('keeps two lone surrogates of Unicode parts apart', () => {
  expect(concat(/\ud83d/u, /\ude00/u).test('😀')).toBe(false);
});

it('keeps an emoji whole after a forward reference, where Node 20 would drop half of it', () => {
  const later = group(/a/u);
  const pattern = concat(backref(later), '😀', later);
  expect(pattern).toMatchWhole('😀a');
  expect(pattern).not.toMatchWhole('\ude00a');
});
