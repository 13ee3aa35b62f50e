import fc from 'fast-check';
import { re } from 'regexp-algebra';
import { compare, prefixes, progress } from 'regexp-algebra/language';
import { describe, expect, it } from 'vitest';
import {
  checkAnswers,
  patternIn,
  searchTest,
  stretchTest,
  textsUpTo,
  WORLDS,
} from '../../support/small-patterns.js';

it.each([
  [/^[A-Z]{2}-\d{3}$/, 'AB-1', 'incomplete'],
  [/^[A-Z]{2}-\d{3}$/, 'AB-123', 'match'],
  [/^[A-Z]{2}-\d{3}$/, 'AB1', 'impossible'],
  [/\d+/g, '12a', 'impossible'],
  [/^(?=.*\d)[a-z\d]{3}$/, 'ab', 'incomplete'],
  [/^(?=.*\d)[a-z\d]{3}$/, 'abc', 'impossible'],
  [/a(?=b)/, 'a', 'impossible'],
  [/😀/u, '\ud83d', 'incomplete'],
  [/😀/u, '\ud83c', 'impossible'],
])('%s on %j is %s', (pattern, text, answer) => {
  expect(progress(pattern, text)).toBe(answer);
  expect(prefixes(pattern).test(text)).toBe(answer !== 'impossible');
});

describe.each(Object.entries(WORLDS))('on every short text of %s', (_, world) => {
  const texts = textsUpTo(world.chars.length > 4 ? 3 : 4, world.chars);

  it('agrees with the engine, and prefixes with it', () => {
    checkAnswers(fc.tuple(patternIn(world), fc.nat()), ([pattern, pick]) => {
      const [takes, mask] = [stretchTest(pattern), prefixes(pattern)];
      const answers = new Map(texts.map((text) => [text, progress(pattern, text)]));
      const wrong = texts.filter((text) => {
        const isMatch = takes(text, 0, text.length);
        const isLost =
          isMatch &&
          Array.from({ length: text.length }).some(
            (_, at) => progress(pattern, text.slice(0, at)) === 'impossible',
          );
        return (
          isLost ||
          isMatch !== (answers.get(text) === 'match') ||
          mask.test(text) === (answers.get(text) === 'impossible')
        );
      });
      expect(wrong).toEqual([]);
      // What completes a text may be long, so it is asked for. The engine checks it.
      const incomplete = texts.filter((text) => answers.get(text) === 'incomplete' && text.isWellFormed());
      for (const text of incomplete.slice(pick % incomplete.length).slice(0, 2)) {
        const mode = pattern.flags.replace(/[^uv]/g, '');
        const { both } = compare(pattern, new RegExp(`^${text.replace('\n', '\\n')}[\\s\\S]+$`, mode));
        expect(takes(both.match, 0, both.match.length)).toBe(true);
      }
    });
  });
});

it('follows a long text, also where the engine would backtrack for ever', () => {
  expect(progress(/^(?:a+)+$/, `${'a'.repeat(1_000_000)}!`)).toBe('impossible');
  expect(progress(/^(?=.{1,253}$)(?:[a-z0-9-]{1,63}\.){1,126}[a-z]{2,63}$/, 'a.'.repeat(125) + 'aa.')).toBe(
    'impossible',
  );
});

it('refuses what is no text, and cannot decide a backreference', () => {
  expect(() => progress(/a/, 1)).toThrowCode('INVALID_ARGUMENT', TypeError);
  expect(() => progress(/(a)\1/, '')).toThrowCode('UNDECIDED');
  expect(() => prefixes(/(a)\1/)).toThrowCode('UNDECIDED');
});

it('takes a possessive count of one character', () => {
  expect(compare(re`^(?:\w++,?)+$`, /^(?:\w+,?)+$/).relation).toBe('same');
  expect([progress(re`\d++\d`, '1'), progress(re`\d++px`, '1p')]).toEqual(['impossible', 'incomplete']);
  expect(prefixes(re`\d++`)).toBePattern(/^\d*$/);
});

describe('by test', () => {
  const by = { by: 'test' };

  it.each([
    [/^https?:\/\//, 'https://a', 'match'],
    [/^https?:\/\//, 'htt', 'incomplete'],
    [/^https?:\/\//, 'ftp', 'impossible'],
    [/^(?=.*\d)(?=.{8,})/, 'abc', 'incomplete'],
    [/^(?=.*\d)(?=.{8,})/, 'abc\n', 'impossible'],
  ])('%s on %j is %s', (pattern, text, answer) => {
    expect(progress(pattern, text, by)).toBe(answer);
    expect(prefixes(pattern, by).test(text)).toBe(answer !== 'impossible');
  });

  it.each(Object.entries(WORLDS))('agrees with the engine on every short text of %s', (_, world) => {
    const texts = textsUpTo(3, world.chars);
    checkAnswers(patternIn(world), (pattern) => {
      const [accepts, mask] = [searchTest(pattern), prefixes(pattern, by)];
      const wrong = texts.filter((text) => {
        const answer = progress(pattern, text, by);
        const isLost = accepts(text) && progress(pattern, text.slice(0, -1), by) === 'impossible';
        return (
          isLost || accepts(text) !== (answer === 'match') || mask.test(text) === (answer === 'impossible')
        );
      });
      expect(wrong).toEqual([]);
    });
  });

  it('refuses another question', () => {
    expect(() => prefixes(/a/, 'test')).toThrowCode('INVALID_ARGUMENT');
    expect(() => progress(/a/, '', { by: 'exec' })).toThrowCode('INVALID_ARGUMENT');
  });
});
