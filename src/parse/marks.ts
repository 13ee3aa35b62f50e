// The marks of nodes/layout.ts. They are dropped as they are read, so a whole pattern has none but its own.

import { parseFlags } from '../engine/flags.js';
import { openReference } from '../nodes/leaves.js';
import type { Open } from '../nodes/node.js';
import { newOrigin } from '../nodes/origin.js';
import type { Cursor } from './cursor.js';

export function eatHelperMark(cursor: Cursor): boolean {
  return eatMark(cursor, /\(\?:atomic\)\{00\}(?!\?)/y) !== null;
}

export function eatHiddenMark(cursor: Cursor): boolean {
  return eatMark(cursor, /\(\?:hidden\)\{00\}(?!\?)/y) !== null;
}

export function eatNameMark(cursor: Cursor): string | undefined {
  const mark = /\(\?:<([$\w\xaa-\uffff]+)>\)\{00\}(?!\?)/y;
  return eatMark(cursor, mark)?.[1];
}

/** The reference that a mark stands for. Without a name it can never be bound, as its part is not known. */
export function eatOpenMark(cursor: Cursor): Open | undefined {
  const mark = /\(\?:open<([$\w\xaa-\uffff]+)?>(i?[uv]?)\)\{00\}(?=\))/y;
  const [found, name, flags] = eatMark(cursor, mark) ?? [];
  return found ? openReference(name ? [] : newOrigin(), name, parseFlags(flags)) : undefined;
}

function eatMark(cursor: Cursor, mark: RegExp): RegExpExecArray | null {
  return cursor.isTemplate ? null : cursor.match(mark);
}
