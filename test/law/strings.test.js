import fc from 'fast-check';
import { alt, charClass, ComposableRegExp, concat, escape, mult, oneOf, re } from 'regexp-algebra';
import { describe, expect, it } from 'vitest';
import { anyString, check } from '../support/fuzz.js';

describe.each(['', 'u', 'v', 'x', 'xv'])('under the flags "%s", any string matches just itself', (flags) => {
  const tag = re(flags);
  const mode = new RegExp('', flags.replace('x', ''));

  it('as a part, in a hole, in a list, and escaped', () => {
    check(
      fc.property(anyString, anyString, (text, other) => {
        const patterns = [concat(text, mode), alt([text]), oneOf(text), tag`${text}`, tag`${[text]}`];
        for (const pattern of [...patterns, ComposableRegExp.parse(escape(text), flags)]) {
          expect(pattern).toMatchWhole(text);
          for (const miss of [other, text.slice(1), text.toUpperCase(), `${text}a`]) {
            if (miss !== text) expect(pattern).not.toMatchWhole(miss);
          }
        }
      }),
      300,
    );
  });

  it('as one unit, and after tokens that it could complete', () => {
    check(
      fc.property(anyString, (text) => {
        // Under `u`, two lone surrogates that meet in the input are one other character.
        fc.pre(!/[uv]/.test(flags) || !/^[\udc00-\udfff]/.test(text));
        expect(tag`${text}{2}`).toMatchWhole(text + text);
        expect(mult(concat(text, mode), 2)).toMatchWhole(text + text);
        expect(tag`(a)\1${text}\0${text}`).toMatchWhole(`aa${text}\0${text}`);
        expect(tag`a+${text}(${text})`).toMatchWhole(`a${text}${text}`);
        expect(concat(/x{/, text, /}/, mode)).toMatchWhole(`x{${text}}`);
      }),
      300,
    );
  });

  it('in a class, and at the end of a range', () => {
    check(
      fc.property(anyString, anyString, (text, other) => {
        const members = [...text];
        for (const char of [...members, ...other]) {
          const isMember = members.includes(char);
          expect(tag`^[${text}]$`.test(char)).toBe(isMember);
          expect(tag`^[${members}]$`.test(char)).toBe(isMember);
          expect(charClass(text).has(char)).toBe(isMember);
          if (char.length === 1) expect(tag`^[^${text}]$`.test(char)).toBe(!isMember);
          expect([...other, char].filter((each) => tag`^[${char}-${char}]$`.test(each))).toEqual(
            [...other, char].filter((each) => each === char),
          );
        }
      }),
      200,
    );
  });
});
