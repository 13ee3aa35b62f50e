// Compares a format of all of a pattern's groups with the oracle.

import { ComposableRegExp } from 'regexp-algebra';
import { format } from 'regexp-algebra/format';
import { expect } from 'vitest';
import { parseWithRegexpp } from '../../support/samples.js';
import { capturesAt, groupsIn, TooSlow } from './oracle.js';

/** Nothing, if it has no groups or names them itself. */
function withNames(pattern) {
  const groups = groupsIn(parseWithRegexpp(pattern));
  if (
    groups.length === 0 ||
    groups.some(({ name }) => name) ||
    /\\k|\\q|\\p\{(?:RGI|Basic|Emoji_K)/.test(pattern.source)
  )
    return undefined;
  const source = groups.reduceRight(
    (text, { start }, at) => `${text.slice(0, start + 1)}?<g${at}>${text.slice(start + 1)}`,
    pattern.source,
  );
  return { named: new ComposableRegExp(source, pattern.flags), names: groups.map((_, at) => `g${at}`) };
}

export function expectAllCaptures(given, texts, seen) {
  const pattern = new RegExp(given.source, given.flags.replace(/[gy]/g, ''));
  const { named, names } = withNames(pattern) ?? {};
  if (!named) return;
  const { read } = format(named, Object.fromEntries(names.map((name) => [`${name}*`, String])));
  seen.patterns++;
  for (const text of texts) {
    const title = `${pattern} on ${JSON.stringify(text)}`;
    const match = pattern.exec(text);
    if (!match) {
      expect(read(text), title).toBe(null);
      continue;
    }
    // V8 starts an empty match between the halves of a character, where the standard has no place.
    if (/[uv]/.test(pattern.flags) && text.codePointAt(match.index - 1) > 0xffff) continue;
    try {
      const { end, all, last } = capturesAt(pattern, text, match.index);
      expect([end, ...last], `The oracle, for ${title}`).toEqual([
        match.index + match[0].length,
        ...match.slice(1),
      ]);
      expect(Object.values(read(text)), title).toEqual(all);
      seen.matches++;
      if (all.some(({ length }) => length > 1)) seen.repeated++;
    } catch (error) {
      if (!(error instanceof TooSlow)) throw error;
    }
  }
}

export const newCounts = () => ({ patterns: 0, matches: 0, repeated: 0 });
