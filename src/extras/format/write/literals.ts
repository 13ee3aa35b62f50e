// The texts that may be written for a part that is no field, the shortest first. Assertions are left to the check of
// the result. It invents no data: a class is written only if it makes no difference which member is.

import { stringsAsChoice } from '../../../convert/case.js';
import { setOfNode, unwrapped } from '../../../convert/one-character.js';
import { unfolded } from '../../../convert/unfold.js';
import { codePointsIn, intersect, type CodePoints } from '../../../engine/code-points.js';
import { unicodePattern } from '../../../engine/features.js';
import { hasPropertyOfStrings, mayHoldStrings } from '../../../nodes/brackets.js';
import { isLookaround } from '../../../nodes/branches.js';
import { codePointsOfSet } from '../../../nodes/char-set.js';
import { codePointsOf } from '../../../nodes/class-contents.js';
import { checkLength } from '../../../nodes/limits.js';
import type { Class, Mult, Node } from '../../../nodes/node.js';
import { HALF_CHARACTER } from '../../../nodes/traits.js';

/** More are never tried. */
const MOST_TEXTS = 4;

const known = new WeakMap<Node, readonly string[]>();

export function textsFor(node: Node): readonly string[] {
  const texts = known.get(node) ?? [...new Set(find(node))].slice(0, MOST_TEXTS);
  known.set(node, texts);
  return texts;
}

function find(node: Node): readonly string[] {
  switch (node.kind) {
    case 'text':
      return [node.text];
    case 'dot':
      return ['.'];
    case 'class':
      return membersOf(node);
    case 'source':
    case 'words':
      return textsFor(unfolded(node));
    case 'alt':
      return shortestFirst(node.items.flatMap(textsFor));
    case 'concat':
      return inRow(node.items.map(textsFor));
    case 'mult':
      return repeated(node);
    case 'group':
      if (isLookaround(node.type)) return [''];
      return node.wording?.spelling === undefined ? textsFor(node.body) : [node.wording.spelling];
    default:
      return [''];
  }
}

function shortestFirst(texts: readonly string[]): string[] {
  return [...texts].sort((a, b) => a.length - b.length || Number(b === ' ') - Number(a === ' '));
}

/** Each item with its first text, and then one of them with another. */
function inRow(items: readonly (readonly string[])[]): string[] {
  if (items.some(({ length }) => length === 0)) return [];
  const firsts = items.map(([first = '']) => first);
  const changes = items.flatMap((texts, at) => texts.slice(1).map((text) => ({ text, at })));
  const others = changes.slice(0, 4 * MOST_TEXTS).map(({ text, at }) => firsts.with(at, text).join(''));
  return [firsts.join(''), ...shortestFirst(others)];
}

function repeated({ body, count: { min, max } }: Mult): string[] {
  // One dot is likely meant as a dot, but dots under a quantifier are a wildcard.
  const texts = unwrapped(body).kind === 'dot' ? [] : textsFor(body);
  checkLength((texts[0]?.length ?? 0) * min);
  const least = min === 0 ? [''] : texts.map((text) => text.repeat(min));
  return [...least, ...(max > min ? texts.map((text) => text.repeat(min + 1)) : [])];
}

/** A space, else a line feed, else the first that the author wrote. */
function membersOf(leaf: Class): readonly string[] {
  if (hasPropertyOfStrings(leaf.bracket)) return [];
  if (mayHoldStrings(leaf.bracket)) return textsFor(stringsAsChoice(leaf));
  const set = leaf.traits & HALF_CHARACTER ? undefined : setOfNode(leaf);
  const members = set ? codePointsOfSet(set) : codePointsOf(leaf.bracket);
  if (!areAlike(members)) return [];
  const liked = [codePointsIn(' '), codePointsIn('\n'), ...leaf.bracket.members.map(codePointsOf), members];
  return liked.flatMap((each) => intersect(each, members)).map(([first]) => String.fromCodePoint(first));
}

/** Whitespace and punctuation, or the cases of one letter. */
function areAlike(members: CodePoints): boolean {
  const chars: string[] = [];
  for (const [from, to] of members) {
    for (let code = from; code <= to; code++) if (chars.push(String.fromCodePoint(code)) > 1000) return false;
  }
  const isOneLetter = new Set(chars.map((char) => char.toUpperCase().toLowerCase())).size === 1;
  return isOneLetter || unicodePattern('^[\\s\\p{P}$+<=>^`|~]*$').test(chars.join(''));
}

/** Whether a text that is no field says something, as a comment does. */
export function holdsWords(text: string): boolean {
  return unicodePattern('[\\p{L}\\p{N}]').test(text);
}
