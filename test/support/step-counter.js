// A backtracking matcher that follows the standard, and counts its steps. It reads patterns with regexpp.

import { parseWithRegexpp } from './samples.js';

class OverLimit extends Error {}

/** The steps of `exec`, or with `g` of finding all matches. It stops once they pass `limit`. */
export function stepsToMatch(pattern, text, limit) {
  const flags = pattern.flags.replace(/[dgy]/g, '');
  const tests = new Map();
  const captures = new Map();
  let steps = 0;

  function holdsAt(node, at) {
    if (++steps > limit) throw new OverLimit();
    const test = tests.get(node) ?? tests.set(node, new RegExp(node.raw, `${flags}y`)).get(node);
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
          [...captured].every((char, offset) => ++steps && text[start + offset] === char) &&
          then(at + way * captured.length)
        );
      }
      case 'Assertion':
        if (!node.alternatives) return holdsAt(node, at) && then(at);
        return choose(node, at, node.kind === 'lookahead' ? 1 : -1, () => true) !== node.negate && then(at);
      default:
        return holdsAt(node, way > 0 ? at : at - 1) && then(at + way);
    }
  }

  const choose = ({ alternatives }, ...rest) => alternatives.some((each) => match(each, ...rest));

  function repeat(node, done, at, way, then) {
    const again = () =>
      done < node.max &&
      match(
        node.element,
        at,
        way,
        (end) => (done < node.min || end !== at) && repeat(node, done + 1, end, way, then),
      );
    if (done < node.min) return again();
    return node.greedy ? again() || then(at) : then(at) || again();
  }

  const ast = parseWithRegexpp(pattern);
  const spans = [];
  try {
    for (let at = 0; at <= text.length;) {
      let end;
      captures.clear();
      const isFound = match(ast, at, 1, (here) => (end = here) >= 0);
      if (isFound) spans.push([at, end]);
      if (isFound ? !pattern.global : pattern.sticky) break;
      at = end > at ? end : at + 1;
    }
  } catch (error) {
    if (!(error instanceof OverLimit)) throw error;
  }
  return { steps, spans };
}
