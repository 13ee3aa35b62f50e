import { VERBOSE } from '../engine/flags.js';
import { mayHaveMarks } from '../nodes/layout.js';
import { HOLE, type Cursor } from './cursor.js';
import type { Bound, TemplateToken, Token } from './tokens.js';

/** Reads a quantifier, if one stands here. */
export function readCount(cursor: Cursor): TemplateToken | undefined {
  const { at, flags } = cursor;
  const sign = cursor.match(/[*+?]/y)?.[0];
  const bounds = sign ? ([sign === '+' ? 1 : 0, sign === '?' ? 1 : Infinity] as const) : readBraces(cursor);
  if (!bounds) return undefined;
  const spelled = cursor.since(at);
  const raw = mayHaveMarks(spelled) ? undefined : spelled;
  const suffix = cursor.match(/[?+]/y)?.[0] ?? '';
  const [min, max] = bounds;
  if (typeof min !== 'number' || typeof max !== 'number')
    return { kind: 'countHole', min, max, suffix, at, flags };
  if (min > max) cursor.fail('The quantifier is out of order. Put the smaller number first.', at);
  return countToken(min, max, suffix, raw);
}

export function countToken(min: number, max: number, suffix: string, raw?: string): Token {
  return { kind: 'count', count: { min, max, lazy: suffix === '?', raw }, possessive: suffix === '+' };
}

function readBraces(cursor: Cursor): readonly [Bound, Bound] | undefined {
  const start = cursor.at;
  if (cursor.peek() !== '{' || start === cursor.plainBrace) return undefined;
  const [, min, max] = cursor.match(/\{([\d\uffff]+)(?:,([\d\uffff]*))?\}/y) ?? [];
  if (min !== undefined) {
    const first = readBound(cursor, min, start + 1);
    const second = max === undefined ? first : readBound(cursor, max, start + min.length + 2);
    if (first !== undefined && second !== undefined) return [first, second];
    cursor.at = start;
  } else if (
    cursor.flags & VERBOSE &&
    cursor.sees(/\{(?=\s*\d|\s*\uffff\s*,\s*[\d\uffff]*\s*\})[\s\d\uffff]+(?:,[\s\d\uffff]*)?\}/y)
  ) {
    // Whitespace ends a token, so this would silently match braces and digits.
    cursor.fail('A quantifier cannot hold whitespace. Write \\{ to match a brace.', start);
  } else if (cursor.isTemplate && cursor.sees(/\{,[\d\uffff]+\}/y)) {
    cursor.fail('A quantifier needs a minimum. Write \\{ to match a brace.', start);
  }
  return undefined;
}

function readBound(cursor: Cursor, text: string, at: number): Bound | undefined {
  const holeOffset = text.indexOf(HOLE);
  // No text is that long, and a larger number would lose digits or be written with an exponent.
  if (holeOffset < 0) return text === '' ? Infinity : Math.min(Number(text), Number.MAX_SAFE_INTEGER);
  const hole = cursor.holeAt?.(at + holeOffset);
  return hole && text.length > 1 ? cursor.misplacedHole(hole.at) : hole;
}
