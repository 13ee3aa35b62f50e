// The shape with which the backtracker matches one text.

import { unfolded } from '../../convert/unfold.js';
import { flagLetters, UNICODE } from '../../engine/flags.js';
import { bracketOf, hasPropertyOfStrings } from '../../nodes/brackets.js';
import { alt, concat } from '../../nodes/branches.js';
import { codePointsOf } from '../../nodes/class-contents.js';
import { characterClass, text as textLeaf } from '../../nodes/leaves.js';
import { checkConstructs } from '../../nodes/limits.js';
import type { Class, Node } from '../../nodes/node.js';
import type { Piece } from '../../nodes/piece.js';
import { spellClass } from '../../nodes/spell.js';
import { ANY_NODE } from '../../nodes/traits.js';
import { rewrite } from '../../nodes/traverse.js';
import { startsIn } from './backtracker.js';
import { Budget } from './budget.js';
import { hasUnlistedStrings } from './sets.js';
import { shapeOf, type Shape } from './shape.js';

interface Prepared {
  readonly shape: Shape;
  readonly tree: Node;
}

const known = new WeakMap<Piece, Prepared>();

/** It is the same for all texts, unless the pattern has a property of strings. */
export function shapeForText(piece: Piece, text: string): Prepared {
  const kept = known.get(piece);
  if (kept) return kept;
  checkConstructs(piece.node.size);
  const tree = rewrite(unfolded(piece.node), ANY_NODE, (node) => {
    if (node.kind === 'concat') return withWholeWords(node.items);
    return node.kind === 'class' && hasPropertyOfStrings(node.bracket) ? stringsIn(text, node) : node;
  });
  const prepared = { shape: shapeOf({ ...piece, node: tree }, new Budget(3_000_000)), tree };
  if (!hasUnlistedStrings(piece.node)) known.set(piece, prepared);
  return prepared;
}

/** The parser cuts a word at each escape. A message should show all of it. */
function withWholeWords(items: readonly Node[]): Node {
  const joined: Node[] = [];
  for (const item of items) {
    const last = joined.at(-1);
    const joins = item.kind === 'text' && last?.kind === 'text' && last.flags === item.flags;
    // Two halves of a character may have to stay apart.
    if (joins && item.text.isWellFormed() && last.text.slice(-1).isWellFormed())
      joined[joined.length - 1] = textLeaf(last.text + item.text, item.flags);
    else joined.push(item);
  }
  return concat(joined);
}

/** The engine does not list the strings of a property, but it finds those that stand in this text. */
function stringsIn(text: string, leaf: Class): Node {
  const pattern = new RegExp(spellClass(leaf), `${flagLetters(leaf.flags)}y`);
  const strings = new Set<string>();
  for (const start of startsIn(text, UNICODE)) {
    for (let rest = text.slice(start), match; rest && (match = pattern.exec(rest));) {
      strings.add(match[0]);
      rest = Array.from(match[0]).slice(0, -1).join('');
      pattern.lastIndex = 0;
    }
  }
  const longestFirst = [...strings].filter(Boolean).sort((a, b) => b.length - a.length);
  const singles = characterClass(bracketOf(codePointsOf(leaf.bracket)), UNICODE);
  const empty = pattern.test('') ? [concat([])] : [];
  return alt([...longestFirst.map((string) => textLeaf(string, UNICODE)), singles, ...empty]);
}
