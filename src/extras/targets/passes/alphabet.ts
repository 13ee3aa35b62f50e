// With an alphabet, only its characters matter. A node that matches none of them is dropped, and a class may hold or
// lack any other character.

import * as points from '../../../engine/code-points.js';
import { UNICODE } from '../../../engine/flags.js';
import { alt } from '../../../nodes/branches.js';
import { setOf, type CharSet } from '../../../nodes/char-set.js';
import { codePointsOf, codePointsOfEscape } from '../../../nodes/class-contents.js';
import { assertion, text } from '../../../nodes/leaves.js';
import type { Node } from '../../../nodes/node.js';
import { ANY_NODE } from '../../../nodes/traits.js';
import { rewrite } from '../../../nodes/traverse.js';
import { withoutDeadWays } from '../../analysis/queries.js';
import { leafOf } from '../../analysis/sets.js';
import type { Foreign, Target } from '../target.js';

/** The target as it is for such texts. */
export function forAlphabet(target: Target, alphabet: points.CodePoints): Target {
  if ('mode' in target) return { ...target, alphabet };
  const { spelling } = target;
  const isAscii = points.isSubset(alphabet, [[0, 0x7f]]);
  const isOneLine = !points.overlaps(alphabet, points.codePointsIn(`${spelling.notDot}\n`));
  return {
    ...target,
    alphabet,
    spelling: { ...spelling, ...(isAscii && spelling.inAscii), ...(isOneLine && { start: '^', end: '$' }) },
  } satisfies Foreign;
}

/** Takes a tree of plain characters. Without an alphabet, it stays as it is. */
export function withinAlphabet(root: Node, alphabet: points.CodePoints | undefined): Node {
  if (!alphabet) return root;
  const hasLines = points.overlaps(alphabet, points.LINE_BREAKS);
  const widensWords = points.overlaps(alphabet, points.codePointsIn('ſ\u212a'));
  return rewrite(root, ANY_NODE, (node) => {
    if (node.kind === 'assertion')
      return (node.type.startsWith('\\') ? widensWords : hasLines) ? node : assertion(node.type);
    if (node.kind === 'text')
      return points.isSubset(points.codePointsIn(node.text), alphabet) ? node : alt([]);
    if (node.kind !== 'class') return node.groups > 0 ? node : withoutDeadWays(node);
    const members = points.intersect(codePointsOf(node.bracket), alphabet);
    const code = points.onlyMemberOf(members);
    if (code !== undefined) return text(String.fromCodePoint(code), UNICODE);
    return members.length > 0 ? leafOf(setOf(members)) : alt([]);
  });
}

/**
 * The spellings of a set that are the same within the alphabet. `letters` name the class escapes that the target has.
 */
export function equalSets(
  members: points.CodePoints,
  alphabet: points.CodePoints,
  letters: string,
): CharSet[] {
  const inside = points.intersect(members, alphabet);
  const outside = points.subtract(alphabet, members);
  const escapes = ['\\w', '\\d'].filter((escape) => letters.includes(escape.charAt(1)));
  const spellings = (wanted: points.CodePoints, barred: points.CodePoints, negated: boolean): CharSet[] => [
    { negated, escapes: [], listed: bridged(wanted, barred) },
    ...escapes
      .filter((escape) => !points.overlaps(codePointsOfEscape(escape), barred))
      .map((escape) => ({
        negated,
        escapes: [escape],
        listed: bridged(points.subtract(wanted, codePointsOfEscape(escape)), barred),
      })),
  ];
  return [...spellings(inside, outside, false), ...spellings(outside, inside, true)];
}

/** Joins ranges, unless a character that must not match lies between them. */
function bridged(wanted: points.CodePoints, barred: points.CodePoints): points.CodePoints {
  return points.invert(barred).flatMap((gap): points.Span[] => {
    const inGap = points.intersect(wanted, [gap]);
    return inGap[0] ? [[inGap[0][0], inGap.at(-1)?.[1] ?? 0]] : [];
  });
}

/** Whether `.` is this set, if it leaves out `notDot`. An engine may leave out fewer of those. */
export function isDot(
  members: points.CodePoints,
  alphabet: points.CodePoints,
  notDot: string,
  isExact: boolean,
): boolean {
  const left = points.intersect(points.codePointsIn(notDot), alphabet);
  return (isExact || left.length === 0) && String(points.subtract(alphabet, members)) === String(left);
}
