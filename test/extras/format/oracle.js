// Every capture of every group, by a matcher that follows the standard. It reads patterns with regexpp, and shares
// no code with the library.

import { visitRegExpAST } from '@eslint-community/regexpp';
import escapeRegExp from 'lodash/escapeRegExp.js';
import { parseWithRegexpp } from '../../support/samples.js';

export class TooSlow extends Error {}

export function groupsIn(ast) {
  const groups = [];
  visitRegExpAST(ast, { onCapturingGroupEnter: (group) => groups.push(group) });
  return groups;
}

/** For the match at `start`: its `end`, and for each group `all` its texts and the one that the standard keeps `last`. */
export function capturesAt(pattern, text, start) {
  const ast = parseWithRegexpp(pattern);
  const flags = `${pattern.flags.replace(/[dgy]/g, '')}y`;
  const isWide = (at) => /[uv]/.test(flags) && text.codePointAt(at) > 0xffff;
  const holds = (source, at) =>
    at >= 0 && Object.assign(new RegExp(source, flags), { lastIndex: at }).test(text);
  let steps = 0;

  // A state is `{ at, log, seen }`. `then` gives the final state, or nothing.
  function match(node, state, way, then) {
    if (++steps > 20_000) throw new TooSlow();
    const { at } = state;
    switch (node.type) {
      case 'Alternative': {
        const items = way > 0 ? node.elements : node.elements.toReversed();
        const from = (index) => (next) =>
          index < items.length ? match(items[index], next, way, from(index + 1)) : then(next);
        return from(0)(state);
      }
      case 'Pattern':
      case 'Group':
        return choose(node, state, way, then);
      case 'CapturingGroup':
        return choose(node, state, way, (next) => {
          const capture = { node, from: Math.min(at, next.at), to: Math.max(at, next.at) };
          return then({ at: next.at, log: [...next.log, capture], seen: [...next.seen, capture] });
        });
      case 'Quantifier':
        return repeat(node, 0, state, way, then);
      case 'Backreference': {
        const { from = 0, to = 0 } =
          state.seen.findLast((each) => [node.resolved].flat().includes(each.node)) ?? {};
        const end = at + way * (to - from);
        return holds(escapeRegExp(text.slice(from, to)), Math.min(at, end)) && then({ ...state, at: end });
      }
      case 'Assertion': {
        if (!node.alternatives) return holds(node.raw, at) && then(state);
        const inner = node.kind === 'lookahead' ? 1 : -1;
        const found = choose(node, { ...state, log: [] }, inner, (next) => next);
        if (Boolean(found) === node.negate) return undefined;
        if (!found) return then(state);
        // Repetitions count in the order in which they would be written out, also where they are matched backwards.
        const added = inner === way ? found.log : found.log.toReversed();
        return then({ ...found, at, log: [...state.log, ...added] });
      }
      default: {
        const end = at + way * (isWide(way > 0 ? at : at - 2) ? 2 : 1);
        return holds(node.raw, Math.min(at, end)) && then({ ...state, at: end });
      }
    }
  }

  function choose({ alternatives }, ...rest) {
    for (const each of alternatives) {
      const found = match(each, ...rest);
      if (found) return found;
    }
    return undefined;
  }

  function repeat(node, done, state, way, then) {
    const seen = state.seen.filter((each) => each.node.start < node.start || each.node.end > node.end);
    const onwards = (next) =>
      (done < node.min || next.at !== state.at) && repeat(node, done + 1, next, way, then);
    const again = () => done < node.max && match(node.element, { ...state, seen }, way, onwards);
    if (done < node.min) return again();
    return node.greedy ? again() || then(state) : then(state) || again();
  }

  const found = match(ast, { at: start, log: [], seen: [] }, 1, (last) => last);
  if (!found) return undefined;
  const textsOf = (captures, group) =>
    captures.filter(({ node }) => node === group).map(({ from, to }) => text.slice(from, to));
  const groups = groupsIn(ast);
  return {
    end: found.at,
    all: groups.map((group) => textsOf(found.log, group)),
    last: groups.map((group) => textsOf(found.seen, group).at(-1)),
  };
}
