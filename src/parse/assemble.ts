import { FOLDING, MEANING, MODE, type Flags } from '../engine/flags.js';
import { alt, concat, group, mult } from '../nodes/branches.js';
import { openReference } from '../nodes/leaves.js';
import type { Node } from '../nodes/node.js';
import type { Placement } from '../nodes/origin.js';
import { finish, place, type Piece } from '../nodes/piece.js';
import { repeatedNames } from './repeated-names.js';
import type { Opening, Token } from './tokens.js';

interface Level {
  readonly outer: Level | undefined;
  readonly opening: Opening | undefined;
  readonly choices: Node[];
  items: Node[];
}

/** Builds the tree of a list of tokens. Their references count their own groups, not those of parts. */
export function assemble(tokens: readonly Token[], flags: Flags): Piece {
  let level: Level = { outer: undefined, opening: undefined, choices: [], items: [] };
  let groups = 0;
  const ownGroups: number[] = [];
  const parts: Placement[] = [];
  // A reference may come before its group, so it holds a list that the group fills.
  const targets = tokens.some(({ kind }) => kind === 'reference')
    ? new Map<number | string, number[]>()
    : undefined;
  const repeated = targets && repeatedNames(tokens);
  const targetOf = (key: number | string): number[] => {
    const target = targets?.get(key) ?? [];
    targets?.set(key, target);
    return target;
  };

  for (const token of tokens) {
    switch (token.kind) {
      case 'leaf':
        level.items.push(token.leaf);
        flags |= token.leaf.flags & MODE;
        break;
      case 'part':
        level.items.push(token.piece.node);
        flags |= token.piece.flags & MEANING;
        place(parts, token.piece, groups);
        groups += token.piece.node.groups;
        break;
      case 'reference':
        flags |= token.flags & FOLDING;
        level.items.push(
          openReference(targetOf(token.to), typeof token.to === 'string' ? token.to : undefined, token.flags),
        );
        break;
      case 'count': {
        const counted = mult(concat(level.items.splice(-1)), token.count);
        level.items.push(token.possessive ? group(counted, 'atomic') : counted);
        break;
      }
      case 'open':
        level = { outer: level, opening: token, choices: [], items: [] };
        if (token.type !== 'capture') break;
        targetOf(ownGroups.push(++groups)).push(groups);
        if (token.name !== undefined && !repeated?.has(token)) targetOf(token.name).push(groups);
        break;
      case 'or':
        level.choices.push(concat(level.items));
        level.items = [];
        break;
      case 'close': {
        const closed = close(level);
        level = level.outer ?? level;
        level.items.push(closed);
      }
    }
  }
  return finish(close(level), flags, parts, ownGroups);
}

function close({ opening, choices, items }: Level): Node {
  const body = choices.length > 0 ? alt([...choices, concat(items)]) : concat(items);
  return opening?.type ? group(body, opening.type, opening.name, opening) : body;
}
