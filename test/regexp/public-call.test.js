import lodash from 'lodash';
import {
  alt,
  anchored,
  charClass,
  concat,
  escape,
  followedBy,
  group,
  oneOf,
  optional,
  unanchored,
} from 'regexp-algebra';
import { explain } from 'regexp-algebra/inspect';
import { prefixes, samples } from 'regexp-algebra/language';
import { loosely, wholeWord } from 'regexp-algebra/parts';
import { scanner } from 'regexp-algebra/scanner';
import { expect, it } from 'vitest';
import { library, PUBLIC_CALLS } from '../support/public-calls.js';

// Constructors take what RegExp's does.
const calls = Object.entries(PUBLIC_CALLS).filter(([title]) => !title.startsWith('new '));
const TAKES_ANY_NUMBER = /\b(?:concat|alt|oneOf|allOf|noneOf|either|charClass|union|add|remove|intersect)$/;

it.each(calls.filter(([title]) => !TAKES_ANY_NUMBER.test(title) && title !== 're'))(
  '%s refuses an argument too many',
  async (_, run) => {
    for (const surplus of ['z', '']) {
      // The blanks pass over every optional parameter.
      const call = async () => run(concat(/[a]/), undefined, undefined, undefined, surplus);
      await expect(call()).rejects.toThrow(`has no use for "${surplus}" as argument`);
    }
  },
);

it.each([concat, alt, oneOf, charClass, group, optional, loosely, prefixes, samples, scanner, escape])(
  '%o says that map passed it too much',
  (call) => {
    expect(() => ['a', 'b'].map(call)).toThrow('as map and reduce pass them');
  },
);

it('takes a last undefined for no argument', () => {
  expect([...scanner({ a: /a/ }, { longest: true }, undefined).tokens('a')]).toHaveLength(1);
});

it.each([anchored, unanchored, wholeWord, explain])('%o is a callback', (call) => {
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
  [() => concat('a', 1, ['b', 'a']), 'spread the last list'],
  [() => concat('a').anchored('m'), '"m" as argument 1'],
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
