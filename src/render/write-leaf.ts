import {
  boundaryAsLookarounds,
  caseSensitiveClass,
  foldsDifferently,
  mayNeedOwnBracket,
  needsOwnBracket,
  stringsAsChoice,
  withModifier,
} from '../convert/case.js';
import { convertClass, convertText } from '../convert/mode.js';
import { asChoice, isFactored } from '../convert/words.js';
import { DOT_ALL, IGNORE_CASE, loses, MULTILINE, UNICODE, type Flags } from '../engine/flags.js';
import { equivalents } from '../engine/folding.js';
import { hasPropertyOfStrings, mayHoldStrings } from '../nodes/brackets.js';
import { openMark } from '../nodes/layout.js';
import { checkLength } from '../nodes/limits.js';
import type { Assertion, Class, Leaf, Node, Numbered, Text, Words } from '../nodes/node.js';
import { spellClass, spellText } from '../nodes/spell.js';
import { parsed } from '../parse/source.js';

const LINE_BREAK = '[\\n\\r\\u2028\\u2029]';

/** A leaf's source in a whole pattern with these flags, or a tree that says the same. It binds no looser than the leaf. */
export function writeLeaf(leaf: Leaf, flags: Flags, guarded: boolean): string | Node {
  const losesCase = loses(IGNORE_CASE, leaf.flags, flags);
  switch (leaf.kind) {
    case 'text':
      return (losesCase ? foldsDifferently(leaf, flags) : hasOwnBrackets(leaf, flags))
        ? writeEachCharacter(leaf, flags)
        : writeText(leaf, flags, guarded);
    case 'class':
      return losesCase
        ? writeClassCases(leaf, flags)
        : spellClass(leaf.flags === flags ? leaf : convertClass(leaf, flags));
    case 'source':
      return leaf.flags === flags && !mayNeedOwnBracket(leaf.source, flags) ? leaf.source : parsed(leaf);
    case 'verbatim':
      return leaf.source;
    case 'words':
      return writeWords(leaf, flags);
    case 'dot':
      return loses(DOT_ALL, leaf.flags, flags) ? '[\\s\\S]' : '.';
    case 'assertion':
      return writeAssertion(leaf, flags);
    case 'numbered':
      return writeReference(leaf, flags, guarded);
    case 'open':
      // Matching with it throws. A plain copy of the source cannot, so there it matches nothing.
      return `(?!${openMark(leaf)})`;
    case 'backref':
      // Numbering has replaced each of these.
      return '(?!)';
  }
}

function writeText(leaf: Text, flags: Flags, guarded: boolean): string {
  const { raw, text } = leaf.raw === undefined ? leaf : convertText(leaf, flags);
  const joinsNext =
    raw !== undefined &&
    ((guarded && /^(?:\{|\\0\d?)$/.test(raw)) || (flags & UNICODE && !text.isWellFormed()));
  return raw === undefined || joinsNext ? spellText(text, flags) : raw;
}

function hasOwnBrackets({ text }: Text, flags: Flags): boolean {
  return mayNeedOwnBracket(text, flags) && Array.from(text).some((char) => needsOwnBracket(char, flags));
}

function writeEachCharacter(leaf: Text, flags: Flags): string {
  let source = '';
  for (const char of leaf.text) {
    const cases = flags & IGNORE_CASE ? char : equivalents(char, leaf.flags);
    source += cases !== char || needsOwnBracket(char, flags) ? `[${cases}]` : spellText(char, flags);
    checkLength(source.length);
  }
  return source;
}

function writeClassCases(leaf: Class, flags: Flags): string | Node {
  if (hasPropertyOfStrings(leaf.bracket)) return withModifier(leaf, spellClass(leaf), flags);
  return mayHoldStrings(leaf.bracket)
    ? stringsAsChoice(leaf)
    : spellClass(convertClass(caseSensitiveClass(leaf), flags));
}

function writeAssertion(leaf: Assertion, flags: Flags): string | Node {
  const spellsLines = loses(MULTILINE, leaf.flags, flags);
  switch (leaf.type) {
    // A negative lookaround would be shorter, but under `u` V8 lets it match inside a surrogate pair.
    case '^':
    case 'start':
      return spellsLines ? `(?<=^|${LINE_BREAK})` : '^';
    case '$':
    case 'end':
      return spellsLines ? `(?=$|${LINE_BREAK})` : '$';
    default:
      return foldsDifferently(leaf, flags)
        ? boundaryAsLookarounds(leaf.type === '\\B', leaf.flags)
        : leaf.type;
  }
}

/** Of groups that share a name only one takes part, and a reference to any other matches the empty text. */
function writeReference(leaf: Numbered, flags: Flags, guarded: boolean): string {
  const source = leaf.labels
    .map((label) => (typeof label === 'string' ? `\\k<${label}>` : `\\${label}`))
    .join('');
  if (loses(IGNORE_CASE, leaf.flags, flags) && foldsDifferently(leaf, flags))
    return withModifier(leaf, source, flags);
  return guarded && !source.endsWith('>') ? `(?:${source})` : source;
}

function writeWords(leaf: Words, flags: Flags): string | Node {
  const needsNodes =
    isFactored(leaf) ||
    loses(IGNORE_CASE, leaf.flags, flags) ||
    leaf.words.some((word) => mayNeedOwnBracket(word, flags));
  if (needsNodes) return asChoice(leaf);
  return leaf.words.map((word) => spellText(word, flags)).join('|');
}
