import { anchored } from '../../../combinators/concat.js';
import { GLOBAL, MEANING, STICKY, UNICODE } from '../../../engine/flags.js';
import type { Piece } from '../../../nodes/piece.js';
import { codeAt, widthOf } from '../../analysis/backtracker/characters.js';
import { withinStack } from '../../analysis/budget.js';
import { Rejection } from '../errors.js';
import type { Model } from '../model.js';
import { Rows, type MatchRow } from './rows.js';
import { planOf, type Plan } from './spans.js';

/** Matches texts for one model. Each pattern is made when it is first needed. */
export class Reader {
  readonly plan: Plan;
  /** For a whole text. */
  readonly whole: Piece;
  readonly parser: Rows;
  #finder: Rows | undefined;

  constructor(model: Model, isForEditing: boolean) {
    this.plan = planOf(model, isForEditing);
    const { piece, marks } = this.plan;
    this.whole = anchored({ ...piece, flags: piece.flags & MEANING });
    this.parser = new Rows(this.whole, marks);
  }

  /** An empty match directly after another does not count. */
  *matchesIn(text: string): Generator<MatchRow, undefined> {
    const { piece, marks } = this.plan;
    const finder = (this.#finder ??= new Rows(
      { ...piece, flags: (piece.flags & (MEANING | STICKY)) | GLOBAL },
      marks,
    ));
    const kept = {};
    let end = -1;
    for (let from = 0, row; from <= text.length && (row = finder.find(text, from, kept));) {
      const { index, 0: match } = row;
      if (match !== '' || index !== end) yield row;
      from = end = index + match.length;
      if (match === '') from += widthOf(codeAt(text, end, 1, (piece.flags & UNICODE) !== 0));
    }
  }
}

const readers = new WeakMap<Model, Reader>();
const editors = new WeakMap<Model, Reader>();

export function readerOf(model: Model, isForEditing = false): Reader {
  const known = isForEditing ? editors : readers;
  const reader = known.get(model) ?? withinStack(() => new Reader(model, isForEditing));
  known.set(model, reader);
  return reader;
}

/** Something for each match whose value is not rejected. */
export function* valuesIn<Item>(
  reader: Reader,
  text: string,
  take: (value: unknown, row: MatchRow) => Item,
): Generator<Item, undefined> {
  const { decode } = reader.plan.root;
  for (const row of reader.matchesIn(text)) {
    let value: unknown;
    try {
      value = decode(row);
    } catch (error) {
      if (error instanceof Rejection) continue;
      throw error;
    }
    yield take(value, row);
  }
}
