import fc from 'fast-check';
import { re } from 'regexp-algebra';
import { describe, expect, it } from 'vitest';
import { check, fewerOnBun, joined } from '../../../support/fuzz.js';
import { randomRegExp, randomText } from '../../../support/random-parts.js';
import { randomWhole } from '../../../support/random-wholes.js';
import { patternIn, WORLDS } from '../../../support/small-patterns.js';
import { expectSameResults, newCounts } from './oracle.js';
import { hardPattern, hardText } from './patterns.js';

describe('gives what the engine gives, in every method', () => {
  const inWorld = (world) => [
    patternIn(world),
    joined(fc.constantFrom(...world.chars), { maxLength: 5 }),
    200,
  ];

  it.each([
    ['literals', randomRegExp, randomText, 500],
    ['composed patterns', randomWhole, randomText, 200],
    ['empty repetitions, and captures in lookarounds', hardPattern, hardText, 1500],
    ...Object.entries(WORLDS).map(([name, world]) => [name, ...inWorld(world)]),
  ])('on %s', (_, patterns, text, runs) => {
    const seen = newCounts();
    const property = fc.property(
      patterns,
      fc.array(text, { minLength: 5, maxLength: 5 }),
      (pattern, texts) => {
        expectSameResults(pattern, texts, seen);
      },
    );
    check(property, fewerOnBun(runs));
    if (process.env.LAW_REPORT) console.log(seen);
    // Composed patterns are full of backreferences, the more so where the engine has modifiers.
    expect(seen.refused / seen.patterns).toBeLessThan(patterns === randomWhole ? 0.4 : 0.25);
    expect(seen.departures / seen.texts).toBeLessThan(0.15);
    expect(seen.matched / seen.texts).toBeGreaterThan(0.2);
  });

  it.each([
    [/(?<=(a|ab|b|ba|aab|))$/, ['aab']],
    [new RegExp(String.raw`(\p{RGI_Emoji})+?\p{EMod}|(?<=(\p{RGI_Emoji}))!`, 'v'), ['👍🏽', 'a👨‍👩‍👧👍🏽!', '🇫🇷!']],
    [
      /(?:a{0,40}){2}b|c{40}|(d){1,50}?e/,
      ['aab', `${'a'.repeat(90)}b`, 'c'.repeat(39), 'c'.repeat(40), 'dde'],
    ],
    [
      re('i')`(?<=(${['zar', 'ar', 'x', 'bar', 'r']}))${['k', 'ks', 'ſ', /K/, 's', 'kk']}`,
      ['zarks', 'barKK', 'rſ'],
    ],
    [re`(?<n>a)|(?<n>b)`, ['ba']],
  ])('on %s', (pattern, texts) => {
    const seen = newCounts();
    expectSameResults(pattern, texts, seen);
    expect(seen).toMatchObject({ refused: 0, departures: 0 });
  });
});
