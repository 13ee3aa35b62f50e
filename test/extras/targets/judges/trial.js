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

function faultIn({ part, texts }, { error, names, results }, { keepsRounds, ...rules }) {
  if (error) return `is rejected: ${error}`;
  const groups = groupsOf(ComposableRegExp.from(part).ast);
  const named = groups.filter(({ name }) => name).map(({ index, name }) => `${index}=${name}`);
  if (names && String(names.sort()) !== String(named.sort())) return `has the names ${names}`;
  const find = finderOf(part, rules);
  for (const [at, text] of texts.entries()) {
    const [actual, match] = [results[at], find(text)];
    // The stated exception: a capture that is left from an earlier round.
    const kept = (capture, place) =>
      capture ?? (keepsRounds && groups[place - 2]?.isRepeated ? actual?.[place] : null);
    const expected = typeof actual === 'boolean' ? match !== null : (match?.map(kept) ?? null);
    if (JSON.stringify(actual) !== JSON.stringify(expected))
      return `on ${JSON.stringify(text)} gives ${JSON.stringify(actual)}, and not ${JSON.stringify(expected)}`;
  }
  return undefined;
}

/** Takes cases of `{ part, texts }`, and gives those that were refused and those that went wrong, in words. */
export async function trial(target, cases) {
  const { judge, takes = () => true, ...rules } = JUDGES[target];
  const [written, refused] = [[], []];
  for (const { part, texts } of cases) {
    try {
      const source = sourceFor(part, target);
      written.push({ part, source, texts: texts.filter((text) => text.isWellFormed() && takes(text)) });
    } catch (error) {
      if (error.code !== 'UNSUPPORTED_BY_TARGET') throw error;
      refused.push(`${error.message} ${String(part).slice(0, 200)}`);
    }
  }
  const verdicts = await judge(written.map(({ source, texts }) => ({ source, texts })));
  const wrong = written.flatMap((each, at) => {
    const fault = faultIn(each, verdicts[at], rules);
    return fault ? [`${String(each.part).slice(0, 200)} as ${each.source.slice(0, 300)} ${fault}`] : [];
  });
  return { refused, wrong };
}
