// Pasted text as a template. It is offered only if the library reads both as the same pattern.

import { codeOf } from '../../engine/code-points.js';
import { compiles } from '../../engine/features.js';
import { ComposableRegExp, re } from '../../index.js';
import { isVisible, spellCode } from '../../nodes/spell.js';
import type { Hole } from './pasted.js';

/** Stand-ins that show where a paste and a hole differ: before a count, in a class, beside a bar or a reference. */
const PASTED = { text: 'x-z', list: 'xy|z', part: '(x)y' };

/** The texts between the holes. `flags` are those that the call may have. */
export function asTemplate(
  pieces: readonly (string | Hole)[],
  flags: readonly string[],
): string[] | undefined {
  const texts = [''];
  for (const piece of pieces) texts.push(typeof piece === 'string' ? (texts.pop() ?? '') + piece : '');
  const chunks = texts.map(quoted);
  const source = pieces.map((piece) => (typeof piece === 'string' ? piece : PASTED[piece.kind])).join('');
  const possible = flags.filter((each) => compiles(source, each));
  const isSame = (each: string): boolean => {
    const values = { text: PASTED.text, list: PASTED.list.split('|'), part: new RegExp(PASTED.part, each) };
    const built = re(each)(
      { raw: chunks },
      ...pieces.flatMap((piece) => (typeof piece === 'string' ? [] : [values[piece.kind]])),
    );
    return JSON.stringify(built.ast) === JSON.stringify(new ComposableRegExp(source, each).ast);
  };
  try {
    return possible.length > 0 && possible.every(isSame) ? chunks : undefined;
  } catch {
    return undefined;
  }
}

/** Source as it can stand between backticks, on one line. */
function quoted(source: string): string {
  return source.replace(/\$\{|\\?[^]/gu, (token, at: number) => {
    // In a template, `\${` would be no count, and `${` would be a hole.
    if (token === '${') return '$\\{';
    if (source.startsWith('\\${', at)) return '\\x24';
    const char = Array.from(token).at(-1) ?? '';
    if (char === '`') return '\\`';
    return isVisible(char) || char.length > 1 ? token : spellCode(codeOf(char), 0);
  });
}
