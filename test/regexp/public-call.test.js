import lodash from 'lodash';
import { alt, anchored, charClass, concat, followedBy, unanchored } from 'regexp-algebra';
import { explain } from 'regexp-algebra/inspect';
import { prefixes } from 'regexp-algebra/language';
import { loosely, wholeWord } from 'regexp-algebra/parts';
import { expect, it } from 'vitest';
import { library, PUBLIC_CALLS } from '../support/public-calls.js';

// Constructors take what RegExp's does, and three methods have no parameter to mistake an argument for.
const calls = Object.entries(PUBLIC_CALLS).filter(
  ([title]) => !/^new |#(?:anchored|unanchored|invert)$/.test(title),
);

it.each(calls)('%s drops no argument', async (_, run) => {
  const outcome = async (...more) => {
    try {
      return String(await run(concat(/[a]/), ...more));
    } catch (error) {
      return error.code;
    }
  };
  // The blanks pass over every optional parameter. A call that takes any number of parts refuses those.
  expect(await outcome(undefined, undefined, undefined, 'z')).toMatch(/^INVALID_(?:ARGUMENT|PART)$/);
});

const functions = Object.entries(library).filter(([name]) => /^[a-z]/.test(name) && name !== 'checkRedos');

it.each(functions)('%s gives the same in map as alone, or throws', (_, call) => {
  const list = ['a', 'b'];
  let mapped;
  try {
    mapped = list.map(call);
  } catch (error) {
    return expect(error.code).toMatch(/^INVALID/);
  }
  expect(mapped.map(String)).toEqual(list.map((item) => String(call(item))));
});

it.each([anchored, unanchored, wholeWord, loosely, explain, prefixes])('%o is a callback', (call) => {
  const expected = ['a', 'b'].map((item) => String(call(item)));
  expect(['a', 'b'].map(call).map(String)).toEqual(expected);
  expect(Array.from(['a', 'b'], call).map(String)).toEqual(expected);
});

it('passes over the key of an object or a Map, and the index of reduce', () => {
  expect(lodash.mapValues({ key: 'a' }, anchored).key).toBePattern(/^a$/);
  expect(() => new Map([['key', 'a']]).forEach(anchored)).not.toThrow();
  expect(['a', 'b'].reduce(followedBy)).toBePattern(/a(?=b)/);
  expect(alt('a', 'b', new Set(['b']))).toBePattern(/a|b|b/);
});

it.each([
  [() => ['ab', 'xy'].map(charClass), '(item) => charClass(item)'],
  [() => [/a/, /b/, /c/].reduce(alt), '(all, item) => alt(all, item)'],
  [() => ['a'].map(followedBy), '(item) => followedBy(item)'],
  [() => wholeWord('cat', 'dog'), 'one list'],
  [() => followedBy(/\d/, 'px', 'em'), '"em" as argument 3'],
  [() => concat('a').withFlags('g', 'i'), 'one string'],
  [() => concat('a').followedBy('px', 2), '2 as argument 2'],
  [() => concat('a').optional(Promise.resolve()), 'a promise'],
])('%s shows the way out', (call, wayOut) => {
  expect(call).toThrowCode('INVALID_ARGUMENT', TypeError);
  expect(call).toThrow(wayOut);
});

it.each([
  ['union', () => charClass('a').union(/[😀]/)],
  ['RegExpCharClass', () => new library.RegExpCharClass(/[😀]/)],
])('%s names itself in an error from any depth', (name, call) => {
  expect(call).toThrow(`${name}(): `);
});
