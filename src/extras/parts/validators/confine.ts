// Rewrites a validator so that it sees a run of characters, and nothing around it.
//
// The end of the run is easy: no leaf may take another character, and `$` means that none of the run's follows.
// The start is not, as a character of the run may stand just before it. Mostly it is enough to know how far from
// the start a node stands. Where it is not, the field captures the run as its first group. A reference to that
// matches at the start only, since from any later place too few of the run's characters are left.

import { boundaryAsLookarounds, foldsDifferently } from '../../../convert/case.js';
import { IGNORE_CASE, MULTILINE, UNICODE } from '../../../engine/flags.js';
import { compositionError } from '../../../errors.js';
import { alt, concat, group, readsBackward, repeat, withChildren } from '../../../nodes/branches.js';
import { openReference, text } from '../../../nodes/leaves.js';
import type { Assertion, Backref, Branch, Class, Dot, Leaf, Node, Text } from '../../../nodes/node.js';
import { HALF_CHARACTER } from '../../../nodes/traits.js';
import { someNode, withoutDeadWays } from '../../analysis/queries.js';
import { widthOf, type Width } from '../../analysis/widths.js';
import { Run } from './run.js';
import type { Beginning } from './search.js';

/** How far from the start of the run a node may begin, and which way it is read. */
interface Position {
  readonly least: number;
  readonly most: number;
  readonly backward: boolean;
}

const WORD_CHARACTERS = '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ_abcdefghijklmnopqrstuvwxyz';

/** The result has an open reference to group 1 if it needs the run to be captured. */
export function confine(validator: Node, from: Beginning, run: Run, end: Node): Node {
  const wholeRun = openReference([1], undefined, 0);
  const notAtStart = group(wholeRun, 'notAhead');
  const notBeforeStart = group(concat([repeat(run.character, 1, Infinity), wholeRun]), 'notAhead');
  // A pair of surrogates is one step or two, by the mode of the whole that the field ends up in.
  const hasEvenSteps = !someNode(
    validator,
    (node) => (node.traits & HALF_CHARACTER) !== 0 || isPairWithoutMode(node),
  );

  function moved(at: Position, [least, most]: Width): Position {
    const [few, many] = hasEvenSteps || most === 0 ? [least, most] : [0, Infinity];
    // What never matches has no least width, and where it leads does not matter.
    if (few === Infinity) return at;
    if (!at.backward) return { ...at, least: at.least + few, most: at.most + many };
    return { ...at, least: Math.max(at.least - many, 0), most: Math.max(at.most - few, 0) };
  }

  function convert(node: Node, at: Position): Node {
    if ('flags' in node) return convertLeaf(node, at);
    const converted = withChildren(node, convertChildren(node, at));
    return converted.groups > 0 ? converted : withoutDeadWays(converted);
  }

  function convertChildren(node: Branch, at: Position): Node[] {
    switch (node.kind) {
      case 'alt':
        return node.items.map((item) => convert(item, at));
      case 'group':
        return [convert(node.body, { ...at, backward: readsBackward(node.type, at.backward) })];
      case 'mult': {
        const earlierRounds = repeat(node.body, 0, Math.max(node.count.max - 1, 0));
        return [convert(node.body, moved(at, widthOf(earlierRounds)))];
      }
      case 'concat': {
        let next = at;
        const converted = (at.backward ? node.items.toReversed() : node.items).map((item) => {
          const here = next;
          next = moved(here, widthOf(item));
          return convert(item, here);
        });
        return at.backward ? converted.reverse() : converted;
      }
    }
  }

  function convertLeaf(leaf: Leaf, at: Position): Node {
    switch (leaf.kind) {
      case 'assertion':
        return leaf.type.startsWith('\\') ? convertBoundary(leaf, at) : convertAnchor(leaf, at);
      case 'backref':
        checkCase(leaf, run);
        return at.backward ? concat([notBeforeStart, leaf]) : leaf;
      case 'text':
      case 'class':
      case 'dot':
        return at.backward ? stepBack(leaf, at) : run.narrow(leaf);
      default:
        return leaf;
    }
  }

  function stepBack(leaf: Text | Class | Dot, at: Position): Node {
    const [, width] = widthOf(leaf);
    if (at.least >= width) return leaf;
    if (at.most === 0) return alt([]);
    if (leaf.kind === 'text' && width > 1)
      return convert(concat(Array.from(leaf.text, (char) => text(char, leaf.flags))), at);
    // These are read from the right.
    return isPairWithoutMode(leaf) ? concat([notBeforeStart, run.narrow(leaf)]) : concat([leaf, notAtStart]);
  }

  function convertAnchor(leaf: Assertion, at: Position): Node {
    const seesLines = (leaf.flags & MULTILINE) !== 0 && run.hasLines;
    if (leaf.type === '$' || leaf.type === 'end') return seesLines ? run.endOfLine : end;
    if (at.most === 0) return concat([]);
    if (at.least > 0) return seesLines ? leaf : alt([]);
    return group(seesLines ? alt([leaf, wholeRun]) : wholeRun, 'ahead');
  }

  function convertBoundary(leaf: Assertion, at: Position): Node {
    if (at.least > 0 && run.holds(WORD_CHARACTERS, leaf.flags)) return leaf;
    return convert(boundaryAsLookarounds(leaf.type === '\\B', leaf.flags), at);
  }

  return convert(validator, { least: 0, most: from === 'start' ? 0 : Infinity, backward: false });
}

function isPairWithoutMode(node: Node): boolean {
  return node.kind === 'text' && !(node.flags & UNICODE) && /[\ud800-\udbff][\udc00-\udfff]/.test(node.text);
}

/** A reference repeats characters of the run. One that ignores case could take others, past the end. */
function checkCase({ flags }: Backref, { character }: Run): void {
  if (!(flags & IGNORE_CASE) || !foldsDifferently(character, flags | character.flags)) return;
  throw compositionError(
    'CASE_CONFLICT',
    'The validator has a backreference that ignores case, but the characters have some letter in one case only. Give them the same i and u flags.',
  );
}
