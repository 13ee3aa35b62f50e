import fc from 'fast-check';
import { alt, concat, oneOf } from 'regexp-algebra';
import { describe, expect, it } from 'vitest';
import { check, joined } from '../support/fuzz.js';

describe('alt', () => {
  it('never matches without parts, so it can start a fold', () => {
    expect(alt().test('')).toBe(false);
    expect(['a', 'b', ''].reduce((all, word) => all.alt(word), alt())).toBePattern(/a|b|/);
    expect(concat('a', alt().optional())).toMatchWhole('a');
  });

  it("does not meet Node 20's fault of taking ſ and s for one prefix under i", () => {
    expect(alt(/ſ/i, /S/i, /s/i).test('S')).toBe(true);
    expect(
      alt(/ak/, /a\u212a/, 'akk')
        .withFlags('i')
        .test('a\u212a'),
    ).toBe(true);
    expect(oneOf('ẞ', 'ß', 'ßa').withFlags('i').test('ß')).toBe(true);
  });

  it('is flat', () => {
    expect(alt(alt('a', 'b'), /c|d/, alt('e', 'f'))).toBePattern(/a|b|c|d|e|f/);
  });
});

describe('oneOf', () => {
  it('puts the strings longest first, and other parts after them in order', () => {
    expect(oneOf(/x+/, 'a', /y/, 100, 'ab', 'a')).toBePattern(/100|ab|a|x+|y/);
  });

  it('searches as its first part does', () => {
    expect([oneOf(/x/g, 'a').flags, oneOf('a', /x/g).flags]).toEqual(['g', '']);
  });

  it('lets the longest word win in any list, under any flags', () => {
    const word = joined(fc.constantFrom(...'aaAAbsSſ.1😀😁𐐀𐐨'), { maxLength: 5 });
    const list = fc.array(word, { minLength: 1, maxLength: 150, size: 'max' });
    check(
      fc.property(list, fc.constantFrom('', 'i', 'u', 'iu'), fc.array(word), (words, flags, texts) => {
        const sources = words
          .toSorted((a, b) => b.length - a.length)
          .map((each) => each.replace(/[.ſ]/g, '[$&]'));
        for (const after of ['', '1']) {
          const byHand = new RegExp(`(?:${sources.join('|')})${after}`, flags);
          const pattern = oneOf(words).concat(after).withFlags(flags);
          for (const text of [...texts, ...words])
            expect(pattern.exec(`${text}1`)?.[0]).toBe(byHand.exec(`${text}1`)?.[0]);
        }
      }),
      200,
    );
  });

  it('factors the prefixes of a long list under i, and only there', () => {
    const words = [...'abcdefghijklmnopq'].map((letter) => `x${letter}`);
    expect(oneOf(words).source).toBe(words.join('|'));
    expect(oneOf(words).withFlags('i')).toBePattern(/x(?:a|b|c|d|e|f|g|h|i|j|k|l|m|n|o|p|q)/i);
  });

  it('takes words that are prefixes of each other, to any depth', () => {
    const words = Array.from({ length: 1200 }, (_, at) => 'a'.repeat(at + 1));
    expect(oneOf(words).withFlags('i').source.length).toBeGreaterThan(1200);
    expect(oneOf(words.slice(0, 200)).withFlags('i').exec('a'.repeat(150))[0]).toHaveLength(150);
  });
});
