import {
  ASTRAL,
  holds,
  invert,
  isSubset,
  LINE_BREAKS,
  onlyMemberOf,
  subtract,
  union,
  type CodePoints,
} from '../../../engine/code-points.js';
import { UNICODE, type Flags } from '../../../engine/flags.js';
import { bracket, rangesOf } from '../../../nodes/brackets.js';
import { alt, concat, mult } from '../../../nodes/branches.js';
import { codePointsOfEscape } from '../../../nodes/class-contents.js';
import { assertion, characterClass, dot, text } from '../../../nodes/leaves.js';
import type { Node } from '../../../nodes/node.js';
import type { Expression } from './expressions.js';

/** `escapes` are those that the pattern had, such as `\p{L}`. A set that holds one is written with it. */
export function nodeOf(root: Expression, flags: Flags, escapes: readonly string[]): Node {
  const named = [...escapes, '\\w', '\\d', '\\s'].map((source) => ({
    source,
    members: codePointsOfEscape(source),
  }));
  const nodes = new Map<Expression, Node>();
  const convert = (expression: Expression): Node => {
    const node = nodes.get(expression) ?? convertAnew(expression);
    nodes.set(expression, node);
    return node;
  };
  const convertAnew = (expression: Expression): Node => {
    switch (expression.kind) {
      case 'set':
        return leafOf(expression.set, flags & UNICODE, named);
      case 'concat':
        return concat(expression.items.map(convert));
      case 'alt':
        return alt(expression.items.map(convert));
      case 'count':
        return mult(convert(expression.body), { min: expression.min, max: expression.max, lazy: false });
      default:
        return assertion(expression.kind);
    }
  };
  return convert(root);
}

function leafOf(
  set: CodePoints,
  mode: Flags,
  named: readonly { source: string; members: CodePoints }[],
): Node {
  const code = onlyMemberOf(set);
  if (code !== undefined) return text(String.fromCodePoint(code), mode);
  const negated = holds(set, mode ? 0x10ffff : 0xffff);
  const members = negated ? invert(mode ? set : union([...set, ...ASTRAL])) : set;
  if (negated && String(members) === String(LINE_BREAKS)) return dot(0);
  let listed = members;
  const sources: string[] = [];
  for (const escape of named) {
    const rest = subtract(listed, escape.members);
    if (rest.length >= listed.length || !isSubset(escape.members, members)) continue;
    listed = rest;
    sources.push(escape.source);
  }
  const [only] = sources;
  const isBare = !negated && sources.length === 1 && listed.length === 0;
  const escapes = sources.map((source) => ({ kind: 'escape', source }) as const);
  return characterClass(bracket([...escapes, ...rangesOf(listed)], negated), mode, isBare ? only : undefined);
}
