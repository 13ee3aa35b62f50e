// Every public function, on patterns at the limits. Each call gives a result or a coded error.

import { spawnSync } from 'node:child_process';
import { describe, expect, it } from 'vitest';
import { isLaterEngine } from '../support/engine.js';
import { library, PUBLIC_CALLS, uncodedAmong } from '../support/public-calls.js';

const { alt, ComposableRegExp, concat, oneOf, re, sourceFor, toTree } = library;
const nested = (opening, middle, closing, levels = 999) =>
  opening.repeat(levels) + middle + closing.repeat(levels);
const parse = (...args) => ComposableRegExp.parse(...args);
const many = (length, item) => Array.from({ length }, (_, at) => item(at.toString(36)));

/** Bun's own RegExp takes a minute to read 40,000 names. */
const NAMES = 'Bun' in globalThis ? 500 : 20_000;

const DEEP = {
  'nested counts': () => parse(nested('(a', '', ')*')),
  'nested choices': () => parse(nested('(?:a|', 'b', ')'), 'i'),
  'nested lookarounds': () => parse(nested('(?<=a', '', ')')),
  'nested atomic groups': () => parse(nested('(?>a', '', ')')),
  'nested classes': () => parse(nested('[a', 'b', ']'), 'iv'),
  'nested set operations': () => parse(nested('[\\w--', 'b', ']'), 'iv'),
  'nested classes with a hole': () => re('iv')({ raw: ['[a'.repeat(999), ']'.repeat(999)] }, /b/),
  'a deep trail': () => parse(`\\ud83d${nested('(?:\\ude00a|', '\\ude01', ')', 990)}`),
  'a deep lead': () => parse(`${nested('(?:a\\ud83d|', '\\ud83d', ')b?\\ud83d', 990)}\\ude00`),
};

const WIDE = {
  'a long text': () => concat('a漢'.repeat(75_000)),
  'a long string in a class': () => parse(`[\\q{${'a'.repeat(100_000)}}]`, 'iv'),
  'many strings in a class': () => parse(`[\\q{${many(20_000, (id) => `x${id}`).join('|')}}]`, 'iv'),
  'many members': () => parse(`[${'a-c'.repeat(150_000)}]`, 'i'),
  'many words': () => oneOf(many(150_000, (id) => id)),
  'many names': () => alt(many(NAMES, (id) => new RegExp(`(?<n${id}>a)`))),
  'many sharers of a name': () => parse(`(?:${Array(NAMES).fill('(?<n>a)').join('|')})\\k<n>`),
};

const SHAPES = { ...DEEP, ...WIDE };

const TARGETS = 'json-schema html es5 pcre2 re2 postgres portable java rust oniguruma'.split(' ');

const CALLS = {
  ...PUBLIC_CALLS,
  'beside text': (part) => concat(part, 'x'),
  'beside u': (part) => concat(part, /x/u),
  'in a class': (part) => re`[a${part}]`,
  'without v, and then i': (part) => part.withoutFlags('v').withoutFlags('i'),
  copy: (part) => concat(new ComposableRegExp(part.source, part.flags)),
  ast: (part) => part.ast,
  ...Object.fromEntries(TARGETS.map((target) => [target, (part) => sourceFor(part, target)])),
};

/** regexp-tree's own parser is quadratic, and would take minutes on these. */
const TOO_WIDE_FOR_TREES = ['a long text', 'many members', 'many words', 'many sharers of a name'];

/**
 * These take minutes over the wide shapes, in code that is the same on each engine. So `test:engines` does that once.
 * Every engine tries the deep shapes, as each has a stack of its own.
 */
const HEAVY = [...TARGETS, 'compare', 'progress', 'prefixes', 'samples', 'nearMisses', 'diagram'];
const isDoneBefore = (shape, name) => isLaterEngine && shape in WIDE && HEAVY.includes(name);

it.each(Object.keys(SHAPES))('%s: every function gives a result or a coded error', async (shape) => {
  const calls = Object.entries(CALLS)
    .filter(([name]) => !(TOO_WIDE_FOR_TREES.includes(shape) && /Tree|transform/.test(name)))
    .filter(([name]) => !isDoneBefore(shape, name));
  expect(await uncodedAmong(calls, SHAPES[shape]())).toEqual([]);
});

describe.skipIf('Bun' in globalThis)('in a heap of 700 MB', () => {
  it.each([
    `new RegExp('a.'.repeat(1_500_000))`,
    `new RegExp('('.repeat(990) + 'a.'.repeat(150_000) + ')'.repeat(990))`,
    `library.concat('ab'.repeat(4_000_000)).withFlags('i')`,
  ])('every function gives a result or a coded error for %s', (part) => {
    const code = `import { library, PUBLIC_CALLS, uncodedAmong } from './test/support/public-calls.js';
      const calls = Object.entries(PUBLIC_CALLS).filter(([name]) => !/Tree|transform|#/.test(name));
      console.log(JSON.stringify(await uncodedAmong(calls, ${part})));`;
    const options = ['--max-old-space-size=700', '--input-type=module', '--eval', code];
    const { stdout, stderr } = spawnSync(process.execPath, options, { encoding: 'utf8' });
    expect(stdout.trim() + stderr.slice(0, 500)).toBe('[]');
  });
});

it('builds the deepest and widest of these, and does not merely refuse them', () => {
  expect(toTree(SHAPES['nested counts']()).type).toBe('RegExp');
  expect(concat(SHAPES['a deep trail'](), /x/u).source).toContain('😁');
  expect(concat(SHAPES['a long string in a class'](), 'x').source).toContain('[Aa]'.repeat(100_000));
});
