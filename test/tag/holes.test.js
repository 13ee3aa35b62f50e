import { backref, charClass, concat, re } from 'regexp-algebra';
import { describe, expect, it } from 'vitest';
import { withText } from '../support/engine.js';

describe('where an atom can stand', () => {
  it('a value is one unit, and a list is oneOf', () => {
    expect(re`${'a.'}+${12}?${/b|c/}${['x', /y/, 'xx']}${[]}`).toBePattern(
      /(?:a\.)+(?:12)?(?:b|c)(?:xx|x|y)[]/,
    );
  });

  it("strings take the template's flags, and a RegExp keeps its own", () => {
    expect(re('i')`a${'b'}${['c', 'dd']}${/e/}`).toBePattern(/[Aa][Bb](?:[Dd][Dd]|[Cc])e/);
    expect(re('ms')`^.${/.$/gy}`).not.toMatchWhole('\n\n');
    expect(re`${/a/gy}`.flags).toBe('');
  });

  it('backref() counts as typed there', () => {
    expect(re('i')`${/(x)/i}(y)${backref(1)}`).toBePattern(/(x)(y)\2/i);
    expect(re`(?<n>y)${/(?<n>x)/}${backref('n')}`).toMatchWhole('yxy');
    expect(() => re`${/(x)/}${backref(1)}`).toThrowCode('UNKNOWN_GROUP');
  });

  it('a backref() with flags of its own still counts as typed there', () => {
    const pattern = re('i')`${/(x)/i}(a)${backref(1).withFlags('i')}`;
    expect(['xaA', 'xax'].map((text) => pattern.test(text))).toEqual([true, false]);
    expect(re('i')`(a)${backref(1).withoutFlags('i')}`.test('aA')).toBe(false);
  });

  it('a long list in a lookbehind takes its longest word', () => {
    const list = ['r', 'eur', 'reais', ...Array.from({ length: 15 }, (_, at) => `w${at}x`)];
    expect(re('i')`(?<=(${list}))\d+`.exec('eur5')[1]).toBe('eur');
    expect(re`(?<=(${['ar', 'zar', 'x']}))\d+`.exec('zar5')[1]).toBe('zar');
  });

  it.each([[undefined], [null], [false], [NaN], [[['a']]], [{}]])('%j is named with its hole', (value) => {
    expect(() => re`${'a'}${value}`).toThrowCode('INVALID_PART', TypeError);
    expect(() => re`${'a'}${value}`).toThrow(/interpolation 2, but got[^]*\n {6}\^$/);
  });
});

describe('inside a class', () => {
  it('a value gives its members', () => {
    expect(re`[${'ba'}${12}${/\s/}${['_', charClass('x')]}]`).toBePattern(/[ab12\s_x]/);
    expect(re`[a${/\S/}][ ${/[^\0-z]/}]`).toBePattern(/[a\S][ {-\uFFFF]/);
    expect(re`[^${'😀'}]`).toBePattern(/[^😀]/u);
    expect(re`[${''}^a${'-'}z]`).toBePattern(/[\^az-]/);
  });

  it('a RegExp keeps its own case', () => {
    expect(re('i')`[a${'b'}${/c/}]`).toBePattern(/[AaBbc]/);
    expect(re`[a${/c/i}]`).toBePattern(/[aCc]/);
    expect(re('i')`[a${/\d/}]`).toBePattern(/[a\d]/i);
  });

  it('a value is one operand of a set operation', () => {
    const pattern = re('v')`[[a-f]--${'ab'}--${/[^a-e]/}]`;
    expect([...'abcdef'].filter((char) => pattern.test(char))).toEqual(['c', 'd', 'e']);
  });

  it('a set operation stays one inside a union', () => {
    expect(re('v')`[[\w--${'a'}]!]`).toBePattern(/[[\w--a]\!]/v);
  });

  it('a string stays the first operand when its cases are spelled out', () => {
    const pattern = concat(re('iv')`[\q{ab}--${'x'}]`, 'y');
    expect(['xy', 'ABy'].map((text) => pattern.test(text))).toEqual([false, true]);
  });

  it('typed halves of a character are refused once a value brings in u', () => {
    expect(() => withText(re, ['[😀', ']'], '😁')).toThrowCode('SPLIT_SURROGATE');
  });
});

describe('at the end of a range', () => {
  it('a value is one character or digit', () => {
    expect(re`[${'a'}-${'f'}${0}-7]`).toBePattern(/[a-f0-7]/);
    expect(re`[${'😀'}-${'😂'}]`).toBePattern(/[😀-😂]/u);
  });

  it.each([['ab'], [''], [10], [/a/], [['a']]])('%j is refused', (value) => {
    expect(() => re`[${value}-z]`).toThrowCode('INVALID_HOLE');
    expect(() => re`[!-${value}]`).toThrowCode('INVALID_HOLE');
  });

  it('the ends are in order', () => {
    expect(() => re`[${'z'}-a]`).toThrowCode('INVALID_RANGE', RangeError);
  });
});

describe('in a count', () => {
  it('a value is a whole number or digits', () => {
    expect(re`a{${2}}b{${'1'},${3n}}?c{${2},}d{0,${Infinity}}`).toBePattern(/a{2}b{1,3}?c{2,}d*/);
  });

  it.each([['1,2'], [''], ['-1'], ['Infinity'], [/1/], [[1]]])('%j is refused', (value) => {
    expect(() => re`a{1,${value}}`).toThrowCode('INVALID_HOLE');
  });

  it.each([-1, 1.5, Infinity, 4])('%d is a bad minimum', (value) => {
    expect(() => re`a{${value},3}`).toThrowCode('INVALID_COUNT', RangeError);
  });

  it('a brace that the text does not close is no count', () => {
    expect(re`a{${'2}'}`).toMatchWhole('a{2}');
  });
});

describe('as a name', () => {
  it('a value is a valid name', () => {
    expect(re`(?<${'n'}>a)\k<${'n'}>\p{${'Lu'}}[\P{Script=${'Greek'}}]`).toBePattern(
      /(?<n>a)\k<n>[\p{Lu}][\P{Script=Greek}]/u,
    );
    expect(re`(?<${'n'}>a)(?<${'n'}>b)\k<n>`).toBePattern(/(?<n>a)(?<n_2>b)\k<n>/);
  });

  it('anything else is refused', () => {
    for (const name of ['=a', 'a>b', '']) expect(() => re`(?<${name}>a)`).toThrowCode('INVALID_NAME');
    for (const name of [1, /a/, ['a']]) expect(() => re`\k<${name}>`).toThrowCode('INVALID_HOLE');
    for (const name of ['L}\\p{L', 'Nope', 1, 'RGI_Emoji'])
      expect(() => re`\p{${name}}`).toThrowCode('INVALID_HOLE');
  });
});

it.each(
  String.raw`(?@a) (?i@:a) (?<a@>b) (?<@a>b) \@ \x@ \x4@ \u00@ \u{@} \c@ \k@ \p@ \p{L@} [\@] [\q{@}] a{1@} a{@@}`.split(
    ' ',
  ),
)('a hole inside another token is refused: %s', (text) => {
  const chunks = text.split('@');
  expect(() => withText(re('v'), chunks, ...chunks.slice(1).fill('1'))).toThrowCode('MISPLACED_HOLE');
});
