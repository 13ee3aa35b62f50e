// How each target is spelled, and what it refuses. judged.js has the real engines check the meaning.

import { Ajv2020 } from 'ajv/dist/2020.js';
import moo from 'moo';
import { backref, charClass, concat, oneOf, re } from 'regexp-algebra';
import { sourceFor } from 'regexp-algebra/targets';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';

const TARGETS = ['json-schema', 'html', 'es5', 'pcre2', 'python', 're2', 'postgres'];

it.each([
  ['json-schema', String.raw`^\d{4}-\d\d$`],
  ['html', String.raw`^\d{4}-\d\d$`],
  ['es5', String.raw`^\d{4}-\d\d$`],
  ['pcre2', String.raw`^\d{4}-\d\d\z`],
  ['python', String.raw`^[0-9]{4}-[0-9][0-9]\Z`],
  ['re2', String.raw`^\d{4}-\d\d$`],
  ['postgres', '^[0-9]{4}-[0-9][0-9]$'],
])('stays readable for %s', (target, source) => {
  expect(sourceFor(/^\d{4}-\d\d$/, target)).toBe(source);
});

it.each([
  [charClass(/\w/, '.-').oneOrMore(), 'html', String.raw`[\w\-\.]+`],
  [/\u3000[][^]/, 'pcre2', String.raw`\x{3000}[^\s\S][\s\S]`],
  [/(?<n>a)|b/i, 're2', '(?P<n>[Aa])|[Bb]'],
  [/(?<n>😀)+/u, 'es5', String.raw`(\uD83D\uDE00)+`],
  [re`(?>a+)(b)`, 'python', '(?>a+)(b)'],
  [/(a)?\1/, 'pcre2', String.raw`(a)?(?(1)\1)`],
  [/(.)\1|$/s, 'postgres', String.raw`(?:.$)?(?:(.)\1|$)`],
  [/^(a*)\1$/, 'postgres', String.raw`^(a*)\1$`],
])('writes %s for %s', (part, target, source) => {
  expect(sourceFor(part, target)).toBe(source);
});

it.each([
  [/a(?=b)/, 're2', 'look'],
  [/(a)\1/, 're2', 'reference'],
  [/(?<=a)b/, 'es5', 'lookbehind'],
  [/^a/m, 'es5', 'line'],
  [re`(?>ab?)`, 'es5', 'atomic'],
  [/(?<=ca+d)b/, 'python', 'lookbehind'],
  [/(?<=ca+d)b/, 'pcre2', 'lookbehind'],
  [/(\w)\1/i, 'json-schema', 'reference'],
  [/(?=(a))\1/, 'postgres', 'look'],
  [re`(a?+)\1`, 'postgres', 'assertion'],
])('refuses %s for %s, and names the construct', (part, target, construct) => {
  expect(() => sourceFor(part, target)).toThrowCode('UNSUPPORTED_BY_TARGET');
  expect(() => sourceFor(part, target)).toThrow(construct);
});

it('lists the targets for one that it does not know', () => {
  for (const target of ['java', 'toString', undefined]) {
    expect(() => sourceFor('a', target)).toThrowCode('INVALID_ARGUMENT', TypeError);
    expect(() => sourceFor('a', target)).toThrow(TARGETS.join(', '));
  }
});

it.each(TARGETS)('refuses an open reference for %s', (target) => {
  expect(() => sourceFor(backref('a'), target)).toThrowCode('OPEN_REFERENCE');
});

describe('with the programs that take source', () => {
  it('makes zod and its JSON Schema agree', () => {
    const colour = concat('#', /[a-f]{3}/i).anchored();
    const schema = z.string().regex(new RegExp(sourceFor(colour, 'json-schema'), 'u'));
    const validate = new Ajv2020().compile(z.toJSONSchema(schema));
    for (const [text, isValid] of [
      ['#ABC', true],
      ['#abc', true],
      ['#abg', false],
    ])
      expect([schema.safeParse(text).success, validate(text)]).toEqual([isValid, isValid]);
  });

  it('gives moo rules without flags', () => {
    const rules = {
      keyword: oneOf('let', 'in').withFlags('i'),
      word: /\p{L}+/u,
      face: /[😀-😏]/u,
      space: / +/,
    };
    const lexer = moo.compile(
      Object.fromEntries(
        Object.entries(rules).map(([type, part]) => [type, new RegExp(sourceFor(part, 'es5'))]),
      ),
    );
    const tokens = [...lexer.reset('LET é𐐀 😁')].filter(({ type }) => type !== 'space');
    expect(tokens.map(({ type, value }) => `${type} ${value}`)).toEqual([
      'keyword LET',
      'word é𐐀',
      'face 😁',
    ]);
  });
});
