// JavaScript programs that take a source and no flags.

import moo from 'moo';
import { concat, oneOf } from 'regexp-algebra';
import { sourceFor } from 'regexp-algebra/targets';
import { expect, it } from 'vitest';
import { z } from 'zod';
import { loadHost } from '../../hosts/index.js';

const { Ajv2020 } = await loadHost('ajv/dist/2020.js');
const { createToken, Lexer } = await loadHost('chevrotain');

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

it('keeps $ at the end of the text in moo, which adds m', () => {
  const lexer = moo.compile({
    last: new RegExp(sourceFor(/end$/, 'es5')),
    first: new RegExp(sourceFor(/^end/, 'es5')),
    other: { match: /[^]/, lineBreaks: true },
  });
  const types = [...lexer.reset('end\nend\nend')].map(({ type }) => type).filter((type) => type !== 'other');
  // Nothing in ES5 can keep ^ from the start of a line.
  expect(types).toEqual(['first', 'first', 'last']);
});

it('gives Chevrotain tokens, but none with ^', () => {
  const token = (name, part) =>
    createToken({ name, pattern: new RegExp(sourceFor(part, 'es5')), line_breaks: true });
  const lexer = new Lexer([token('last', /end$/i), token('word', /\p{L}+/u), token('space', /\s+/)]);
  expect(lexer.tokenize('end\né𐐀 END').tokens.map(({ tokenType }) => tokenType.name)).toEqual([
    'word',
    'space',
    'word',
    'space',
    'last',
  ]);
  expect(() => new Lexer([token('first', /^a/)])).toThrow('anchor');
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
  expect(tokens.map(({ type, value }) => `${type} ${value}`)).toEqual(['keyword LET', 'word é𐐀', 'face 😁']);
});
