// How ECMAScript spells a character or a class. The renderer writes with it where the author's spelling
// cannot be kept, and conversions put their questions to the engine with it.

import { codeOf, isSurrogate } from '../engine/code-points.js';
import { unicodePattern } from '../engine/features.js';
import { SETS, UNICODE, type Flags } from '../engine/flags.js';
import { codeEscape } from '../visible.js';
import type { Bracket, Class, Member } from './node.js';

/* eslint-disable no-control-regex -- control characters are what these look for */
const MAY_NEED_ESCAPE = /[$()*+.?[-^{-}\0-\x1f\x7f-\x9f\u2028\u2029\ud800-\udfff]/;
const NEEDS_CODE = /[\0-\x1f\x7f-\x9f\u2028\u2029\ud800-\udfff]/gu;
/* eslint-enable no-control-regex */

export function spellText(text: string, flags: Flags): string {
  if (!MAY_NEED_ESCAPE.test(text)) return text;
  const escaped = text.replace(/[$()*+.?[-^{-}]/g, '\\$&');
  // A replacer function is slow even when nothing matches.
  return text.search(NEEDS_CODE) < 0
    ? escaped
    : escaped.replace(NEEDS_CODE, (char) => spellCode(codeOf(char), flags));
}

export function spellCode(code: number, flags: Flags): string {
  return codeEscape(code, (flags & UNICODE) !== 0 && isSurrogate(code));
}

/** A class under its own flags. */
export function spellClass({ bracket, flags, raw }: Class): string {
  if (!(flags & SETS)) return raw ?? spellBracket(bracket, flags);
  // Under `v`, Node 20 misreads `[^]` anywhere, and an outermost `[^…]` inside a loop.
  const source = raw === undefined || raw.includes('[^]') ? spellBracket(bracket, flags) : raw;
  return source.startsWith('[^') ? `[${source}]` : source;
}

const SEPARATORS = { union: '', intersection: '&&', subtraction: '--' };

function spellBracket({ negated, operator, members }: Bracket, flags: Flags): string {
  if (negated && members.length === 0) return '[\\s\\S]';
  const items = members.flatMap((member) => spellMember(member, flags, operator !== 'union'));
  // A dash needs no escape at the end.
  const hasDash = !(flags & SETS) && items.includes('\\-');
  const ordered = hasDash ? [...items.filter((item) => item !== '\\-'), '-'] : items;
  const contents = ordered.join(SEPARATORS[operator]);
  return negated ? `[^${contents}]` : `[${contents.replace(/^\^/, '\\^')}]`;
}

function spellMember(member: Member, flags: Flags, isOperand: boolean): string | string[] {
  switch (member.kind) {
    case 'escape':
      return member.source;
    case 'bracket':
      return spellBracket(member, flags);
    case 'string':
      return `\\q{${Array.from(member.text, (char) => spellInClass(codeOf(char), flags)).join('')}}`;
    case 'range': {
      const { from, to } = member;
      const first = spellInClass(from, flags);
      if (from === to) return first;
      const last = spellInClass(to, flags);
      if (isOperand) return `[${first}-${last}]`;
      return to === from + 1 ? [first, last] : `${first}-${last}`;
    }
  }
}

function spellInClass(code: number, flags: Flags): string {
  const char = String.fromCodePoint(code);
  // Under `v` most punctuation is syntax when doubled, and a member does not know its neighbour.
  if (code < 0x80 && (flags & SETS ? /[!#-&(-/:-@[-^`{-~]/ : /[-\\\]]/).test(char)) return `\\${char}`;
  return isVisible(char) ? char : spellCode(code, flags);
}

/** Whether a reader can tell the character when it stands alone. */
export function isVisible(char: string): boolean {
  return char < '\x80' ? char >= ' ' && char < '\x7f' : unicodePattern('[^\\p{C}\\p{M}\\p{Z}]').test(char);
}
