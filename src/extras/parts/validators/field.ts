import { readMembers } from '../../../charclass/members.js';
import { compose, toPiece } from '../../../combinators/compose.js';
import { toOperands, type Operand } from '../../../combinators/operands.js';
import type { Part, Parts } from '../../../combinators/part.js';
import { foldsDifferently } from '../../../convert/case.js';
import { mayBeEmpty } from '../../../convert/widths.js';
import { codePointsIn } from '../../../engine/code-points.js';
import { IGNORE_CASE, MEANING, MODE, UNICODE, type Flags } from '../../../engine/flags.js';
import { equivalents } from '../../../engine/folding.js';
import { compositionError, typeError } from '../../../errors.js';
import { childrenOf, concat, group, repeat } from '../../../nodes/branches.js';
import { modeOfSet, setOf } from '../../../nodes/char-set.js';
import { checkConstructs } from '../../../nodes/limits.js';
import type { Node, Refit } from '../../../nodes/node.js';
import type { Piece } from '../../../nodes/piece.js';
import { checkClosed } from '../../../nodes/references.js';
import { ATOMIC_GROUP, BOUND_REFERENCE, OPEN_REFERENCE } from '../../../nodes/traits.js';
import { nodesWith } from '../../../nodes/traverse.js';
import { argument, build } from '../../../regexp/calls.js';
import type { Same } from '../../../regexp/captures.js';
import { ComposableRegExp } from '../../../regexp/composable-regexp.js';
import { publicCall } from '../../../regexp/public-call.js';
import { checkOwnExec } from '../../analysis/own-exec.js';
import { isAnchored, isLook, someNode } from '../../analysis/queries.js';
import { hasUnlistedStrings, inSingleCharacters } from '../../analysis/sets.js';
import { confine } from './confine.js';
import { Run } from './run.js';
import { searchFor } from './search.js';

/**
 * Matches the whole run of `characters` that starts where it stands, if the validator accepts that run as a text by
 * itself. It needs a `^` or a `$`. Its anchors and lookarounds see the run and nothing else. The run may be empty.
 *
 * @param characters - What `charClass` takes.
 * @example
 * ```js
 * const route = re`^/u/${field(/^(?!admin$)[a-z]+$/, /[^/]/)}/edit$`;
 * ['/u/maria/edit', '/u/admin/edit'].map((path) => route.test(path)); // => [true, false]
 * ```
 */
export function field<P extends Part>(validator: P, characters: Parts): Same<P> {
  return publicCall(
    'field',
    arguments,
    2,
    () => {
      checkOwnExec(validator, 'The validator');
      const piece = toPiece(argument(validator, 'field'));
      const members = toOperands(characters, () => 'argument 2 of field()');
      return build(fieldOf(piece, members), validator, ComposableRegExp);
    },
    'Pass the characters as one list.',
  );
}

function fieldOf(validator: Piece, characters: readonly Operand[]): Piece {
  checkClosed(validator.node);
  if (hasUnlistedStrings(validator.node)) {
    throw compositionError(
      'NOT_ONE_CHARACTER',
      'A property of strings cannot be held to some characters, as the engine does not list its strings. List them with oneOf().',
    );
  }
  const members = readMembers(characters, 'field');
  const flags = characters.reduce((all, each) => all | modeOf(each), validator.flags & MEANING);
  const run = new Run(members, flags & MODE);
  const root = inSingleCharacters({ ...validator, flags });
  checkConstructs(root.size);
  if (!someNode(root, (node) => node.kind === 'assertion' && !node.type.startsWith('\\'))) {
    throw typeError(
      'INVALID_ARGUMENT',
      'The validator has neither ^ nor $, so it would accept any run that merely contains a match. Call .anchored() on it, or pass allOf(it) to search.',
    );
  }

  const least = mayBeEmpty(root) ? 0 : 1;
  const end = least === 0 ? run.sureEnd : run.end;
  const verdict = searchFor(root, run.character, (node, from) => confine(node, from, run, end));
  const needsLead = (verdict.traits & OPEN_REFERENCE) !== 0;
  if (!needsLead && takesRunOneWay(root)) return compose([{ ...validator, flags }], () => verdict);

  const lead = group(repeat(run.character, 0, Infinity), 'capture', undefined, { hidden: true });
  const look = group(concat(needsLead ? [group(lead, 'behind'), verdict] : [verdict]), 'ahead');
  const references = nodesWith(root, BOUND_REFERENCE).flatMap(({ node }) =>
    node.kind === 'backref' ? node.flags : [],
  );
  const check = withCaseChecked(look, [...new Set(references)], run);
  const node = concat([check, repeat(run.character, least, Infinity), end]);
  return compose([{ ...validator, flags }], () => node, Number(needsLead));
}

/** A reference repeats characters of the run. One that ignores case could take others, past the end. */
function withCaseChecked(look: Node, references: readonly Flags[], run: Run): Node {
  const { character } = run;
  if (references.some((flags) => flags & IGNORE_CASE && foldsDifferently(character, flags | character.flags)))
    throw compositionError(
      'CASE_CONFLICT',
      'The validator has a backreference that ignores case, but the characters have some letter in one case only. Give them the same i and u flags.',
    );
  const refit: Refit = (changed, change) =>
    withCaseChecked(
      changed,
      references.map((flags) => change(flags)),
      run.after(change),
    );
  return references.length > 0 ? { ...look, refit } : look;
}

function modeOf(member: Operand): Flags {
  return typeof member === 'string' ? modeOfSet(setOf(codePointsIn(member))) : member.flags & UNICODE;
}

/**
 * Whether the validator can consume the run itself, with no lookahead around it. It must end where the run does. And
 * it must have only one path to get there, or the pattern could backtrack into it, for other captures and for a long
 * time.
 */
function takesRunOneWay(root: Node): boolean {
  if (root.traits & (BOUND_REFERENCE | ATOMIC_GROUP)) return false;
  return isAnchored(root, 0) && isAnchored(root, -1) && choicesIn(root) <= 1;
}

/** Given the length of the run, one quantifier of a fixed body or one list of texts can match in only one way. */
function choicesIn(node: Node): number {
  if (isLook(node)) return 0;
  if (node.kind === 'alt') return areDistinctTexts(node.items) ? 1 : Infinity;
  const inside = childrenOf(node).reduce((sum, child) => sum + choicesIn(child), 0);
  if (node.kind !== 'mult') return inside;
  return inside > 0 ? Infinity : Number(node.count.min < node.count.max);
}

/** Whether no two can match the same text, even if they ignore case. */
function areDistinctTexts(items: readonly Node[]): boolean {
  const fold = (char: string): string => equivalents(char, IGNORE_CASE | UNICODE);
  const texts = items.flatMap((item) => (item.kind === 'text' ? Array.from(item.text, fold).join() : []));
  return new Set(texts).size === items.length;
}
