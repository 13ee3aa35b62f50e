import { alt, backref, concat, group, re, reader, withoutGroups } from 'regexp-algebra';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { check } from '../support/fuzz.js';
import { randomText } from '../support/random-parts.js';
import { randomWhole } from '../support/random-wholes.js';

const DATE = re`(?<year>\d{4})-(?<month>\d\d)(?:-(?<day>\d\d))?`;
const date = reader(DATE, { year: Number, month: Number, 'day?': Number });

describe('a reader', () => {
  it('gives the fields of the first match, or null', () => {
    expect(date.read('on 2026-03')).toStrictEqual({ year: 2026, month: 3, day: undefined });
    expect(date.read('never')).toBe(null);
  });

  it('reads and replaces every match', () => {
    const text = '2026-03-01, 1999-12';
    expect(Array.from(date.readAll(text), ({ year }) => year)).toEqual([2026, 1999]);
    expect(date.replace(text, ({ year }, match) => `$&${year + 1}@${match.index}`)).toBe(
      '$&2027@0, $&2000@12',
    );
    expect(reader(/(?<a>x*)/u, { a: String }).replace('😀x', ({ a }) => `<${a}>`)).toBe('<>😀<x><>');
  });

  it("gives a function the group's text and nothing more, and no call for a group that took no part", () => {
    const { read } = reader(/(?<a>1)(?<b>2)?(?<c>)/, {
      a: (...args) => args,
      'b?': () => 'called',
      c: (text) => [text],
    });
    expect(read('1')).toStrictEqual({ a: ['1'], b: undefined, c: [''] });
  });

  it('has no state, and leaves that of its part alone', () => {
    const part = Object.assign(/(?<n>\d)/g, { lastIndex: 2 });
    const { read, readAll } = reader(part, { n: Number });
    const pairs = Array.from(readAll('12')).flatMap(({ n }) =>
      Array.from(readAll('34'), (inner) => [n, inner.n, read('5').n]),
    );
    expect(pairs.join(' ')).toBe('1,3,5 1,4,5 2,3,5 2,4,5');
    const first = readAll('12');
    expect([first.next().value, read('789'), first.next().value]).toEqual([{ n: 1 }, { n: 7 }, { n: 2 }]);
    expect(part.lastIndex).toBe(2);
  });

  it('gives what exec has in `groups`, for a random pattern and each of its names', () => {
    let checked = 0;
    const property = fc.property(randomWhole, fc.array(randomText, { minLength: 6 }), (whole, texts) => {
      const hiding = concat(withoutGroups(/(-)?\1/), whole);
      for (const part of [whole, hiding]) {
        for (const match of texts.map((text) => part.exec(text))) {
          for (const [name, text] of Object.entries(match?.groups ?? {})) {
            expect(reader(part, { [`${name}?`]: String }).read(match.input)).toEqual({ [name]: text });
            checked++;
          }
        }
      }
    });
    check(property, 400);
    expect(checked).toBeGreaterThan(400);
  });

  it('writes no object that has no text of its own', () => {
    for (const result of [{ year: 1 }, Object.create(null), Promise.resolve('')])
      expect(() => date.replace('2026-03', () => result)).toThrowCode('INVALID_ARGUMENT', TypeError);
    expect(date.replace('2026-03', () => new URL('https://a.test'))).toBe('https://a.test/');
    expect(date.replace('2026-03', ({ year }) => year)).toBe('2026');
  });

  it('takes any name for a plain field', () => {
    const fields = reader(/(?<__proto__>a)/, { ['__proto__']: (text) => [text] }).read('a');
    expect(Object.entries(fields)).toEqual([['__proto__', ['a']]]);
  });

  it('checks its arguments when it is made', () => {
    // eslint-disable-next-line regexp-algebra/known-groups
    expect(() => reader(DATE, { yaer: Number })).toThrowCode('UNKNOWN_GROUP');
    // eslint-disable-next-line regexp-algebra/known-groups
    expect(() => reader(DATE, { 'yaer?': Number })).toThrow(/year, month, day/);
    expect(() => reader(backref('a'), {})).toThrowCode('OPEN_REFERENCE');
    for (const fields of [undefined, ['year'], { year: 1 }, { year: Number, 'year?': Number }])
      expect(() => reader(DATE, fields)).toThrowCode('INVALID_ARGUMENT', TypeError);
    expect(() => date.read(undefined)).toThrowCode('INVALID_ARGUMENT', TypeError);
  });
});

describe('a key without ?', () => {
  const n = group('a', 'n');

  it.each([n.optional(), n.mult(0, 2), alt(n, 'b'), concat('b').notFollowedBy(n), /(?:(?<n>a)|b)+/])(
    'is refused for %s',
    (part) => expect(() => reader(part, { n: String })).toThrowCode('OPTIONAL_GROUP'),
  );

  it.each([
    n.oneOrMore(),
    alt(concat('x', n), n),
    concat('').followedBy(n),
    re`(?>${n}|${n}b)`,
    concat(n, n.optional()),
  ])('is accepted for %s', (part) => expect(reader(part, { n: String }).read('a')).toEqual({ n: 'a' }));

  it('is set in every match of a random pattern, by the engine', () => {
    let checked = 0;
    const isSure = (whole, name) => {
      try {
        return Boolean(reader(whole, { [name]: String }));
      } catch (error) {
        if (!/^(?:OPTIONAL|UNKNOWN)_GROUP$/.test(error.code)) throw error;
        return false;
      }
    };
    const property = fc.property(randomWhole, fc.array(randomText, { minLength: 6 }), (whole, texts) => {
      const sure = ['n', 'm', 'n_2', 'm_2', 'n_3'].filter((name) => isSure(whole, name));
      if (sure.length === 0) return;
      const everywhere = whole.withFlags('g');
      for (const match of texts.flatMap((text) => [...text.matchAll(everywhere)])) {
        expect(sure.filter((name) => match.groups[name] === undefined)).toEqual([]);
        checked += sure.length;
      }
    });
    check(property, 1500);
    expect(checked).toBeGreaterThan(2000);
  });
});
