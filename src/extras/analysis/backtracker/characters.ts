// Reads a text as a pattern does: by code units, or under `u` by code points.

import { codeOf, type CodePoints, type Span } from '../../../engine/code-points.js';
import { flagLetters, UNICODE, type Flags } from '../../../engine/flags.js';
import { remember } from '../../../engine/remember.js';
import type { Class } from '../../../nodes/node.js';
import { spellClass } from '../../../nodes/spell.js';
import type { Direction } from './instruction.js';

/** The code unit after an index, or before it. -1 at the edge of the text. */
export function unitAt(text: string, at: number, direction: Direction): number {
  const index = direction > 0 ? at : at - 1;
  return index >= 0 && index < text.length ? text.charCodeAt(index) : -1;
}

export function codeAt(text: string, at: number, direction: Direction, isUnicode: boolean): number {
  const unit = unitAt(text, at, direction);
  if (!isUnicode || unit < 0xd800) return unit;
  const wide = text.codePointAt(direction > 0 ? at : at - 2) ?? 0;
  return wide > 0xffff ? wide : unit;
}

export function widthOf(code: number): number {
  return code > 0xffff ? 2 : 1;
}

/** The first index before `to` whose character is beyond ASCII, or lacks this `entry` in the table. Else `to`. */
export function skipAscii(text: string, from: number, to: number, table: Uint8Array, entry: 0 | 1): number {
  let at = from;
  for (; at < to; at++) {
    const unit = text.charCodeAt(at);
    if (unit >= 128 || table[unit + 1] !== entry) break;
  }
  return at;
}

/** By binary search. */
export function isMember(set: CodePoints, code: number): boolean {
  for (let low = 0, high = set.length; low < high;) {
    const middle = (low + high) >> 1;
    const span = set[middle] as Span;
    if (code < span[0]) high = middle;
    else if (code > span[1]) low = middle + 1;
    else return true;
  }
  return false;
}

/** Code points under `u`, and else code units. */
export function codesOf(text: string, flags: Flags): number[] {
  return (flags & UNICODE ? Array.from(text) : text.split('')).map(codeOf);
}

/** No emoji is longer. */
const LONGEST_EMOJI = 64;
const finders = new Map<string, RegExp>();

/** The engine does not list the strings of a property, but it finds them. The lengths of those here, the longest first. */
export function lengthsOfStrings(leaf: Class, text: string, at: number, direction: Direction): number[] {
  const source = direction > 0 ? `^${spellClass(leaf)}` : `${spellClass(leaf)}$`;
  const flags = flagLetters(leaf.flags);
  const finder = remember(finders, `${flags}/${source}`, () => new RegExp(source, flags));
  const lengths: number[] = [];
  let rest = text.substring(at, at + direction * (LONGEST_EMOJI + source.length));
  for (let found; (found = finder.exec(rest)?.[0]) !== undefined;) {
    lengths.push(found.length);
    if (found === '') break;
    const shorter = Array.from(found).toSpliced(direction > 0 ? -1 : 0, 1);
    rest = shorter.join('');
  }
  return lengths;
}
