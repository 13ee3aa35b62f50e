import fc from 'fast-check';
import { re } from 'regexp-algebra';
import { compare, nearMisses, samples } from 'regexp-algebra/language';
import { describe, expect, it } from 'vitest';
import { check } from '../../../support/fuzz.js';
import { patternIn, searchTest, textsUpTo, WORLDS } from '../../../support/small-patterns.js';
import { slipsOf } from '../../../support/variants.js';

describe('samples', () => {
  it.each([
    /^(?=.*\d)[a-z\d]{6,8}$/,
    /^(?=.*\d)(?=.*[A-Z])(?!.*(.)\1).{8,}$/,
    /^(?=.{20}$)(?:[a-z]+\.)+[a-z]{2}$/,
    /^<(\w+)>[^<]*<\/\1>$/i,
    /(['"])(?:\\.|(?!\1).)*\1/,
    re`^(?>\w+)-\d++$`,
    /^(?:a+)+$/,
    /^[\p{Script=Greek}--\p{Lu}]+$/v,
  ])('gives as many different texts as asked for %s', (pattern) => {
    const texts = samples(pattern, { count: 20 });
    expect(new Set(texts.filter((text) => pattern.test(text))).size).toBe(20);
  });

  it("reaches each alternative, and each count's least and most", () => {
    const texts = samples(/^(?:GET|PUT|POST|DELETE) \d{2,40}(?:px|em)?$/, { count: 4 });
    for (const goal of [/GET/, /PUT/, /POST/, /DELETE/, / \d\d(?!\d)/, /\d{40}/, /px/, /em/, /\d$/])
      expect(texts).toContainEqual(expect.stringMatching(goal));
  });

  it('reaches them through a lookaround that most plans miss, and inside one', () => {
    expect(samples(/^(?=.{30}$)(?:a+|b+|c+)$/).sort()).toEqual([...'abc'].map((char) => char.repeat(30)));
    expect(samples(/(?<=\$|€)1/).sort()).toEqual(['$1', '€1']);
  });

  it('puts no more around the match than it needs, and prefers printable ASCII', () => {
    expect(samples(/\bfoo\b/)).toEqual(['foo']);
    expect(samples(/\Bb(?=c)/, { count: 5 }).filter((text) => !/^\wbc$/.test(text))).toEqual([]);
    expect(samples(/^[^a]\s\W.$/u, { count: 50 }).join('')).toMatch(/^[ -~]+$/);
  });

  it('gives the same for one seed on every engine, and others for another', () => {
    const pattern = /^(?=.*\d)[a-z\d]{6,8}$/;
    expect(samples(pattern, { count: 3, seed: 1 })).toEqual(['v2owms', '3aj95kx4', '3u82ne']);
    expect(samples(pattern, { count: 3, seed: 2 })).not.toEqual(samples(pattern, { count: 3, seed: 1 }));
  });

  it('gives none only if nothing within the length matches', () => {
    expect(
      [/a{6}/, /😀{3}/u, /(?=a{6})/, /a\bb/, /(a)[]\1/, re`a++a`].flatMap((pattern) =>
        samples(pattern, { maxLength: 5 }),
      ),
    ).toEqual([]);
    expect(samples(/a{6}|(?=a{5})/, { maxLength: 5 })).toEqual(['aaaaa']);
    expect(() => samples(/^(a)(?!\1)a/)).toThrowCode('UNDECIDED');
  });

  it.each(Object.entries(WORLDS))('finds a text wherever the engine does, among %s', (_, world) => {
    const texts = textsUpTo(3, world.chars).filter(({ length }) => length <= 3);
    const property = fc.property(patternIn(world), fc.nat(), (pattern, seed) => {
      const hasShortText = texts.some(searchTest(pattern));
      const found = samples(pattern, { count: 3, seed, maxLength: hasShortText ? 3 : 1000 });
      expect(found.filter((text) => !pattern.test(text) || (hasShortText && text.length > 3))).toEqual([]);
      if (hasShortText) expect(found).not.toEqual([]);
    });
    check(property, 60);
  });

  it.each([
    { count: -1 },
    { count: 1.5 },
    { count: Infinity },
    { seed: 'a' },
    { maxLength: NaN },
    { size: 1 },
    3,
  ])('refuses the options %o', (options) => {
    for (const ask of [samples, nearMisses])
      expect(() => ask(/a/, options)).toThrowCode('INVALID_ARGUMENT', TypeError);
  });
});

describe('nearMisses', () => {
  function isOneEditFrom(text, sample) {
    const [a, b] = [[...text], [...sample]];
    while (a.length && a[0] === b[0]) for (const chars of [a, b]) chars.shift();
    while (a.length && a.at(-1) === b.at(-1)) for (const chars of [a, b]) chars.pop();
    return Math.max(a.length, b.length) === 1;
  }

  it.each([/^\d{5}$/, /\bcolou?r\b/i, /^(\w)\1$/, /^😀+$/u, /^(?:a{1,50})+$/])(
    'gives rejected texts that are one edit from a sample of %s',
    (pattern) => {
      const [texts, near] = [samples(pattern), nearMisses(pattern)];
      expect(new Set(near).size).toBe(10);
      expect(
        near.filter((text) => pattern.test(text) || !texts.some((sample) => isOneEditFrom(text, sample))),
      ).toEqual([]);
    },
  );

  it.each([
    /^(?=.*[a-z])(?=.*[A-Z])(?=.*\d).{8,20}$/,
    /^(?!-)[a-z\d-]{1,63}(?<!-)$/,
    /^\+\d{1,3} \d{4,12}$/u,
  ])('catches each slip of %s', (pattern) => {
    const misses = nearMisses(pattern, { count: 20 });
    const isCaught = (slip) => misses.some((text) => slip.test(text));
    const isWider = (slip) => compare(slip, pattern, { by: 'test' }).onlyA;
    const missed = slipsOf(pattern).filter((slip) => !isCaught(slip) && isWider(slip));
    expect(missed).toEqual([]);
  });

  it('breaks the five demands of a password rule by default', () => {
    const misses = nearMisses(/^(?=.*[a-z])(?=.*[A-Z])(?=.*\d).{8,20}$/);
    const rules = [/[a-z]/, /[A-Z]/, /\d/, /^.{8,}$/, /^.{0,20}$/];
    const brokenAlone = misses
      .map((text) => rules.filter((rule) => !rule.test(text)))
      .filter(({ length }) => length === 1);
    expect(new Set(brokenAlone.flat()).size).toBe(5);
  });

  it('gives well-formed texts, unless nothing else will do', () => {
    expect(nearMisses(/^.{2,4}$/u, { count: 100 }).filter((text) => !text.isWellFormed())).toEqual([]);
    expect(nearMisses(/^\P{Cs}*$/u, { count: 2 }).map((text) => text.isWellFormed())).toEqual([false, false]);
  });

  it('adds, drops and changes characters', () => {
    expect(new Set(nearMisses(/^\d{5}$/).map(({ length }) => length))).toEqual(new Set([4, 5, 6]));
  });

  it('gives none where every text matches, or none does', () => {
    expect([/a?/, /[]/].flatMap((pattern) => nearMisses(pattern))).toEqual([]);
  });
});
