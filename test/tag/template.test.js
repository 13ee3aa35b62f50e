import { backref, ComposableRegExp, CompositionError, concat, group, re } from 'regexp-algebra';
import { describe, expect, it } from 'vitest';
import { errorOf, withText } from '../support/engine.js';

const parse = (text, flags) => ComposableRegExp.parse(text, flags);

describe('the tag', () => {
  it('takes flags as letters or as options', () => {
    const all = {
      global: true,
      ignoreCase: true,
      multiline: true,
      dotAll: true,
      sticky: true,
      hasIndices: true,
    };
    expect(re({ ...all, unicode: true, verbose: true })`^ .`).toBePattern(/^./dgimsuy);
    expect(re({ unicodeSets: true, global: false })`a`).toBePattern(/a/v);
    expect(re('g')('ix')`a b`).toBePattern(/ab/gi);
  });

  it('refuses bad flags and bad calls', () => {
    for (const flags of ['q', 'gg', 'uv', { unicode: true, unicodeSets: true }])
      expect(() => re(flags)).toThrowCode('INVALID_FLAGS');
    for (const call of [
      // eslint-disable-next-line regexp-algebra/valid-template
      () => re({ ignorecase: true }),
      // eslint-disable-next-line regexp-algebra/valid-template
      () => re(['a']),
      // eslint-disable-next-line regexp-algebra/valid-template
      () => re(/a/),
      () => re('i', 'a'),
      () => re({ raw: 'a' }),
      () => re({ raw: ['a', 'b'] }),
    ]) {
      expect(call).toThrowCode('INVALID_ARGUMENT', TypeError);
    }
  });

  it('can be called as a function, and sees a change in the text', () => {
    const template = { raw: ['', '|', ''] };
    expect(re(template, 'a', /b/)).toBePattern(/a|b/);
    template.raw[1] = '+';
    expect(re(template, 'a', /b/)).toBePattern(/a+b/);
  });

  it('gives a new pattern on each call', () => {
    const build = () => re('g')`a`;
    build().test('a');
    expect(build().lastIndex).toBe(0);
  });
});

describe("a template's text", () => {
  it.each(['', 'u', 'v'])('has \\` and \\${ as those characters, under the flags "%s"', (flags) => {
    expect(re(flags)`\`\${2\}[\`\${]+`).toMatchWhole('`${2}`${');
  });

  it('has a count after \\$ where it is a string, which can write ${ without a backslash', () => {
    expect(parse('\\${2}')).toMatchWhole('$$');
    expect(parse('\\${a\\}', 'u')).toMatchWhole('${a}');
  });

  it('reads \\p{…} and \\u{…} as under u, and the rest as it did', () => {
    expect(re`\p{Lu}\u{1F600}+\-]`).toBePattern(/\p{Lu}\u{1F600}+-\]/u);
    expect(re`[\p{Lu}\u{1F600}\_]`).toBePattern(/[\p{Lu}😀_]/u);
    expect(re('i')`s\p{Nd}`).not.toMatchWhole('ſ1');
    expect(re('i')`[s\u{6b}]+`).toMatchWhole('S\u212a');
    expect(re('i')`[s\u{6b}]`).not.toMatchWhole('ſ');
  });

  it('has no octal escape that looks like a backreference', () => {
    // eslint-disable-next-line regexp-algebra/valid-template
    expect(() => re`${/(a)(b)/}(c)\2`).toThrowCode('UNKNOWN_GROUP');
    expect(re`\01[\2]`).toMatchWhole('\x01\x02');
  });

  it("binds its references to its own groups, whatever a hole's are called", () => {
    expect(re`(?<a>y)${/(?<a>x)/}\k<a>`).toBePattern(/(?<a>y)(?<a_2>x)\k<a>/);
    expect(re`${/(?<a>x)/}\k<a>`).toMatchWhole('xx');
  });

  it('lets no part take a name from it, and no backreference choose among groups', () => {
    expect(() => withText(re, ['', ' via (?<host>\\S+)'], /(?<host>\w+)/)).toThrowCode('AMBIGUOUS_GROUP');
    expect(() => concat(/(?<q>x)/, group(/['"]/, 'q'), /\w/, backref('q'))).toThrow(
      /withoutGroups or withPrefix/,
    );
    expect(re`${/(?<a>x)/}${/(?<a>y)/}`).toBePattern(/(?<a>x)(?<a_2>y)/);
    expect(re`${/(?<a>x)/}|(?<a>y)`.exec('y').groups.a).toBe('y');
  });

  it('can hold the character that marks holes', () => {
    expect(withText(re, ['a{\uffff}[\uffff]', ''], 'b')).toMatchWhole('a{\uffff}\uffffb');
  });
});

describe('verbose text', () => {
  it('keeps whitespace and # that are escaped or in a class', () => {
    expect(re('xu')`a\ \# [ #] + # ( [ comment`).toBePattern(/a #[ #]+/u);
  });

  it('lets whitespace end a token', () => {
    expect(re('x')`(a)\1 0`).toMatchWhole('aa0');
    for (const text of ['\\x4 1', 'a+ ?', '( ?:a)', 'a{1, 2}'])
      expect(() => parse(text, 'x')).toThrowCode('INVALID_SYNTAX');
  });

  it('drops a hole in a line that is commented out, and keeps whitespace in a value', () => {
    const pattern = re('x')`a ## b
      # ${undefined} ${'\n'} b
      ${' #'}c #`;
    expect(pattern).toBePattern(/a #c/);
  });

  it.each([
    [['^ #', ' $'], 'INVALID_SYNTAX'],
    [['^ #[\\da-f]{6} $'], 'INVALID_SYNTAX'],
    [['^ # ', ' $'], 'MISPLACED_HOLE'],
  ])('refuses the comment in %j, which parse takes', (raw, code) => {
    expect(() => withText(re('x'), raw, ...raw.slice(1))).toThrowCode(code);
    expect(parse(raw.join('a'), 'x')).toBePattern(/^/);
  });
});

describe('an error in a template', () => {
  it.each([
    ['a**', '', '  ^'],
    ['a(b', '', ' ^'],
    ['ab)', '', '  ^'],
    ['a[b', '', ' ^'],
    ['[b-a]', '', '  ^'],
    ['a{2,1}', '', ' ^'],
    ['a\\', '', ' ^'],
    ['(?x)', '', '^'],
    ['(?ii:a)', '', '^'],
    ['(?<n>a)(?<n>b)', '', '       ^'],
    ['a\\p{Nope}', '', ' ^'],
    ['\\u{110000}', '', '^'],
    ['a\\-', 'u', ' ^'],
    ['a]', 'u', ' ^'],
    ['[a(]', 'v', '  ^'],
    ['[^\\q{ab}]', 'v', '^'],
  ])('points into %s', (text, flags, caret) => {
    const error = errorOf(() => parse(text, flags));
    expect(error).toBeInstanceOf(CompositionError);
    expect(error).toBeInstanceOf(SyntaxError);
    expect(error.code).toBe('INVALID_SYNTAX');
    expect(error.message.split('\n').slice(1)).toEqual([`  ${text}`, `  ${caret}`]);
  });

  it("shows the author's line alone, with its holes and tabs, also in the stack", () => {
    const error = errorOf(() => withText(re('x'), ['first\r\n\t', ' [', ']\nlast'], 'secret', /ab/));
    expect(error.message.split('\n').slice(1)).toEqual(['  \t${…} [${…}]', '  \t      ^']);
    expect(error.stack).toContain(error.message);
  });

  it('shows only the near part of a long line', () => {
    expect(errorOf(() => parse(`${'a'.repeat(5000)})${'b'.repeat(5000)}`)).message.length).toBeLessThan(300);
  });
});

it('says how to pass a flag that stands in the text', () => {
  expect(() => ComposableRegExp.parse('(?i)token')).toThrowCode('INVALID_SYNTAX');
  expect(() => ComposableRegExp.parse('(?i)token')).toThrow("parse(text, 'i')");
});
