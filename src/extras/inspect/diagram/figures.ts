// Lays out a railroad. The track enters each figure at its origin, and leaves it on the right.

import {
  arrowLeft,
  label,
  LINE_HEIGHT,
  moved,
  RADIUS,
  rectangle,
  track,
  widthOf,
  type Paint,
  type Point,
} from './svg.js';

export interface Figure {
  readonly width: number;
  readonly above: number;
  readonly below: number;
  /** How far below its entry the track leaves. */
  readonly drop: number;
  readonly marks: string;
  readonly parts: readonly Placed[];
}

interface Placed {
  readonly figure: Figure;
  readonly at: Point;
}

const GAP = 10;
/** Room for a track to turn off and back. */
const SIDING = 2 * RADIUS;
/** A longer row goes on below. */
const ROW_WIDTH = 860;
const SHORTEST_ROW = 160;
const NOTE = '#566170';

export function mark(width: number, reach: number, marks: string): Figure {
  return { width, above: reach, below: reach, drop: 0, marks, parts: [] };
}

export function box(lines: readonly string[], note: string | undefined, paint: Paint): Figure {
  const all = note === undefined ? lines : [...lines, note];
  const width = largest(all, widthOf) + 2 * GAP;
  const reach = (all.length * LINE_HEIGHT) / 2 + 5;
  const labels = all.map((line, at) => {
    const y = (at - (all.length - 1) / 2) * LINE_HEIGHT;
    return label(line, [(width - widthOf(line)) / 2, y], at < lines.length ? undefined : NOTE);
  });
  return mark(width, reach, rectangle([0, -reach], width, 2 * reach, paint) + labels.join(''));
}

export function sequence(figures: readonly Figure[]): Figure {
  const rows: Figure[][] = [[]];
  let width = 0;
  let left = figures.reduce((sum, figure) => sum + figure.width, 0);
  for (const figure of figures) {
    if (width + figure.width > ROW_WIDTH && Math.min(width, left) > SHORTEST_ROW) {
      rows.push([]);
      width = 0;
    }
    rows.at(-1)?.push(figure);
    width += figure.width + GAP;
    left -= figure.width;
  }
  return rows.length > 1 ? stack(rows.map(row)) : row(figures);
}

export function row(figures: readonly Figure[]): Figure {
  let [x, y, marks] = [0, 0, ''];
  const parts = figures.map((figure, at): Placed => {
    if (at > 0) marks += track([x, y], [(x += GAP), y]);
    const placed: Placed = { figure, at: [x, y] };
    [x, y] = [x + figure.width, y + figure.drop];
    return placed;
  });
  return around(parts, [x, y], marks);
}

/** Rows of one sequence. The track runs back between them. */
function stack(rows: readonly Figure[]): Figure {
  const width = largest(rows, (figure) => figure.width) + 2 * SIDING;
  let [y, drop, marks] = [0, 0, track([0, 0], [SIDING, 0])];
  const parts = rows.map((figure, at): Placed => {
    const placed: Placed = { figure, at: [SIDING, y] };
    const [end, next] = [SIDING + figure.width, rows[at + 1]];
    drop = y + figure.drop;
    if (!next) {
      marks += track([end, drop], [width, drop]);
      return placed;
    }
    const back = y + clearBelow(figure);
    y = back + Math.max(next.above + GAP, SIDING);
    marks += track(
      [end, drop],
      [end + RADIUS, drop],
      [end + RADIUS, back],
      [RADIUS, back],
      [RADIUS, y],
      [SIDING, y],
    );
    marks += arrowLeft([end / 2 + RADIUS, back]);
    return placed;
  });
  return around(parts, [width, drop], marks);
}

export function choice(figures: readonly Figure[]): Figure {
  const width = largest(figures, (figure) => figure.width) + 2 * SIDING;
  const drop = figures[0]?.drop ?? 0;
  let [y, marks] = [0, ''];
  const parts = figures.map((figure, at): Placed => {
    const before = figures[at - 1];
    if (before) y += Math.max(before.below + GAP + figure.above, before.drop + SIDING);
    const [end, out] = [SIDING + figure.width, y + figure.drop];
    marks += before
      ? track([0, 0], [RADIUS, 0], [RADIUS, y], [SIDING, y]) +
        track([end, out], [width - RADIUS, out], [width - RADIUS, drop], [width, drop])
      : track([0, 0], [SIDING, 0]) + track([end, drop], [width, drop]);
    return { figure, at: [SIDING, y] };
  });
  return around(parts, [width, drop], marks);
}

/** With a track over it, that leaves it out. */
export function bypassed(figure: Figure, note = ''): Figure {
  const inner = centred(figure, widthOf(note), SIDING);
  const { width, drop } = inner;
  const y = -Math.max(figure.above + GAP, SIDING);
  const over = track(
    [0, 0],
    [RADIUS, 0],
    [RADIUS, y],
    [width - RADIUS, y],
    [width - RADIUS, drop],
    [width, drop],
  );
  const text = note && label(note, [(width - widthOf(note)) / 2, y - GAP], NOTE);
  return { ...inner, above: -y + (note ? GAP + LINE_HEIGHT / 2 : 0), marks: inner.marks + over + text };
}

/** With a track under it, that leads back to its start. */
export function looped(figure: Figure, note = ''): Figure {
  const inner = centred(figure, widthOf(note) - SIDING, SIDING);
  const { width, drop } = inner;
  const y = clearBelow(figure);
  const under = track(
    [width - SIDING, drop],
    [width - RADIUS, drop],
    [width - RADIUS, y],
    [RADIUS, y],
    [RADIUS, 0],
    [SIDING, 0],
  );
  const text = note && label(note, [(width - widthOf(note)) / 2, y + 13], NOTE);
  const marks = inner.marks + under + arrowLeft([width / 2, y]) + text;
  return { ...inner, below: y + (note ? 13 + LINE_HEIGHT / 2 : 4), marks };
}

export function framed(figure: Figure, caption: string, paint: Paint): Figure {
  const inner = centred(figure, widthOf(caption), GAP);
  const [above, below] = [figure.above + GAP + LINE_HEIGHT, figure.below + GAP];
  const frame = rectangle([0, -above], inner.width, above + below, paint);
  return {
    ...inner,
    above,
    below,
    marks: frame + label(caption, [GAP, 12 - above], paint.stroke) + inner.marks,
  };
}

/** The marks of a figure and all in it, outer ones first. The list is flat, as XML parsers limit nesting. */
export function marksOf(root: Figure, origin: Point): string[] {
  const marks: string[] = [];
  const pending: Placed[] = [{ figure: root, at: origin }];
  for (let next; (next = pending.pop());) {
    const [x, y] = next.at;
    if (next.figure.marks) marks.push(moved(next.figure.marks, next.at));
    for (const { figure, at } of next.figure.parts.toReversed())
      pending.push({ figure, at: [x + at[0], y + at[1]] });
  }
  return marks;
}

function centred(figure: Figure, leastWidth: number, margin: number): Figure {
  const width = Math.max(figure.width, leastWidth) + 2 * margin;
  const x = (width - figure.width) / 2;
  const marks = track([0, 0], [x, 0]) + track([x + figure.width, figure.drop], [width, figure.drop]);
  return around([{ figure, at: [x, 0] }], [width, figure.drop], marks);
}

function around(parts: readonly Placed[], [width, drop]: Point, marks: string): Figure {
  const above = largest(parts, ({ figure, at }) => figure.above - at[1]);
  const below = largest(parts, ({ figure, at }) => figure.below + at[1]);
  return { width, above, below, drop, marks, parts };
}

/** Where a track can pass under a figure. */
function clearBelow(figure: Figure): number {
  return Math.max(figure.below + GAP, figure.drop + SIDING);
}

function largest<Item>(items: readonly Item[], measure: (item: Item) => number): number {
  return items.reduce((most, item) => Math.max(most, measure(item)), 0);
}
