// Carries one leaf from its own mode (none, `u` or `v`) into another.

import { ASTRAL, isSubset, LAST_CODE_POINT, overlaps, subtract, SURROGATES } from '../engine/code-points.js';
import { compiles } from '../engine/features.js';
import { flagLetters, MODE, SETS, UNICODE, type Flags } from '../engine/flags.js';
import { clip, compositionError, CompositionError } from '../errors.js';
import {
  bracketOf,
  isPlain,
  isProperty,
  listedIn,
  mayHoldStrings,
  rangesOf,
  someMember,
} from '../nodes/brackets.js';
import { codePointsOf } from '../nodes/class-contents.js';
import { characterClass, text } from '../nodes/leaves.js';
import type { Bracket, Class, Text } from '../nodes/node.js';
import { spellClass, spellText } from '../nodes/spell.js';
import { HALF_CHARACTER } from '../nodes/traits.js';

/** The same text under other flags. */
export function convertText(leaf: Text, flags: Flags): Text {
  const { raw } = leaf;
  if (raw === undefined || (flags & UNICODE) === (leaf.flags & UNICODE)) return text(leaf.text, flags, raw);
  if (leaf.traits & HALF_CHARACTER) throw splitSurrogate(raw);
  const isKept = raw.startsWith('\\') && !raw.startsWith('\\u{') && compiles(raw, 'u');
  if (isKept) return text(leaf.text, flags, raw);
  // Only a leaf with a spelling is known to come from a pattern, where a surrogate can match half a character.
  return text(leaf.text, flags, leaf.text.isWellFormed() ? undefined : spellText(leaf.text, 0));
}

/** The same members under other flags. */
export function convertClass(leaf: Class, flags: Flags): Class {
  const [from, to] = [leaf.flags & MODE, flags & MODE];
  if (from === to) return characterClass(leaf.bracket, flags, leaf.raw);
  if (leaf.traits & HALF_CHARACTER) throw splitSurrogate(spellClass(leaf));
  let { bracket } = leaf;
  if (to === 0) bracket = narrow(leaf);
  if (from === 0) bracket = widen(bracket);
  return characterClass(
    bracket,
    flags,
    bracket === leaf.bracket && readsAlike(leaf, flags) ? leaf.raw : undefined,
  );
}

function readsAlike({ raw = '', flags: own }: Class, flags: Flags): boolean {
  if ((flags ^ own) & UNICODE && /\\[pu]\{|\\u[dD]|[\ud800-\udfff]/i.test(raw)) return false;
  if ((flags ^ own) & SETS && /[^]\[|--|&&|\\q/.test(raw)) return false;
  return raw !== '' && compiles(raw, flagLetters(flags & MODE));
}

/** A class that took both halves of every astral character now takes those characters. */
function widen(bracket: Bracket): Bracket {
  if (!isSubset(SURROGATES, listedIn(bracket))) return bracket;
  const members = bracket.members.map((member) =>
    member.kind === 'range' && member.to === 0xffff ? { ...member, to: LAST_CODE_POINT } : member,
  );
  const isWide = members.some((member, at) => member !== bracket.members[at]);
  return { ...bracket, members: isWide ? members : [...members, ...rangesOf(ASTRAL)] };
}

/** The bracket without `u`, if it can be written so. */
export function narrowed(bracket: Bracket): Bracket | undefined {
  if (someMember(bracket, isProperty) || mayHoldStrings(bracket)) return undefined;
  const flat = isPlain(bracket) ? bracket : bracketOf(codePointsOf(bracket));
  const listed = listedIn(flat);
  if (!overlaps(listed, ASTRAL)) return flat;
  if (!isSubset([...SURROGATES, ...ASTRAL], listed)) return undefined;
  const escapes = flat.members.filter(({ kind }) => kind === 'escape');
  return { ...flat, members: [...escapes, ...rangesOf(subtract(listed, ASTRAL))] };
}

function narrow(leaf: Class): Bracket {
  const bracket = narrowed(leaf.bracket);
  if (bracket) return bracket;
  throw compositionError(
    'NEEDS_UNICODE',
    `${clip(spellClass(leaf))} cannot be written without u or v. Keep the flag.`,
  );
}

function splitSurrogate(source: string): CompositionError {
  return compositionError(
    'SPLIT_SURROGATE',
    `${clip(source)} matches half of a character, which no part of a Unicode pattern can do. Write that part for the u flag.`,
  );
}
