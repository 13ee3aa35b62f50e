import type { Operand, Where } from '../combinators/operands.js';
import { CompositionError, describe, invalidArgument, rangeError } from '../errors.js';
import { escapesIn, isPlain, listedIn, mayHoldStrings } from '../nodes/brackets.js';
import { codeOf, codePointsIn, isOneCodePoint } from '../nodes/code-points.js';
import { equivalents } from '../nodes/engine.js';
import { DOT_ALL, UNICODE } from '../nodes/flags.js';
import { codePointsOf } from '../nodes/members.js';
import type { Class, Node } from '../nodes/node.js';
import { parsed } from '../parse/source.js';
import { caseSensitiveClass } from '../render/case.js';
import { convertClass, convertText } from '../render/mode.js';
import { pairSurrogates } from '../render/surrogates.js';
import { plainChoice } from '../render/words.js';
import { invert, setOf, union, type CharSet } from './char-set.js';

/** A string gives its code points. A pattern must match one character, and gives all that it can match. */
export function membersOf(operand: Operand, where: Where): CharSet {
  if (typeof operand === 'string') return setOf(codePointsIn(operand));
  const set = setOfNode(pairSurrogates(operand.node));
  if (set) return set;
  throw new CompositionError(
    'NOT_ONE_CHARACTER',
    `A RegExp in a class must match one character and capture nothing, but ${where()} does not. Use alt() instead.`,
  );
}

export function isOneClass(node: Node): boolean {
  return node.kind === 'source'
    ? isOneClass(parsed(node))
    : node.kind === 'class' && !mayHoldStrings(node.bracket);
}

function setOfNode(node: Node): CharSet | undefined {
  switch (node.kind) {
    case 'text':
      if (!isOneCodePoint(node.text)) return undefined;
      return setOf(codePointsIn(equivalents(convertText(node, UNICODE).text, node.flags)));
    case 'class':
      return mayHoldStrings(node.bracket) ? undefined : setOfClass(node);
    case 'dot':
      return invert(setOf(codePointsIn(node.flags & DOT_ALL ? '' : '\n\r\u2028\u2029')));
    case 'source':
      return setOfNode(parsed(node));
    case 'words':
      return setOfNode(plainChoice(node.words, node.flags));
    case 'group':
      return node.type === 'plain' ? setOfNode(node.body) : undefined;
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

export function rangeOf(from: unknown, to: unknown): CharSet {
  const [first, last] = [codeOfCharacter(from), codeOfCharacter(to)];
  if (first <= last) return setOf([[first, last]]);
  throw rangeError('INVALID_RANGE', `The range from ${describe(from)} to ${describe(to)} is out of order.`);
}

/** A digit counts as its text, as a number does everywhere. */
export function codeOfCharacter(value: unknown): number {
  const text = typeof value === 'number' || typeof value === 'bigint' ? String(value) : value;
  if (typeof text === 'string' && isOneCodePoint(text)) return codeOf(text);
  throw invalidArgument('one character', value);
}
