// What `i` does to one leaf: whether it would change it, and how to say the same without the flag.

import { codeOf, codePointsIn, subtract, union } from '../engine/code-points.js';
import { hasModifiers } from '../engine/features.js';
import { FOLDING, IGNORE_CASE, UNICODE, type Flags } from '../engine/flags.js';
import { casedMatching, equivalents, someFoldsDifferently } from '../engine/folding.js';
import { clip, compositionError } from '../errors.js';
import {
  bracket,
  bracketOf,
  hasPropertyOfStrings,
  isProperty,
  listedIn,
  mayHoldStrings,
  rangesOf,
  someMember,
} from '../nodes/brackets.js';
import { alt, concat, group } from '../nodes/branches.js';
import { codePointsOf } from '../nodes/class-contents.js';
import { characterClass, text } from '../nodes/leaves.js';
import type { Bracket, Class, Leaf, Member, Node, Numbered } from '../nodes/node.js';
import { spellClass } from '../nodes/spell.js';
import { ANY_NODE } from '../nodes/traits.js';
import { findLeaf } from '../nodes/traverse.js';
import { parsed } from '../parse/source.js';
import { convertClass } from './mode.js';
import { repeatsDifferently } from './repeated-case.js';

/** Whether a leaf would match other text under `flags` than under its own, as far as case goes. */
export function foldsDifferently(leaf: Leaf, flags: Flags): boolean {
  if (!((leaf.flags ^ flags) & FOLDING)) return false;
  switch (leaf.kind) {
    case 'text':
      return someFoldsDifferently(leaf.text, leaf.flags, flags);
    case 'words':
      return leaf.words.some((word) => someFoldsDifferently(word, leaf.flags, flags));
    case 'class':
      if (hasPropertyOfStrings(leaf.bracket)) return true;
      return (
        someMember(
          leaf.bracket,
          (member) => isLongString(member) && someFoldsDifferently(member.text, leaf.flags, flags),
        ) || foldableMembers(leaf) !== foldableMembers(convertClass(leaf, flags))
      );
    case 'assertion':
      return leaf.type.startsWith('\\') && widensWords(leaf.flags) !== widensWords(flags);
    case 'numbered':
      return repeatsDifferently(leaf, leaf.flags, flags);
    case 'source':
      return findLeaf(parsed(leaf), ANY_NODE, (inner) => foldsDifferently(inner, flags)) !== undefined;
    default:
      return false;
  }
}

/**
 * Under `i` without `u`, Node 20 factors a choice by Unicode folding, so `/ſ|S|s/i` rejects `S`. The few
 * letters that only fold under `u` are safe in brackets.
 */
export function needsOwnBracket(char: string, flags: Flags): boolean {
  return (
    mayNeedOwnBracket(char, flags) &&
    equivalents(char, flags) === char &&
    equivalents(char, flags | UNICODE) !== char
  );
}

/** A quick test for text or source. */
export function mayNeedOwnBracket(text: string, flags: Flags): boolean {
  return (flags & FOLDING) === IGNORE_CASE && /[\u0100-\ud7ff\ufb05\ufb06]|\\u/.test(text);
}

/** With `i` and `u`, `ſ` and the Kelvin sign are word characters. */
function widensWords(flags: Flags): boolean {
  return (flags & (IGNORE_CASE | UNICODE)) === (IGNORE_CASE | UNICODE);
}

/** Those of a class's characters whose membership `i` could change. */
function foldableMembers(leaf: Class): string {
  return casedMatching(
    spellClass(withoutStrings(leaf)),
    leaf.flags,
    !someMember(leaf.bracket, isBeyondAscii),
  );
}

/** `\d`, `\s`, `\w` and their opposites take all other letters, or none. */
function isBeyondAscii(member: Member): boolean {
  return member.kind === 'range' ? member.to > 0x7f : member.kind === 'string' || isProperty(member);
}

function isLongString(member: Member): member is Extract<Member, { kind: 'string' }> {
  return member.kind === 'string' && mayHoldStrings(member);
}

/** The strings of other than one character that a member holds, each under its folded text. */
function stringsIn(member: Member, flags: Flags): Map<string, string> {
  if (member.kind !== 'bracket') {
    const fold = (char: string): number => codeOf(equivalents(char, flags));
    return new Map(isLongString(member) ? [[Array.from(member.text, fold).join(), member.text]] : []);
  }
  const [strings = new Map<string, string>(), ...others] = member.members.map((inner) =>
    stringsIn(inner, flags),
  );
  for (const other of others) {
    if (member.operator === 'union') for (const [key, text] of other) strings.set(key, text);
    else if (member.operator === 'subtraction') for (const key of other.keys()) strings.delete(key);
    else for (const key of strings.keys()) if (!other.has(key)) strings.delete(key);
  }
  return strings;
}

function withoutStrings(leaf: Class): Class {
  const strip = (outer: Bracket): Bracket => ({
    ...outer,
    members: outer.members.flatMap((inner): Member[] => {
      if (inner.kind === 'bracket') return [strip(inner)];
      if (!isLongString(inner)) return [inner];
      // The operands of a set operation must keep their places.
      return outer.operator === 'union' ? [] : [bracket([])];
    }),
  });
  return mayHoldStrings(leaf.bracket) ? characterClass(strip(leaf.bracket), leaf.flags) : leaf;
}

/** A class of single characters without `i` that matches what this one does. */
export function caseSensitiveClass(leaf: Class): Class {
  const plain = convertClass(leaf, leaf.flags & ~IGNORE_CASE);
  if (!(leaf.flags & IGNORE_CASE)) return plain;
  const [wanted, matched] = [codePointsIn(foldableMembers(leaf)), codePointsIn(foldableMembers(plain))];
  const [gained, lost] = [subtract(wanted, matched), subtract(matched, wanted)];
  if (gained.length + lost.length === 0) return plain;
  const { negated, operator, members } = leaf.bracket;
  if (operator !== 'union' || (negated ? gained : lost).length > 0) {
    return characterClass(
      bracketOf(subtract(union([...codePointsOf(leaf.bracket), ...gained]), lost)),
      plain.flags,
    );
  }
  const listed = union([...listedIn(leaf.bracket), ...gained, ...lost]);
  const others = members.filter(({ kind }) => kind !== 'range');
  return characterClass(bracket([...others, ...rangesOf(listed)], negated), plain.flags);
}

/** A class with `\q{…}` as the choice that it is: the longest string first, the empty one last. */
export function stringsAsChoice(leaf: Class): Node {
  const strings = [...stringsIn(leaf.bracket, leaf.flags).values()].sort((a, b) => b.length - a.length);
  const long = strings.filter(Boolean).map((string) => text(string, leaf.flags));
  return group(alt([...long, withoutStrings(leaf), ...(strings.includes('') ? [concat([])] : [])]), 'plain');
}

/** `\b` or `\B` by the word characters that these flags give. */
export function boundaryAsLookarounds(negated: boolean, flags: Flags): Node {
  const word = characterClass(bracket([{ kind: 'escape', source: '\\w' }]), flags);
  const afterWord = concat([group(word, 'behind'), group(word, negated ? 'ahead' : 'notAhead')]);
  const afterOther = concat([group(word, 'notBehind'), group(word, negated ? 'notAhead' : 'ahead')]);
  return group(alt([afterWord, afterOther]), 'plain');
}

/** The last resort, for a leaf that only the flag can make case-insensitive. */
export function withModifier(leaf: Numbered | Class, source: string, flags: Flags): string {
  if (leaf.kind === 'numbered' && repeatsDifferently(leaf, leaf.flags, flags | IGNORE_CASE)) {
    throw compositionError(
      'FOLDING_CONFLICT',
      `The backreference ${source} has i without u, and in a Unicode pattern it would also take ſ for s. To accept that, give its part the u flag.`,
    );
  }
  // In the Unicode modes, Node 26.10 reads all later classes by the last modifier that was opened.
  if (hasModifiers()) return `(?i:${source}${flags & UNICODE ? '(?-i:)' : ''})`;
  throw compositionError(
    'CASE_CONFLICT',
    `${clip(source)} ignores case, but the pattern cannot. Only (?i:…) can say that, and this engine lacks it.`,
  );
}
