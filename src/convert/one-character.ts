import { codePointsIn, isOneCodePoint, LINE_BREAKS } from '../engine/code-points.js';
import { DOT_ALL, UNICODE } from '../engine/flags.js';
import { equivalents } from '../engine/folding.js';
import { escapesIn, isPlain, listedIn, mayHoldStrings } from '../nodes/brackets.js';
import { invert, setOf, union, type CharSet } from '../nodes/char-set.js';
import { codePointsOf } from '../nodes/class-contents.js';
import type { Class, Dot, Node } from '../nodes/node.js';
import { parsed } from '../parse/source.js';
import { caseSensitiveClass } from './case.js';
import { convertClass, convertText } from './mode.js';
import { plainChoice } from './words.js';

/** Whether a node is one character, one class or a dot. Unlike a choice of them, that matches in one way only. */
export function isOneCharacter(given: Node): boolean {
  const node = unwrapped(given);
  if (node.kind === 'class') return !mayHoldStrings(node.bracket);
  return node.kind === 'text' ? isOneCodePoint(node.text) : node.kind === 'dot';
}

/** Also for a choice, and for half of a character. */
export function takesOneCharacter(given: Node): boolean {
  const node = unwrapped(given);
  if (node.kind === 'alt') return node.items.every(takesOneCharacter);
  return isOneCharacter(node) || setOfNode(node) !== undefined;
}

export function unwrapped(node: Node): Node {
  if (node.kind === 'source') return unwrapped(parsed(node));
  return node.kind === 'group' && node.type === 'plain' ? unwrapped(node.body) : node;
}

/** All that a node matches, if that is always one character and it captures nothing. */
export function setOfNode(given: Node): CharSet | undefined {
  const node = unwrapped(given);
  switch (node.kind) {
    case 'text':
      if (!isOneCodePoint(node.text)) return undefined;
      return setOf(codePointsIn(equivalents(convertText(node, UNICODE).text, node.flags)));
    case 'class':
      return mayHoldStrings(node.bracket) ? undefined : setOfClass(node);
    case 'dot':
      return setOfDot(node);
    case 'words':
      return setOfNode(plainChoice(node.words, node.flags));
    case 'mult':
      return node.count.min === 1 && node.count.max === 1 ? setOfNode(node.body) : undefined;
    case 'alt': {
      const sets = node.items.map(setOfNode);
      return sets.every((set) => set !== undefined) ? union(sets) : undefined;
    }
    default:
      return undefined;
  }
}

function setOfClass(leaf: Class): CharSet {
  const plain = caseSensitiveClass(leaf);
  let { bracket } = convertClass(plain, plain.flags | UNICODE);
  // `[[^a]]` is how a negation is written under `v`.
  const [only] = bracket.members;
  if (!bracket.negated && bracket.members.length === 1 && only?.kind === 'bracket') bracket = only;
  if (isPlain(bracket))
    return { negated: bracket.negated, escapes: escapesIn(bracket), listed: listedIn(bracket) };
  return setOf(codePointsOf(bracket));
}

export function setOfDot({ flags }: Dot): CharSet {
  return invert(setOf(flags & DOT_ALL ? [] : LINE_BREAKS));
}
