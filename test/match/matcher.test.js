import fc from 'fast-check';
import lodash from 'lodash';
import { ComposableRegExp, concat, mult, re } from 'regexp-algebra';
import { describe, expect, it } from 'vitest';
import { errorOf } from '../support/engine.js';
import { check, joined } from '../support/fuzz.js';

describe('a ComposableRegExp', () => {
  it("is a RegExp, and its constructor takes what RegExp's takes", () => {
    expect(concat('a')).toBeInstanceOf(RegExp);
    const copies = [
      new ComposableRegExp(),
      new ComposableRegExp(/a/g),
      new ComposableRegExp(/a/g, 'i'),
      new ComposableRegExp(null, ['y']),
    ];
    expect(copies.map(String)).toEqual(['/(?:)/', '/a/g', '/a/i', '/null/y']);
    expect(() => new ComposableRegExp('(')).toThrowCode('INVALID_SYNTAX', SyntaxError);
  });

  it('matches the same text when it is cloned', () => {
    const pattern = re('g')`(?>a+)${/b/i}`;
    for (const copy of [
      new RegExp(pattern),
      structuredClone(pattern),
      lodash.cloneDeep(pattern),
      pattern.toRegExp(),
    ]) {
      expect('aaB Ab ab'.match(copy)).toEqual(['aaB', 'ab']);
    }
    expect(pattern.toRegExp().constructor).toBe(RegExp);
  });

  it('cannot be compiled anew, has no then, and shows no own keys', () => {
    const pattern = concat('a');
    expect(() => pattern.compile('b')).toThrowCode('IMMUTABLE', TypeError);
    expect(['then' in pattern, Object.isFrozen(pattern), Reflect.ownKeys(pattern)]).toEqual([
      false,
      false,
      ['lastIndex'],
    ]);
  });
});

const CALLS = {
  exec: (pattern, text) => pattern.exec(text),
  test: (pattern, text) => pattern.test(text),
  match: (pattern, text) => text.match(pattern),
  matchAll: (pattern, text) => [...text.matchAll(pattern)],
  search: (pattern, text) => text.search(pattern),
  split: (pattern, text) => text.split(pattern, 4),
  replace: (pattern, text) => text.replace(pattern, '<$1$&>'),
  replacePlain: (pattern, text) => text.replace(pattern, '-'),
  replaceAll: (pattern, text) => text.replaceAll(pattern, '$<n>'),
  replacer: (pattern, text) => text.replace(pattern, (...args) => JSON.stringify([args, pattern.lastIndex])),
  reentrant: (pattern, text) => text.replace(pattern, () => pattern.test('ba')),
  notText: (pattern, text) => pattern.test({ toString: () => ((pattern.lastIndex = 1), text) }),
};

function outcome(call, pattern, text) {
  try {
    return [
      JSON.stringify(CALLS[call](pattern, text), (_, value) => (Array.isArray(value) ? { ...value } : value)),
      pattern.lastIndex,
    ];
  } catch (error) {
    return [error.name, pattern.lastIndex];
  }
}

it('behaves as a plain RegExp in any series of calls, lastIndex included', () => {
  const sources = fc.constantFrom(['a'], ['(a)|b'], ['(?<n>a*)'], ['\\b'], ['.'], ['(?>(a))b?+', '(a)b?']);
  const step = fc.tuple(
    fc.constantFrom(...Object.keys(CALLS)),
    joined(fc.constantFrom(...'aab 😀'), { maxLength: 5 }),
    fc.constantFrom(undefined, undefined, 0, 1, 2, 99, -1, '1'),
  );
  check(
    fc.property(
      sources,
      fc.subarray([...'dguy']),
      fc.array(step, { maxLength: 6 }),
      ([source, plainSource = source], letters, steps) => {
        const [ours, plain] = [
          ComposableRegExp.parse(source, letters.join('')),
          new RegExp(plainSource, letters.join('')),
        ];
        for (const [call, text, lastIndex] of steps) {
          if (lastIndex !== undefined) ours.lastIndex = plain.lastIndex = lastIndex;
          expect(outcome(call, ours, text)).toEqual(outcome(call, plain, text));
        }
      },
    ),
    5000,
  );
});

it('works frozen, unless it has to move lastIndex', () => {
  expect(Object.freeze(concat('a')).test('a')).toBe(true);
  expect(() => Object.freeze(concat(/a/g)).test('a')).toThrow(TypeError);
});

it("obeys a subclass's own exec in every call", () => {
  const shouting = (Base) =>
    class extends Base {
      exec(text) {
        const match = super.exec(text.toLowerCase());
        return match && Object.assign(match, { 1: 'own' });
      }
    };
  for (const flags of ['', 'g']) {
    for (const call of Object.keys(CALLS).filter((name) => !['notText', 'reentrant'].includes(name))) {
      const [ours, plain] = [shouting(ComposableRegExp).re(flags)`(a)`, new (shouting(RegExp))('(a)', flags)];
      expect(outcome(call, ours, 'bAbA')).toEqual(outcome(call, plain, 'bAbA'));
    }
  }
  expect('bAb'.split(shouting(ComposableRegExp).re`(a)`)).toEqual(['b', 'own', 'b']);
});

it.each([
  [
    'species',
    (Base) =>
      class extends Base {
        static [Symbol.species] = class extends RegExp {
          constructor(_, flags) {
            super('b', flags);
          }
        };
      },
  ],
  [
    'flags',
    (Base) =>
      class extends Base {
        get flags() {
          return `${super.flags.replace('i', '')}i`;
        }
      },
  ],
])("obeys a subclass's own %s in matchAll and split", (_, extend) => {
  for (const call of ['matchAll', 'split']) {
    const [ours, plain] = [ComposableRegExp, RegExp].map((Base) => new (extend(Base))('a', 'g'));
    expect(outcome(call, ours, 'xaAbx')).toEqual(outcome(call, plain, 'xaAbx'));
  }
});

describe.skipIf(process.versions.bun)('a pattern that the engine finds too large on first use', () => {
  it.each(Object.keys(CALLS))('gives a coded error in %s', (call) => {
    expect(() => CALLS[call](concat('漢'.repeat(40_000)).withFlags('g'), '漢')).toThrowCode('ENGINE_LIMIT');
  });
});

it("lets a replacer's own error through", () => {
  for (const replacer of [JSON.parse, (found) => new RegExp(`${found}(`)])
    expect(errorOf(() => 'a'.replace(concat('a'), replacer)).code).toBe(undefined);
});

it('runs a pattern on no text but the given one', () => {
  // On the empty text this has 2 ** 60 ways to fail.
  expect(concat(mult(/\d*|[a-z]*/, 60), `!${'x'.repeat(3000)}`).test(`!${'x'.repeat(3000)}`)).toBe(true);
});

it('ends a replace under v, whatever lastIndex an earlier call had', () => {
  const pattern = new ComposableRegExp(',?', 'gv');
  pattern.lastIndex = 0.5;
  expect([...'a'.matchAll(pattern)]).toHaveLength(2);
  expect('😀'.replace(pattern, '$&-')).toBe('-😀-');
});
