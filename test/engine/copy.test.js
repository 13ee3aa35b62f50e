// Wherever the library copies a user's RegExp, the copy must know what the original knows.

import cloneDeep from 'lodash/cloneDeep.js';
import {
  backref,
  ComposableRegExp,
  concat,
  escape,
  group,
  re,
  reader,
  RegExpCharClass,
} from 'regexp-algebra';
import { describe, expect, it } from 'vitest';

const lowering = (Base) =>
  class extends Base {
    exec(text) {
      return super.exec(text.toLowerCase());
    }
  };

describe("a dialect's token", () => {
  const dialectWith = (token) =>
    class extends ComposableRegExp {
      static tokens = [token];
    };

  it('sees no helper group in its match', () => {
    expect(dialectWith({ match: re`%(?>ab?)(\d)`, read: (match) => match[1] }).parse('%ab7')).toBePattern(
      /7/,
    );
  });

  it('sees a name that alternatives share, and obeys an exec', () => {
    const read = ({ groups }) => groups.n;
    expect(dialectWith({ match: re`%(?<n>a)|@(?<n>b)`, read }).parse('@b')).toBePattern(/b/);
    expect(dialectWith({ match: new (lowering(RegExp))('%(?<n>a)'), read }).parse('%A')).toBePattern(/a/);
  });

  it.each([
    { rewrite: '.*' },
    { read: /a/ },
    { refuse: 1 },
    { read: String, when: true },
    { read: String, inClass: 'no' },
  ])('is refused with %o', (fields) => {
    expect(() => dialectWith({ match: /%/, ...fields }).parse('%')).toThrowCode(
      'INVALID_ARGUMENT',
      TypeError,
    );
  });
});

describe('a subclass with its own exec', () => {
  it('is obeyed by each function of a reader', () => {
    const { read, readAll, replace } = reader(lowering(ComposableRegExp).re`(?<word>[a-z]+)`, {
      word: String,
    });
    expect(read('AB')).toEqual({ word: 'ab' });
    expect([...readAll('AB CD')]).toEqual([{ word: 'ab' }, { word: 'cd' }]);
    expect(replace('AB CD', ({ word }) => `<${word}>`)).toBe('<ab> <cd>');
  });

  it('is obeyed by has', () => {
    expect(new (lowering(RegExpCharClass))('a').has('A')).toBe(true);
  });

  it("is refused by the constructor and by escape, if it is another library's", () => {
    const foreign = new (lowering(RegExp))('a');
    expect(() => new ComposableRegExp(foreign)).toThrowCode('OPAQUE_REGEXP');
    expect(() => escape('A', foreign)).toThrowCode('OPAQUE_REGEXP');
    expect(new ComposableRegExp(Object.assign(foreign, { toRegExp: () => /a/i }))).toBePattern(/a/i);
  });
});

describe('a clone of a pattern with an open reference', () => {
  it.each([re`a\k<n>`, concat('a', backref(group('b'))), backref(1)])(
    'does not match in silence: %s',
    (pattern) => {
      expect(() => cloneDeep(pattern).test('a')).toThrowCode('OPEN_REFERENCE');
      expect(() => new ComposableRegExp(pattern.source).test('a')).toThrowCode('OPEN_REFERENCE');
    },
  );

  it('is closed by a group of that name, and keeps its flags', () => {
    expect(concat(/(?<n>\w)/, cloneDeep(re`-\k<n>+`))).toMatchWhole('a-aa');
    expect(concat(/(?<n>\w)/i, cloneDeep(re('i')`\k<n>`))).toMatchWhole('aA');
  });
});
