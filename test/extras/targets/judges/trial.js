// Compares what an engine finds with our source, and what the part finds here.

import { anchored, ComposableRegExp, concat } from 'regexp-algebra';
import { sourceFor } from 'regexp-algebra/targets';
import { startsIn } from '../../../support/oracle.js';
import { JUDGES } from './index.js';

/** The part by itself. Only for a text with astral characters is it put into a Unicode whole. */
function finderOf(part, { isAnchored, isThisEngine }) {
  const own = part instanceof RegExp ? part : concat(part);
  const sticky = (pattern) =>
    (isAnchored ? anchored(pattern) : ComposableRegExp.from(pattern)).withFlags('y');
  const alone =
    isAnchored || own instanceof ComposableRegExp
      ? sticky(own)
      : new RegExp(own.source, `${own.flags.replace(/[gy]/g, '')}y`);
  let inUnicode;
  return (text) => {
    const pattern = /[\ud800-\udfff]/.test(text) ? (inUnicode ??= sticky(concat(own, /(?:)/u))) : alone;
    // V8 also starts a search inside a pair, here and so also there.
    if (isThisEngine && pattern === inUnicode) return pattern.withoutFlags('y').exec(text);
    for (const lastIndex of startsIn(text, true)) {
      const match = Object.assign(pattern, { lastIndex }).exec(text);
      if (match) return [match.index, ...match.map((capture) => capture ?? null)];
    }
    return null;
  };
}

function groupsOf(root) {
  const groups = [];
  const pending = [{ ...root, isRepeated: false }];
  for (const node of pending) {
    if (node.index) groups[node.index - 1] = node;
    const isRepeated = node.isRepeated || node.max > 1;
    for (const child of node.items ?? (node.body ? [node.body] : [])) pending.push({ ...child, isRepeated });
  }
  return groups;
}

/** A case-insensitive backreference may keep a part out of a Unicode whole. Then astral text has no oracle. */
function fitsUnicodeWhole(part) {
  try {
    return Boolean(concat(part, /(?:)/u));
  } catch (error) {
    if (!['FOLDING_CONFLICT', 'CASE_CONFLICT'].includes(error.code)) throw error;
    return false;
  }
}

/** The pattern's groups, and what it finds in each text. */
function expectedOf({ part, texts }, rules) {
  return { groups: groupsOf(ComposableRegExp.from(part).ast), matches: texts.map(finderOf(part, rules)) };
}

function faultIn(
  { source, texts, expected: { groups, matches } },
  { error, names, results },
  rules,
  takes = () => true,
) {
  if (error) return takes('', source) ? `is rejected: ${error}` : undefined;
  const named = groups
    .filter(({ name }) => name && !rules.onlyTests)
    .map(({ index, name }) => `${index}=${name}`);
  if (names && String(names.sort()) !== String(named.sort())) return `has the names ${names}`;
  const unset = rules.unsetIsEmpty ? '' : null;
  for (const [at, text] of texts.entries()) {
    let actual = results[at];
    if (rules.onlyTests && typeof actual === 'object') actual = actual !== null;
    // The groups that define subroutines come last, and never take part.
    if (Array.isArray(actual) && source.includes('(?(DEFINE)'))
      actual = actual.filter((each, place) => each !== null || place < groups.length + 2);
    // The stated exception: a capture that is left from an earlier round.
    const kept = (capture, place) =>
      capture ?? (rules.keepsRounds && groups[place - 2]?.isRepeated ? actual?.[place] : unset);
    const expected = typeof actual === 'boolean' ? matches[at] !== null : (matches[at]?.map(kept) ?? null);
    if (JSON.stringify(actual) !== JSON.stringify(expected) && takes(text, source, actual))
      return `on ${JSON.stringify(text).slice(0, 200)} gives ${JSON.stringify(actual).slice(0, 200)}, and not ${JSON.stringify(expected).slice(0, 200)}`;
  }
  return undefined;
}

/** Takes cases of `{ part, texts, alphabet }`, and gives those that were refused and those that went wrong, in words. */
export async function trial(target, cases) {
  const { readers, takes = () => true, ...rules } = JUDGES[target];
  const [written, refused] = [[], []];
  for (const { part, texts, alphabet } of cases) {
    try {
      const source = sourceFor(part, target, { alphabet });
      const within = texts.map((text) =>
        alphabet ? [...text].filter((char) => alphabet.test(char)).join('') : text,
      );
      const hasOracle = !/\\[1-9k]/.test(part.source ?? '') || fitsUnicodeWhole(part);
      const isJudged = (text) =>
        text.isWellFormed() && takes(text) && (hasOracle || !/[\ud800-\udfff]/.test(text));
      written.push({ part, source, texts: within.filter(isJudged) });
    } catch (error) {
      if (error.code !== 'UNSUPPORTED_BY_TARGET') throw error;
      refused.push(`${error.message} ${String(part).slice(0, 200)}`);
    }
  }
  const asked = written.map(({ source, texts }) => ({ source, texts }));
  const verdicts = await Promise.all(Object.values(readers).map(({ judge }) => judge(asked)));
  const wrong = written.flatMap((each, at) => {
    const tried = { ...each, expected: expectedOf(each, rules) };
    return Object.entries(readers).flatMap(([name, reader], which) => {
      const fault = verdicts[which][at] && faultIn(tried, verdicts[which][at], rules, reader.takes);
      return fault
        ? [`${name}: ${String(each.part).slice(0, 200)} as ${each.source.slice(0, 300)} ${fault}`]
        : [];
    });
  });
  return { refused, wrong };
}
