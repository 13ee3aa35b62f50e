// What a scanner must find, by asking each rule in turn at every index.

import { scanner } from 'regexp-algebra/scanner';
import { expect } from 'vitest';

const shown = (match) =>
  match && { ...match, groups: { ...match.groups }, indices: match.indices && [...match.indices] };

export function expectToScanAsEachRuleAlone(rules, texts, options) {
  const sticky = rules.map((rule) => new rule.constructor(rule, `${rule.flags.replace(/[gy]/g, '')}y`));
  const { matchAt, matchAll } = scanner({ ...rules }, options);

  function expectedAt(text, index) {
    const matches = sticky.flatMap((rule, at) => {
      if (/[uv]/.test(rule.flags) && text.codePointAt(index - 1) > 0xffff) return [];
      const match = Object.assign(rule, { lastIndex: index }).exec(text);
      return match?.[0] ? [Object.assign(match, { rule: String(at) })] : [];
    });
    if (options?.longest) matches.sort((a, b) => b[0].length - a[0].length);
    return matches[0] ?? null;
  }

  for (const text of texts) {
    const indexes = [...Array(text.length + 1).keys()];
    const expected = indexes.map((index) => expectedAt(text, index));
    expect(indexes.map((index) => shown(matchAt(text, index)))).toEqual(expected.map(shown));
    const all = [];
    for (let index = 0; index < text.length; index += expected[index]?.[0].length ?? 1)
      if (expected[index]) all.push(expected[index]);
    expect(Array.from(matchAll(text), shown)).toEqual(all.map(shown));
  }
}
