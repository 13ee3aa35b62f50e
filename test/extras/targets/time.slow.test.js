// Where a part is 'safe', so is its source for a reader that backtracks. The oracle counts the steps of that source.

import fc from 'fast-check';
import { ComposableRegExp } from 'regexp-algebra';
import { checkRedos } from 'regexp-algebra/inspect';
import { sourceFor } from 'regexp-algebra/targets';
import { expect, it } from 'vitest';
import { isLaterEngine } from '../../support/engine.js';
import { factor, inRow, joined, pick } from '../../support/fuzz.js';
import { passesBound } from '../../support/step-counter.js';

const BACKTRACKING = ['portable', 'json-schema', 'html', 'es5', 'pcre2', 'python', 'java', 'oniguruma'];

/** The same steps, in this engine's spelling. */
function readBack(source, target) {
  if (target === 'html') return new RegExp(`^(?:${source})$`, 'v');
  if (target === 'es5') return new RegExp(source);
  const respelled = source
    .replace('(*NO_AUTO_POSSESS)', '')
    .replaceAll(String.raw`(?:\G|`, '(?:^|')
    .replaceAll(String.raw`(?<![\s\S])`, '^')
    .replace(/\\[zZ]/g, '$')
    .replace(/\\x\{/g, '\\u{')
    .replace(/\(\?[aW]:/g, '(?:')
    .replace(/\(\?\(\d\)/g, '(?:');
  return ComposableRegExp.parse(respelled, 'u');
}

const item = inRow(
  pick('a a [ab] [ab-] - . (?:ab) (?:a|b) (?:a|b-) (?:-?a)'),
  pick('_ _ _ ? + * *? {2} {1,3} {0,30} {1,63} {1,1001} {2,10000} {1,3000}? {0,70000} ++'),
);
const items = (maxLength) => joined(item, { minLength: 1, maxLength });
const condition = fc.oneof(
  pick(
    String.raw`\b \B (?!-) (?<!-) (?=a) (?<=a|ab|a-b) (?<!a{1,9}) (?<=[ab]{1,4}) (?!.*--) (?=.*b) (?=.{1,30}$)`,
  ),
  inRow(pick('(?= (?! (?<='), items(2), pick(') $)')),
);
const conditions = joined(condition, { maxLength: 2 });
const KINDS = {
  'large counts': inRow(pick('^ ^ _'), items(3), pick('$ $ % _')),
  'lookarounds in validators': inRow('^', conditions, items(2), conditions, '$'),
  'lookarounds in searches': inRow(pick('^ _'), conditions, items(2), conditions, pick('_ %')),
  'repeated conditions': inRow(
    '^(?:',
    condition,
    pick('a [ab-] a? (?:a|-)'),
    conditions,
    pick(')* )+ ){1,2000}'),
    '$',
  ),
  'rounds that may be empty': inRow(
    '^(?:',
    joined(pick('a? b? -?? (?:|b) \\b'), { minLength: 1, maxLength: 3 }),
    pick(')* )+ ){2,5}'),
    '$',
  ),
};

const PUMPED = ['a', 'ab', 'a-', 'aab-'].flatMap((unit) =>
  [28, 160].map((length) => `${''.padEnd(length, unit)}\n!`),
);

const isSlow = (pattern) => PUMPED.some((text) => passesBound(pattern, text));

const isSafe = async (part) => (await checkRedos(part, { timeout: 0 })).status === 'safe';

/** A form matches the whole value, so what must be safe for it is the anchored part. */
async function safeTargetsOf(part) {
  const [searching, whole] = [await isSafe(part), await isSafe(part.anchored())];
  return BACKTRACKING.filter((target) => (target === 'html' ? whole : searching));
}

function sourcesOf(part, targets) {
  return targets.flatMap((target) => {
    try {
      return [[target, sourceFor(part, target)]];
    } catch (error) {
      if (error.code !== 'UNSUPPORTED_BY_TARGET') throw error;
      return [];
    }
  });
}

it.skipIf(isLaterEngine).each(Object.keys(KINDS))('keeps a safe part safe, with %s', async (kind) => {
  const numRuns = Math.ceil(50 * factor);
  const slow = [];
  let portable = 0;
  for (const text of fc.sample(KINDS[kind], { numRuns, seed: Number(process.env.FUZZ_SEED ?? 1) })) {
    const part = ComposableRegExp.parse(text, 'u');
    for (const [target, source] of sourcesOf(part, await safeTargetsOf(part))) {
      if (target === 'portable') portable++;
      if (isSlow(readBack(source, target))) slow.push(`${text} for ${target}: ${source.slice(0, 200)}`);
    }
  }
  expect(slow).toEqual([]);
  expect(portable).toBeGreaterThan(0.1 * numRuns);
});

it.each([
  [/^[a-z]{1,10000}$/u, 'portable'],
  [/^(?:(?<=a|aa|aaa)a|^a)*$/u, 'python'],
])('keeps %s safe for %s', (part, target) => {
  expect(isSlow(readBack(sourceFor(part, target), target))).toBe(false);
});

it('does not call a part safe for a form if only its search is quick', async () => {
  const part = ComposableRegExp.parse('^a*a{1,3000}?(?:a|b-){2,10000}', 'u');
  expect(isSlow(readBack(sourceFor(part, 'html'), 'html'))).toBe(true);
  expect(await safeTargetsOf(part)).toEqual(BACKTRACKING.filter((target) => target !== 'html'));
});

it('sees that counts in a row are slow, and a choice of lookbehinds in a count', () => {
  expect(isSlow(new RegExp(`^${'[a-z]{0,1000}'.repeat(10)}$`))).toBe(true);
  expect(isSlow(/^(?:(?:(?<=a)|(?<=aa)|(?<=aaa))a|^a)*$/)).toBe(true);
});
