import { hex, type Foreign } from './target.js';

/** As VS Code and Shiki set it up. Its class escapes take all scripts, and a grammar knows groups by number alone. */
export const oniguruma: Foreign = {
  title: 'Oniguruma',
  lookahead: true,
  lookbehind: 'fixed',
  plainLookbehinds: true,
  atomicGroups: true,
  references: 'conditional',
  emptyRound: 'endsAnyCount',
  limits: { depth: 100, count: 100_000 },
  spelling: {
    // Without braces, it would be a byte.
    code: (code) => (code > 0x7f ? `\\x{${hex(code)}}` : `\\x${hex(code, 2)}`),
    escapes: '',
    anyCharacter: '[\\s\\S]',
    noCharacter: '[^\\s\\S]',
    // `^` and `$` are always a line's, and vscode-textmate rewrites `\A` and `\z`.
    start: '(?<![\\s\\S])',
    end: '(?![\\s\\S])',
    boundaries: ['(?W:\\b)', '(?W:\\B)'],
    notDot: '\n',
    inAscii: { escapes: 'dDwW', boundaries: ['\\b', '\\B'] },
    hasSurrogates: false,
  },
};
