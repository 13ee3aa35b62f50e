import { mayBeEmpty } from '../../convert/widths.js';
import { codePointsIn, isOneCodePoint } from '../../engine/code-points.js';
import { concat, withChildren } from '../../nodes/branches.js';
import { setOf } from '../../nodes/char-set.js';
import { verbatim } from '../../nodes/leaves.js';
import type { Node } from '../../nodes/node.js';
import { ANY_NODE } from '../../nodes/traits.js';
import { rewrite } from '../../nodes/traverse.js';
import { leafOf } from '../analysis/sets.js';
import { boundariesAsLookarounds } from './passes/assertions.js';
import { hex, type Foreign } from './target.js';

/** Shiki's JavaScript engine also tries an empty match between the halves of an emoji. This fails only there. */
const BETWEEN_CHARACTERS = '(?:(?<=[\\s\\S])|(?=[\\s\\S])|^)';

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
    // Shiki's JavaScript engine misses a backreference of two digits, unless it is an alternative.
    reference: (number) => (number < 10 ? `\\k<${number}>` : `(?:\\k<${number}>|[^\\s\\S])`),
    // Without the empty alternative, its search demands the text of the group even where that is unmatched.
    referenceIfSet: (number) => `(?(${number})\\k<${number}>|)`,
    hasSurrogates: false,
  },
  finish(root, target) {
    const bracketed = withBracketedCharacters(root);
    // Shiki's JavaScript engine throws on `(?W:…)`.
    const tree =
      target.spelling.boundaries?.[0] === '\\b' ? bracketed : boundariesAsLookarounds(bracketed, target);
    return mayBeEmpty(root) ? concat([tree, verbatim(BETWEEN_CHARACTERS)]) : tree;
  },
};

/**
 * Shiki's JavaScript engine skips a line that lacks the plain text of a pattern. It takes that of `ab+c` to be "abc",
 * and demands the first half of an emoji under `*`. A class of one character is the same to Oniguruma.
 */
function withBracketedCharacters(root: Node): Node {
  return rewrite(root, ANY_NODE, (node) => {
    if (node.kind !== 'mult' || node.body.kind !== 'text' || !isOneCodePoint(node.body.text)) return node;
    const { text } = node.body;
    const isMisread = text.length > 1 || (node.count.min > 0 && node.count.max > 1);
    return isMisread ? withChildren(node, [leafOf(setOf(codePointsIn(text)))]) : node;
  });
}
