import { mayBeEmpty } from '../../convert/widths.js';
import { concat } from '../../nodes/branches.js';
import { verbatim } from '../../nodes/leaves.js';
import type { Node } from '../../nodes/node.js';
import { asserts, someNode } from '../analysis/queries.js';
import { hex, type Foreign } from './target.js';

/**
 * After a backreference fails, the search may stop short of the end of the text: `(.)\1|$` misses `abc`.
 * So an empty match there gets to start one character earlier, which a yes or no does not show.
 */
function reachEndOfText(root: Node): Node {
  const mayBeMissed =
    mayBeEmpty(root) &&
    !isAnchoredAtStart(root) &&
    someNode(root, asserts) &&
    someNode(root, ({ kind }) => kind === 'numbered');
  return mayBeMissed ? concat([verbatim('(?:.$)?'), root]) : root;
}

function isAnchoredAtStart(node: Node): boolean {
  if (node.kind === 'concat') return node.items.some(isAnchoredAtStart);
  return node.kind === 'assertion' && (node.type === '^' || node.type === 'start');
}

/** Its class escapes and `\y` follow the collation, so none is used. */
export const postgres: Foreign = {
  title: 'Postgres',
  lookahead: true,
  lookbehind: 'any',
  atomicGroups: false,
  references: 'sequential',
  emptyRound: 'harmless',
  limits: {
    depth: 200,
    count: 255,
    reference: 255,
    way: 12_000,
    size: { most: 100_000, ofSet: () => 1, ofStep: 1, ofLink: 0.1 },
  },
  spelling: {
    // `\x` would take every hexadecimal digit that follows.
    code: (code) => (code > 0xffff ? `\\U${hex(code, 8)}` : `\\u${hex(code, 4)}`),
    escapes: '',
    anyCharacter: '.',
    noCharacter: '(?:(?!))',
    end: '$',
    notDot: '',
    hasSurrogates: false,
  },
  finish: reachEndOfText,
};
