// A template's text as the tag gets it, and the way back from there to the file.

import type { AST, Rule } from 'eslint';
import type { TemplateElement, TemplateLiteral } from 'estree';
import { SETS, VERBOSE, type Flags } from '../../engine/flags.js';
import { firstMatch } from '../../match/each-match.js';
import { HOLE } from '../../parse/cursor.js';

/** Parsers differ in what they give as `raw`, so it is taken from the file. */
function typedIn(
  { range = [0, 0], tail }: TemplateElement,
  { sourceCode }: Rule.RuleContext,
): { start: number; text: string } {
  return { start: range[0] + 1, text: sourceCode.text.slice(range[0] + 1, range[1] - (tail ? 1 : 2)) };
}

export function chunksOf({ quasis }: TemplateLiteral, context: Rule.RuleContext): string[] {
  return quasis.map((quasi) => typedIn(quasi, context).text.replace(/\r\n?/g, '\n'));
}

/** Something that a template's text has: what it is, where in the file, and whether it stands in a class. */
export interface Mark {
  readonly text: string;
  readonly range: [number, number];
  readonly isInClass: boolean;
}

/** Its escapes and POSIX classes, and under `x` its comments. In those, an interpolation is U+FFFF. */
export function marksIn({ quasis }: TemplateLiteral, flags: Flags, context: Rule.RuleContext): Mark[] {
  const typed = quasis.map((quasi) => typedIn(quasi, context));
  const text = typed.map((chunk) => chunk.text).join(HOLE);
  const marks: Mark[] = [];
  let depth = 0;
  const [inside, outside] = [/\[:\^?[a-z]+:\]|\\?[^]/y, flags & VERBOSE ? /#.*|\\?[^]/y : /\\?[^]/y];
  for (let at = 0; at < text.length;) {
    const [token = ''] = firstMatch(depth > 0 ? inside : outside, text, at) ?? [];
    if (token === '[') depth = flags & SETS ? depth + 1 : 1;
    if (token === ']' && depth > 0) depth--;
    if (token.length > 1) {
      const start = placeInFile(typed, at);
      marks.push({ text: token, range: [start, start + token.length], isInClass: depth > 0 });
    }
    // Without `v`, JavaScript ends the class at the first bracket that closes.
    if (token.startsWith('[:') && !(flags & SETS)) depth = 0;
    at += token.length;
  }
  return marks;
}

function placeInFile([first, ...rest]: readonly { start: number; text: string }[], at: number): number {
  const { start = 0, text = '' } = first ?? {};
  return at < text.length || rest.length === 0 ? start + at : placeInFile(rest, at - text.length - 1);
}

export function locationOf([from, to]: Mark['range'], { sourceCode }: Rule.RuleContext): AST.SourceLocation {
  return { start: sourceCode.getLocFromIndex(from), end: sourceCode.getLocFromIndex(to) };
}

/** The character at an error's position, or all of the interpolation that stands there. */
export function placeOf(
  { quasis }: TemplateLiteral,
  { chunk, offset }: { chunk: number; offset: number },
  context: Rule.RuleContext,
): AST.SourceLocation {
  const [quasi, next] = [quasis[chunk], quasis[chunk + 1]];
  const { start, text } = quasi ? typedIn(quasi, context) : { start: 0, text: '' };
  let at = 0;
  for (let passed = 0; passed < offset; passed++) at += text.startsWith('\r\n', at) ? 2 : 1;
  const [char = ' '] = text.slice(at, at + 2);
  const end = next && at === text.length ? typedIn(next, context).start : start + at + char.length;
  return locationOf([start + at, end], context);
}
