import fc from 'fast-check';
import { backref, charClass, ComposableRegExp, concat, re } from 'regexp-algebra';
import { expect, it } from 'vitest';
import { tryRegExp } from '../support/engine.js';
import { anyString, check, joined, syntaxSoup } from '../support/fuzz.js';
import { randomRegExp, randomText } from '../support/random-parts.js';

function attempt(build) {
  try {
    return build();
  } catch (error) {
    // The engine sees only what we wrote, so its complaint would be our fault.
    if (typeof error.code !== 'string' || error.code === 'ENGINE_LIMIT') throw error;
    return error.code;
  }
}

const flags = fc
  .tuple(fc.subarray([...'ims']), fc.constantFrom('', '', 'u', 'v'))
  .map((letters) => letters.flat().join(''));
const values = fc.oneof(
  anyString,
  randomRegExp,
  fc.constantFrom(
    0,
    2,
    -1,
    1.5,
    Infinity,
    NaN,
    3n,
    null,
    undefined,
    true,
    'n',
    'L',
    {},
    [],
    [['a']],
    Symbol('s'),
  ),
  fc.constantFrom(backref(1), backref('n'), charClass('😀').invert()),
  fc.array(fc.oneof(anyString, randomRegExp), { maxLength: 3 }),
);

it('random template text gives a pattern or a coded error', () => {
  const edge = fc.constantFrom(
    '',
    '',
    '[',
    '[^',
    ']',
    '-',
    '{',
    '}',
    '(?<',
    '>a)',
    '\\k<',
    '\\p{',
    '(?<=',
    ')',
    '--',
    ',',
  );
  const chunk = fc.oneof(joined(edge, { maxLength: 2 }), syntaxSoup);
  const holes = fc.array(fc.tuple(values, chunk), { maxLength: 3 });
  check(
    fc.property(chunk, holes, flags, fc.boolean(), (first, rest, letters, verbose) => {
      const raw = [first, ...rest.map(([, text]) => text)];
      const result = attempt(() =>
        re(letters + (verbose ? 'x' : ''))({ raw }, ...rest.map(([value]) => value)),
      );
      expect(typeof result === 'string' || result instanceof ComposableRegExp).toBe(true);
    }),
    10_000,
  );
});

/** Where a template departs from a literal on purpose, or takes what only newer engines do. */
const TAG_SYNTAX =
  /\[:\w+:\]|\\(?![bdfnrstvwBDSW]|c[a-zA-Z]|x[\da-fA-F]{2}|u[\da-fA-F]{4})[a-zA-Z]|\[.*\\B|\\\$\{|\\[pPu]\{|[*+?}]\+|\(\?>|\\[1-9]|\\k<|(\(\?<.>)[^]*\1/;
const texts = fc.array(fc.oneof(randomText, syntaxSoup), { minLength: 4, maxLength: 4 });
const results = (pattern, samples) => samples.map((text) => pattern.exec(text)?.slice());

it('template text means what the literal means, and is an error where that is', () => {
  check(
    fc.property(syntaxSoup, flags, texts, (source, letters, samples) => {
      // Bun takes `\é` under `u`, against the standard.
      fc.pre(!TAG_SYNTAX.test(source) && !(/[uv]/.test(letters) && /\\[^\0-\x7f]/.test(source)));
      const literal = tryRegExp(source, letters);
      const parsed = attempt(() => ComposableRegExp.parse(source, letters));
      expect(typeof parsed).toBe(literal ? 'object' : 'string');
      // Node 20 misreads a bare negated class under `v`, so there the literal is no oracle.
      if (literal && !(literal.unicodeSets && source.includes('[^'))) {
        expect(results(parsed, [source, ...samples])).toEqual(results(literal, [source, ...samples]));
      }
    }),
    20_000,
  );
});

it('pasted source matches as parsed source does, whatever stands beside it', () => {
  const pattern = fc
    .tuple(syntaxSoup, fc.constantFrom('', '', 'u'))
    .map((args) => tryRegExp(...args))
    .filter(Boolean);
  check(
    fc.property(pattern, pattern, texts, (left, right, samples) => {
      const whole = attempt(() => concat(left, right));
      fc.pre(typeof whole !== 'string');
      // Groups that only enclose keep two sources from joining into one token.
      const fenced = concat(re`(?:${left})`, re`(?:${right})`);
      const all = [...samples, left.source + right.source].filter((text) => text.isWellFormed());
      expect(results(whole, all)).toEqual(results(fenced, all));
    }),
    3000,
  );
});

it('verbose text is the same with any kind of whitespace', () => {
  const spaces = fc.constantFrom(
    ' ',
    '\t',
    '\n',
    '\r\n',
    '\r',
    '\ufeff',
    '\u00a0',
    '\u2028',
    '\u3000',
    ' # note\r\n',
    '#)[\n',
  );
  const tokens = ['^', '(?<a>', '\\d', '+', '|', '[ #]', '{2}', ')', '\\ ', '\\#', 'x', '*?', '\\k<a>', '$'];
  const gaps = fc.array(joined(spaces, { maxLength: 3 }), {
    minLength: tokens.length,
    maxLength: tokens.length,
  });
  check(
    fc.property(gaps, (before) => {
      const text = tokens.map((token, at) => before[at] + token).join('');
      expect(ComposableRegExp.parse(text, 'x')).toBePattern(/^(?<a>\d+|[ #]{2}) #x*?\k<a>$/);
    }),
    300,
  );
});
