import { inCodeUnits } from './passes/code-units.js';
import { hex, type Foreign } from './target.js';

export const es5: Foreign = {
  title: 'ES5',
  lookahead: true,
  lookbehind: 'none',
  // A helper group would change the numbers.
  atomicGroups: false,
  references: 'ecmascript',
  emptyRound: 'harmless',
  limits: {},
  spelling: {
    code: (code) => (code > 0xff ? `\\u${hex(code, 4)}` : `\\x${hex(code, 2)}`),
    escapes: 'dDsSwW',
    anyCharacter: '[\\s\\S]',
    noCharacter: '[^\\s\\S]',
    // moo puts the m flag on every rule.
    end: '(?![\\s\\S])',
    notDot: '\n\r\u2028\u2029',
    boundaries: ['\\b', '\\B'],
    hasSurrogates: true,
  },
  finish: inCodeUnits,
};
