import {
  codePointsIn,
  intersect,
  invert,
  isOneCodePoint,
  subtract,
  union,
  type CodePoints,
} from '../engine/code-points.js';
import { UNICODE, UNICODE_SETS } from '../engine/flags.js';
import { codePointsMatching } from '../engine/scan.js';
import { isPropertyOfStrings } from './brackets.js';
import type { Bracket, Member } from './node.js';

/** The single code points that a member of a class matches without `i`. */
export function codePointsOf(member: Member): CodePoints {
  switch (member.kind) {
    case 'range':
      return [[member.from, member.to]];
    case 'string':
      return isOneCodePoint(member.text) ? codePointsIn(member.text) : [];
    case 'escape':
      return isPropertyOfStrings(member)
        ? codePointsMatching(`[${member.source}&&\\p{Any}]`, UNICODE_SETS)
        : codePointsOfEscape(member.source);
    case 'bracket':
      return member.negated ? invert(membersOfBracket(member)) : membersOfBracket(member);
  }
}

export function codePointsOfEscape(source: string): CodePoints {
  const letter = source.charAt(1);
  const positive = `\\${letter.toLowerCase()}${source.slice(2)}`;
  // `\d`, `\s` and `\w` have no astral members, and the search is 30 times shorter without `u`.
  const set = codePointsMatching(positive, source.length > 2 ? UNICODE : 0);
  return positive === source ? set : invert(set);
}

function membersOfBracket({ operator, members }: Bracket): CodePoints {
  const sets = members.map(codePointsOf);
  return operator === 'union'
    ? union(sets.flat())
    : sets.reduce(operator === 'intersection' ? intersect : subtract);
}
