// Edits texts of real patterns, whose groups are the fields. The engine says where each field is.

import { format } from 'regexp-algebra/format';
import { expect, it } from 'vitest';
import { statelessPatterns, validatorPatterns } from '../../support/corpora.js';
import { parseWithRegexpp, sampleTexts, seededRandom } from '../../support/samples.js';
import { groupsIn } from './oracle.js';

/** Whether a group's text stands once in a match, and nothing else depends on it. */
function standsAlone(group) {
  for (let node = group.parent; node; node = node.parent)
    if (node.type === 'CapturingGroup' || node.type === 'Assertion' || node.max > 1) return false;
  return group.references.length === 0;
}

function caseOf(pattern) {
  const all = groupsIn(parseWithRegexpp(pattern));
  const groups = all.filter(standsAlone);
  if (groups.length === 0 || all.some(({ name }) => name)) return [];
  const source = groups.reduceRight(
    (text, { start }, at) => `${text.slice(0, start + 1)}?<g${at}>${text.slice(start + 1)}`,
    pattern.source,
  );
  const flags = pattern.flags.replace(/[gy]/g, '');
  const fields = Object.fromEntries(groups.map((_, at) => [`g${at}?`, String]));
  const whole = new RegExp(`(?<![^])(?:${source})(?![^])`, `${flags}d`);
  return { pattern, whole, made: format(new RegExp(source, flags), fields) };
}

function* editsOf(matches) {
  for (const { input, groups, indices } of matches) {
    for (const [name, own] of Object.entries(groups)) {
      const others = new Set(matches.map((match) => match.groups[name] ?? own));
      for (const other of own === undefined ? [] : others) {
        const [from, to] = indices.groups[name];
        const expected = input.slice(0, from) + other + input.slice(to);
        yield { input, value: { ...groups, [name]: other }, expected, isChange: other !== own };
      }
    }
  }
}

it('changes just the text of one field, wherever the engine reads that back', () => {
  const random = seededRandom(1);
  const patterns = [...statelessPatterns(2), ...validatorPatterns()].filter(
    ({ source }) => source.length < 400,
  );
  let changes = 0;
  for (const { pattern, whole, made } of patterns.flatMap(caseOf)) {
    const texts = sampleTexts(pattern, 5, random).filter(({ length }) => length < 60);
    const matches = texts.map((text) => whole.exec(text)).filter(Boolean);
    for (const { input, value, expected, isChange } of editsOf(matches)) {
      if (JSON.stringify(whole.exec(expected)?.groups) !== JSON.stringify(value)) continue;
      expect(made.update(input, value), String(pattern)).toBe(expected);
      if (isChange) changes++;
    }
  }
  if (process.env.LAW_REPORT) console.log({ changes });
  expect(changes).toBeGreaterThan(10_000);
});
