// People paste these into servers, so each is tested as it stands in the manual.

import { readFileSync } from 'node:fs';
import * as contentTypePackage from 'content-type';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { blocksIn, runSample } from '../support/doc-samples.js';
import { anyString, check, inRow, joined, pick } from '../support/fuzz.js';

const sections = readFileSync('docs/recipes.md', 'utf8').split(/^## /m);

/** What a recipe calls by this name. */
async function recipe(title, name) {
  const [code] = blocksIn(
    sections.find((section) => section.startsWith(title)),
    ['js'],
  );
  const kept = {};
  await runSample(`${code}\nkept.it = ${name};`, (module) => import(module), { kept });
  return kept.it;
}

describe('the connection string', () => {
  it.each([
    'redis://:tea@cache',
    'pg://u:tea@[::1]/db',
    'pg://u:tea@/db',
    'PG://u:tea@h',
    'pg://me@corp:tea@h',
    'pg://u:tea@h/db?by=me@x.org',
    '{"db":"pg://u:tea@h","by":"me@x.org"}',
    "['pg://u:tea@h','me@x.org']",
    'pg://u:tea@h,pg://v:tea@k',
    'http://h:8080/u/me@x.org',
    'http://[::1]:80?to=me@x.org',
    '{"at":"http://h:80","by":"me@x.org"}',
  ])('masks just the password in %s', async (text) => {
    const masked = await recipe('A connection string', 'masked');
    for (const password of ['tea', 'a/b+c=', 'p@ss', '@pass', '12:3#4', "it's"].filter(
      (each) => each === 'tea' || text.includes('tea'),
    ))
      expect(masked(text.replaceAll('tea', password))).toBe(text.replaceAll('tea', '***'));
  });
});

it('has a route whose links lead back to it', async () => {
  const post = await recipe('A route', 'post');
  expect(
    ['/maria/100%/edit', '/maria/%2e%2E/edit', '/admin/a/edit'].some((path) => post.safeParse(path).success),
  ).toBe(false);
  const property = fc.property(anyString, (title) => {
    const write = () => post.write({ owner: 'maria', title });
    if (/^\.{0,2}$/.test(title) || !title.isWellFormed()) expect(write).toThrowCode('UNWRITABLE');
    else expect(post.parse(new URL(write(), 'https://a.test').pathname).title).toBe(title);
  });
  check(property, 1000);
});

describe('the Content-Type header', () => {
  const asPackage = ({ type, subtype, parameters }) => [`${type}/${subtype}`, { ...parameters }];
  const byPackage = (header) => {
    const { type, parameters } = contentTypePackage.parse(header);
    return [type, { ...parameters }];
  };

  it('is read as the content-type package reads it', async () => {
    const contentType = await recipe('A Content-Type', 'contentType');
    const text = fc.oneof(
      pick('utf-8 A'),
      inRow('"', joined(fc.constantFrom(...'a ;=é', '\\"', '\\\\', '\\a')), '"'),
    );
    const parameter = inRow(
      fc.constantFrom(';', '; ', ' ;\t', ';;'),
      pick('a B __proto__ charset'),
      '=',
      text,
    );
    let read = 0;
    const property = fc.property(
      inRow(pick('text/html Image/SVG+xml'), joined(parameter, { maxLength: 2 }), pick('_ ;')),
      (header) => {
        const { success, data, error } = contentType.safeParse(header);
        if (success && ++read) expect(asPackage(data)).toEqual(byPackage(header));
        else expect(error.message).toContain('a key that is not there yet');
      },
    );
    check(property, 1000);
    expect(read).toBeGreaterThan(200);
  });

  it('is written so that the package reads it back, and no value adds a line', async () => {
    const contentType = await recipe('A Content-Type', 'contentType');
    const property = fc.property(anyString, (name) => {
      const given = { type: 'text', subtype: 'plain', parameters: { name } };
      if (/[^\t -~\x80-\xff]/.test(name)) expect(() => contentType.write(given)).toThrowCode('UNWRITABLE');
      else expect(byPackage(contentType.write(given))).toEqual(asPackage(given));
    });
    check(property, 1000);
  });
});

it('shifts subtitles, and keeps all else', async () => {
  const shifted = await recipe('Subtitles', 'shifted');
  const file = (first, second) =>
    `\ufeff1\r\n${first} X1:4\r\nAt 00:00:01,000 --> 00:00:02,000\r\n\r\n2\n${second}\nBye`;
  const text = file('00:00:01,000 --> 00:59:59,999', '01:00:00.500-->01:00:01.000');
  expect(shifted(text, -2000)).toBe(file('00:00:00,000 --> 00:59:57,999', '00:59:58.500-->00:59:59.000'));
  expect(() => shifted(text, 0.5)).toThrowCode('UNWRITABLE');
});

it('has no duration that is negative, or would be rounded', async () => {
  const duration = await recipe('A duration', 'duration');
  expect(duration.safeParse('9007199254740991h').success).toBe(false);
  for (const seconds of [-1, 0.5, NaN]) expect(() => duration.write(seconds)).toThrowCode('UNWRITABLE');
});

it.each([
  ['B😀1axyz', '8 to 64 characters'],
  ['tr0ubadour', 'a capital letter'],
  ['Troubadour', 'a digit'],
  ['Password123', 'no spaces, and not the word "password"'],
  ['Tr0uba dour', 'no spaces, and not the word "password"'],
])('names the rule that the password %s breaks', async (text, rule) => {
  const newPassword = await recipe('A password rule', 'newPassword');
  expect(newPassword.safeParse(text).error.expected).toEqual([rule]);
});

it.each(['a }', '`a', '`${a'])('has a lexer that refuses %s', async (source) => {
  const tokensIn = await recipe('A lexer', 'tokensIn');
  expect(() => [...tokensIn(source)]).toThrow(SyntaxError);
});

it('has a search box that takes any query, and never marks nothing', async () => {
  const searchFor = await recipe('A search box', 'searchFor');
  expect(() => searchFor('a '.repeat(200))).toThrow(RangeError);
  const property = fc.property(fc.oneof(anyString, pick('\u0301 \u00ad \u200d')), (query) => {
    expect(`x ${query} y`.match(searchFor(query)) ?? []).not.toContain('');
  });
  check(property, 200);
});
