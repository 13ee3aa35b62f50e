// A template's text as the tag gets it, and the way back from there to the file.

import type { AST, Rule } from 'eslint';
import type { TemplateElement, TemplateLiteral } from 'estree';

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
  const { sourceCode } = context;
  return { start: sourceCode.getLocFromIndex(start + at), end: sourceCode.getLocFromIndex(end) };
}
