import { CompositionError, concat, group } from 'regexp-algebra';
import { describe, expect, it } from 'vitest';
import { CORPORA } from '../support/corpora.js';
import { startsIn } from '../support/oracle.js';
import { nearMisses, sampleTexts, seededRandom } from '../support/samples.js';

const meaningFlags = (pattern) => pattern.flags.replace(/[dgy]/g, '');
const isUnicode = (pattern) => /[uv]/.test(pattern.flags);

/** The pattern alone, as a function that matches at one place. */
function alone(pattern) {
  const sticky = new RegExp(pattern.source, `${meaningFlags(pattern)}y`);
  return (text, at) => Object.assign(sticky, { lastIndex: at }).exec(text);
}

/** After a part that consumes nothing. `before` gives each `[end, captures]` of that part. */
function after(neighbour, pattern, asPart = neighbour) {
  const exec = alone(neighbour);
  const before = (text, start) => [exec(text, start)].filter(Boolean).map((match) => [start, match.slice(1)]);
  return { whole: concat(asPart, pattern), before };
}

const SETTINGS = {
  'after a group and a backreference': (pattern) => ({
    whole: concat(new RegExp('(§?)\\1', meaningFlags(pattern)), pattern),
    before: (text, start) => [...(text.startsWith('§§', start) ? [[start + 2, ['§']]] : []), [start, ['']]],
  }),
  'twice in one whole': (pattern) =>
    after(pattern, pattern, group(new RegExp(pattern, meaningFlags(pattern)), { kind: 'ahead' })),
  // The neighbours' captures show whether they kept their own flags.
  'beside the opposite i, m and s': (pattern) => {
    const flags = [...'ims'].filter((flag) => !pattern.flags.includes(flag)).join('');
    return after(new RegExp('(?=([a-z]*))(?=(.*))(?=([\\s\\S]*?)$)', flags), pattern);
  },
  // These neighbours have no case, so the whole may take `i`, and with it Unicode folding.
  'in a u whole': (pattern) => after(/(?=(\p{Nd}*))/u, pattern),
  'in a v whole': (pattern) => after(/(?=([\p{Nd}--[5-9]]*))/v, pattern),
};
const NEVER_REFUSED = Object.keys(SETTINGS).slice(0, 2);

/** Under `v`, Bun takes minutes to compile the ten patterns that have this many negated classes. Node has them all. */
const isTooSlow = (setting, { source }) =>
  'Bun' in globalThis && setting === 'in a v whole' && source.match(/\[\^/g)?.length > 50;

function expectedMatch(before, exec, text, starts) {
  for (const start of starts) {
    for (const [middle, captures] of before(text, start)) {
      const match = exec(text, middle);
      if (match) return [start, text.slice(start, middle) + match[0], ...captures, ...match.slice(1)];
    }
  }
  return null;
}

/** The first text on which the whole and the pattern alone disagree. */
function findDifference({ whole, before }, { pattern, samples, misses }) {
  const exec = alone(pattern);
  // The stated exception: without `u`, a part reads whole characters in a Unicode whole.
  const mayDiffer = (text) => isUnicode(whole) && !isUnicode(pattern) && /[\ud800-\udfff]/.test(text);
  const texts = [...samples, ...samples.map((text) => `§§${text}`), ...misses];
  const sticky = whole.withFlags('y');
  return texts.find((text) => {
    if (mayDiffer(text) && !(samples.includes(text) && text.isWellFormed())) return false;
    const starts = startsIn(text, isUnicode(whole));
    const index = starts.find((lastIndex) => Object.assign(sticky, { lastIndex }).test(text));
    const actual =
      index === undefined ? null : [index, ...Object.assign(sticky, { lastIndex: index }).exec(text)];
    return JSON.stringify(actual) !== JSON.stringify(expectedMatch(before, exec, text, starts));
  });
}

function withTexts(patterns) {
  const random = seededRandom(1);
  return patterns.map((pattern) => {
    const samples = sampleTexts(pattern, 4, random);
    return { pattern, samples, misses: samples.slice(0, 2).flatMap((text) => nearMisses(text, random)) };
  });
}

for (const { name, load, atLeast, present } of CORPORA) {
  describe.skipIf(!present)(`the law on ${name}`, () => {
    let loaded;
    const cases = () => (loaded ??= withTexts(load()));

    it('has texts that mostly match, and near misses that often do not', () => {
      const share = (kind) => {
        const found = cases().flatMap((each) => each[kind].map((text) => text.search(each.pattern) >= 0));
        return found.filter(Boolean).length / found.length;
      };
      expect(cases().length).toBeGreaterThan(atLeast);
      expect(share('samples')).toBeGreaterThan(0.75);
      expect(share('misses')).toBeLessThan(0.75);
    });

    it.each(Object.keys(SETTINGS))('holds %s', (setting) => {
      const wrong = [];
      const refused = [];
      for (const each of cases().filter(({ pattern }) => !isTooSlow(setting, pattern))) {
        try {
          const composed = SETTINGS[setting](each.pattern);
          const text = findDifference(composed, each);
          if (text !== undefined)
            wrong.push(`${each.pattern} as ${composed.whole} on ${JSON.stringify(text)}`);
        } catch (error) {
          if (!(error instanceof CompositionError)) throw error;
          refused.push(`${error.code} ${each.pattern}`);
        }
      }
      if (process.env.LAW_REPORT)
        console.log(`${name}, ${setting}: ${refused.length} of ${cases().length} refused`, refused);
      expect(wrong).toEqual([]);
      if (NEVER_REFUSED.includes(setting)) expect(refused).toEqual([]);
      expect(1 - refused.length / cases().length).toBeGreaterThanOrEqual(name === 'Test262' ? 0.99 : 0.995);
    });
  });
}
