// A pattern with its flags worked in. Only sets of characters are left, and each anchor is a lookaround.

import { spellPossessiveCounts } from '../../convert/possessive.js';
import {
  ASTRAL,
  BMP,
  intersect,
  invert,
  LEADS,
  LINE_BREAKS,
  subtract,
  SURROGATES,
  TRAILS,
  type CodePoints,
} from '../../engine/code-points.js';
import { MULTILINE, UNICODE, type Flags } from '../../engine/flags.js';
import { hasPropertyOfStrings } from '../../nodes/brackets.js';
import { isLookaround, isLookbehind } from '../../nodes/branches.js';
import { checkConstructs } from '../../nodes/limits.js';
import { codePointsOf } from '../../nodes/class-contents.js';
import type { Assertion, Class, Dot, Group, Node, Text } from '../../nodes/node.js';
import type { Piece } from '../../nodes/piece.js';
import { checkClosed } from '../../nodes/references.js';
import { spellClass } from '../../nodes/spell.js';
import { Budget, withinStack } from './budget.js';
import { inSingleCharacters, pairsOf, setsOf, wordCharacters } from './sets.js';

/** `source` is the node that a shape was made from, for messages. */
export type Shape = Readonly<
  /** With `hasStrings`, its source has a property of strings, and `set` has only the single characters. */
  | { kind: 'set'; set: CodePoints; source?: Text | Class | Dot; hasStrings?: boolean }
  /** `isBoundary` marks the disjunction that stands for `\b` or `\B`, which its author did not write. */
  | { kind: 'concat' | 'alt'; items: readonly Shape[]; isBoundary?: boolean; label?: string }
  /** Each repetition clears the groups after `groupsBefore`, up to `lastGroup`. */
  | {
      kind: 'count';
      body: Shape;
      min: number;
      max: number;
      lazy?: boolean;
      groupsBefore?: number;
      lastGroup?: number;
    }
  | { kind: 'look'; body: Shape; behind: boolean; negated: boolean; source?: Group | Assertion }
  | { kind: 'group'; body: Shape; number: number }
  | { kind: 'atomic'; body: Shape }
  | { kind: 'reference'; groups: readonly number[]; flags: Flags }
>;

export const EMPTY: Shape = { kind: 'concat', items: [] };

export const oneOf = (set: CodePoints): Shape => ({ kind: 'set', set });
export const inRow = (...items: Shape[]): Shape => ({ kind: 'concat', items });
export const either = (...items: Shape[]): Shape => ({ kind: 'alt', items });
export const times = (body: Shape, min: number, max: number): Shape => ({ kind: 'count', body, min, max });

export function look(side: 'ahead' | 'behind', set: CodePoints, negated = false, source?: Assertion): Shape {
  return { kind: 'look', body: oneOf(set), behind: side === 'behind', negated, source };
}

/** All characters: code points under `u`, and else code units. */
export function everyCharacter(flags: Flags): CodePoints {
  return flags & UNICODE ? invert([]) : BMP;
}

export function anyText(flags: Flags): Shape {
  return times(oneOf(everyCharacter(flags)), 0, Infinity);
}

export function endOfText(flags: Flags): Shape {
  return look('ahead', everyCharacter(flags), true);
}

export function partsOf(shape: Shape): readonly Shape[] {
  if ('items' in shape) return shape.items;
  return 'body' in shape ? [shape.body] : [];
}

export function withParts(shape: Shape, change: (part: Shape) => Shape): Shape {
  if ('items' in shape) return { ...shape, items: shape.items.map(change) };
  return 'body' in shape ? { ...shape, body: change(shape.body) } : shape;
}

/** Each shape inside this one, once. */
export function shapesIn(root: Shape): Set<Shape> {
  const shapes = new Set([root]);
  for (const shape of shapes) for (const part of partsOf(shape)) shapes.add(part);
  return shapes;
}

const referenced = new WeakMap<Shape, ReadonlySet<number>>();

/** The numbers of the groups that backreferences repeat. */
export function referencedIn(root: Shape): ReadonlySet<number> {
  const numbers =
    referenced.get(root) ??
    new Set([...shapesIn(root)].flatMap((shape) => (shape.kind === 'reference' ? shape.groups : [])));
  referenced.set(root, numbers);
  return numbers;
}

/** For the backtracker, which can also take a property of strings. */
export function shapeForMatching(piece: Piece): Shape {
  checkConstructs(piece.node.size);
  return withinStack(() => shapeOf(piece, new Budget(Infinity), true));
}

export function shapeOf(piece: Piece, budget: Budget, takesProperties = false): Shape {
  checkClosed(piece.node);
  budget.spend(piece.node.size);
  const { flags } = piece;
  const sets = new Map<string, Shape>();
  let groups = 0;

  function convert(node: Node): Shape {
    budget.spend(2);
    switch (node.kind) {
      case 'concat':
      case 'alt':
        return { kind: node.kind, items: node.items.map(convert) };
      case 'mult': {
        const [groupsBefore, { min, max, lazy }] = [groups, node.count];
        return { kind: 'count', body: convert(node.body), min, max, lazy, groupsBefore, lastGroup: groups };
      }
      case 'group':
        return convertGroup(node);
      case 'assertion':
        return asLookarounds(node, flags);
      case 'backref':
        return {
          kind: 'reference',
          groups: node.offsets.map((offset) => groups + offset),
          flags: node.flags,
        };
      case 'text':
      case 'class':
      case 'dot': {
        if (node.kind === 'class' && hasPropertyOfStrings(node.bracket))
          return { kind: 'set', set: codePointsOf(node.bracket), source: node, hasStrings: true };
        // Real patterns repeat a few leaves very often.
        const key = `${node.flags} ${spelled(node)}`;
        const shape =
          sets.get(key) ?? inOneRow(setsOf(node, flags).map((set) => ({ kind: 'set', set, source: node })));
        sets.set(key, shape);
        return shape;
      }
      default:
        throw new Error(`An unfolded tree has no node of the kind ${node.kind}.`);
    }
  }

  function convertGroup(source: Group): Shape {
    const { type, body } = source;
    if (type === 'capture') return { kind: 'group', number: ++groups, body: convert(body) };
    const label = source.wording?.label;
    if (label !== undefined) return { kind: 'concat', items: [convert(body)], label };
    if (!isLookaround(type))
      return type === 'atomic' ? { kind: 'atomic', body: convert(body) } : convert(body);
    return {
      kind: 'look',
      body: convert(body),
      behind: isLookbehind(type),
      negated: type.startsWith('not'),
      source,
    };
  }

  return convert(spellPossessiveCounts(inSingleCharacters(piece, takesProperties)));
}

/** A key that tells leaves with the same flags apart. */
export function spelled(leaf: Text | Class | Dot): string {
  if (leaf.kind === 'text') return `"${leaf.text}`;
  return leaf.kind === 'class' ? spellClass(leaf) : '.';
}

function inOneRow(items: Shape[]): Shape {
  return items.length === 1 && items[0] ? items[0] : { kind: 'concat', items };
}

function asLookarounds(source: Assertion, whole: Flags): Shape {
  const { type, flags } = source;
  if (!type.startsWith('\\')) {
    const others = subtract(everyCharacter(whole), flags & MULTILINE ? LINE_BREAKS : []);
    return look(type === '^' || type === 'start' ? 'behind' : 'ahead', others, true, source);
  }
  const word = wordCharacters(flags);
  const items = [
    inRow(look('behind', word, false, source), look('ahead', word, type === '\\b', source)),
    inRow(look('behind', word, true, source), look('ahead', word, type !== '\\b', source)),
  ];
  return { kind: 'alt', items, isBoundary: true };
}

/** A shape of code points as one of code units, to set it beside a pattern without `u`. */
export function inCodeUnits(root: Shape): Shape {
  const lower = (shape: Shape): Shape =>
    shape.kind !== 'set'
      ? withParts(shape, lower)
      : either(
          oneOf(subtract(intersect(shape.set, BMP), SURROGATES)),
          ...pairsOf(intersect(shape.set, ASTRAL)).map((halves) => inRow(...halves.map(oneOf))),
          inRow(oneOf(intersect(shape.set, LEADS)), look('ahead', TRAILS, true)),
          inRow(look('behind', LEADS, true), oneOf(intersect(shape.set, TRAILS))),
        );
  const outsidePair = either(look('behind', LEADS, true), look('ahead', TRAILS, true));
  return inRow(outsidePair, lower(root));
}

/** Whether a shape only tests the characters before and after one position, as an anchor does. */
export function isCheck(shape: Shape): boolean {
  return shape.kind === 'look'
    ? shape.body.kind === 'set'
    : shape.kind === 'alt' && shape.isBoundary === true;
}

const lengths = new WeakMap<Shape, number>();

/** A lower bound on the `length` of what a shape takes. */
export function leastLength(shape: Shape): number {
  const length = lengths.get(shape) ?? measure(shape);
  lengths.set(shape, length);
  return length;
}

function measure(shape: Shape): number {
  if (shape.kind === 'set' && shape.hasStrings) return 0;
  if (shape.kind === 'set') return shape.set[0] ? String.fromCodePoint(shape.set[0][0]).length : Infinity;
  if (shape.kind === 'look' || (shape.kind === 'count' && shape.min === 0)) return 0;
  const inside = partsOf(shape).map(leastLength);
  if (shape.kind === 'alt') return inside.reduce((a, b) => Math.min(a, b), Infinity);
  return inside.reduce((a, b) => a + b, 0) * (shape.kind === 'count' ? shape.min : 1);
}

/** A shape for the whole texts in which a search finds this one. */
export function anywhere(shape: Shape, flags: Flags): Shape {
  return inRow(anyText(flags), shape, anyText(flags));
}
