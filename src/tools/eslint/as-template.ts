// Pasted text as a template. It is offered only if the library reads both as the same pattern.

import type { Parts } from '../../combinators/part.js';
import { codeOf } from '../../engine/code-points.js';
import { compiles } from '../../engine/features.js';
import { ComposableRegExp, re } from '../../index.js';
import { mayHaveMarks } from '../../nodes/layout.js';
import { isVisible, spellCode } from '../../nodes/spell.js';
import type { Hole } from './pasted.js';

/** Stand-in values that show where pasting and interpolating differ: before a quantifier, in a class, beside a `|`. */
const PASTED = { text: 'x-z', list: 'xy|z' };

export interface Rewrite {
  /** The texts between the interpolations. */
  readonly chunks: readonly string[];
  /** The flags that the parts must be given, to be read as they were when pasted. */
  readonly added: string;
}

/** `flags` are those that the call may have. */
export function asTemplate(
  pieces: readonly (string | Hole)[],
  flags: readonly string[],
): Rewrite | undefined {
  const texts = [''];
  for (const piece of pieces) texts.push(typeof piece === 'string' ? (texts.pop() ?? '') + piece : '');
  const chunks = texts.map(quoted);
  const source = pieces.map(pastedText).join('');
  const values = pieces.flatMap((piece) => (typeof piece === 'string' ? [] : [valueOf(piece)]));
  const possible = flags.filter((each) => compiles(source, each));
  const isSame = (each: string, added: string): boolean => {
    try {
      const built = re(each)({ raw: chunks }, ...values).withFlags(added);
      const pasted = new ComposableRegExp(source, each);
      return built.flags === pasted.flags && JSON.stringify(built.ast) === JSON.stringify(pasted.ast);
    } catch {
      return false;
    }
  };
  // A program may paste source that has one of our marks, which only a plain RegExp ignores.
  if (possible.length === 0 || mayHaveMarks(source)) return undefined;
  const choices = ['', possible[0]?.replace(/[dgy]/g, '') ?? ''];
  const added = choices.find((choice) => possible.every((each) => isSame(each, choice)));
  return added === undefined ? undefined : { chunks, added };
}

function pastedText(piece: string | Hole): string {
  if (typeof piece === 'string') return piece;
  return piece.kind === 'part' ? piece.pattern.source : PASTED[piece.kind];
}

function valueOf(hole: Hole): Parts {
  if (hole.kind === 'part') return hole.pattern;
  return hole.kind === 'list' ? PASTED.list.split('|') : PASTED.text;
}

/** Source as it can stand between backticks, on one line. */
function quoted(source: string): string {
  return source.replace(/\$\{|\\?[^]/gu, (token, at: number) => {
    // In a template, `\${` would be no quantifier, and `${` would be an interpolation.
    if (token === '${') return '$\\{';
    if (source.startsWith('\\${', at)) return '\\x24';
    const char = Array.from(token).at(-1) ?? '';
    if (char === '`') return '\\`';
    return isVisible(char) || char.length > 1 ? token : spellCode(codeOf(char), 0);
  });
}
