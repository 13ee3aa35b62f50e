// Lays out a railroad. The track enters each shape at its origin, and leaves it on the right.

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

export interface Shape {
  readonly width: number;
  readonly above: number;
  readonly below: number;
  /** How far below its entry the track leaves. */
  readonly drop: number;
  readonly marks: string;
  readonly parts: readonly Placed[];
}

interface Placed {
  readonly shape: Shape;
  readonly at: Point;
}

const GAP = 10;
/** Room for a track to turn off and back. */
const SIDING = 2 * RADIUS;
/** A longer row goes on below. */
const ROW_WIDTH = 860;
const SHORTEST_ROW = 160;
const NOTE = '#566170';

export function mark(width: number, reach: number, marks: string): Shape {
  return { width, above: reach, below: reach, drop: 0, marks, parts: [] };
}

export function box(lines: readonly string[], note: string | undefined, paint: Paint): Shape {
  const all = note === undefined ? lines : [...lines, note];
  const width = largest(all, widthOf) + 2 * GAP;
  const reach = (all.length * LINE_HEIGHT) / 2 + 5;
  const labels = all.map((line, at) => {
    const y = (at - (all.length - 1) / 2) * LINE_HEIGHT;
    return label(line, [(width - widthOf(line)) / 2, y], at < lines.length ? undefined : NOTE);
  });
  return mark(width, reach, rectangle([0, -reach], width, 2 * reach, paint) + labels.join(''));
}

export function sequence(shapes: readonly Shape[]): Shape {
  const rows: Shape[][] = [[]];
  let width = 0;
  let left = shapes.reduce((sum, shape) => sum + shape.width, 0);
  for (const shape of shapes) {
    if (width + shape.width > ROW_WIDTH && Math.min(width, left) > SHORTEST_ROW) {
      rows.push([]);
      width = 0;
    }
    rows.at(-1)?.push(shape);
    width += shape.width + GAP;
    left -= shape.width;
  }
  return rows.length > 1 ? stack(rows.map(row)) : row(shapes);
}

export function row(shapes: readonly Shape[]): Shape {
  let [x, y, marks] = [0, 0, ''];
  const parts = shapes.map((shape, at): Placed => {
    if (at > 0) marks += track([x, y], [(x += GAP), y]);
    const placed: Placed = { shape, at: [x, y] };
    [x, y] = [x + shape.width, y + shape.drop];
    return placed;
  });
  return around(parts, [x, y], marks);
}

/** Rows of one sequence. The track runs back between them. */
function stack(rows: readonly Shape[]): Shape {
  const width = largest(rows, (shape) => shape.width) + 2 * SIDING;
  let [y, drop, marks] = [0, 0, track([0, 0], [SIDING, 0])];
  const parts = rows.map((shape, at): Placed => {
    const placed: Placed = { shape, at: [SIDING, y] };
    const [end, next] = [SIDING + shape.width, rows[at + 1]];
    drop = y + shape.drop;
    if (!next) {
      marks += track([end, drop], [width, drop]);
      return placed;
    }
    const back = y + clearBelow(shape);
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

export function choice(shapes: readonly Shape[]): Shape {
  const width = largest(shapes, (shape) => shape.width) + 2 * SIDING;
  const drop = shapes[0]?.drop ?? 0;
  let [y, marks] = [0, ''];
  const parts = shapes.map((shape, at): Placed => {
    const before = shapes[at - 1];
    if (before) y += Math.max(before.below + GAP + shape.above, before.drop + SIDING);
    const [end, out] = [SIDING + shape.width, y + shape.drop];
    marks += before
      ? track([0, 0], [RADIUS, 0], [RADIUS, y], [SIDING, y]) +
        track([end, out], [width - RADIUS, out], [width - RADIUS, drop], [width, drop])
      : track([0, 0], [SIDING, 0]) + track([end, drop], [width, drop]);
    return { shape, at: [SIDING, y] };
  });
  return around(parts, [width, drop], marks);
}

/** With a track over it, that leaves it out. */
export function bypassed(shape: Shape, note = ''): Shape {
  const inner = centred(shape, widthOf(note), SIDING);
  const { width, drop } = inner;
  const y = -Math.max(shape.above + GAP, SIDING);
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
export function looped(shape: Shape, note = ''): Shape {
  const inner = centred(shape, widthOf(note) - SIDING, SIDING);
  const { width, drop } = inner;
  const y = clearBelow(shape);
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

export function framed(shape: Shape, caption: string, paint: Paint): Shape {
  const inner = centred(shape, widthOf(caption), GAP);
  const [above, below] = [shape.above + GAP + LINE_HEIGHT, shape.below + GAP];
  const frame = rectangle([0, -above], inner.width, above + below, paint);
  return {
    ...inner,
    above,
    below,
    marks: frame + label(caption, [GAP, 12 - above], paint.stroke) + inner.marks,
  };
}

/** The marks of a shape and all in it, outer ones first. The list is flat, as XML parsers limit nesting. */
export function marksOf(root: Shape, origin: Point): string[] {
  const marks: string[] = [];
  const pending: Placed[] = [{ shape: root, at: origin }];
  for (let next; (next = pending.pop());) {
    const [x, y] = next.at;
    if (next.shape.marks) marks.push(moved(next.shape.marks, next.at));
    for (const { shape, at } of next.shape.parts.toReversed())
      pending.push({ shape, at: [x + at[0], y + at[1]] });
  }
  return marks;
}

function centred(shape: Shape, leastWidth: number, margin: number): Shape {
  const width = Math.max(shape.width, leastWidth) + 2 * margin;
  const x = (width - shape.width) / 2;
  const marks = track([0, 0], [x, 0]) + track([x + shape.width, shape.drop], [width, shape.drop]);
  return around([{ shape, at: [x, 0] }], [width, shape.drop], marks);
}

function around(parts: readonly Placed[], [width, drop]: Point, marks: string): Shape {
  const above = largest(parts, ({ shape, at }) => shape.above - at[1]);
  const below = largest(parts, ({ shape, at }) => shape.below + at[1]);
  return { width, above, below, drop, marks, parts };
}

/** Where a track can pass under a shape. */
function clearBelow(shape: Shape): number {
  return Math.max(shape.below + GAP, shape.drop + SIDING);
}

function largest<Item>(items: readonly Item[], measure: (item: Item) => number): number {
  return items.reduce((most, item) => Math.max(most, measure(item)), 0);
}
