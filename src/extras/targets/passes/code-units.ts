// For ES5, which reads code units: a character beyond U+FFFF becomes its pair of surrogates.

import { mayBeEmpty } from '../../../convert/widths.js';
import * as points from '../../../engine/code-points.js';
import { UNICODE } from '../../../engine/flags.js';
import { alt, childrenOf, concat, group, mult } from '../../../nodes/branches.js';
import { codePointsOfSet, invert, setOf, subtract, type CharSet } from '../../../nodes/char-set.js';
import { text, verbatim } from '../../../nodes/leaves.js';
import type { Mult, Node } from '../../../nodes/node.js';
import { isLook } from '../../analysis/queries.js';
import { pairsOf, setOfPlain } from '../../analysis/sets.js';
import { unsupported, type Foreign, type Spelling } from '../target.js';
import { BEYOND_BMP, CHECKED, edgeOf, FREE, withNeighbours, type Kinds } from './neighbours.js';
import { spellLeaves, spellSet } from './spell.js';

const PAIRED = points.union([...points.SURROGATES, ...points.ASTRAL]);

export function inCodeUnits(root: Node, target: Foreign): Node {
  const { spelling, alphabet } = target;
  if (alphabet && !points.overlaps(alphabet, PAIRED)) return root;
  const tree = withNeighbours(root, (node, _, after) => {
    if (node.kind === 'text') return textInUnits(node.text, target);
    if (node.kind === 'class') return setInUnits(setOfPlain(node), spelling);
    if (node.kind === 'group' && node.type === 'notAhead' && isDot(node.body))
      return group(verbatim('.'), node.type);
    if (node.kind !== 'mult' || node.body.kind !== 'class' || !endsAtCharacter(node, after)) return undefined;
    const set = setOfPlain(node.body);
    if (!points.isSubset(PAIRED, codePointsOfSet(set))) return undefined;
    return mult(isDot(node.body) ? verbatim('.', true) : spellSet(inBmp(set), spelling), node.count);
  });
  const mayStartInPair = edgeOf(root, 'start') & (BEYOND_BMP | FREE) && startsWithDenial(root);
  return mayStartInPair ? concat([notBefore(points.TRAILS, spelling), tree]) : tree;
}

/**
 * Whether `[^"]*` and its like may match the halves of a pair one by one, because the quantifier cannot stop between
 * them.
 */
function endsAtCharacter({ count: { min, max, lazy } }: Mult, after: Kinds): boolean {
  return (
    min <= 1 && max === Infinity && !(after & BEYOND_BMP) && !(after & FREE && (lazy || after & CHECKED))
  );
}

/**
 * A search also tries the middle of a pair. Only a negative assertion can hold there and fail just before the pair.
 */
function startsWithDenial(node: Node): boolean {
  if (node.kind === 'assertion') return node.type === '\\B';
  if (isLook(node) && node.type !== 'ahead') return true;
  const children = childrenOf(node);
  const solid = node.kind === 'concat' ? children.findIndex((item) => !mayBeEmpty(item)) : -1;
  return (solid < 0 ? children : children.slice(0, solid + 1)).some(startsWithDenial);
}

function notBefore(units: points.CodePoints, spelling: Spelling): Node {
  return group(spellSet(setOf(units), spelling), 'notAhead');
}

function isDot(node: Node): boolean {
  return (
    node.kind === 'class' &&
    String(points.invert(codePointsOfSet(setOfPlain(node)))) === String(points.LINE_BREAKS)
  );
}

function textInUnits(whole: string, target: Foreign): Node {
  if (/^[\udc00-\udfff]/.test(whole))
    throw unsupported(target, 'a text that starts with a lone trail surrogate', 'Leave it out.');
  const units = whole.split(/([\ud800-\udfff])/).map((run) => spellLeaves(text(run, UNICODE), target));
  return concat(
    /[\ud800-\udbff]$/.test(whole) ? [...units, notBefore(points.TRAILS, target.spelling)] : units,
  );
}

function inBmp(set: CharSet): CharSet {
  return { ...set, listed: points.subtract(set.listed, points.ASTRAL) };
}

function setInUnits(set: CharSet, spelling: Spelling): Node {
  const members = codePointsOfSet(set);
  if (!points.overlaps(members, PAIRED)) return spellSet(byEscapes(set, members), spelling);
  const singles = inBmp(
    byEscapes(subtract(asNegation(set), setOf(PAIRED)), points.subtract(members, PAIRED)),
  );
  const pairs = pairsOf(points.intersect(members, points.ASTRAL)).map((halves) =>
    concat(halves.map((units) => unitsOf(units, spelling))),
  );
  const hasSingles = !points.isSubset(members, PAIRED);
  return alt(hasSingles ? [spellSet(singles, spelling), ...pairs] : pairs);
}

/** `\S` as `[^\s]`, which can leave out the surrogates too. */
function asNegation(set: CharSet): CharSet {
  const [only = '', another] = set.escapes;
  const isOpposite = /^\\[DSW]$/.test(only) && !another && set.listed.length === 0;
  return isOpposite ? invert({ ...set, escapes: [only.toLowerCase()] }) : set;
}

/** The set as it is, unless it names a property, whose astral members would come back when it is spelled. */
function byEscapes(set: CharSet, members: points.CodePoints): CharSet {
  return set.escapes.some((escape) => escape.length > 2) ? setOf(members) : inBmp(set);
}

function unitsOf(units: points.CodePoints, spelling: Spelling): Node {
  const unit = points.onlyMemberOf(units);
  return unit === undefined ? spellSet(setOf(units), spelling) : verbatim(spelling.code(unit), true);
}
