import { runInNewContext } from 'node:vm';
import { alt, ComposableRegExp, concat, group, mult } from 'regexp-algebra';
import { describe, expect, it } from 'vitest';

describe('a part', () => {
  it('is its text, if it is a string', () => {
    expect(concat('a.b', '(', '\n', '/')).toBePattern(/a\.b\(\n\//);
  });

  it.each([
    [-1.5, '-1.5'],
    [-0, '0'],
    [1e21, '1000000000000000000000'],
    [-1.25e22, '-12500000000000000000000'],
    [1.5e-7, '0.00000015'],
    [10n ** 25n, `1${'0'.repeat(25)}`],
  ])('is its decimal text, if it is the number %s', (number, text) => {
    expect(concat(number)).toBePattern(concat(text));
  });

  it('may come from another realm, from a plain subclass, or from toRegExp()', () => {
    class Tagged extends RegExp {}
    const described = { [Symbol.match]: true, source: 'd+', flags: '' };
    expect(
      concat(runInNewContext('/a/i'), new Tagged('b'), { toRegExp: () => /c|C/ }, described),
    ).toBePattern(/[Aa]b(?:c|C)d+/);
  });

  it('is read anew after compile() has changed it', () => {
    const part = /a/;
    concat(part);
    part.compile('b', 'i');
    expect(concat(part)).toBePattern(/b/i);
  });

  it('is left as it was, lastIndex included', () => {
    const part = Object.assign(/a/g, { lastIndex: 3 });
    expect(concat(part, part).lastIndex).toBe(0);
    expect(part.lastIndex).toBe(3);
  });

  it('may be a list, where the call takes many parts', () => {
    expect(
      alt(
        'a',
        new Set(['b', /c/]),
        (function* () {
          yield 4;
        })(),
      ),
    ).toBePattern(/a|b|c|4/);
    expect(() => mult(['a'], 2)).toThrowCode('INVALID_PART', TypeError);
    expect(() => group(['a'])).toThrowCode('INVALID_PART', TypeError);
  });
});

describe('what is no part', () => {
  it.each([
    [undefined, 'undefined'],
    [null, 'null'],
    [true, 'true'],
    [NaN, 'NaN'],
    [Infinity, 'Infinity'],
    [() => 'a', 'a function'],
    [Object.create(null), 'an object'],
    [new String('ab'), 'an object'],
    [Symbol('s'), 'Symbol(s)'],
  ])('is named, with its place: %#', (value, name) => {
    expect(() => concat('a', value)).toThrowCode('INVALID_PART', TypeError);
    expect(() => concat('a', value)).toThrow(`argument 2 of concat(), but got ${name}`);
  });

  it('is found in a list, in a method and behind toRegExp()', () => {
    expect(() => alt(['a', ['b']])).toThrow('item 2 of argument 1 of alt(), but got a list');
    expect(() => concat('a').concat(null)).toThrow('argument 1 of concat()');
    expect(() => concat({ toRegExp() {} })).toThrow('the result of toRegExp() in argument 1');
    expect(() => concat({ [Symbol.match]: true, source: ')(', flags: '' })).toThrowCode('INVALID_SYNTAX');
  });

  it('includes a RegExp whose meaning is hidden, unless it has toRegExp()', () => {
    class OwnExec extends RegExp {
      exec() {
        return null;
      }
    }
    class OwnSource extends RegExp {
      get source() {
        return 'b';
      }
    }
    for (const part of [new OwnExec('a'), new OwnSource('a'), Object.assign(/a/, { exec: () => null })]) {
      expect(() => concat(part)).toThrowCode('OPAQUE_REGEXP', TypeError);
      expect(concat(Object.assign(part, { toRegExp: () => /c/ }))).toBePattern(/c/);
    }
  });
});

it("a dialect's own toRegExp() says what it stands for", () => {
  class Loud extends ComposableRegExp {
    toRegExp() {
      return new RegExp(this.source.toUpperCase());
    }
  }
  expect(concat('x', new Loud('a'))).toBePattern(/xA/);
});
