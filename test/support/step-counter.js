// A backtracking matcher that follows the standard, and counts its steps. It reads patterns with regexpp.

import escapeRegExp from 'lodash/escapeRegExp.js';
import { parseWithRegexpp } from './samples.js';

class OverLimit extends Error {}

const known = new WeakMap();

function prepared(pattern) {
  if (!known.has(pattern)) known.set(pattern, { ast: parseWithRegexpp(pattern), tests: new Map() });
  return known.get(pattern);
}

/** Whether a search takes more steps than `'safe'` promises. */
export function passesBound(pattern, text, lastIndex = 0) {
  const promised = (10_000 + pattern.source.length) * (text.length + 1);
  return stepsToMatch(pattern, text, promised, lastIndex).steps > promised;
}

/** The steps of `exec`, or with `g` of finding all matches. It stops once they pass `limit`. */
export function stepsToMatch(pattern, text, limit, lastIndex = 0) {
  const flags = pattern.flags.replace(/[dgy]/g, '');
  const { ast, tests } = prepared(pattern);
  const isWide = (at) => /[uv]/.test(flags) && text.codePointAt(at) > 0xffff;
  const isSame = (a, b) =>
    a === b || (pattern.ignoreCase && new RegExp(`^${escapeRegExp(a)}$`, flags).test(b ?? ''));
  const captures = new Map();
  let steps = 0;

  function holdsAt(node, at) {
    if (++steps > limit) throw new OverLimit();
    // The backslash of a lone `\c` is a character.
    const source = node.raw === '\\' ? '\\\\' : node.raw;
    const test = tests.get(node) ?? tests.set(node, new RegExp(source, `${flags}y`)).get(node);
    test.lastIndex = at;
    return at >= 0 && test.test(text);
  }

  function match(node, at, way, then) {
    switch (node.type) {
      case 'Alternative': {
        const items = way > 0 ? node.elements : node.elements.toReversed();
        const from = (index) => (here) =>
          index < items.length ? match(items[index], here, way, from(index + 1)) : then(here);
        return from(0)(at);
      }
      case 'Pattern':
      case 'Group':
        return choose(node, at, way, then);
      case 'CapturingGroup':
        return choose(node, at, way, (end) => {
          const last = captures.get(node);
          captures.set(node, text.slice(Math.min(at, end), Math.max(at, end)));
          return then(end) || !captures.set(node, last);
        });
      case 'Quantifier':
        return repeat(node, 0, at, way, then);
      case 'Backreference': {
        const captured = captures.get(node.resolved) ?? '';
        const start = way > 0 ? at : at - captured.length;
        return (
          captured.split('').every((char, offset) => ++steps && isSame(char, text[start + offset])) &&
          then(at + way * captured.length)
        );
      }
      case 'Assertion': {
        if (!node.alternatives) return holdsAt(node, at) && then(at);
        const before = new Map(captures);
        const holds = choose(node, at, node.kind === 'lookahead' ? 1 : -1, () => true) !== node.negate;
        return (holds && then(at)) || restore(before);
      }
      default: {
        const end = at + way * (isWide(way > 0 ? at : at - 2) ? 2 : 1);
        return holdsAt(node, Math.min(at, end)) && then(end);
      }
    }
  }

  function restore(before) {
    captures.clear();
    for (const entry of before) captures.set(...entry);
    return false;
  }

  /** Each round of a count starts without the captures inside it. */
  function afresh({ start, end }, round) {
    const before = new Map(captures);
    for (const group of before.keys()) if (start <= group.start && group.end <= end) captures.delete(group);
    return round() || restore(before);
  }

  const choose = ({ alternatives }, ...rest) => alternatives.some((each) => match(each, ...rest));

  function repeat(node, done, at, way, then) {
    const again = () =>
      done < node.max &&
      afresh(node, () =>
        match(
          node.element,
          at,
          way,
          (end) => (done < node.min || end !== at) && repeat(node, done + 1, end, way, then),
        ),
      );
    if (done < node.min) return again();
    return node.greedy ? again() || then(at) : then(at) || again();
  }

  const spans = [];
  try {
    for (let at = lastIndex; at <= text.length;) {
      let end;
      captures.clear();
      const isFound = match(ast, at, 1, (here) => (end = here) >= 0);
      if (isFound) spans.push([at, end]);
      if (isFound ? !pattern.global : pattern.sticky) break;
      at = end > at ? end : at + (isWide(at) ? 2 : 1);
    }
  } catch (error) {
    if (!(error instanceof OverLimit)) throw error;
  }
  return { steps, spans };
}
