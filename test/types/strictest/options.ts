// Each option takes `undefined`, and each run-time entry's declarations compile with `lib: es2020`.

import { ComposableRegExp, group, mult, re, reader, type DialectToken } from 'regexp-algebra';
import { list } from 'regexp-algebra/format';
import { checkRedos } from 'regexp-algebra/inspect';
import { compare, nearMisses, prefixes, progress, samples } from 'regexp-algebra/language';
import { re as miniRe } from 'regexp-algebra/mini';
import { loosely, numberRange } from 'regexp-algebra/parts';
import { scanner } from 'regexp-algebra/scanner';
import { sourceFor } from 'regexp-algebra/targets';
import { toTree } from 'regexp-algebra/tree';

const none = undefined;
const flags = {
  global: none,
  ignoreCase: none,
  multiline: none,
  dotAll: none,
  sticky: none,
  unicode: none,
  unicodeSets: none,
  hasIndices: none,
  verbose: none,
};

export const results = [
  re(flags)`a`,
  ComposableRegExp.parse('a', flags),
  mult('a', 1, 2, { lazy: none, possessive: none }),
  group('a', { name: none, kind: none }),
  list('a', ',', { min: none, max: none }),
  checkRedos('a', { timeout: none }),
  samples('a', { count: none, seed: none, maxLength: none }),
  nearMisses('a', { count: none }),
  compare('a', 'b', { by: none }),
  progress('a', 'b', { by: none }),
  prefixes('a', { by: none }),
  loosely('a', { broad: none }),
  numberRange(1, 2, { width: none }),
  scanner({ a: 'a' }, { longest: none }),
  sourceFor('a', 're2', { alphabet: none }),
  reader('a', {}),
  toTree(miniRe`a`),
];

export const name: string | undefined = group('a', { name: 'n', kind: none }).exec('a')?.groups.n;

export const token: DialectToken = {
  match: /a/,
  inClass: none,
  when: none,
  rewrite: (_, { ignoreCase }) => ignoreCase.toString(),
};
