import { membersOf, rangeOf } from '../charclass/read-members.js';
import { mixedClass } from '../convert/mixed-class.js';
import { isOneCodePoint, isSurrogate } from '../engine/code-points.js';
import { compiles } from '../engine/features.js';
import { MODE, SETS, UNICODE, type Flags } from '../engine/flags.js';
import { bracket, isProperty, rangesOf } from '../nodes/brackets.js';
import { bracketOfSet, modeOfSet } from '../nodes/char-set.js';
import { characterClass } from '../nodes/leaves.js';
import type { Class, Member, Mixed, PartInClass } from '../nodes/node.js';
import type { Bound, Hole, TemplateToken, UnfilledMember } from '../parse/tokens.js';
import { nameOf, type Values } from './values.js';

/** A class with its interpolations filled. */
export function fillClass(token: Extract<TemplateToken, { kind: 'classHole' }>, values: Values): Class {
  const { flags } = token;
  const members = token.bracket.members.map((member) => fillMember(member, flags, values));
  return values.cursor.within(token.at, () => mixedClass({ bracket: { ...token.bracket, members }, flags }));
}

function fillMember(member: Member<UnfilledMember> | UnfilledMember, flags: Flags, values: Values): Mixed {
  switch (member.kind) {
    case 'bracket':
      return { ...member, members: member.members.map((inner) => fillMember(inner, flags, values)) };
    case 'hole':
      return bracket<Class | PartInClass>(fillMembers(member, flags, values));
    case 'rangeHole':
      return fillRange(member, flags, values);
    case 'propertyHole': {
      const mode = flags & SETS ? 'v' : 'u';
      const isKnown = (name: string): boolean =>
        /^[\w=]+$/.test(name) && compiles(`${member.opening}${name}}`, mode);
      const name = values.text(member.hole, 'the name of a Unicode property', isKnown);
      return fillMember({ kind: 'escape', source: `${member.opening}${name}}` }, flags, values);
    }
    default:
      return characterClass(bracket([member]), flags | (isProperty(member) ? UNICODE : 0));
  }
}

function fillMembers(hole: Hole, flags: Flags, values: Values): (Class | PartInClass)[] {
  return [values.operands(hole)].flat().map((operand) => {
    const set = values.cursor.within(hole.at, () => membersOf(operand, () => nameOf(hole)));
    return typeof operand === 'string'
      ? characterClass(bracketOfSet(set), flags | modeOfSet(set))
      : { kind: 'part', node: operand.node, mode: (operand.flags | flags) & MODE };
  });
}

function fillRange(
  range: Extract<UnfilledMember, { kind: 'rangeHole' }>,
  flags: Flags,
  values: Values,
): Class {
  const endOf = (bound: Bound): string =>
    typeof bound === 'number'
      ? String.fromCodePoint(bound)
      : values.text(bound, 'one character', isOneCodePoint);
  const ends = [endOf(range.from), endOf(range.to)];
  const { listed } = values.cursor.within(range.at, () => rangeOf(ends[0], ends[1]));
  const needsUnicode = range.braced || ends.some((end) => isSurrogate(end.charCodeAt(0)));
  return characterClass(bracket(rangesOf(listed)), flags | (needsUnicode ? UNICODE : 0));
}
