import type { Node } from '../../nodes/node.js';
import { someNode } from '../analysis/queries.js';
import { instructionsForBytes } from './passes/limits.js';
import { keepStartsApart } from './passes/shared-starts.js';
import { bracedCode, unsupported, type Foreign } from './target.js';

function checkFeatures(root: Node, target: Foreign): Node {
  // Between the bytes of a character it would hold, so the crate does not take it for ASCII alone.
  if (
    target.spelling.boundaries?.[1] === '' &&
    someNode(root, (node) => node.kind === 'assertion' && node.type === '\\B')
  )
    throw unsupported(target, '\\B', 'Match the character beside it, or pass an alphabet of ASCII.');
  if (someNode(root, (node) => node.kind === 'mult' && node.count.max === 0))
    throw unsupported(target, 'a group that is repeated zero times', 'Leave it out.');
  return root;
}

/** The `regex` crate. Its class escapes and `\b` take all scripts. */
export const rust: Foreign = {
  title: 'Rust',
  lookahead: false,
  lookbehind: 'none',
  atomicGroups: false,
  references: 'none',
  emptyRound: 'unpredictable',
  // It counts a group, its disjunction, its sequence and its quantifier as four levels, and takes 250. Its 10 MB hold 320,000 instructions.
  limits: { depth: 60, count: 2 ** 31 - 1, size: { most: 200_000, ofSet: instructionsForBytes, ofStep: 1 } },
  spelling: {
    code: bracedCode,
    escapes: '',
    anyCharacter: '[\\s\\S]',
    // Before 1.9 it rejects an empty class.
    noCharacter: '(?:a^)',
    end: '$',
    boundaries: ['(?-u:\\b)', ''],
    notDot: '\n',
    inAscii: { boundaries: ['\\b', '\\B'] },
    names: { opening: (name) => `(?P<${name}>` },
    hasSurrogates: false,
  },
  finish: (root, target) => keepStartsApart(checkFeatures(root, target)),
};
