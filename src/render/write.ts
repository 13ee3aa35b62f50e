import { MEANING, type Flags } from '../nodes/flags.js';
import { checkLength } from '../nodes/limits.js';
import type { Count, Group, Node } from '../nodes/node.js';
import { parsed } from '../parse/source.js';
import { isAtom, isChoice } from './binding.js';
import { factored } from './words.js';
import { writeLeaf } from './write-leaf.js';

/** A fold would keep a copy of each step's source if long texts were remembered too. */
const LONGEST_REMEMBERED = 1000;
const BEFORE_DIGIT = MEANING + 1;

const OPENINGS: Readonly<Record<Group['type'], string>> = {
  capture: '(',
  helper: '(',
  plain: '(?:',
  atomic: '(?>',
  ahead: '(?=',
  notAhead: '(?!',
  behind: '(?<=',
  notBehind: '(?<!',
};

/**
 * The source of a numbered tree, in a whole with these flags. `beforeDigit` says that a digit follows,
 * which would become part of `\1`, `\0` or `{`.
 */
export function write(node: Node, flags: Flags, beforeDigit = false): string {
  const question = beforeDigit ? flags | BEFORE_DIGIT : flags;
  if (node.writtenFor === question) return node.written;
  let source = '';
  switch (node.kind) {
    case 'concat':
      // From the right, so that each item knows what follows it.
      for (let at = node.items.length, item; (item = node.items[--at]);) {
        const text = isChoice(item) ? `(?:${write(item, flags)})` : write(item, flags, beforeDigit);
        beforeDigit = text.charAt(0) >= '0' && text.charAt(0) <= '9';
        source = text + source;
        checkLength(source.length);
      }
      break;
    case 'alt':
      source = node.items.length > 0 ? '' : '[]';
      for (let at = 0, item; (item = node.items[at]); at++) {
        source += at > 0 ? `|${write(item, flags)}` : write(item, flags);
        checkLength(source.length);
      }
      break;
    case 'mult':
      source = write(node.body, flags);
      source = (isAtom(node.body, flags) ? source : `(?:${source})`) + writeCount(node.count);
      break;
    case 'group':
      source = `${node.name === undefined ? OPENINGS[node.type] : `(?<${node.name}>`}${write(node.body, flags)})`;
      break;
    case 'source':
      source = node.flags === flags ? node.source : write(parsed(node), flags, beforeDigit);
      break;
    case 'words':
      source = write(factored(node), flags, beforeDigit);
      break;
    default: {
      const written = writeLeaf(node, flags, beforeDigit);
      source = typeof written === 'string' ? written : write(written, flags);
    }
  }
  if (source.length <= LONGEST_REMEMBERED || 'flags' in node) {
    node.written = source;
    node.writtenFor = question;
  }
  return source;
}

function writeCount({ min, max, lazy, raw }: Count): string {
  return (raw ?? spellCount(min, max)) + (lazy ? '?' : '');
}

function spellCount(min: number, max: number): string {
  if (max === Infinity) return min === 0 ? '*' : min === 1 ? '+' : `{${min},}`;
  return min === max ? `{${min}}` : min === 0 && max === 1 ? '?' : `{${min},${max}}`;
}
