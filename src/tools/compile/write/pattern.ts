// One pattern as a literal, and its type.

import { readFileSync } from 'node:fs';
import { toPiece } from '../../../combinators/compose.js';
import { HEEDS_MARKS, toOperand } from '../../../combinators/operands.js';
import { unfolded } from '../../../convert/unfold.js';
import { codeOf } from '../../../engine/code-points.js';
import { flagLetters, HAS_INDICES, parseFlags, UNICODE, type Flags } from '../../../engine/flags.js';
import { isNative } from '../../../engine/foreign.js';
import { compositionError, typeError } from '../../../errors.js';
import { shownGroups } from '../../../nodes/hidden-groups.js';
import { mayHaveMarks, type Layout } from '../../../nodes/layout.js';
import { namesIn } from '../../../nodes/names.js';
import type { Piece } from '../../../nodes/piece.js';
import { checkClosed } from '../../../nodes/references.js';
import { spellCode } from '../../../nodes/spell.js';
import { sureGroups } from '../../../nodes/sure-groups.js';
import { readMarkedSource } from '../../../parse/marked-source.js';
import { render } from '../../../render/render.js';
import { keyCode, stringCode, type Code } from './code.js';

/** The build bundles mapped.ts, with all that it imports, into the text of one function. */
export function mapperCode(): string {
  return readFileSync(new URL('./mapped.txt', import.meta.url), 'utf8');
}

/** The typed `exec` comes first, so it wins over RegExp's, whose `groups` take any name. */
export const PATTERN_TYPE = `type Pattern<Captures, Groups = undefined, More = unknown> = {
  exec(text: string): (Captures & { index: number; input: string; groups: Groups } & More) | null;
} & RegExp;`;

export function isComposable(regexp: RegExp): boolean {
  return HEEDS_MARKS in regexp;
}

export function patternCode(regexp: RegExp, path: string): Code & { readonly isMapped: boolean } {
  checkMatchesBySource(regexp);
  const piece = isPlainCopy(regexp)
    ? readMarkedSource(regexp.source, parseFlags(regexp.flags), true).piece
    : toPiece(toOperand(regexp, () => path));
  checkClosed(piece.node);
  const { source, flags, layout } = render(piece, { unmarked: true, uniqueNames: true });
  const { source: visible, flags: letters } = visibleCopy(source, flags);
  const made = `/* @__PURE__ */ new RegExp(${stringCode(visible)}, "${letters}")`;
  const type = typeOf(piece, flags);
  // A transpiler would wrap a literal with named groups in a class of its own, which `mapped` cannot copy.
  if (layout)
    return { value: `/* @__PURE__ */ mapped(${made}, ${layoutCode(layout)})`, type, isMapped: true };
  // V8 checks a literal each time it reads the file's text, and looks up every property for that.
  const hasProperty = flags & UNICODE && /\\p\{/i.test(source.replaceAll('\\\\', ''));
  return { value: hasProperty ? made : `/${visible}/${letters}`, type, isMapped: false };
}

function layoutCode({ groups, helpers, shared }: Layout): string {
  return `{ groups: ${groups}, helpers: ${JSON.stringify(helpers)}, shared: ${JSON.stringify(shared)} }`;
}

/** Past escapes and brackets, this can only be a modifier. */
function hasModifier(source: string): boolean {
  return source.replace(/\\[^]|\[(?:\\[^]|[^\\\]])*\]/g, '_').includes('(?i:');
}

/** Where the engine cannot share a name, a plain copy says so only in its marks. The output must not depend on that. */
function isPlainCopy(regexp: RegExp): boolean {
  return isNative(regexp) && mayHaveMarks(regexp.source);
}

/** A part may have an `exec` or a `toRegExp` of its own, but a literal would then match otherwise. */
function checkMatchesBySource(regexp: RegExp): void {
  if (!isComposable(regexp)) return;
  let link: object = regexp;
  for (; !Object.hasOwn(link, HEEDS_MARKS); link = Object.getPrototypeOf(link) as object) {
    if (Object.hasOwn(link, 'exec') || Object.hasOwn(link, 'toRegExp')) {
      throw typeError(
        'OPAQUE_REGEXP',
        'Its class overrides exec or toRegExp, which a literal cannot do. Export its toRegExp().',
      );
    }
  }
}

function visibleCopy(source: string, flags: Flags): RegExp {
  if (hasModifier(source)) {
    throw compositionError(
      'CASE_CONFLICT',
      'It needs (?i:…), which Node 20 lacks. Give every part the same i and u flags.',
    );
  }
  // A file cannot hold half of a character, and a diff would not show the others.
  const visible = source.replace(
    /\\?([\p{Cc}\p{Cf}\p{Cs}\u2028\u2029])|\\[^]/gu,
    (token, hidden?: string) => {
      if (!hidden) return token;
      return (flags & UNICODE ? [hidden] : hidden.split(''))
        .map((char) => spellCode(codeOf(char), flags))
        .join('');
    },
  );
  return new RegExp(visible, flagLetters(flags));
}

function typeOf(piece: Piece, flags: Flags): string {
  const sure = sureGroups(unfolded(piece.node));
  const numbers = shownGroups(piece.node).slice(1);
  const names = [...namesIn(piece.node).keys()];
  const typesOf = (type: string): [captures: string, groups: string] => {
    const of = (group: number | string): string => (sure.has(group) ? type : `${type} | undefined`);
    const fields = names.map((name) => `${keyCode(name, 'type')}: ${of(name)}`);
    return [
      `[${[type, ...numbers.map(of)].join(', ')}]`,
      names.length > 0 ? `{ ${fields.join('; ')} }` : 'undefined',
    ];
  };
  const [captures, groups] = typesOf('string');
  if (!(flags & HAS_INDICES)) return `Pattern<${names.length > 0 ? `${captures}, ${groups}` : captures}>`;
  const [spans, namedSpans] = typesOf('[number, number]');
  return `Pattern<${captures}, ${groups}, { indices: ${spans} & { groups: ${namedSpans} } }>`;
}
