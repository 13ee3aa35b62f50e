import { mayBeEmpty, isFixed } from '../../convert/widths.js';
import { ASTRAL, isSubset, overlaps, SURROGATES } from '../../engine/code-points.js';
import { concat, isLookaround, isLookbehind } from '../../nodes/branches.js';
import { codePointsOf } from '../../nodes/class-contents.js';
import { verbatim } from '../../nodes/leaves.js';
import type { Node } from '../../nodes/node.js';
import { sureGroups } from '../../nodes/sure-groups.js';
import { nodesAround, pathsOf } from '../analysis/paths.js';
import { asserts, someNode } from '../analysis/queries.js';
import { bracedCode, unsupported, type Foreign } from './target.js';

/** Where Java matches a body apart from what follows, it does not undo that body's captures when it backtracks. */
function checkCaptures(root: Node, target: Foreign): void {
  const sure = sureGroups(root);
  for (const [at, path] of pathsOf(root).groups.entries()) {
    const around = nodesAround(path);
    const isSetApart = around.some(
      (node) => node.kind === 'group' && (node.type === 'atomic' || isLookaround(node.type)),
    );
    if (isSetApart && !sure.has(at + 1))
      throw unsupported(
        target,
        `group ${at + 1}, which is in a lookaround or an atomic group and may be unmatched`,
        'Make it (?:…).',
      );
    const counts = around.filter((node) => node.kind === 'mult' && node.count.max > 1);
    if (
      counts.some(
        (count, depth) =>
          count.kind === 'mult' && isFixed(count.body) && (count.body !== path.node || depth > 0),
      )
    )
      throw unsupported(
        target,
        `group ${at + 1}, which is inside a repeated part of one length`,
        'Make it (?:…), or repeat the group itself.',
      );
  }
}

function takesAstral(node: Node): boolean {
  return node.kind === 'text'
    ? /[^\0-\uffff]/u.test(node.text)
    : node.kind === 'class' && overlaps(codePointsOf(node.bracket), ASTRAL);
}

/** Java steps back and onwards by code units, unless the source itself has a character beyond U+FFFF. */
function withCodePoints(root: Node): Node {
  const takesAnyHalf = (node: Node): boolean =>
    node.kind === 'class' && isSubset([...SURROGATES, ...ASTRAL], codePointsOf(node.bracket));
  const stepsBack = (node: Node): boolean =>
    node.kind === 'group' &&
    isLookbehind(node.type) &&
    someNode(node.body, takesAstral) &&
    !takesAnyHalf(node.body);
  const mayStartInPair =
    someNode(root, (node) => node.kind === 'group' && asserts(node)) &&
    (mayBeEmpty(root) || someNode(root, takesAstral));
  return mayStartInPair || someNode(root, stepsBack) ? concat([root, verbatim('\u{10000}{0}')]) : root;
}

/** Its `\b` takes the letters of all scripts before version 19, so it is not used. */
export const java: Foreign = {
  title: 'Java',
  lookahead: true,
  lookbehind: 'fixed',
  atomicGroups: true,
  references: 'plain',
  emptyRound: 'endsAnyCount',
  // It recurses for each step of a match.
  limits: { depth: 100, count: 2 ** 31 - 2, steps: 1000 },
  spelling: {
    code: bracedCode,
    escapes: 'dDwW',
    anyCharacter: '[\\s\\S]',
    noCharacter: '[^\\s\\S]',
    end: '\\z',
    notDot: '\n\r\x85\u2028\u2029',
    inAscii: { boundaries: ['\\b', '\\B'] },
    asciiCaseless: '(?i:',
    names: { opening: (name) => `(?<${name}>`, onlyAlphanumeric: true },
    hasSurrogates: false,
  },
  finish(root, target) {
    checkCaptures(root, target);
    return withCodePoints(root);
  },
};
