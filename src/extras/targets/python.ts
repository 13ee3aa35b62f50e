import { hex, type Foreign } from './target.js';

export const python: Foreign = {
  title: 'Python',
  lookahead: true,
  lookbehind: 'fixed',
  atomicGroups: true,
  references: 'conditional',
  emptyRound: 'endsCount',
  // Its parser recurses, and three digits after a backslash are octal.
  limits: { depth: 200, count: 2 ** 31 - 2, reference: 99 },
  spelling: {
    code(code) {
      if (code > 0xffff) return `\\U${hex(code, 8)}`;
      return code > 0xff ? `\\u${hex(code, 4)}` : `\\x${hex(code, 2)}`;
    },
    escapes: '',
    anyCharacter: '[\\s\\S]',
    noCharacter: '[^\\s\\S]',
    end: '\\Z',
    // Before 3.14, `\B` fails on the empty text.
    boundaries: ['(?a:\\b)', '(?a:(?!\\b))'],
    notDot: '\n',
    inAscii: { escapes: 'dDwW', boundaries: ['\\b', '(?!\\b)'] },
    asciiCaseless: '(?ai:',
    names: { opening: (name) => `(?P<${name}>`, anyLetters: true },
    hasSurrogates: true,
  },
};
