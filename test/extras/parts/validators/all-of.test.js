import fc from 'fast-check';
import { backref } from 'regexp-algebra';
import { allOf, noneOf } from 'regexp-algebra/parts';
import { expect, it } from 'vitest';
import { check, fewerOnBun } from '../../../support/fuzz.js';
import { randomRegExp, randomText } from '../../../support/random-parts.js';
import { unlessRefused } from './oracle.js';

it('asks each validator about the whole text', () => {
  const password = allOf(/[A-Z]/g, /\d/y, /^.{4,8}$/, noneOf(/\s/, 'pass'));
  expect(password.flags).toBe('');
  expect(['aB3d', 'aB3', 'a B3', 'passB3'].map((text) => password.test(text))).toEqual([
    true,
    false,
    false,
    false,
  ]);
});

it('accepts any text when there are none', () => {
  expect([allOf().exec('a\nb')[0], noneOf([]).exec('a\nb')[0]]).toEqual(['a\nb', 'a\nb']);
});

it('gives the verdicts and the captures of generated validators', () => {
  const texts = fc.array(
    randomText.map((text) => text.replace(/[\ud800-\udfff]/g, '')),
    { minLength: 10, maxLength: 10 },
  );
  check(
    fc.property(fc.array(randomRegExp, { minLength: 1, maxLength: 3 }), texts, (validators, all) => {
      const [every, none] = [allOf, noneOf].map((join) => unlessRefused(() => join(validators)));
      for (const text of all) {
        const matches = validators.map((validator) => validator.exec(text));
        const captures = matches.flatMap((match) => match?.slice(1));
        if (every)
          expect(every.exec(text)?.slice()).toEqual(matches.every(Boolean) ? [text, ...captures] : undefined);
        if (none) expect(none.exec(text)?.slice()).toEqual(matches.some(Boolean) ? undefined : [text]);
      }
    }),
    fewerOnBun(1500),
  );
});

it('refuses a validator that cannot be asked by itself', () => {
  expect(() => allOf(/(?<q>a)/, backref('q'))).toThrowCode('OPEN_REFERENCE');
});
