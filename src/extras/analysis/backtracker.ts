// Takes the steps that a backtracking engine would take, and stops at a limit. The engine itself cannot be stopped.

import { codeOf, holds } from '../../engine/code-points.js';
import { UNICODE, type Flags } from '../../engine/flags.js';
import { equivalents } from '../../engine/folding.js';
import type { Shape } from './shape.js';

/** What is still to match. `done` counts a sequence's items or a count's rounds, and `since` is where the last began. */
interface Todo {
  readonly shape: Shape;
  readonly next: Todo | undefined;
  readonly done: number;
  readonly since: number;
}

type Captures = readonly (readonly [from: number, to: number] | undefined)[];

interface Way {
  todo: Todo | undefined;
  at: number;
  captures: Captures;
}

const start = (shape: Shape, next?: Todo): Todo => ({ shape, next, done: 0, since: -1 });
// Spelled out, as a spread makes each step many times slower.
const fork = ({ at, captures }: Way, todo: Todo | undefined): Way => ({ todo, at, captures });

/** The steps of a match that starts at one of `starts`, in order. Past `limit` it gives up, and says more than that. */
export function stepsToMatch(
  root: Shape,
  codes: readonly number[],
  starts: Iterable<number>,
  limit: number,
): number {
  let steps = 0;

  function match(shape: Shape, from: Way, direction: 1 | -1): Way | undefined {
    const others: Way[] = [];
    for (let way: Way | undefined = fork(from, start(shape)); way && ++steps <= limit;) {
      if (!way.todo) return way;
      if (!advance(way, way.todo, direction, others)) way = others.pop();
    }
    return undefined;
  }

  /** One step. It says whether the way goes on, and notes the other ways that it passes. */
  function advance(way: Way, todo: Todo, direction: 1 | -1, others: Way[]): boolean {
    const { shape, next, done, since } = todo;
    const later = { shape, next, done: done + 1, since: way.at };
    way.todo = next;
    switch (shape.kind) {
      case 'set':
        return holds(shape.set, codes[direction > 0 ? way.at++ : --way.at] ?? -1);
      case 'concat': {
        const item = shape.items[direction > 0 ? done : shape.items.length - 1 - done];
        if (item) way.todo = start(item, later);
        return true;
      }
      case 'alt': {
        const item = shape.items[done];
        if (done + 1 < shape.items.length) others.push(fork(way, later));
        way.todo = item && start(item, next);
        return item !== undefined;
      }
      case 'count': {
        if (done > shape.min && since === way.at) return false;
        if (done === shape.max) return true;
        const { groupsBefore = 0, lastGroup = 0 } = shape;
        const captures =
          lastGroup > groupsBefore
            ? [...way.captures].fill(undefined, groupsBefore + 1, lastGroup + 1)
            : way.captures;
        const round = { todo: start(shape.body, later), at: way.at, captures };
        const isOptional = done >= shape.min;
        if (isOptional) others.push(shape.lazy ? round : fork(way, next));
        if (isOptional && shape.lazy) return true;
        way.todo = round.todo;
        way.captures = captures;
        return true;
      }
      case 'group':
        if (done === 0) {
          way.todo = start(shape.body, later);
          return true;
        }
        way.captures = withSpan(way.captures, shape.number, since, way.at);
        return true;
      case 'look': {
        const found = match(shape.body, way, shape.behind ? -1 : 1);
        if (found) way.captures = found.captures;
        return (found === undefined) === shape.negated;
      }
      case 'atomic': {
        const found = match(shape.body, way, direction);
        Object.assign(way, found, { todo: next });
        return found !== undefined;
      }
      case 'reference': {
        const [from, to] = shape.groups.map((number) => way.captures[number]).find(Boolean) ?? [0, 0];
        const first = direction > 0 ? way.at : way.at - (to - from);
        const fold = (code = -1): number =>
          code < 0 ? code : codeOf(equivalents(String.fromCodePoint(code), shape.flags));
        way.at += direction * (to - from);
        steps += to - from;
        return codes.slice(from, to).every((code, offset) => fold(code) === fold(codes[first + offset]));
      }
    }
  }

  for (const at of starts) if (match(root, { todo: undefined, at, captures: [] }, 1) || steps > limit) break;
  return steps;
}

function withSpan(captures: Captures, number: number, a: number, b: number): Captures {
  const changed = [...captures];
  changed[number] = a < b ? [a, b] : [b, a];
  return changed;
}

/** Code points under `u`, and else code units. */
export function codesOf(text: string, flags: Flags): number[] {
  return (flags & UNICODE ? Array.from(text) : text.split('')).map(codeOf);
}
