import fc from 'fast-check';
import { ComposableRegExp, oneOf, re, withoutGroups } from 'regexp-algebra';
import { compare } from 'regexp-algebra/language';
import { expect, it } from 'vitest';
import { errorOf } from '../../../support/engine.js';
import { check } from '../../../support/fuzz.js';
import { seededRandom } from '../../../support/samples.js';
import { patternIn, textsUpTo, WORLDS } from '../../../support/small-patterns.js';
import { respelt } from '../../../support/variants.js';
import { execSlipsOf, resultOf, verdictOn } from './oracle.js';

it.each([
  [/(\d+)-(\d+)\1/, re('x')`(?<from> \d+ ) - (?<to> [0-9]+ ) \k<from>`],
  [/ab/gi, /[Aa](?:[bB])/dy],
  [/\d\d*x{2,3}/, /\d*\dxxx?/],
  [/(?:ab)+c?/, /ab(?:ab)*(?:c|)/],
  [/cat|dog|a|cow|b/, /[ab]|dog|cow|cat/],
  [/\b(?:in|if|else)\b/, re`\b${oneOf('if', 'else', 'in')}\b`],
  [/^[a-z]+$/, /^[a-z]+$/u],
  [re`(?>a|ab)(c)`, re`(?>a|ab)(?<c>c)`],
  [withoutGroups(/(a)\1/), withoutGroups(/(?<x>a)\k<x>/)],
  [new RegExp(String.raw`\p{RGI_Emoji}+`, 'v'), new RegExp(String.raw`(?:\p{RGI_Emoji})+`, 'v')],
])('proves %s the same as %s', (a, b) => {
  expect(compare(a, b, { by: 'exec' })).toEqual({ relation: 'same' });
});

it.each([
  [/(-\w+)/, /-(\w+)/],
  [/\d+(?:\.\d+)?/, /\d+(?:\.\d+)??/],
  [/a|ab/, /ab|a/],
  [/(?<=(a|ba))c/, /(?<=(ba|a))c/],
  [/(a)/, /a/],
  [/(?<x>a)(?<y>b)/, /(?<y>a)(?<x>b)/],
  [/(a)(b)\1/, /(a)(b)\2/],
  [/(?:(a)|b)+/, /(?:(a)|b)+?/],
  [/./, /./u],
  [/k/i, /k/iu],
  [/(a)\1/i, /([aA])\1/],
  [/^a{1,300}$/, /^a{1,301}$/],
  [/^a/, /^a/m],
])('shows a text on which %s differs from %s', (a, b) => {
  const { relation, text } = compare(a, b, { by: 'exec' });
  expect(relation).toBe('different');
  expect([resultOf(a, text), a.exec(text)?.groups]).not.toEqual([resultOf(b, text), b.exec(text)?.groups]);
});

it('shows the place in both where it can prove neither', () => {
  expect(errorOf(() => compare(/x(a+)b/, /x(a+?)b/, { by: 'exec' }))).toMatchObject({
    code: 'UNDECIDED',
    message: expect.stringContaining('/a*/ where the second has /a*?/'),
  });
});

it('refuses a dialect with an exec of its own', () => {
  class Own extends ComposableRegExp {
    exec = () => null;
  }
  expect(() => compare(/a/, new Own('a'), { by: 'exec' })).toThrowCode('OPAQUE_REGEXP');
});

it.each(Object.entries(WORLDS))('never says "same" wrongly, in a world of %s', (_, world) => {
  const texts = textsUpTo(4, world.chars);
  const random = seededRandom(1);
  const seen = { same: 0, different: 0, undecided: 0 };
  const literals = patternIn(world).filter(
    (pattern) => pattern.constructor === RegExp && pattern.source.length < 40,
  );
  function resultsOf({ source, flags }) {
    // Without this alternative, Node 26's search for `[^/]$` starts too near the end, and misses an emoji.
    const searching = new RegExp(`${source}|(?!).+`, flags);
    return texts.map((text) => resultOf(searching, text));
  }
  const property = fc.property(literals, (pattern) => {
    const slips = execSlipsOf(pattern);
    for (const other of [respelt(pattern), slips[random(slips.length)] ?? pattern]) {
      const relation = verdictOn(pattern, other);
      seen[relation]++;
      if (relation === 'same')
        expect(resultsOf(other), `${pattern} and ${other}`).toEqual(resultsOf(pattern));
    }
  });
  check(property, 200);
  expect(Math.min(seen.same, seen.different)).toBeGreaterThan(seen.undecided / 2);
});
