import { java } from './java.js';
import { keepCasePairsApart } from './passes/case-pairs.js';
import { re2 } from './re2.js';
import { rust } from './rust.js';
import { hex, type Foreign } from './target.js';

/** What ECMAScript, Python, Java, RE2, Go and Rust all read alike, within the lowest limits of any. */
export const portable: Foreign = {
  title: 'A portable pattern',
  onlyTests: true,
  lookahead: false,
  lookbehind: 'none',
  atomicGroups: false,
  references: 'none',
  emptyRound: 'harmless',
  limits: { ...re2.limits, depth: rust.limits.depth, size: rust.limits.size, steps: java.limits.steps },
  spelling: {
    // They share no escape for a character beyond U+00FF.
    code: (code) => (code > 0xff ? String.fromCodePoint(code) : `\\x${hex(code, 2)}`),
    escapes: '',
    anyCharacter: '[\\s\\S]',
    noCharacter: rust.spelling.noCharacter,
    end: '$',
    notDot: java.spelling.notDot,
    hasSurrogates: false,
  },
  finish: keepCasePairsApart,
};
