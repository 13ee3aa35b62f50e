import { parse as parseCsv } from 'csv-parse/sync';
import fc from 'fast-check';
import { re } from 'regexp-algebra';
import {
  decimal,
  dictionary,
  either,
  flag,
  format,
  integer,
  label,
  list,
  percentEncoded,
  quoted,
  reject,
  spelled,
  value,
  withDefault,
} from 'regexp-algebra/format';
import { samples } from 'regexp-algebra/language';
import { describe, expect, it } from 'vitest';
import { anyString, check, joined } from '../../support/fuzz.js';

const soup = (chars) => joined(fc.constantFrom(...chars), { maxLength: 7, size: 'max' });
const valueOr = (made, text) => made.safeParse(text).data;

describe('integer', () => {
  it.each([
    [{}, '-007', -7],
    [{ min: 0 }, '-1', undefined],
    [{}, '9007199254740993', undefined],
    [{ width: 3 }, '-07', -7],
    [{ width: 3 }, '07', undefined],
    [{ width: 3, pad: ' ' }, ' -7', -7],
    [{ width: 3, pad: ' ' }, '7  ', undefined],
  ])('with %j reads %j as %s', (options, text, expected) => {
    expect(valueOr(integer(options), text)).toBe(expected);
  });

  it('pads what it writes', () => {
    expect([-7, 7, -0].map(integer({ width: 3 }).write)).toEqual(['-07', '007', '000']);
    expect(integer({ width: 3, pad: ' ' }).write(-7)).toBe(' -7');
  });

  it.each([1.5, NaN, Infinity, 2 ** 53, '1', 1n, 1000, -100])('refuses %s for a width of 3', (given) => {
    expect(() => integer({ width: 3 }).write(given)).toThrowCode('UNWRITABLE');
  });

  it('reads what Number reads, and writes every safe integer', () => {
    const [any, ranged] = [integer(), integer({ min: -20, max: 300 })];
    const property = fc.property(soup('0123-.e '), fc.maxSafeInteger(), (text, number) => {
      const expected = /^-?\d+$/.test(text) ? Number(text) : undefined;
      expect(valueOr(any, text)).toBe(expected);
      expect(valueOr(ranged, text)).toBe(expected >= -20 && expected <= 300 ? expected : undefined);
      expect(any.parse(any.write(number))).toBe(number);
    });
    check(property, 2000);
  });
});

describe('decimal', () => {
  it('reads what Number reads, and writes every finite number without an exponent', () => {
    const [plain, comma] = [decimal(), decimal({ point: ',' })];
    const finite = fc.double({ noNaN: true, noDefaultInfinity: true });
    const property = fc.property(soup('0159-..e'), finite, (text, number) => {
      const expected = /^-?\d+(?:\.\d+)?$/.test(text) ? Number(text) : undefined;
      expect([valueOr(plain, text), valueOr(comma, text.replaceAll('.', ','))]).toEqual([expected, expected]);
      expect(Number(plain.write(number)) + 0).toBe(number + 0);
    });
    check(property, 2000);
  });

  it('has just so many places, and never rounds', () => {
    const price = decimal({ min: 0, places: 2 });
    expect([price.write(1.5), decimal({ places: 0 }).write(2)]).toEqual(['1.50', '2']);
    expect(['1.5', '1', '-1.00', `${'9'.repeat(400)}.00`].some((text) => price.safeParse(text).success)).toBe(
      false,
    );
    expect(() => price.write(0.1 + 0.2)).toThrowCode('UNWRITABLE');
  });
});

describe('quoted', () => {
  const cell = quoted({ escape: '"', characters: /[\s\S]/ });

  it('reads and writes what a CSV library reads', () => {
    const row = list(cell, ',');
    let accepted = 0;
    const property = fc.property(
      soup(['"', '""', 'a', ',', '","', '\n', '\\']),
      fc.array(anyString, { minLength: 1 }),
      (inside, cells) => {
        const { success, data } = row.safeParse(`"${inside}"`);
        if (success && ++accepted) expect([data]).toEqual(parseCsv(`"${inside}"`));
        const written = cells.map((each) => each.toWellFormed().replaceAll('\0', ''));
        expect(parseCsv(row.write(written))).toEqual([written]);
      },
    );
    check(property, 1000);
    expect(accepted).toBeGreaterThan(50);
  });

  it('writes as few escapes as it needs, and no control character', () => {
    const made = quoted();
    const property = fc.property(anyString, (text) => {
      if (/[^\P{Cc}\t]/u.test(text)) expect(() => made.write(text)).toThrowCode('UNWRITABLE');
      else expect(made.write(text)).toBe(`"${text.replace(/["\\]/g, '\\$&')}"`);
    });
    check(property, 1000);
    expect(['"\\n\\😀"', '"a\\\n"', '"a\\"'].map((text) => valueOr(made, text))).toEqual([
      'n😀',
      undefined,
      undefined,
    ]);
  });

  it('takes other quotes and characters', () => {
    expect(quoted({ quote: '😀', escape: '$' }).write('a😀$1')).toBe('😀a$😀$$1😀');
    expect(quoted({ escape: '"', characters: /[a-z]/ }).safeParse('"a""b"').success).toBe(false);
  });
});

describe('percentEncoded', () => {
  it('reads what decodeURIComponent reads, and writes every well-formed string', () => {
    const made = percentEncoded(/.*/);
    const property = fc.property(soup(['%', '%2', '0', '%c3', '%A9', 'a', '+']), anyString, (text, given) => {
      const { success, data } = made.safeParse(text);
      if (success) expect(data).toBe(decodeURIComponent(text));
      else expect(() => decodeURIComponent(text)).toThrow(URIError);
      if (given.isWellFormed()) expect(made.write(given)).toBe(encodeURIComponent(given));
      else expect(() => made.write(given)).toThrowCode('UNWRITABLE');
    });
    check(property, 1000);
  });

  it.each(['', '.', '..', '%2e', '.%2E', 'a/b', 'a?b'])(
    'is by default a segment of a path, which %j is not',
    (text) => {
      expect(percentEncoded().safeParse(text).success).toBe(false);
    },
  );

  it.each(['', '.', '..'])('does not write %j as a segment', (given) => {
    expect(() => percentEncoded().write(given)).toThrowCode('UNWRITABLE');
  });
});

describe('withDefault', () => {
  const server = format`${{ host: /\w+/ }}(?::${{ port: withDefault(integer(), 80) }})?`;

  it('is left out where it can be, and stays where it was typed', () => {
    expect([server.write({ host: 'a', port: 80 }), server.write({ host: 'a' })]).toEqual(['a', 'a']);
    expect(server.update('a:080', { host: 'b', port: 80 })).toBe('b:080');
    expect(server.update('a', { host: 'b', port: 80 })).toBe('b');
    expect(format`${{ n: withDefault(integer(), 1) }}`.write({ n: 1 })).toBe('1');
    expect(format`a(?::${{ n: withDefault(integer(), 1) }}|)`.write({ n: 1 })).toBe('a');
  });

  it('refuses at once a function that rejects the default', () => {
    const positive = (n) => (n > 0 ? n : reject('Expected more than 0'));
    expect(() => value(withDefault(integer(), 0), positive)).toThrowCode('INVALID_ARGUMENT');
    expect(format`${{ n: value(withDefault(integer(), 1), positive) }}?`.parse('')).toEqual({ n: 1 });
  });

  it.each([
    [withDefault(list(/\w/), []), (tags) => tags.push('x'), '#x'],
    [
      withDefault(
        value(/\S+/, (text) => new URL(text)),
        new URL('a:/b'),
      ),
      (url) => (url.pathname = '/c'),
      '#a:/c',
    ],
  ])('gives each result a copy, case %#', (own, change, expected) => {
    const made = format`(?:#${{ own }})?`;
    const parsed = made.parse('');
    change(parsed.own);
    expect([made.update('', parsed), made.write(made.parse(''))]).toEqual([expected, '']);
  });
});

it('writes either by the first part that would read back', () => {
  const made = either(integer(), /\w+/, quoted());
  expect([1, 'a', '1', 'a b'].map(made.write)).toEqual(['1', 'a', '"1"', '"a b"']);
  expect(list(either(/[a-z,]+?/, quoted()), ',').write(['a,b'])).toBe('"a,b"');
  expect(() => made.write(null)).toThrowCode('UNWRITABLE');
});

describe('dictionary', () => {
  const entry = format`${{ key: /\w+/ }}=${{ value: integer() }}`;

  it('takes any key for data', () => {
    const parsed = dictionary(entry, '&').parse('__proto__=1&constructor=2');
    expect([Object.getPrototypeOf(parsed), Object.keys(parsed)]).toEqual([
      null,
      ['__proto__', 'constructor'],
    ]);
    expect(dictionary(entry, '&').write(parsed)).toBe('__proto__=1&constructor=2');
  });

  it('rejects a key that recurs, unless it is told which counts', () => {
    const valueWith = (duplicates) => valueOr(dictionary(entry, '&', { duplicates }), 'a=1&a=2')?.a;
    expect([undefined, 'first', 'last'].map(valueWith)).toEqual([undefined, 1, 2]);
  });

  it('refuses a Map, which has no keys to write', () => {
    expect(() => dictionary(entry, '&', { min: 0 }).write(new Map([['a', 1]]))).toThrowCode('UNWRITABLE');
  });
});

describe.each([
  ['integer', integer(), ['01', 1], ['2', 2]],
  ['decimal', decimal(), ['1.50', 1.5], ['2', 2]],
  ['quoted', quoted(), ['"\\a"', 'a'], ['"\\""', '"']],
  ['percentEncoded', percentEncoded(/(?:\w|%2[0-7])+/), ['%21', '!'], ['%20', ' ']],
  ['flag', flag(/on|ON/), ['ON', true], ['', false]],
  ['withDefault', withDefault(integer(), 2), ['01', 1], ['2', 2]],
  ['either', either(integer(), /[a-z]+/), ['01', 1], ['a', 'a']],
  [
    'dictionary',
    dictionary(format`${{ key: /\w+/ }}=${{ value: integer() }}`, '&', { duplicates: 'last' }),
    ['a=01', { a: 1 }],
    ['b=2', { b: 2 }],
  ],
  ['spelled', spelled(/\w+/, 'x'), ['a', 'a'], ['b', 'b']],
  ['label', label(integer(), 'a count'), ['01', 1], ['2', 2]],
])('%s', (_, own, [typed, old], [written, given]) => {
  const deep = format`<${{ all: list(format`\(${{ own }}\)`, ',') }}>`;
  const both = { all: [{ own: old }, { own: given }] };

  it('works at any depth, in every method', () => {
    const [before, after] = [`<(${typed}),(${typed})>`, `<(${typed}),(${written})>`];
    expect(deep.parse(after)).toEqual(both);
    expect(deep.write({ all: [{ own: given }] })).toBe(`<(${written})>`);
    expect(deep.update(before, both)).toBe(after);
    expect(deep.replace(`${before} ${before}`, () => both)).toBe(`${after} ${after}`);
  });

  it('is a part for re and samples', () => {
    expect(re`^(x)${own}\1$`.exec(`x${typed}x`).slice(1)).toEqual(['x']);
    const texts = samples(deep.toRegExp().anchored(), { maxLength: 14 });
    expect(texts.map((text) => deep.update(text, deep.parse(text)))).toEqual(texts);
    expect(texts.length).toBeGreaterThan(2);
  });
});

it('writes a spelled part as its text, where it is no field', () => {
  expect(format`GET ${spelled(/\S+/, '/')} v${{ v: integer() }}`.write({ v: 2 })).toBe('GET / v2');
});

it.each([
  () => integer({ min: 2, max: 1 }),
  () => integer({ mx: 1 }),
  () => integer({ pad: ' ' }),
  () => integer({ width: 2, pad: 'x' }),
  () => integer({ width: 0 }),
  () => decimal({ point: '1' }),
  () => quoted({ quote: '""' }),
  () => dictionary(/a/, ','),
  () => dictionary(format`${{ key: /a/ }}${{ value: /b/ }}`, ',', { duplicates: 'all' }),
  () => spelled(/\s+/, ''),
  () => label(/a/),
  () => value(/a/, String, String, { equals: 1 }),
])('refuses %s', (call) => {
  expect(call).toThrowCode('INVALID_ARGUMENT');
});
