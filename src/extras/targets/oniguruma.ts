import { codePointsIn } from '../../engine/code-points.js';
import { boundariesAsLookarounds } from './passes/assertions.js';
import { hex, type Foreign } from './target.js';

/**
 * As VS Code and Shiki set it up. Its class escapes take all scripts, and a grammar knows groups by number alone.
 * Shiki also has an engine that translates to JavaScript, so spellings that both read alike are preferred.
 */
export const oniguruma: Foreign = {
  title: 'Oniguruma',
  lookahead: true,
  lookbehind: 'fixed',
  plainLookbehinds: true,
  noCountedAssertions: true,
  atomicGroups: true,
  references: 'conditional',
  emptyRound: 'endsAnyCount',
  // Its WebAssembly has a small stack, and finds no match that has more groups.
  limits: { depth: 32, groups: 999, count: 100_000, behind: 65_535 },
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
    // Shiki's JavaScript engine misses the inside of a range that starts with one of these.
    listed: codePointsIn('\t\n\v\f\r!#$%&()*+,-./:;<=>?@[\\]^`{|}~'),
    // In an `end`, vscode-textmate replaces any backslash before a digit with a capture of `begin`.
    coded: '\\',
    reference: (number) => `\\k<${number}>`,
    // Without the empty alternative, its search demands the text of the group even where that took no part.
    referenceIfSet: (number) => `(?(${number})\\k<${number}>|)`,
    hasSurrogates: false,
  },
  // Shiki's JavaScript engine throws on `(?W:…)`.
  finish: (root, target) =>
    target.spelling.boundaries?.[0] === '\\b' ? root : boundariesAsLookarounds(root, target),
};
