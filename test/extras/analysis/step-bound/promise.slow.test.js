// Each word of what 'safe' promises. A generated pattern has something slow behind a gate, and the proof must know
// whether any text gets through. The oracle counts the steps of the source, on every short way into the slow part.

import fc from 'fast-check';
import { ComposableRegExp, re } from 'regexp-algebra';
import { checkRedos } from 'regexp-algebra/inspect';
import { expect, it } from 'vitest';
import { hasModifiers } from '../../../support/engine.js';
import { check, factor, inRow, joined, pick } from '../../../support/fuzz.js';
import { startsIn } from '../../../support/oracle.js';
import { textsUpTo } from '../../../support/small-patterns.js';
import { passesBound, stepsToMatch } from '../../../support/step-counter.js';

/** Without time to look for an attack, the proof answers alone. */
const isProven = async (pattern) => (await checkRedos(pattern, { timeout: 0 })).status === 'safe';

function slowCase(pattern, texts) {
  for (const text of texts) {
    const starts =
      pattern.global || pattern.sticky ? startsIn(text, /[uv]/.test(pattern.flags)).slice(0, 4) : [0];
    const lastIndex = starts.find((start) => passesBound(pattern, text, start));
    if (lastIndex !== undefined) return `${pattern} on ${JSON.stringify(text)} from ${lastIndex}`;
  }
  return undefined;
}

const SLOW = '(?:c|c){20}%';
const gateOf = (atoms) => joined(pick(atoms), { minLength: 1, maxLength: 3 });
const through = (chars, length = 3) => textsUpTo(length, chars).map((text) => text + 'c'.repeat(20));
/** The slow part comes after the gate, or only where the gate fails. */
const behind = (gate) =>
  fc.oneof(
    inRow(pick('_ ^'), gate, SLOW),
    inRow(pick('_ ^'), '(?:', gate, '|', gate, SLOW, ')'),
    inRow(gate, '|', SLOW),
    // From index 0, the first alternative takes all the text.
    inRow('^[^]*|', gate, SLOW),
  );
const searches = pick('_ g y gy');

const COVERED = {
  'anchors, m and s': [
    behind(gateOf(String.raw`^ $ \b \B \n . a (?<=\n) (?<!a) (?!c) [^]`)),
    inRow(searches, pick('_ m s')),
    through('a\n-', 2),
  ],
  'i, with and without u': [
    behind(gateOf(String.raw`k K \u212a (?!k) (?=K) (?<=\u212a) (?<!k) \b \B [^k]`)),
    inRow(searches, pick('_ i iu iv')),
    through('kK\u212a', 2),
  ],
  'astral text': [
    behind(gateOf(String.raw`😀 . [^a] (?=😀) (?<=😀) (?<!\W) (?!.c) (?=..c) ^`)),
    inRow(searches, pick('_ u v')),
    through(['a', '😀'], 2),
  ],
  lookarounds: [
    behind(
      gateOf(
        'a b? (?=a) (?!a) (?=ab) (?!ab) (?!a?c) (?=a*c) (?<=ab) (?<!ab) (?=a(?!b)) (?!a(?=bc)) (?<=a(?=bc)b) (?=.(?<=ab)) (?!.(?<!ab))',
      ),
    ),
    searches,
    through('ab'),
  ],
  counts: [
    behind(
      gateOf(
        'a? a*? a+ (?:a|)* (?:|a)+ (?:a*?b?){2} (?:\\b|a){16} (?:a?){1,17} (?!a) (?<=a) b c*? [ab]{0,16}',
      ),
    ),
    searches,
    through('ab'),
  ],
  references: [
    behind(
      inRow(
        pick('(a) (a)? (a|b) (?:(a)|b) (?=(a)) (?!(b)) (?<=(a)) (a(?=b)) (^a) (?:(a)|b)+'),
        pick('_ b (?!a) (?=A)'),
        '\\1',
        pick('_ (?<=b) (?<=A) (?<!a)'),
      ),
    ),
    inRow(searches, pick('_ i')),
    through('abA'),
  ],
  helpers: [
    behind(
      gateOf(
        'a b (?>a|ab) (?>ab|a) (?>a*) (?>a*?) a++ a?+ (?>(?:ab)*) (?>a(?=bc)|ab) (?>a?(?>b|)) (?<=(?>a|ba)) (?:a|b){1,2}+',
      ),
    ),
    searches,
    through('ab'),
  ],
  'a choice that an atomic group has made': [
    inRow(
      '^(?:(?>',
      pick('a ab a(?=bc) ab(?=cc) ab(?<=ab)'),
      '|',
      pick('a ab _'),
      ')',
      pick('a b c'),
      `|ab${SLOW})`,
    ),
    searches,
    through('ab', 2),
  ],
  'rounds that take nothing': [
    inRow('^', pick('(?:|) (?:\\b|(?=a)) (?:a?|b?) (?:a|) (?:a|b)'), pick('{2} {16} {16,} {0,16} *'), '%'),
    searches,
    through('a', 1),
  ],
  'what is slow inside a lookaround': [
    inRow(
      pick('_ ^ $ (?<=c)'),
      fc
        .tuple(
          pick('(?=@) (?!@) (?<=@) (?<!@) (?<=(?=@)) (?=(?<=@)) (?<=(?<!@)) (?>@)'),
          pick('%c{60}(?:c|c){10} (?:c|c){10}c{60}% %c*(?:c|c){9} (?:c|c){9}c*% %c{9}'),
        )
        .map(([look, body]) => look.replace('@', body)),
      '%',
    ),
    searches,
    ['c'.repeat(200)],
  ],
  'all matches together': [
    inRow(
      pick('_ ^ \\b (?<=c)'),
      pick('c c? _ c+ (?=c)'),
      '(?:(?:|){8}',
      pick('c* c*? c{0,9} (?=c*%)'),
      pick('%)? %)?? %|) )'),
    ),
    searches,
    ['c'.repeat(200)],
  ],
};

it.each(Object.keys(COVERED))('holds for %s', async (title) => {
  const [sources, flags, texts] = COVERED[title];
  const numRuns = Math.ceil((texts.length > 1 ? 600 : 200) * factor);
  const drawn = fc.sample(fc.tuple(sources, flags), { numRuns, seed: Number(process.env.FUZZ_SEED ?? 1) });
  const proven = [];
  for (const [source, letters] of drawn) {
    const pattern = ComposableRegExp.parse(source, letters);
    if (await isProven(pattern)) proven.push(pattern);
  }
  for (const pattern of proven) expect(slowCase(pattern, texts)).toBeUndefined();
  // The gates must leave the proof something to get wrong, either way.
  expect(proven.length / numRuns).toBeGreaterThan(0.05);
  expect(proven.length / numRuns).toBeLessThan(0.95);
});

it('counts the steps of a matcher that finds what the engine finds, from any index', () => {
  const drawn = fc.oneof(
    ...Object.values(COVERED)
      .slice(0, 7)
      .map(([sources, flags, texts]) => fc.tuple(sources, flags, fc.constantFrom(...texts))),
  );
  const property = fc.property(drawn, fc.nat(2), ([source, flags, long], index) => {
    const pattern = ComposableRegExp.parse(source.replace(SLOW, 'c'), flags).withFlags('g').toRegExp();
    const text = long.slice(0, -18);
    // V8 departs from the standard between the halves of a character.
    const starts = startsIn(text, /[uv]/.test(flags));
    const found = Array.from(text.matchAll(Object.assign(pattern, { lastIndex: starts[index] })), (match) => [
      match.index,
      match.index + match[0].length,
    ]);
    fc.pre(found.flat().every((at) => starts.includes(at)));
    expect(stepsToMatch(pattern, text, Infinity, starts[index]).spans).toEqual(found);
  });
  check(property, 2000);
});

it.each([
  [/(?<==)(?:\w+,?)+;/y, `=${'a'.repeat(28)}`],
  [/(?<=#\w{200}\w{0,60}\w{0,60})x/, 'a'.repeat(400)],
  [re`(?:|){7}(?>c{59}c)%`, 'c'.repeat(400)],
  [re`^c*(?:|){7}(?>c{59}c)%`, 'c'.repeat(400)],
])('does not pass %s, which is slow', async (pattern, text) => {
  expect(slowCase(pattern, [text])).toBeDefined();
  expect(await isProven(pattern)).toBe(false);
});

it.runIf(hasModifiers)(
  'knows that a reference that ignores case takes more than its group does',
  async () => {
    const gate = String.raw`^(a)(?i:\1)(?<=A)`;
    expect(new RegExp(gate).test('aA')).toBe(true);
    expect(await isProven(new RegExp(gate + SLOW))).toBe(false);
  },
);
