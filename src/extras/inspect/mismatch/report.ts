import { clip } from '../../../errors.js';
import { namesByNumber, namesIn } from '../../../nodes/names.js';
import type { Piece } from '../../../nodes/piece.js';
import { furthestFailure, type Place } from '../../analysis/furthest-failure.js';
import { lineAndColumn } from '../../analysis/lines.js';
import { quote } from '../words/phrases.js';
import { excerpt } from './excerpt.js';
import { anyOf, expectedAt } from './expected.js';

/** Where a text goes wrong, as {@link mismatch} reports it. */
export interface Mismatch {
  /** The furthest index at which the best attempt tried something and failed. */
  readonly index: number;
  /** The line of that index, from 1. */
  readonly line: number;
  /** Its column, from 1, in UTF-16 code units. */
  readonly column: number;
  /** The names of the groups that are open there, the outermost first. */
  readonly groups: string[];
  /** What would have done there. The wording is for people, and may change. */
  readonly expected: string[];
  /** Three lines for a person: what was expected, the text, and a caret. */
  readonly message: string;
}

export function mismatchOf(piece: Piece, text: string): Mismatch | null {
  const place = furthestFailure(piece, text);
  if (!place) return null;
  const names = namesByNumber(namesIn(piece.node));
  const groups = place.groups.flatMap(({ number }) => names[number] ?? []);
  return reportOn(text, place, groups, groups.join('.'));
}

/** `title` names the groups in the message. */
export function reportOn(text: string, place: Place, groups: string[], title: string): Mismatch {
  const { index } = place;
  const { line, column } = lineAndColumn(text, index);
  const { phrases, words } = expectedAt(place);
  const examples = words.length > 0 ? ` (as in ${anyOf(words)})` : '';
  const wanted = phrases.length > 0 ? `Expected ${anyOf(phrases)}${examples}` : 'Nothing can match';
  const where = `${title && ` in ${quote(clip(title))},`} at line ${line}, column ${column}`;
  const message = `${wanted}${where}:\n${excerpt(text, index)}`;
  return { index, line, column, groups, expected: phrases, message };
}
