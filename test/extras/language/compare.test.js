import fc from 'fast-check';
import { backref, concat, oneOf, re } from 'regexp-algebra';
import { compare } from 'regexp-algebra/language';
import { describe, expect, it } from 'vitest';
import {
  checkAnswers,
  patternIn,
  searchTest,
  stretchTest,
  textsUpTo,
  WORLDS,
} from '../../support/small-patterns.js';

it('gives a relation, and a shortest example of each kind that exists', () => {
  expect(compare(/\d+/, /\d{1,3}/)).toStrictEqual({
    relation: 'superset',
    onlyA: { before: '', match: '0000', after: '' },
    both: { before: '', match: '0', after: '' },
  });
  expect(compare(/(?<=\$)\d(?=%)/, /\d/).both).toEqual({ before: '$', match: '0', after: '%' });
});

it.each([
  [/a/, /a+/, 'subset', 'same'],
  [/a(?=b)/, /a(?=c)/, 'disjoint', 'overlap'],
  [/a|ab/gy, /(ab?)/d, 'same', 'same'],
  [/^\/users\/\d+$/, /^\/users\/[^/]+$/, 'subset', 'subset'],
  [/k/i, /k/iu, 'subset', 'subset'],
  [/^.$/, /^.$/u, 'subset', 'subset'],
  [/\bin\b/, /(?<!\w)in(?!\w)/, 'same', 'same'],
  [/[]/, /(?!)/, 'same', 'same'],
  [oneOf('in', 'int'), /int?/, 'same', 'same'],
  ['a.b', /a.b/, 'subset', 'subset'],
])('%s to %s is %s, and by test %s', (a, b, byMatch, byTest) => {
  expect([compare(a, b).relation, compare(a, b, { by: 'test' }).relation]).toEqual([byMatch, byTest]);
});

const KINDS = { 'true,false': 'onlyA', 'false,true': 'onlyB', 'true,true': 'both' };

describe.each(Object.entries(WORLDS))('on every short text of %s', (_, world) => {
  const texts = textsUpTo(world.chars.length > 4 ? 3 : 4, world.chars);
  const pattern = patternIn(world);
  // Half of the pairs are near each other, where a wrong answer is likeliest.
  const pair = fc.oneof(
    fc.tuple(pattern, pattern),
    pattern.map((a) => [a, new RegExp(`(?:${a.source})(?:a|\\b)`, a.flags)]),
  );

  it.each(['match', 'test'])('agrees with the engine by %s', (by) => {
    checkAnswers(pair, (patterns) => {
      const answer = compare(...patterns, { by });
      const tests = patterns.map(by === 'test' ? searchTest : stretchTest);
      const kindOf = (...stretch) => KINDS[tests.map((takes) => takes(...stretch))];
      const lengthOf = (text) =>
        (patterns.every(({ flags }) => /[uv]/.test(flags)) ? [...text] : text).length;
      const least = {};
      for (const kind of Object.values(KINDS).filter((each) => answer[each])) {
        const { before, match, after } = answer[kind];
        expect(kindOf(before + match + after, before.length, before.length + match.length)).toBe(kind);
        least[kind] = lengthOf(before + match + after);
      }
      for (const text of texts) {
        for (let from = 0; from <= (by === 'test' ? 0 : text.length); from++) {
          for (let to = from; to <= (by === 'test' ? 0 : text.length); to++) {
            const kind = kindOf(text, from, to);
            if (kind && !(least[kind] <= lengthOf(text)))
              throw new Error(`It misses ${kind}: ${JSON.stringify([text, from, to])}`);
          }
        }
      }
    });
  });
});

it.each([
  [/(a|b)*a(a|b){40}/, /[ab]*a[ab]{20}(?:a|b){20}/],
  [/x.{0,200}y.{0,200}z/, /x.{0,200}?y.{0,199}.?z/],
])('decides %s, whose deterministic automaton is huge', (a, b) => {
  expect(compare(a, b).relation).toBe('same');
});

it.each([
  [/(a)\1/, /backreference/],
  [re`(?>a|ab)c`, /atomic group/],
  [/\p{RGI_Emoji}/v, /strings of/],
  [/(?<=a.{40})(?<!b.{39}c)x{1000000}/, /budget/],
])('cannot decide %s, and says why', (part, cause) => {
  expect(() => compare(part, /a/)).toThrowCode('UNDECIDED');
  expect(() => compare(/a/, part)).toThrow(cause);
});

it('does not hang on an example that is slow for the engine', () => {
  expect(() => compare(/^(?:a+)+b/, /^a{60}$/)).toThrow(/backtrack/);
});

it('refuses a wrong option, a wrong part and an open reference', () => {
  for (const options of [{ by: 'search' }, { bye: 'test' }, 'test'])
    expect(() => compare(/a/, /a/, options)).toThrowCode('INVALID_ARGUMENT', TypeError);
  expect(() => compare(/a/)).toThrow('argument 2 of compare()');
  expect(() => compare(concat('a', backref('n')), /a/)).toThrowCode('OPEN_REFERENCE');
});
