import fc from 'fast-check';
import { backref, ComposableRegExp } from 'regexp-algebra';
import { allOf, field, noneOf } from 'regexp-algebra/parts';
import { scanner } from 'regexp-algebra/scanner';
import { expect, it } from 'vitest';
import { check, fewerOnBun } from '../../../support/fuzz.js';
import { randomRegExp, randomText } from '../../../support/random-parts.js';
import { refusalCounter } from './oracle.js';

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

const randomValidators = fc.array(randomRegExp, { minLength: 1, maxLength: 3 });

// On one sample, as the share moves by several points from seed to seed.
it('takes most generated validators', () => {
  const counter = refusalCounter();
  for (const validators of fc.sample(randomValidators, { seed: 1, numRuns: fewerOnBun(1500) }))
    for (const join of [allOf, noneOf]) counter.unlessRefused(() => join(validators));
  expect(counter.share).toBeGreaterThan(0.86);
});

it('gives the verdicts and the captures of generated validators', () => {
  const counter = refusalCounter();
  const texts = fc.array(
    randomText.map((text) => text.replace(/[\ud800-\udfff]/g, '')),
    { minLength: 10, maxLength: 10 },
  );
  check(
    fc.property(randomValidators, texts, (validators, all) => {
      const [every, none] = [allOf, noneOf].map((join) => counter.unlessRefused(() => join(validators)));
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
  expect(counter.share).toBeGreaterThan(0.75);
});

it('refuses a validator that cannot be asked by itself', () => {
  expect(() => allOf(/(?<q>a)/, backref('q'))).toThrowCode('OPEN_REFERENCE');
});

it('lets a later m reach a leading ^', () => {
  expect(noneOf(/^#/).withFlags('m').test('a\n#')).toBe(false);
  expect(
    allOf(/^(a)|(b)/)
      .withFlags('m')
      .exec('x\nab')
      .slice(1),
  ).toEqual(['a', undefined]);
  expect(noneOf(/^#/m).withoutFlags('m').test('a\n#')).toBe(true);
});

it.each([/a^/, /.(?:^a)/, /[]^/])('accepts a text although %s can never match', (validator) => {
  expect([noneOf(validator).test('k'), noneOf(validator).withFlags('i').test('a')]).toEqual([true, true]);
});

it("obeys a validator's own exec, or refuses it", () => {
  class Short extends ComposableRegExp {
    exec(text) {
      return text.length < 3 ? super.exec(text) : null;
    }
  }
  const short = Short.from(/a/);
  expect(['a', 'aaa'].map((text) => allOf(short).test(text))).toEqual([true, false]);
  for (const call of [
    () => allOf(/./, short),
    () => allOf([short, /./]),
    () => noneOf(short),
    () => field(short, /./),
    () => scanner({ a: [short] }),
  ])
    expect(call).toThrowCode('OPAQUE_REGEXP');
});
