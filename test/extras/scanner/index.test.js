import fc from 'fast-check';
import { backref, ComposableRegExp, concat, re, withoutGroups } from 'regexp-algebra';
import { scanner } from 'regexp-algebra/scanner';
import { describe, expect, it } from 'vitest';
import { errorOf, hasModifiers } from '../../support/engine.js';
import { check, fewerOnBun, joined } from '../../support/fuzz.js';
import { randomRegExp, randomText } from '../../support/random-parts.js';
import { randomWhole } from '../../support/random-wholes.js';
import { passesBound } from '../../support/step-counter.js';
import { expectToScanAsEachRuleAlone } from './oracle.js';

const inline = scanner({
  link: /\[(.*?)\]\((.*?)\)/,
  quote: /(?<mark>["'])(.*?)\k<mark>/,
  word: /[a-z]+/i,
  space: /\s+/,
});
const listed = (matches) => Array.from(matches, (match) => `${match.rule} ${match[0]}`);

/** On a long gap, a few generated rules would keep the engine backtracking for hours. */
const isQuickOn = (rule, text) => text.length < 20 || !passesBound(rule, text);

it('gives what each rule gives alone', () => {
  const rule = fc.oneof(
    randomRegExp,
    randomRegExp,
    randomWhole.map((whole) => whole.withFlags('d')),
  );
  // The long gaps bring in the search for all rules at once.
  const text = joined(fc.oneof(randomText, fc.constantFrom('§'.repeat(12), '😁'.repeat(6))), {
    maxLength: 4,
  });
  check(
    fc.property(
      fc.array(rule, { maxLength: 3 }),
      fc.array(text, { minLength: 4, maxLength: 4 }),
      fc.boolean(),
      (rules, texts, longest) => {
        expectToScanAsEachRuleAlone(
          rules.filter((rule) => rule.source.length < 80 && texts.every((each) => isQuickOn(rule, each))),
          texts,
          { longest },
        );
      },
    ),
    fewerOnBun(1500),
  );
});

it.runIf(hasModifiers)('keeps a modifier to its group', () => {
  const { matchAt } = scanner({ rule: new RegExp(String.raw`(?-i:a)a|\W`, 'iv') });
  expect(['aA', 'Aa', 'S', '-'].map((text) => matchAt(text, 0)?.[0])).toEqual([
    'aA',
    undefined,
    undefined,
    '-',
  ]);
});

it('counts groups and names within each rule', () => {
  const [word, , quote] = inline.tokens('Say "hi"');
  expect([word.rule, quote.rule, quote[2], quote.groups.mark, quote.index]).toEqual([
    'word',
    'quote',
    'hi',
    '"',
    4,
  ]);
  expect(listed(scanner({ name: /[a-z]+/, tag: /<(?<name>\w+)>/ }).tokens('<b>c'))).toEqual([
    'tag <b>',
    'name c',
  ]);
});

it('takes strings, lists, and rules whose flags would conflict', () => {
  const { matchAll } = scanner({
    twice: /(\w)\1/gi,
    operator: ['<', '<='],
    dot: '.',
    letter: /\p{Lu}/uy,
    atomic: re`(?>x+y?)(z)`,
    hidden: withoutGroups(/(-)\1/),
  });
  expect(listed(matchAll(`aA<=${' '.repeat(20)}.É--`))).toEqual([
    'twice aA',
    'operator <=',
    'dot .',
    'letter É',
    'hidden --',
  ]);
  expect([...matchAll('xyz').next().value]).toEqual(['xyz', 'z']);
});

it('lets a rule start with a backreference, or with a string of a class', () => {
  const { tokens } = scanner({ again: /(?<=(.))\1/, pair: /[\q{ab}]/v, other: /./ });
  expect(listed(tokens('xxab'))).toEqual(['other x', 'again x', 'pair ab']);
});

it("obeys a dialect's own exec", () => {
  class Upper extends ComposableRegExp {
    exec(text) {
      return super.exec(text.toLowerCase());
    }
  }
  expect(listed(scanner({ a: Upper.from('a') }).matchAll(`${'-'.repeat(20)}A`))).toEqual(['a a']);
});

it('has no state, so calls can nest and overlap', () => {
  const [first, second] = [inline.tokens('a b'), inline.tokens('cd e')];
  expect([first, second, first, second].map((each) => each.next().value[0])).toEqual(['a', 'cd', ' ', ' ']);
  const nested = (text) => inline.replace(text, { quote: (match) => nested(match[2]), word: '<$&>' });
  expect(nested('a "b c" d')).toBe('<a> <b> <c> <d>');
});

it('finds a match that ends in an emoji at the end of the text, after a long gap', () => {
  expect(listed(scanner({ e: /a[^/]$/u }).matchAll(`${'a'.repeat(12)}😀`))).toEqual(['e a😀']);
});

it('takes the longest match if it is asked to, and the earlier rule in a tie', () => {
  const rules = { keyword: ['do'], name: /[a-z]+/, assign: '=', equal: '==' };
  expect(listed(scanner(rules, { longest: true }).tokens('door==do'))).toEqual([
    'name door',
    'equal ==',
    'keyword do',
  ]);
  expect(() => scanner(rules, { long: true })).toThrowCode('INVALID_ARGUMENT');
});

it('has methods that are callbacks', () => {
  expect(['a', 'b'].map(inline.tokens).map(listed)).toEqual([['word a'], ['word b']]);
});

it('takes any key', () => {
  const odd = scanner({ ['__proto__']: 'a', constructor: 'b', any: /./, 0: 'c' });
  expect(listed(odd.tokens('abc'))).toEqual(['__proto__ a', 'constructor b', '0 c']);
  expect(odd.replace('abc', { ['__proto__']: 'x', 0: 'y' })).toBe('xby');
});

it.each([
  ['a\r\nb\n c?', { index: 7, line: 3, column: 3 }],
  ['?', { index: 0, line: 1, column: 1 }],
])('says where no rule takes %j', (text, place) => {
  expect(errorOf(() => [...inline.tokens(text)])).toMatchObject({ code: 'NO_RULE', ...place });
});

describe('replace', () => {
  it('counts $1 in the rule that matched', () => {
    const rules = scanner({ fraction: /(\d+)\/(\d+)/, mail: /(\w+)@(\w+)/ });
    expect(rules.replace('1/2 ann@home', { mail: '$1 at $2' })).toBe('1/2 ann at home');
  });

  it('reads $ as the engine does', () => {
    const template = joined(fc.constantFrom(..."$$$$&`'0012<>n", '<n>', '$1'), { maxLength: 6 });
    const rule = fc.constantFrom(/b/g, /(b)(x)?/g, /(?<n>b)/g, /()()()()()()()()()(b)()/g);
    check(
      fc.property(rule, template, (only, replacement) => {
        // Bun copies an unknown name, where the standard leaves it out.
        fc.pre(!/\$<(?!n>)/.test(replacement) || !process.versions.bun);
        expect(scanner({ only }).replace('abcb', { only: replacement })).toBe(
          'abcb'.replace(only, replacement),
        );
      }),
      2000,
    );
  });
});

it.each([
  [() => scanner({ word: undefined }), 'INVALID_PART', '"word"'],
  [() => scanner({ word: ['a', null] }), 'INVALID_PART', 'item 2 of the rule "word"'],
  [() => scanner({ word: concat(backref('q')) }), 'OPEN_REFERENCE', '"q"'],
  [() => scanner([/a/]), 'INVALID_ARGUMENT', 'a list'],
  [() => scanner(/a/), 'INVALID_ARGUMENT', 'a RegExp'],
  [() => scanner(Promise.resolve({})), 'INVALID_ARGUMENT', 'a promise'],
  [() => inline.replace('b', /b/), 'INVALID_ARGUMENT', 'a RegExp'],
  [() => inline.replace('b', {}, 'c'), 'INVALID_ARGUMENT', 'argument 3'],
  [() => inline.tokens('ab', 1), 'INVALID_ARGUMENT', 'matchAt()'],
  [() => inline.matchAll('ab', 1), 'INVALID_ARGUMENT', 'matchAt()'],
  [() => inline.matchAt('ab', 0, 1), 'INVALID_ARGUMENT', 'argument 3'],
  [() => inline.replace('', { wrod: '' }), 'INVALID_ARGUMENT', '"wrod"'],
  [() => inline.replace('', { word: null }), 'INVALID_ARGUMENT', '"word"'],
  [() => inline.replace('a', { word() {} }), 'INVALID_ARGUMENT', '"word"'],
  [() => inline.matchAt('ab', 3), 'INVALID_ARGUMENT', 'got 3'],
  [() => inline.matchAt('ab', -1), 'INVALID_ARGUMENT', 'got -1'],
  [() => inline.matchAt('ab'), 'INVALID_ARGUMENT', 'got undefined'],
  [() => inline.tokens(1), 'INVALID_ARGUMENT', 'tokens()'],
])('refuses %s', (call, code, cause) => {
  expect(call).toThrowCode(code);
  expect(call).toThrow(cause);
});
