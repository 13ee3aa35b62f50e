import fc from 'fast-check';
import lodash from 'lodash';
import { anchored, backref, ComposableRegExp, concat, group, oneOf, precededBy, re } from 'regexp-algebra';
import { checkRedos } from 'regexp-algebra/inspect';
import { compare, samples } from 'regexp-algebra/language';
import { allOf, field, noneOf, numberRange } from 'regexp-algebra/parts';
import { sourceFor } from 'regexp-algebra/targets';
import { describe, expect, it } from 'vitest';
import { tryRegExp } from '../../../support/engine.js';
import { check, fewerOnBun, joined } from '../../../support/fuzz.js';
import { randomRegExp, randomText } from '../../../support/random-parts.js';
import { passesBound, stepsToMatch } from '../../../support/step-counter.js';
import { expectOwnVerdict, refusalCounter, searching } from './oracle.js';

it.each([
  [/^(?!admin$)[a-z]+$/, /[^/]/, '/edit', { 'admin/edit': false, 'maria/edit': true }],
  [/^(?=.{3,8}$)[a-z]+$/, /[^@]/, /@[a-z]+/, { 'maria@example': true, 'al@example': false }],
  [/^(?=.*\d)[a-z\d]+$/, /[^:]/, /:\d+/, { 'abc:1': false, 'a2c:1': true }],
  [/^(?:\d{1,3}(?:\.(?!$)|$)){4}$/, /[^:]/, /:\d+/, { '1.2.3.4:80': true, '1.2.3.:80': false }],
])('lets %s give its own verdict', (validator, characters, rest, verdicts) => {
  const whole = concat(field(validator, characters), rest).anchored();
  expect(lodash.mapValues(verdicts, (_, text) => whole.test(text))).toEqual(verdicts);
});

it.each([
  [/^[a-z]+$/, /[^/]/, /[a-z]+(?![^/])/],
  [/^[a-z]{1,253}$/gi, /[^/]/, /[a-z]{1,253}(?![^/])/i],
  [/^(?!-).+(?<!-)$/, /[a-z-]/, /(?!-)[a-z-]+(?<!-)(?![a-z-])/],
  [/\d$/, ['ab', /\d/], /(?=[\dab]*?\d(?![\dab]))[\dab]+(?![\dab])/],
])('writes %s in %s plainly', (validator, characters, expected) => {
  expect(field(validator, characters)).toBePattern(expected);
});

describe('on generated validators', () => {
  const characters = fc.constantFrom(
    /[^-]/,
    /[a-z]/,
    /[a-z]/i,
    /\w/,
    /[^\n]/,
    /[\s\S]/,
    /[ab1 \n]/,
    /\p{L}/u,
    /[^A]/u,
    /\w/iu,
    /[]/,
  );
  const texts = fc.array(
    joined(randomText, { maxLength: 2 }).map((text) => text.slice(0, 7).toWellFormed()),
    { minLength: 10, maxLength: 10 },
  );
  const befores = ['', 'a', 'Ab', '\n', '-', '😀'];
  /** Few characters, so that anchors, lookarounds and references decide. */
  const looking = fc.letrec((tie) => ({
    sequence: joined(tie('term'), { minLength: 1, maxLength: 3 }),
    term: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(...String.raw`a b . ab [^a] a* .+ .? .{2} ^ $ \b \B \n \1`.split(' ')),
      fc
        .tuple(fc.constantFrom('(?<=', '(?<!', '(?=', '(?!', '(', '(?:a|', '(?:^|'), tie('sequence'))
        .map(([opening, body]) => `${opening}${body})`),
      tie('sequence').map((body) => `(?:${body}){0,2}`),
    ),
  })).sequence;
  const validator = fc.oneof(
    randomRegExp,
    randomRegExp.map(({ source, flags }) => new RegExp(`^(?:${source})$`, flags)),
    fc
      .tuple(fc.constantFrom('', '^'), looking, fc.constantFrom('', 'm', 'i', 's', 'u'))
      .map(([start, source, flags]) => tryRegExp(start + source, flags))
      .filter(Boolean),
  );
  const plainTexts = ['', 'a', 'b', 'ab', 'aa-a', 'ba\na', 'aba', 'aA', 'bb b'];

  it('gives the verdict and the captures of the validator on the run', () => {
    const counter = refusalCounter();
    check(
      fc.property(validator, characters, texts, (own, chars, all) => {
        const part = counter.unlessRefused(() => field(searching(own), chars));
        if (part) expectOwnVerdict(own, chars, [...all, ...plainTexts], befores, part);
      }),
      fewerOnBun(3000),
    );
    expect(counter.share).toBeGreaterThan(0.92);
  });

  it('does so in a field, and in a copy', () => {
    const counter = refusalCounter();
    check(
      fc.property(validator, characters, characters, texts, (own, inner, outer, all) => {
        const first = () => concat(/^.?/, field(searching(own), inner));
        const part = counter.unlessRefused(() => lodash.cloneDeep(field(first(), outer)));
        if (part) expectOwnVerdict(first(), outer, [...all, ...plainTexts], befores, part);
      }),
      fewerOnBun(600),
    );
    expect(counter.share).toBeGreaterThan(0.8);
  });

  it('does so after i is added to both', () => {
    check(
      fc.property(looking, fc.constantFrom(/[a-z]/, /[^A]/, /[^-]/, /[aB]/), texts, (source, chars, all) => {
        const part = field(searching(new RegExp(source)), chars).withFlags('i');
        expectOwnVerdict(
          new RegExp(source, 'i'),
          new RegExp(chars, 'i'),
          [...all, ...plainTexts],
          befores,
          part,
        );
      }),
      fewerOnBun(600),
    );
  });
});

it('keeps the names, the parts and the dialect of the validator', () => {
  class Own extends ComposableRegExp {}
  const digit = group(/\d/, 'digit');
  const part = field(allOf(Own.re`(?<!x)${digit}`), /\w/);
  const whole = concat(part, '-', backref(digit));
  expect(part).toBeInstanceOf(Own);
  expect([whole.groupIndex(digit), ...whole.exec('x1y2-2')]).toEqual([1, 'x1y2-2', '2']);
});

it('never gives other captures to let the whole match', () => {
  const first = group(/a*/);
  expect(
    concat(field(anchored(concat(first, /a*/)), 'a'), '-', backref(first))
      .anchored()
      .test('aa-a'),
  ).toBe(false);
});

it('keeps both of its anchors as they were, when m is changed', () => {
  const verdicts = (part) => ['a', 'x\na', 'a\nx'].map((text) => part.anchored().test(text));
  expect(verdicts(field(/^a$/m, /[^/]/).withoutFlags('m'))).toEqual([true, true, true]);
  expect(verdicts(field(/^a$/, /[^/]/).withFlags('m'))).toEqual([true, false, false]);
  expect(verdicts(field(/^a$/m, /./).withFlags('s'))).toEqual([true, true, true]);
});

it('refuses a later i that would let a reference leave the run', () => {
  expect(() => field(/^(\w)\1/u, /[a-z]/i).withFlags('i')).toThrowCode('CASE_CONFLICT');
});

it.each([/^(?:get|GET)$/i, /^(?:get|GET)$/, /^(?:get|get)$/])('lets %s match in one way', (validator) => {
  const whole = concat(field(validator, /\w/), ',').oneOrMore().anchored().withFlags('i');
  expect(passesBound(whole, `${'get,'.repeat(28)}!`)).toBe(false);
});

it.each(['/u/', '/ux'])('finds its start after %s in a few steps for each character', (start) => {
  const whole = concat(/^/, start, field(allOf(/\bcat/), /[^/]/), '/');
  const stepsOn = (length) =>
    stepsToMatch(whole, `${start}${'a'.repeat(length)}/${'a'.repeat(length)}`, 1e7).steps;
  expect(stepsOn(400) / stepsOn(100)).toBeLessThan(4.1);
});

it('stands in a lookbehind', () => {
  const after = precededBy('!', concat('-', field(allOf(/\bb/), /\w/)));
  expect(['-ba!', '-ab!'].map((text) => after.test(text))).toEqual([true, false]);
});

it('takes no empty run between the halves of a character', () => {
  expect(concat(field(/^a*$/, /[^/]/), /(?:)/u).exec('😀').index).toBe(2);
});

it('grows with the validator, and not with its counts or the run', () => {
  expect(field(/^(?=.{1,253}$)(?=.*a)(?=.*b)(?!.*c)[^x]{1,253}$/u, /\p{L}/u).source.length).toBeLessThan(200);
});

describe('is a part like any other', () => {
  const route = re`^/u/${field(/^(?!admin$)(?=.{3,8}$)[a-z]+$/, /[^/]/)}/edit$`;

  it('for language and checkRedos', async () => {
    expect(compare(route, /^\/u\/(?!admin\/)[a-z]{3,8}\/edit$/).relation).toBe('same');
    expect(samples(route).filter((text) => route.test(text))).toHaveLength(10);
    expect((await checkRedos(route, { timeout: 120_000 })).status).toBe('safe');
    const name = field(noneOf(/^\d/, oneOf('if', 'in').anchored()), /\w/);
    expect(compare(name, /(?!\d|i[fn]\b)\w*(?!\w)/).relation).toBe('same');
  });

  it.each([
    'json-schema',
    'html',
    'es5',
    'pcre2',
    'python',
    'java',
    'postgres',
    're2',
    'rust',
    'portable',
    'oniguruma',
  ])('for %s', (target) => {
    expect(sourceFor(route, target)).toContain('edit');
  });

  it('but needs a helper to look back to its start, which most targets refuse', () => {
    const part = field(/(?<!a)b$/, /\w/);
    expect(() => sourceFor(part, 'python')).toThrow(/hidden group/);
    expect(new RegExp(`^a${sourceFor(part, 'json-schema')}`, 'u').test('ab')).toBe(true);
  });
});

it.each([
  [() => field(/^(a)\1/i, /[a-z]/), 'CASE_CONFLICT'],
  [() => field(/\p{RGI_Emoji}/v, /./), 'NOT_ONE_CHARACTER'],
  [() => field(/^a/, /ab/), 'NOT_ONE_CHARACTER'],
  [() => field(backref('q'), /./), 'OPEN_REFERENCE'],
  // eslint-disable-next-line regexp-algebra/valid-template
  [() => field(numberRange(1, 65535), /\d/), 'INVALID_ARGUMENT'],
  // eslint-disable-next-line regexp-algebra/valid-template
  [() => field(/[a-z]+/, /[^/]/), 'INVALID_ARGUMENT'],
  [() => field(/^a/), 'INVALID_PART'],
])('refuses %s', (call, code) => {
  expect(call).toThrowCode(code);
});
