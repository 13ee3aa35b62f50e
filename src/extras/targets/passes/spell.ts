// Characters, classes and anchors in a target's own spelling.

import * as points from '../../../engine/code-points.js';
import { unicodePattern } from '../../../engine/features.js';
import { codePointsOfSet, setOf, type CharSet } from '../../../nodes/char-set.js';
import { codePointsOfEscape } from '../../../nodes/class-contents.js';
import { verbatim } from '../../../nodes/leaves.js';
import type { Assertion, Node, Verbatim } from '../../../nodes/node.js';
import { isVisible } from '../../../nodes/spell.js';
import { ANY_NODE } from '../../../nodes/traits.js';
import { rewrite } from '../../../nodes/traverse.js';
import { setOfPlain } from '../../analysis/sets.js';
import { unsupported, type Foreign, type Spelling } from '../target.js';
import { equalSets, isDot } from './alphabet.js';

const CONTROLS: Readonly<Record<string, string>> = { '\t': '\\t', '\n': '\\n', '\f': '\\f', '\r': '\\r' };

export function spellLeaves(root: Node, target: Foreign): Node {
  const { spelling } = target;
  return rewrite(root, ANY_NODE, (node) => {
    if (node.kind === 'assertion') return verbatim(spellAssertion(node, spelling));
    if (node.kind === 'numbered' && spelling.reference)
      return verbatim(spelling.reference(Number(node.labels[0])), true);
    if (node.kind === 'class') return spellShortest(setOfPlain(node), target);
    if (node.kind === 'alt' && node.items.length === 0) return spellSet(setOf([]), spelling);
    if (node.kind !== 'text' || !node.text) return node;
    if (!spelling.hasSurrogates && !node.text.isWellFormed())
      throw unsupported(target, 'half of a surrogate pair', 'No text there can hold one, so leave it out.');
    const source = Array.from(node.text, (char) => spellCharacter(char, /[$()*+.?[-^{-}]/, spelling)).join(
      '',
    );
    return verbatim(source, points.isOneCodePoint(node.text));
  });
}

function spellAssertion({ type }: Assertion, { start = '^', end, boundaries }: Spelling): string {
  if (type === '^' || type === 'start') return start;
  return type === '$' || type === 'end' ? end : (boundaries?.[type === '\\b' ? 0 : 1] ?? type);
}

function spellCharacter(char: string, syntax: RegExp, { code, coded, alsoEscaped }: Spelling): string {
  if (char === coded) return code(points.codeOf(char));
  if (syntax.test(char) || alsoEscaped === char) return `\\${char}`;
  return CONTROLS[char] ?? (isVisible(char) && survivesNfc(char) ? char : code(points.codeOf(char)));
}

/** Whether a character stays as it is when a file is normalised. These letters join the one before them, as marks do. */
export function survivesNfc(char: string): boolean {
  return (
    char < '\u0300' ||
    (char.normalize('NFC') === char &&
      !unicodePattern('[\\p{M}\\u1160-\\u11ff\\u{16d67}\\u{16d68}]').test(char))
  );
}

function spellShortest(set: CharSet, { alphabet, spelling, onlyTests }: Foreign): Node {
  if (!alphabet) return spellSet(set, spelling);
  const members = codePointsOfSet(set);
  if (isDot(members, alphabet, spelling.notDot, !onlyTests)) return verbatim('.', true);
  return equalSets(members, alphabet, spelling.escapes)
    .map((each) => spellSet(each, spelling))
    .reduce((best, each) => (each.source.length < best.source.length ? each : best));
}

export function spellSet(given: CharSet, spelling: Spelling): Verbatim {
  const { negated, escapes, listed } = fitted(given, spelling);
  const [only, another] = escapes;
  if (listed.length === 0 && !another) {
    if (!only) return verbatim(negated ? spelling.anyCharacter : spelling.noCharacter, true);
    if (!negated) return verbatim(only, true);
  }
  const spans = listed.flatMap((span) => withSafeStart(span, spelling.listed ?? []));
  // A dash needs no escape at the end.
  const isDash = ([from, to]: points.Span): boolean => from === 0x2d && to === 0x2d;
  const ranges = spans.filter((span) => !isDash(span)).map((span) => spellRange(span, spelling));
  return verbatim(
    `[${negated ? '^' : ''}${[...escapes, ...ranges].join('')}${spans.some(isDash) ? '-' : ''}]`,
    true,
  );
}

function withSafeStart([from, to]: points.Span, unsafe: points.CodePoints): points.Span[] {
  if (from === to || !points.holds(unsafe, from)) return [[from, to]];
  return [[from, from], ...withSafeStart([from + 1, to], unsafe)];
}

function spellRange([from, to]: points.Span, spelling: Spelling): string {
  const [first = '', last = ''] = [from, to].map((code) =>
    spellCharacter(String.fromCodePoint(code), /[-[-^]/, spelling),
  );
  if (from === to) return first;
  return to === from + 1 ? first + last : `${first}-${last}`;
}

/** The set with only those escapes that the target reads alike, and only characters that it has. */
function fitted(set: CharSet, spelling: Spelling): CharSet {
  const isKept = (escape: string): boolean =>
    escape.length === 2 && spelling.escapes.includes(escape.charAt(1));
  const dropped = set.escapes.filter((escape) => !isKept(escape));
  const listed = points.union([...set.listed, ...dropped.flatMap(codePointsOfEscape)]);
  let fit: CharSet = { negated: set.negated, escapes: set.escapes.filter(isKept), listed };
  if (isMostCharacters(listed)) fit = compact(codePointsOfSet(fit));
  return spelling.hasSurrogates ? fit : { ...fit, listed: pastSurrogates(fit.listed) };
}

function isMostCharacters(members: points.CodePoints): boolean {
  return members[0]?.[0] === 0 && members.at(-1)?.[1] === points.LAST_CODE_POINT;
}

function compact(members: points.CodePoints): CharSet {
  return isMostCharacters(members) ? { ...setOf(points.invert(members)), negated: true } : setOf(members);
}

/** A range may run across the surrogates, but cannot end among them. */
function pastSurrogates(members: points.CodePoints): points.CodePoints {
  const runsAcross = points.holds(members, 0xd7ff) && points.holds(members, 0xe000);
  return runsAcross
    ? points.union([...members, ...points.SURROGATES])
    : points.subtract(members, points.SURROGATES);
}
