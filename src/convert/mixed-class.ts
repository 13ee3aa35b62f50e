// A class whose members have flags of their own. One bracket has one set of flags, so the leaf is settled at
// once, to show any error at its place. It keeps the mix, and is settled anew when its flags are changed.

import { ASTRAL, subtract } from '../engine/code-points.js';
import { IGNORE_CASE, MODE, SETS, UNICODE, type Flags } from '../engine/flags.js';
import { clip, compositionError } from '../errors.js';
import { bracket, mayHoldStrings, rangesOf, splitsCharacters } from '../nodes/brackets.js';
import { bracketOfSet, classOfSet, combine, modeOfSet, setOf, type CharSet } from '../nodes/char-set.js';
import { codePointsOf } from '../nodes/class-contents.js';
import { fold } from '../nodes/fold.js';
import { characterClass } from '../nodes/leaves.js';
import type { Bracket, Class, FlagChange, Member, Mix, Mixed, Node } from '../nodes/node.js';
import { spellClass } from '../nodes/spell.js';
import { checkNegation } from '../parse/classes.js';
import { caseSensitiveClass, foldsDifferently } from './case.js';
import { convertClass, narrowed } from './mode.js';
import { setOfNode } from './one-character.js';
import { pairSurrogates } from './surrogates.js';

/** A bracket whose members are small classes. */
type Resolved = Class | (Omit<Bracket, 'members'> & { readonly members: readonly Resolved[] });

/** If the bracket's `i` would change some member, every member has its cases spelled out instead. */
export function mixedClass(mix: Mix): Class {
  if (mix.isSet) return { ...classOfSet(setOfMixed(mix.bracket)), mix };
  const resolved = resolve(mix.bracket);
  const leaves = leavesOf(resolved);
  const flags = leaves.reduce((all, leaf) => all | leaf.flags, mix.flags);
  // Only `v` can write a set operation.
  if (!(flags & SETS) && needsSets(resolved))
    return { ...convertClass(classOfSet(setOfMixed(mix.bracket)), flags & MODE), mix };
  const spellsCases = flags & IGNORE_CASE && leaves.some((leaf) => foldsDifferently(leaf, flags));
  const settled = spellsCases ? flags & ~IGNORE_CASE : flags;
  return { ...characterClass(settle(resolved, settled), settled), mix };
}

/** A class that loses `v`. Its set operations are worked out on each operand's cases, so those stay apart. */
export function mixWithoutSets({ bracket: outer }: Class, flags: Flags): Mix {
  const apart = foldMixed<Mixed>(outer, (member, members) => {
    if (member.kind === 'bracket') return { ...member, members };
    const listed =
      member.kind === 'escape' ? [member] : rangesOf(subtract(codePointsOf(member as Member), ASTRAL));
    return characterClass(bracket(listed), flags);
  });
  return { bracket: apart as Mix['bracket'], flags };
}

/** The mix with other flags on itself and its members. */
export function changeMix(
  mix: Mix,
  change: FlagChange,
  changeNode: (node: Node, change: FlagChange) => Node,
): Mix {
  // A set can do without a mode that one of its members needs, as the ASCII of `\p{Lu}` can.
  const inMember: FlagChange = (own, leaf) =>
    change(own, leaf) | (leaf?.kind === 'class' && needsMode(leaf) ? own & MODE : 0);
  const changed = foldMixed<Mixed>(mix.bracket, (member, members) => {
    if (member.kind === 'bracket') return { ...member, members };
    if (member.kind !== 'part') return changeNode(member as Class, inMember) as Class;
    return { ...member, node: changeNode(member.node, inMember), mode: change(member.mode) & MODE };
  });
  return { ...mix, bracket: changed as Mix['bracket'], flags: change(mix.flags) };
}

function needsMode({ bracket: members }: Class): boolean {
  return !narrowed(members) || splitsCharacters(members);
}

/** Each member is taken under its own flags, and only then are they combined. */
function setOfMixed(root: Mixed): CharSet {
  return foldMixed<CharSet>(root, (member, sets) => {
    if (member.kind === 'bracket') return combine(member, sets);
    return setOfNode(member.kind === 'part' ? pairSurrogates(member.node) : (member as Class)) ?? setOf([]);
  });
}

function foldMixed<Result>(root: Mixed, join: (member: Mixed, inner: Result[]) => Result): Result {
  return fold(root, (member) => (member.kind === 'bracket' ? member.members : []), join, new Map());
}

function resolve(member: Mixed): Resolved {
  if (member.kind === 'bracket') return { ...member, members: member.members.map(resolve) };
  if (member.kind !== 'part') return member as Class;
  const set = setOfMixed(member);
  const members = bracketOfSet(set);
  // `/\S/` or `/[^a]/` has astral members only as a set. As a part it needs no `u`, and brings in none.
  const narrow = member.mode ? undefined : narrowed(members);
  return characterClass(narrow ?? members, narrow ? 0 : modeOfSet(set));
}

/** Whether a bracket has an operator, or holds a negation. */
function needsSets(node: Resolved): boolean {
  const isNested = (inner: Resolved): boolean =>
    inner.kind === 'bracket' && (inner.negated || needsSets(inner));
  return node.kind === 'bracket' && (node.operator !== 'union' || node.members.some(isNested));
}

function leavesOf(node: Resolved): Class[] {
  return node.kind === 'bracket' ? node.members.flatMap(leavesOf) : [node];
}

/** One bracket under one set of flags. */
function settle(node: Resolved, flags: Flags): Bracket {
  if (node.kind === 'class')
    return convertClass(node.flags & ~flags & IGNORE_CASE ? spellCases(node) : node, flags).bracket;
  const members = node.members.flatMap((member): readonly Member[] => {
    const inner = settle(member, flags);
    const isPlain = !inner.negated && inner.operator === 'union';
    // Node 20 does not fold a character that is an operand by itself.
    const isBare = inner.members.length === 1 && !(flags & IGNORE_CASE);
    if (isPlain && (node.operator === 'union' || isBare)) return inner.members;
    return flags & SETS ? [inner] : rangesOf(subtract(codePointsOf(inner), flags & UNICODE ? [] : ASTRAL));
  });
  return checkNegation({ ...node, members });
}

function spellCases(leaf: Class): Class {
  if (!mayHoldStrings(leaf.bracket)) return caseSensitiveClass(leaf);
  throw compositionError(
    'CASE_CONFLICT',
    `${clip(spellClass(leaf))} has strings and ignores case, so it cannot share a class with a RegExp that lacks i. Join the two with alt().`,
  );
}
