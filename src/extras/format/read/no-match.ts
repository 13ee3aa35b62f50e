// The error for a text that a format does not take. Only its `excerpt` holds any of the text.

import { CompositionError, isStackOverflow } from '../../../errors.js';
import { visible } from '../../../visible.js';
import { lineAndColumn, withoutOwnPlace } from '../../analysis/lines.js';
import { excerpt } from '../../inspect/mismatch/excerpt.js';
import { expectedAt } from '../../inspect/mismatch/expected.js';
import { Explainer } from '../../inspect/mismatch/explainer.js';
import { openGroupsOn, type OpenGroup } from '../../inspect/mismatch/open-groups.js';
import { placeOf, type Place } from '../../inspect/mismatch/place.js';
import { placePhrase, wantedPhrase } from '../../inspect/mismatch/report.js';
import { spellPath, withVisibleMessage, type Rejection } from '../errors.js';
import { stepsTo, type Path } from '../model.js';
import type { FormatError } from '../types.js';
import { readerOf, type Reader } from './reader.js';
import { repetitionsIn, type Row } from './rows.js';
import { foundIn, type Found, type Span } from './spans.js';

/** What went wrong. Without an `index`, there is no saying where. */
export interface Diagnosis {
  readonly reason: string;
  readonly path: Path;
  readonly expected: string[];
  readonly index?: number;
}

export function noMatch(text: string, { reason, path, expected, index }: Diagnosis): FormatError {
  const groups = path.filter((step) => typeof step === 'string');
  const place = index === undefined ? undefined : { index, ...lineAndColumn(text, index), start: 0 };
  const where = place ? placePhrase(spellPath(path), place.line, place.column) : '';
  const bare = withoutOwnPlace(new CompositionError('NO_MATCH', `${reason}${where}.`));
  const error = Object.assign(bare, place, { groups, expected, path });
  Object.defineProperty(error, 'excerpt', { value: place && excerpt(text, place.index) });
  return withVisibleMessage(error);
}

/** For a text that the pattern does not match. */
export function diagnose(reader: Reader, text: string): Diagnosis {
  const place = placeIn(reader, text);
  if (!place)
    return { reason: 'The text does not match, and no place could be found', path: [], expected: [] };
  const { index } = place;
  const expected = expectedAt({
    ...place,
    misses: place.misses.map((miss) => ({ ...miss, text: undefined })),
  });
  const [char = ''] = text.slice(index, index + 2);
  // Nobody would see such a character in the text, and it is no secret.
  const found = visible(char) === char ? '' : `, but found "${visible(char)}"`;
  const path = pathTo(place.groups, reader, text);
  return { reason: wantedPhrase(expected) + found, path, expected: expected.phrases, index };
}

function placeIn({ whole }: Reader, text: string): Place | undefined {
  try {
    return placeOf(new Explainer(whole, text));
  } catch (error) {
    // The verdict stands, even if the search for the place runs into a limit.
    if (error instanceof CompositionError || isStackOverflow(error)) return undefined;
    throw error;
  }
}

/** For a value that was rejected. A row has no indexes, so the backtracker matches again, up to that field. */
export function diagnoseRejection(reader: Reader, text: string, whole: Row, rejection: Rejection): Diagnosis {
  const { message: reason, item } = rejection;
  let found = rejection.found as Found;
  if (item) found = foundIn(foundIn(found)[0] as Found)[item.index] as Found;
  const { span, row } = found;
  let rows = [whole];
  for (const loop of span.loops) rows = rows.flatMap((each) => repetitionsIn(each, loop));
  const occurrence = rows.filter((each) => each[span.group] !== undefined).indexOf(row);

  const { searcher } = reader.parser;
  const run = searcher.runOn(text, 0);
  searcher.askRun(run, text, 0);
  const isTarget = (mark?: Span): boolean => mark?.group === span.group && mark.loops === span.loops;
  const groups = openGroupsOn((take) => {
    let left = span.group === 0 ? 0 : occurrence + 1;
    run.readTrail((entry, at) => {
      if (left === 0) return;
      take(entry, at);
      if (entry.kind === 'open' && isTarget(reader.plan.marks[entry.number]?.span)) left--;
    });
  });
  const path = pathTo(groups, reader, text);
  return {
    reason,
    path: item ? path.with(-1, item.name) : path,
    expected: [],
    index: groups.at(-1)?.at ?? 0,
  };
}

/** Each container adds its step. */
function pathTo(groups: readonly OpenGroup[], { plan: { marks } }: Reader, text: string): Path {
  const steps: { span: Span; path: Path }[] = [];
  let closed: [number, { count: number; from: number; to: number }][] = [];
  for (const { number, earlier } of groups) {
    closed.push(...earlier);
    const span = marks[number]?.span;
    if (!span) continue;
    const siblings = closed.flatMap(([group, seen]) => {
      const other = marks[group]?.span;
      return other && other.owner === span.owner ? { span: other, ...seen } : [];
    });
    closed = [];
    // The named groups of one pattern may nest, although their fields do not.
    if (steps.at(-1)?.span.owner === span.owner) steps.pop();

    const list = steps.at(-1)?.span.owner?.model;
    const isValueOfKey = list?.kind === 'list' && list.isKeyed && span.slot?.name === 'value';
    const key = isValueOfKey ? siblings.find((each) => each.span.slot?.name === 'key') : undefined;
    if (key) steps.pop();
    const index = siblings.reduce((sum, each) => sum + (each.span.slot === span.slot ? each.count : 0), 0);
    steps.push({ span, path: key ? [keyOf(key.span, text.slice(key.from, key.to))] : stepOf(span, index) });
  }
  return steps.flatMap(({ path }) => path);
}

function stepOf({ owner, slot }: Span, index: number): Path {
  if (slot) return stepsTo(slot, index);
  if (owner?.model.kind !== 'choice') return [index];
  return owner.model.kinds ? ['value'] : [];
}

/** A key as the dictionary would have it, or else as it is written. */
function keyOf({ model }: Span, text: string): string {
  try {
    const { parser, plan } = readerOf(model);
    const row = parser.find(text, 0);
    return row ? String(plan.root.decode(row)) : text;
  } catch {
    return text;
  }
}
