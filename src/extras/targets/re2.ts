import type { Node } from '../../nodes/node.js';
import { ANY_NODE } from '../../nodes/traits.js';
import { findLeaf } from '../../nodes/traverse.js';
import { keepCasePairsApart } from './passes/case-pairs.js';
import { mayBeEmpty } from './passes/widths.js';
import { hex, unsupported, type Foreign } from './target.js';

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
    // In instructions, of which its default 8 MB hold about 700,000. A range beyond ASCII takes several.
    size: {
      most: 500_000,
      ofSet: (members) =>
        members.reduce((size, [from, to]) => size + (to < 0x80 ? 2 : from === to ? 5 : 12), 0),
      ofStep: 1,
    },
  },
  spelling: {
    code: (code) => (code > 0xff ? `\\x{${hex(code)}}` : `\\x${hex(code, 2)}`),
    escapes: 'dDwW',
    anyCharacter: '[\\s\\S]',
    noCharacter: '[^\\s\\S]',
    end: '$',
    boundaries: ['\\b', '\\B'],
    names: { opening: (name) => `(?P<${name}>` },
    hasSurrogates: false,
  },
  finish(root, target) {
    checkStartsAtCharacter(root, target);
    return keepCasePairsApart(root);
  },
};
