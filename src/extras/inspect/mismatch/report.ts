import { STICKY } from '../../../engine/flags.js';
import { clip } from '../../../errors.js';
import { quickPattern } from '../../../match/quick-pattern.js';
import { firstMatch } from '../../../match/each-match.js';
import { namesByNumber, namesIn } from '../../../nodes/names.js';
import type { Piece } from '../../../nodes/piece.js';
import { undecided } from '../../analysis/budget.js';
import { engineSteps } from '../../analysis/backtracker/steps.js';
import { lineAndColumn } from '../../analysis/lines.js';
import { quote } from '../words/phrases.js';
import { excerpt } from './excerpt.js';
import { anyOf, expectedAt, type Expected } from './expected.js';
import { placeOf } from './place.js';
import { Explainer } from './explainer.js';

/** Where a text goes wrong, as {@link mismatch} reports it. */
export interface Mismatch {
  /** Where the typo is, or else the furthest index at which the best attempt failed. */
  readonly index: number;
  /** The line of that index, from 1. */
  readonly line: number;
  /** Its column, from 1, in UTF-16 code units. */
  readonly column: number;
  /** The index at which that attempt began. */
  readonly start: number;
  /** The names of the groups that are open there, the outermost first. */
  readonly groups: string[];
  /** What would have done there. The wording is for people, and may change. */
  readonly expected: string[];
  /** Three lines for a person: what was expected, the text, and a caret. */
  readonly message: string;
}

/** The engine is asked only if it takes no more steps than this for each character. */
const QUICK = 100;

export function mismatchOf(piece: Piece, text: string): Mismatch | null {
  const explainer = new Explainer(piece, text);
  const place = placeOf(explainer);
  // Engines depart from the standard here and there. Where the engine is quick, it has the last word.
  const limit = Math.min(QUICK * (text.length + 1000), 1_000_000);
  const isQuick = engineSteps(explainer.backtracker, text, [0, explainer.lastStart], limit) <= limit;
  if (isQuick ? engineAccepts(piece, text) : !place) return null;
  if (!place) throw undecided('the engine departs from the standard, and rejects a text that should match.');

  const { index, start } = place;
  const names = namesByNumber(namesIn(piece.node));
  const groups = place.groups.flatMap(({ number }) => names[number] ?? []);
  const { line, column } = lineAndColumn(text, index);
  const expected = expectedAt(place);
  const message = `${wantedPhrase(expected)}${placePhrase(groups.join('.'), line, column)}:\n${excerpt(text, index)}`;
  return { index, line, column, start, groups, expected: expected.phrases, message };
}

const engines = new WeakMap<Piece, RegExp>();

function engineAccepts(piece: Piece, text: string): boolean {
  const engine = engines.get(piece) ?? quickPattern(piece, piece.flags & STICKY);
  engines.set(piece, engine);
  return firstMatch(engine, text) !== null;
}

export function wantedPhrase({ phrases, words }: Expected): string {
  const examples = words.length > 0 ? ` (as in ${anyOf(words)})` : '';
  return phrases.length > 0 ? `Expected ${anyOf(phrases)}${examples}` : 'Nothing can match';
}

/** `title` names the groups. */
export function placePhrase(title: string, line: number, column: number): string {
  return `${title && ` in ${quote(clip(title))},`} at line ${line}, column ${column}`;
}
