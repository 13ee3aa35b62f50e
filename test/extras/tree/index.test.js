import { createRequire } from 'node:module';
import { alt, backref, ComposableRegExp, concat, group, re } from 'regexp-algebra';
import { fromTree, toTree, transform } from 'regexp-algebra/tree';
import regexpTree from 'regexp-tree';
import { describe, expect, it } from 'vitest';
import { errorOf } from '../../support/engine.js';
import { isQuick } from '../../support/fuzz.js';

const char = (value) => ({ type: 'Char', kind: 'simple', value });
const tree = (body, flags = '') => ({ type: 'RegExp', body, flags });
const sequence = (...expressions) => ({ type: 'Alternative', expressions });
const plus = (expression) => ({
  type: 'Repetition',
  expression,
  quantifier: { type: 'Quantifier', kind: '+', greedy: true },
});
const roundTrip = (part) => fromTree(toTree(part));

describe('toTree', () => {
  it("gives regexp-tree's own AST of the whole", () => {
    expect(toTree(concat(/(a)\1/g, '/.', /(b)\1/))).toEqual(regexpTree.parse(/(a)\1\/\.(b)\2/g));
  });

  it('keeps the flags, also d, which regexp-tree cannot parse', () => {
    expect(roundTrip(/a/dgimsuy)).toBePattern(/a/dgimsuy);
  });

  it.each([/\1(a)/, /\k<n>(?<n>a)/])('gives a Backreference for the forward reference in %s', (pattern) => {
    expect(toTree(pattern).body.expressions[0]).toMatchObject({ type: 'Backreference', number: 1 });
  });

  it('gives a Char for an octal escape in a class, and one Char for an emoji under u', () => {
    expect(toTree(/(a)[\1]/).body.expressions[1].expressions).toMatchObject([{ type: 'Char', codePoint: 1 }]);
    expect(toTree(/😀+/u).body.expression).toMatchObject({ type: 'Char', codePoint: 0x1f600 });
  });

  it('says that regexp-tree cannot read a pattern', () => {
    expect(() => toTree(/[\w--\d]/v)).toThrowCode('UNSUPPORTED_TREE');
    expect(errorOf(() => toTree(/a/v)).message).toMatch(/regexp-tree cannot read/);
  });

  it('refuses an open reference, and what is no part', () => {
    expect(() => toTree(backref('n'))).toThrowCode('OPEN_REFERENCE');
    expect(() => toTree(null)).toThrowCode('INVALID_PART', TypeError);
  });
});

describe('fromTree', () => {
  it("adds the groups and escapes that regexp-tree's generator leaves out", () => {
    const choice = { type: 'Disjunction', left: char('a'), right: null };
    expect(fromTree(tree(sequence(choice, plus(sequence(char('.'), char('b'))))))).toBePattern(
      /(?:a|)(?:\.b)+/,
    );
    const bracket = { type: 'CharacterClass', expressions: [...'^a-z]'].map(char) };
    expect(fromTree(tree(bracket))).toBePattern(/[\^a\-z\]]/);
  });

  it('takes a simple Char for its value, whatever stands before it and whatever a plugin left on it', () => {
    const nul = { type: 'Char', kind: 'decimal', value: '\\0' };
    const letter = { ...char('d'), escaped: true };
    const bracket = { type: 'CharacterClass', expressions: [nul, char('1'), letter] };
    expect(fromTree(tree(sequence(letter, bracket)))).toBePattern(/d[\0\x31d]/);
  });

  it('keeps a reference apart from a digit after it', () => {
    const ast = regexpTree.parse(/(a)\1/);
    ast.body.expressions.push(char('0'));
    expect(fromTree(ast)).toMatchWhole('aa0');
  });

  it.each([/\1(a)/, /x\k<n>+(?<n>a)/, /(\k<n>)(?<n>a)/, /(a)[\1]/, /x😀+/u, /😀\d/u, /[😀]/u, /\k<n>+/])(
    'takes the tree that regexp-tree misreads from %s for what the engine reads',
    (pattern) => {
      expect(fromTree(regexpTree.parse(pattern)).ast).toEqual(ComposableRegExp.from(pattern).ast);
    },
  );

  it.each(['[\\c\\q]', '[\\c\\_]', '[\\c\\q-z]', '[+-\\c\\q]', '[\\c_]', '[\\c1]'])(
    'takes just the characters that the engine does after the \\c of %s',
    (source) => {
      const ascii = String.fromCharCode(...Array(128).keys());
      const pattern = new RegExp(source, 'g');
      expect(ascii.match(fromTree(regexpTree.parse(pattern)))).toEqual(ascii.match(pattern));
    },
  );

  it("takes regexp-tree's x flag, and leaves the tree as it was", () => {
    const ast = regexpTree.parse('/\\1 (a) # note\n/ix');
    const before = structuredClone(ast);
    expect(fromTree(ast)).toBePattern(/\1(a)/i);
    expect(ast).toEqual(before);
  });

  it.each([
    ['INVALID_ARGUMENT', undefined],
    ['INVALID_ARGUMENT', char('a')],
    ['INVALID_FLAGS', tree(null, 'q')],
    ['UNSUPPORTED_TREE', tree({ type: 'Comment' })],
    ['UNSUPPORTED_TREE', tree(sequence('a'))],
    ['UNSUPPORTED_TREE', tree({ type: 'Alternative' })],
    ['UNSUPPORTED_TREE', tree(char(undefined))],
    ['UNSUPPORTED_TREE', regexpTree.parse('/\\k<\\u0061>(?<a>)/')],
    ['UNSUPPORTED_TREE', tree({ type: 'CharacterClass', expressions: [{ type: 'ClassRange' }] })],
    ['UNSUPPORTED_TREE', tree({ type: 'CharacterClass', expressions: [plus(char('a'))] })],
    ['UNSUPPORTED_TREE', tree({ type: 'Repetition', expression: char('a') })],
    ['UNSUPPORTED_TREE', tree({ type: 'Char', kind: 'meta', value: ')(' })],
    ['INVALID_NAME', tree({ type: 'Group', capturing: true, name: 'a>(', expression: null })],
    ['INVALID_COUNT', tree({ ...plus(char('a')), quantifier: { kind: 'Range', from: 2, to: 1 } })],
    ['UNKNOWN_GROUP', tree({ type: 'Backreference', kind: 'number', reference: 1 })],
  ])('gives %s for %j', (code, ast) => {
    expect(() => fromTree(ast)).toThrowCode(code);
  });

  it.skipIf(isQuick)('ends in an error on a tree with a cycle', () => {
    const loop = plus(null);
    loop.expression = loop;
    expect(() => fromTree(tree(loop))).toThrowCode('TOO_LONG');
  });
});

describe('a round trip', () => {
  it.each([
    [re`(?>(a+))(b)\2\1`, 'aabbaa'],
    [re`(?:a++1)+(?<n>b)`, 'a1aa1b'],
    [re`(?<=(?>a+)1(b))c`, 'aa1bc'],
  ])('keeps the helper groups of %s out of sight', (pattern, text) => {
    expect(roundTrip(pattern)).toBePattern(pattern);
    expect([...roundTrip(pattern).exec(text)]).toEqual([...pattern.exec(text)]);
    expect(regexpTree.toRegExp(regexpTree.generate(toTree(pattern))).test(text)).toBe(true);
  });

  it('keeps a name that alternatives share', () => {
    const pattern = roundTrip(alt(group('a', 'n'), group('b', 'n')).concat(backref('n')));
    expect(['aa', 'bb', 'ab'].map((text) => pattern.exec(text)?.groups.n)).toEqual(['a', 'b', undefined]);
  });

  it.skipIf(isQuick)('takes a choice of 10,000 words', () => {
    const words = alt(Array.from({ length: 10_000 }, (_, at) => `w${at}x`));
    expect(roundTrip(words).source).toBe(words.source);
    // Bun's stack is deep enough for regexp-tree's recursion.
    if (process.versions.bun) expect(transform(words, {}).source).toBe(words.source);
    else expect(() => transform(words, {})).toThrowCode('TOO_DEEP');
  });
});

describe('transform', () => {
  it('runs a visitor, or a list of them, on a copy', () => {
    const pattern = concat(/a+/g, /(b*)\1/);
    const lazy = { Quantifier: (path) => path.update({ greedy: false }) };
    const upper = { Char: ({ node }) => void (node.value = node.value.toUpperCase()) };
    expect(transform(pattern, lazy)).toBePattern(/a+?(b*?)\1/g);
    expect(transform(pattern, [lazy, upper])).toBePattern(/A+?(B*?)\1/g);
    expect(pattern).toBePattern(/a+(b*)\1/g);
  });

  it("runs regexp-tree's own plugins", () => {
    const plugins = ['char-class-to-meta', 'char-class-to-single-char', 'ungroup'].map((name) =>
      createRequire(import.meta.url)(`regexp-tree/dist/optimizer/transforms/${name}-transform.js`),
    );
    const result = transform(re`(?:x)([0-9]++)\1?`, plugins);
    expect(result).toBePattern(re`x(\d++)\1?`);
    expect([...result.exec('x12')]).toEqual(['x12', '12']);
  });

  it('keeps the dialect, and asks it about the result', () => {
    class Greedy extends ComposableRegExp {
      static refuse = (node) => (node.lazy ? 'No lazy counts.' : undefined);
    }
    expect(transform(Greedy.from(/a+/), {})).toBeInstanceOf(Greedy);
    const lazy = { Quantifier: (path) => path.update({ greedy: false }) };
    expect(() => transform(Greedy.from(/a+/), lazy)).toThrowCode('REFUSED_BY_DIALECT');
  });

  describe('when a plugin adds a group', () => {
    const addGroup = {
      RegExp: ({ node }) =>
        void node.body.expressions.unshift({ type: 'Group', capturing: true, expression: char('x') }),
    };

    it('does not guess where a numbered reference belongs', () => {
      expect(() => transform(/(a)\1/, addGroup)).toThrowCode('AMBIGUOUS_GROUP');
    });

    it('follows names, helpers, and numbers that the plugin changed', () => {
      const shift = { Backreference: ({ node }) => void node.reference++ };
      expect(transform(/(a)\1/, [addGroup, shift])).toBePattern(/(x)(a)\2/);
      expect(transform(/(?<n>a)\k<n>/, addGroup)).toMatchWhole('xaa');
      expect(transform(re`a++b`, addGroup)).toBePattern(re`(x)a++b`);
    });
  });

  it('keeps the halves of a character as halves', () => {
    expect(() => concat(transform(/😀+/, {}), /x/u)).toThrowCode('SPLIT_SURROGATE');
    expect(concat(transform(/😀/, {}), /x/u)).toMatchWhole('😀x');
  });

  it('refuses half an atomic group', () => {
    expect(() => transform(re`a++b`, { Backreference: (path) => path.remove() })).toThrowCode(
      'UNSUPPORTED_TREE',
    );
  });

  it("lets a visitor's error through, and refuses what is no visitor", () => {
    expect(() => transform('a', { Char: () => JSON.parse('') })).toThrow(SyntaxError);
    expect(() => transform('a')).toThrowCode('INVALID_ARGUMENT', TypeError);
  });
});
