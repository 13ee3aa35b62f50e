import { mayBeEmpty } from '../../convert/widths.js';
import type { CodePoints } from '../../engine/code-points.js';
import { namesIn } from '../../nodes/names.js';
import type { Node } from '../../nodes/node.js';
import { someNode } from '../analysis/queries.js';
import { withImplicitAnchor, withoutEarlyFailure } from './passes/pcre2-starts.js';
import { bracedCode, type Foreign } from './target.js';

/** In bytes: a character is its UTF-8, and a class is a bitmap and a list of the ranges above it. */
function sizeOfSet(members: CodePoints): number {
  const [[from, to] = [0, 1], second, third] = members;
  if (from === to && !second) return from < 0x80 ? 2 : 5;
  // Both cases of a letter become one caseless character, unless it has a third, as k and s have.
  const isPair = from === to && !third && second?.[0] === from + 32 && second[1] === from + 32;
  if (isPair && /[A-JL-RT-Z]/.test(String.fromCodePoint(from))) return 2;
  return 38 + 9 * members.filter(([, last]) => last > 0xff).length;
}

function options(root: Node): string {
  // 10.42 makes a quantifier possessive before an atomic group that may be empty, as if nothing could follow.
  const misleads = someNode(
    root,
    (node) => node.kind === 'group' && node.type === 'atomic' && mayBeEmpty(node),
  );
  const sharesNames = [...namesIn(root).values()].some(({ length }) => length > 1);
  return (misleads ? '(*NO_AUTO_POSSESS)' : '') + (sharesNames ? '(?J)' : '');
}

/** Some hosts set UCP, which widens the class escapes and `\b`, so none is used. */
export const pcre2: Foreign = {
  title: 'PCRE2',
  lookahead: true,
  lookbehind: 'fixed',
  atomicGroups: true,
  references: 'conditional',
  emptyRound: 'endsCount',
  limits: {
    depth: 240,
    count: 65_535,
    behind: 65_535,
    branchesBehind: 1990,
    size: { most: 65_000, ofSet: sizeOfSet, ofStep: 5, loopsCharacters: true },
  },
  spelling: {
    code: bracedCode,
    escapes: '',
    anyCharacter: '[\\s\\S]',
    noCharacter: '[^\\s\\S]',
    end: '\\z',
    notDot: '\n',
    inAscii: { escapes: 'dDwW', boundaries: ['\\b', '\\B'] },
    // It would end the pattern in PHP.
    alsoEscaped: '/',
    names: { opening: (name) => `(?<${name}>`, anyLetters: true, longest: 32, mayBeShared: true },
    hasSurrogates: false,
  },
  subroutines: true,
  options,
  // The anchor has a lookaround, which also hides the rest from the JIT.
  finish: (root) => withImplicitAnchor(root) ?? withoutEarlyFailure(root),
};
