// Rewrites a validator so that it sees a run of characters, and nothing around it.
//
// The end of the run is easy: no leaf may match another character, and `$` means that no character of the run follows.
// The start is harder, as such a character may stand just before the field. Mostly it is enough to know how far from
// the start a node stands. Otherwise the field's first group captures the run's characters that stand just before the
// field. The start is then the only position that is preceded by exactly that capture.
//
// No anchor is left in the result, so a later change of `m` reaches none.

import { widthOf, type Width } from '../../../convert/widths.js';
import { LINE_BREAKS } from '../../../engine/code-points.js';
import { MULTILINE, UNICODE } from '../../../engine/flags.js';
import { alt, concat, group, readsBackward, repeat, withChildren } from '../../../nodes/branches.js';
import { classOfSet, setOf } from '../../../nodes/char-set.js';
import { openReference } from '../../../nodes/leaves.js';
import type { Assertion, Branch, Class, Dot, Leaf, Node, Text } from '../../../nodes/node.js';
import { HALF_CHARACTER } from '../../../nodes/traits.js';
import { someNode, withoutDeadWays } from '../../analysis/queries.js';
import { takenApart, type Run } from './run.js';
import type { Beginning } from './search.js';

/** How far from the start of the run a node may begin, and which way it is read. */
interface Position {
  readonly least: number;
  readonly most: number;
  readonly backward: boolean;
}

/** If the result must know what stands before the run, it has an open backreference to group 1. */
export function confine(validator: Node, from: Beginning, run: Run, end: Node): Node {
  const lead = concat([group(run.character, 'notBehind'), openReference([1], undefined, 0)]);
  const notAtStart = group(lead, 'notBehind');
  const notBeforeStart = group(concat([lead, repeat(run.character, 0, Infinity)]), 'behind');
  // A pair of surrogates is one step or two, by the mode of the whole pattern that the field ends up in.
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
    if (leaf.kind === 'text' && width > 1) return convert(takenApart(leaf), at);
    // These are read from the right.
    return isPairWithoutMode(leaf) ? concat([notBeforeStart, run.narrow(leaf)]) : concat([leaf, notAtStart]);
  }

  function convertAnchor(leaf: Assertion, at: Position): Node {
    const seesLines = (leaf.flags & MULTILINE) !== 0;
    if (leaf.type === '$' || leaf.type === 'end') return seesLines ? run.endOfLine : end;
    if (at.most === 0) return concat([]);
    const befores = [...(seesLines ? [classOfSet(setOf(LINE_BREAKS))] : []), ...(at.least > 0 ? [] : [lead])];
    return withoutDeadWays(group(alt(befores), 'behind'));
  }

  function convertBoundary(leaf: Assertion, at: Position): Node {
    return at.least > 0 && run.holds(leaf) ? run.narrow(leaf) : convert(takenApart(leaf), at);
  }

  return convert(validator, { least: 0, most: from === 'start' ? 0 : Infinity, backward: false });
}

function isPairWithoutMode(node: Node): boolean {
  return node.kind === 'text' && !(node.flags & UNICODE) && /[\ud800-\udbff][\udc00-\udfff]/.test(node.text);
}
