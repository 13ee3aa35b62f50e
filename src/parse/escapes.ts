import { codeOf, LAST_CODE_POINT } from '../engine/code-points.js';
import { compiles } from '../engine/features.js';
import { SETS, UNICODE, VERBOSE } from '../engine/flags.js';
import type { Member } from '../nodes/node.js';
import type { Cursor } from './cursor.js';
import type { UnfilledMember } from './tokens.js';

export interface Character {
  readonly kind: 'character';
  readonly code: number;
  /** Whether the spelling can be kept: no neighbour and no group elsewhere can change how it reads. */
  readonly stable: boolean;
  /** Spelled `\u{…}` in a template without `u`, which brings that flag in. */
  readonly braced?: boolean;
}

export type Escape = Character | Extract<Member | UnfilledMember, { kind: 'escape' | 'propertyHole' }>;

/** Escapes that other engines have, and JavaScript's spelling. */
const ELSEWHERE: Readonly<Record<string, string>> = {
  e: 'escape character, write \\x1B',
  Z: 'end of input, write (?=\\n?$)',
  h: 'horizontal space, write [\\t\\p{Zs}]',
  R: 'line break, write (?:\\r\\n|[\\n-\\r\\x85\\u2028\\u2029])',
  G: 'end of the last match, use the y flag',
  Q: 'quoted text, interpolate a string',
  p: 'property, write \\p{L}',
  x: 'character, write \\u{1B}',
};

export function character(code: number, stable = true): Character {
  return { kind: 'character', code, stable };
}

/** Reads an escape that stands for one character or a set of them. The cursor is on the backslash. */
export function readEscape(cursor: Cursor, inClass: boolean): Escape {
  const start = cursor.at;
  cursor.forbidHoleAfter(/\\(?:x[\da-fA-F]?|u\{[\da-fA-F]*|u[\da-fA-F]{0,3}|[ckpP])?/y);
  const set = cursor.match(/\\[dswDSW]/y);
  if (set) return { kind: 'escape', source: set[0] };
  cursor.at++;
  if (cursor.flags & UNICODE || cursor.isTemplate) {
    if (cursor.sees(/p\{/iy)) return readProperty(cursor, start);
    if (cursor.eat('u{')) {
      const code = parseInt(cursor.match(/[\da-f]+\}/iy)?.[0] ?? '', 16);
      if (code <= LAST_CODE_POINT) return { ...character(code), braced: !(cursor.flags & UNICODE) };
      cursor.fail('\\u{…} needs a hex number up to 10FFFF.', start);
    }
  }
  return readNumeric(cursor, inClass) ?? readIdentity(cursor, inClass, start);
}

function readProperty(cursor: Cursor, start: number): Escape {
  const opening = `\\${cursor.match(/.\{(?:\w+=)?/y)?.[0] ?? ''}`;
  const hole = cursor.eatHole();
  cursor.forbidHoleAfter(/\w*/y);
  const rest = cursor.match(hole ? /\}/y : /\w+\}/y)?.[0];
  if (rest && hole) return { kind: 'propertyHole', opening, hole };
  const source = opening + (rest ?? '');
  if (rest && compiles(source, cursor.flags & SETS ? 'v' : 'u')) return { kind: 'escape', source };
  return cursor.fail(
    'Unknown Unicode property. Check its spelling and case. A property of strings also needs the v flag.',
    start,
  );
}

function readNumeric(cursor: Cursor, inClass: boolean): Character | undefined {
  const unicode = cursor.flags & UNICODE;
  const pair = unicode ? cursor.match(/u[dD][89abAB][\da-fA-F]{2}\\u[dD][c-fC-F][\da-fA-F]{2}/y) : null;
  if (pair) {
    return character(codeOf(JSON.parse(`"\\${pair[0]}"`) as string));
  }
  const hex = cursor.match(/x[\da-fA-F]{2}|u[\da-fA-F]{4}/y);
  if (hex) return character(parseInt(hex[0].slice(1), 16));
  const control = cursor.match(inClass && !unicode ? /c\w/y : /c[a-zA-Z]/y);
  if (control) return character(control[0].charCodeAt(1) % 32);
  const named = cursor.match(/[btnvfr]/y);
  if (named) return character(8 + 'btnvfr'.indexOf(named[0]));
  const octal = cursor.match(unicode ? /0(?!\d)/y : /[0-3][0-7]{0,2}|[4-7][0-7]?/y);
  // Only with a leading zero can it never be taken for a backreference.
  return octal ? character(parseInt(octal[0], 8), inClass || octal[0].startsWith('0')) : undefined;
}

function readIdentity(cursor: Cursor, inClass: boolean, start: number): Character {
  const { flags } = cursor;
  if (cursor.peek() === '') cursor.fail('A backslash ends the pattern. Write \\\\ to match one.', start);
  if (cursor.isTemplate && cursor.sees(flags & VERBOSE ? /[`#\s]/y : /`/y))
    return character(cursor.character(), false);
  // Source is as the engine took it, and JavaScriptCore takes more than the standard.
  if (cursor.isTemplate && !mayBeEscaped(cursor, inClass)) {
    const own = ELSEWHERE[cursor.peek()];
    const advice = own ? `For other engines' ${own}.` : 'Leave out the backslash.';
    cursor.fail(`This escape means nothing in JavaScript. ${advice}`, start);
  }
  // Annex B: the backslash stands for itself.
  if (!(flags & UNICODE) && cursor.peek() === 'c') return character(0x5c, false);
  if (cursor.isQuoted && cursor.sees(/\$\{/y) && !cursor.isRewritten?.(start, start + 1))
    cursor.plainBrace = cursor.at + 1;
  const stable = !cursor.sees(/[xuk89]/y);
  return character(cursor.character(), stable);
}

/** A literal without `u` would take any letter, but its author meant another engine's escape. */
function mayBeEscaped(cursor: Cursor, inClass: boolean): boolean {
  const { flags } = cursor;
  if (!(flags & UNICODE)) return !cursor.sees(/[a-z]/iy);
  return (
    cursor.sees(/[$()*+./?[-^{-}]/y) || (inClass && cursor.sees(flags & SETS ? /[-&!#%,:;<=>@`~]/y : /-/y))
  );
}

/** Whether the cursor is on a `{` after a template's `\$`, which needs no backslash in any mode. */
export function isEscapedBrace(cursor: Cursor): boolean {
  return cursor.isTemplate && cursor.sees(/\{(?<=(?<!\\)(?:\\\\)*\\\$\{)/y);
}
