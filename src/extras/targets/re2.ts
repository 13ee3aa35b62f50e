import { mayBeEmpty } from '../../convert/widths.js';
import type { Node } from '../../nodes/node.js';
import { ANY_NODE } from '../../nodes/traits.js';
import { findLeaf } from '../../nodes/traverse.js';
import { keepCasePairsApart } from './passes/case-pairs.js';
import { instructionsForBytes } from './passes/limits.js';
import { bracedCode, unsupported, type Foreign } from './target.js';

/** RE2 searches byte by byte, and finds no boundary between the bytes of one character. */
function checkStartsAtCharacter(root: Node, target: Foreign): void {
  if (
    mayBeEmpty(root) &&
    findLeaf(root, ANY_NODE, (leaf) => leaf.kind === 'assertion' && leaf.type === '\\B')
  )
    throw unsupported(target, '\\B in a pattern that can match the empty text', 'Make it take a character.');
}

export const re2: Foreign = {
  title: 'RE2',
  lookahead: false,
  lookbehind: 'none',
  atomicGroups: false,
  references: 'none',
  emptyRound: 'unpredictable',
  limits: {
    depth: 200,
    count: 1000,
    countsMultiply: true,
    // In instructions, of which its default 8 MB hold about 700,000.
    size: { most: 500_000, ofSet: instructionsForBytes, ofStep: 1 },
  },
  spelling: {
    code: bracedCode,
    escapes: 'dDwW',
    anyCharacter: '[\\s\\S]',
    noCharacter: '[^\\s\\S]',
    end: '$',
    boundaries: ['\\b', '\\B'],
    notDot: '\n',
    names: { opening: (name) => `(?P<${name}>` },
    hasSurrogates: false,
  },
  finish(root, target) {
    checkStartsAtCharacter(root, target);
    return keepCasePairsApart(root);
  },
};
