import { ComposableRegExp } from 'regexp-algebra';
import { expect, it } from 'vitest';
import { statelessPatterns, validatorPatterns } from '../../../support/corpora.js';
import { nearMisses, parseWithRegexpp, sampleTexts, seededRandom } from '../../../support/samples.js';
import { respelt } from '../../../support/variants.js';
import { groupsIn } from '../../format/oracle.js';
import { execSlipsOf, resultOf, verdictOn } from './oracle.js';

const realPatterns = (step) => [
  ...statelessPatterns(step),
  ...validatorPatterns().filter(({ global, sticky }, at) => at % step === 0 && !global && !sticky),
];

function withNames(pattern) {
  const groups = groupsIn(parseWithRegexpp(pattern));
  const source = groups.reduceRight(
    (text, { start, name }, at) =>
      name ? text : `${text.slice(0, start + 1)}?<g${at}>${text.slice(start + 1)}`,
    pattern.source,
  );
  return new ComposableRegExp(source, pattern.flags);
}

it('proves real patterns the same as their respelling with named groups', () => {
  const patterns = realPatterns(3);
  const unproven = patterns.filter((pattern) => verdictOn(pattern, withNames(respelt(pattern))) !== 'same');
  if (process.env.LAW_REPORT)
    console.log(
      unproven.length,
      'of',
      patterns.length,
      unproven.map((each) => String(each).slice(0, 150)),
    );
  expect(unproven.length / patterns.length).toBeLessThan(0.01);
});

// A slip is known to change a result if `compare` shows it, or if one of 200 other texts does.
it('shows a text for the slips that change a result', () => {
  const random = seededRandom(1);
  let [shown, missed] = [0, 0];
  for (const pattern of realPatterns(12).filter(({ source }) => source.length < 600)) {
    const slips = execSlipsOf(pattern);
    const slip = slips[random(slips.length)];
    const relation = slip && verdictOn(pattern, slip);
    if (relation === 'different') shown++;
    if (!slip || relation === 'different') continue;
    const samples = [pattern, slip]
      .flatMap((each) => sampleTexts(each, 13, random))
      .map((text) => text.slice(0, 40));
    const texts = samples.flatMap((text) => [text, text + text, ...nearMisses(text, random)]);
    if (texts.every((text) => resultOf(pattern, text) === resultOf(slip, text))) continue;
    expect(relation, `${pattern} and ${slip}`).toBe('undecided');
    missed++;
  }
  if (process.env.LAW_REPORT) console.log(shown, 'shown, and', missed, 'missed');
  expect(shown).toBeGreaterThan(200);
  expect(shown / (shown + missed)).toBeGreaterThan(0.95);
});
