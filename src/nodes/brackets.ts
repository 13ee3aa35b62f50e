import {
  invert,
  isOneCodePoint,
  isSubset,
  LAST_CODE_POINT,
  overlaps,
  SURROGATES,
  union,
  type CodePoints,
} from '../engine/code-points.js';
import { compiles } from '../engine/features.js';
import type { Bracket, Member } from './node.js';

export function bracket<Extra = never>(
  members: NoInfer<Bracket<Extra>['members']>,
  negated = false,
): Bracket<Extra> {
  return { kind: 'bracket', negated, operator: 'union', members };
}

export function rangesOf(set: CodePoints): Member[] {
  return set.map((span) => ({ kind: 'range', from: span[0], to: span[1] }));
}

/** A bracket for a set. One that runs to the last code point reads better as a negation. */
export function bracketOf(set: CodePoints): Bracket {
  const negated = set.at(-1)?.[1] === LAST_CODE_POINT && set[0]?.[0] === 0;
  return bracket(rangesOf(negated ? invert(set) : set), negated);
}

/** The code points that a bracket lists directly, escapes and nested brackets apart. */
export function listedIn({ members }: Bracket): CodePoints {
  return union(members.filter((member) => member.kind === 'range').map(({ from, to }) => [from, to]));
}

/** Whether a bracket can be written without `v`. */
export function isPlain({ operator, members }: Bracket): boolean {
  return operator === 'union' && members.every(({ kind }) => kind === 'range' || kind === 'escape');
}

export function escapesIn({ members }: Bracket): string[] {
  return members.filter((member) => member.kind === 'escape').map(({ source }) => source);
}

/** Whether a bracket without `u` takes some halves of characters and not others, or nothing but halves. */
export function splitsCharacters(bracket: Bracket): boolean {
  if (!bracket.members.some((member) => member.kind === 'range' && member.to >= 0xd800)) return false;
  const listed = listedIn(bracket);
  const escapes = escapesIn(bracket);
  if (!overlaps(listed, SURROGATES) || /[DSW]/.test(escapes.join())) return false;
  return (
    !isSubset(SURROGATES, listed) || (!bracket.negated && !escapes.length && isSubset(listed, SURROGATES))
  );
}

export function someMember(member: Member, test: (member: Member) => boolean): boolean {
  return (
    test(member) || (member.kind === 'bracket' && member.members.some((inner) => someMember(inner, test)))
  );
}

export function isProperty(member: Member): boolean {
  return member.kind === 'escape' && member.source.endsWith('}');
}

/** Only `v` knows properties of strings, such as `\p{RGI_Emoji}`. */
export function isPropertyOfStrings(member: Member): boolean {
  return member.kind === 'escape' && isProperty(member) && !compiles(member.source, 'u');
}

export function hasPropertyOfStrings(bracket: Bracket): boolean {
  return someMember(bracket, isPropertyOfStrings);
}

/** MayContainStrings of the standard: whether a member can match other than one character. */
export function mayHoldStrings(member: Member): boolean {
  if (member.kind !== 'bracket')
    return member.kind === 'string' ? !isOneCodePoint(member.text) : isPropertyOfStrings(member);
  const { operator, members } = member;
  if (operator === 'intersection') return members.every(mayHoldStrings);
  return (operator === 'union' ? members : members.slice(0, 1)).some(mayHoldStrings);
}
