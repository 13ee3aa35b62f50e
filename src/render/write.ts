import { MEANING, UNICODE, type Flags } from '../engine/flags.js';
import { checkLength } from '../nodes/limits.js';
import type { Branch, Count, Node } from '../nodes/node.js';
import { OPENINGS } from '../nodes/openings.js';
import { isAtom, isChoice } from './binding.js';
import { writeLeaf } from './write-leaf.js';

/**
 * Nodes up to this size remember their source, and are written by recursion. If larger ones did, a fold
 * would keep a copy of each step, and a deep tree would overflow the stack.
 */
const SMALL = 200;
const GUARDED = MEANING + 1;

/**
 * The source of a numbered tree, in a whole pattern with these flags. It is `guarded` if what follows could be
 * misread with its end.
 */
export function write(node: Node, flags: Flags, guarded = false): string {
  const question = guarded ? flags | GUARDED : flags;
  if (node.writtenFor === question) return node.written;
  const isLeaf = 'flags' in node;
  const written = isLeaf ? writeLeaf(node, flags, guarded) : writeBranch(node, flags, guarded);
  const source = typeof written === 'string' ? written : write(written, flags, guarded);
  if (isLeaf || node.size <= SMALL) {
    node.written = source;
    node.writtenFor = question;
  }
  return source;
}

/** Writes from the right, so that each item knows what follows it. */
function writeBranch(root: Branch, flags: Flags, guarded: boolean): string {
  const pending: (Node | string)[] = [];
  unfold(root, flags, pending);
  let source = '';
  for (let next; (next = pending.pop()) !== undefined;) {
    if (typeof next !== 'string' && next.size > SMALL && !('flags' in next)) {
      unfold(next, flags, pending);
      continue;
    }
    const text = typeof next === 'string' ? next : write(next, flags, guarded);
    guarded = needsGuard(text.charCodeAt(0), flags);
    source = text + source;
    checkLength(source.length);
  }
  return source;
}

/**
 * A digit would become part of `\1`, `\0` or `{`. And under `u`, Node 20 drops half of an astral character
 * that follows a forward reference.
 */
function needsGuard(next: number, flags: Flags): boolean {
  return (next >= 0x30 && next <= 0x39) || (next >= 0xd800 && next <= 0xdbff && (flags & UNICODE) !== 0);
}

/** Lists a node's children with the syntax around them. */
function unfold(node: Branch, flags: Flags, list: (Node | string)[]): void {
  switch (node.kind) {
    case 'concat':
      for (const item of node.items) {
        if (isChoice(item)) list.push('(?:', item, ')');
        else list.push(item);
      }
      break;
    case 'alt':
      for (const item of node.items) list.push(item, '|');
      if (node.items.length > 0) list.pop();
      else list.push('[]');
      break;
    case 'mult':
      if (isAtom(node.body, flags)) list.push(node.body, writeCount(node.count));
      else list.push('(?:', node.body, ')', writeCount(node.count));
      break;
    case 'group':
      list.push(
        node.name === undefined ? (node.raw ?? OPENINGS[node.type]) : `(?<${node.name}>`,
        node.body,
        ')',
      );
  }
}

export function writeCount({ min, max, lazy, raw }: Count): string {
  return (raw ?? spellCount(min, max)) + (lazy ? '?' : '');
}

function spellCount(min: number, max: number): string {
  if (min === max) return `{${min}}`;
  if (max < Infinity) return min === 0 && max === 1 ? '?' : `{${min},${max}}`;
  return ['*', '+'][min] ?? `{${min},}`;
}
