// The pattern in the forms that people take away.

import { CompositionError, type ComposableRegExp } from 'regexp-algebra';
import { sourceFor, type TargetName } from 'regexp-algebra/targets';
import { partOf, readHoles, valueOf } from './compose.js';
import { groupLabels } from './groups.js';
import type { NamedPart, State } from './state.js';

export type Form = 'code' | 'literal' | TargetName;

/** Without `text`, the note says why there is none. */
export interface Copy {
  readonly text?: string;
  readonly note?: string;
}

/** Keywords, and what the code uses itself. */
const TAKEN = new Set(
  `arguments await break case catch class const continue debugger default delete do else enum eval export extends
  false finally for function if implements import in instanceof interface let new null package private protected
  public return static super switch this throw true try typeof var void while with yield re pattern`.split(
    /\s+/,
  ),
);

const SAFE_IN_TEMPLATE = new Map([
  ['`', '\\`'],
  ['\\', '\\ '],
]);

export function copyAs(form: Form, pattern: ComposableRegExp, state: State): Copy {
  try {
    if (form === 'code') return { text: codeOf(state) };
    return form === 'literal' ? literalOf(pattern) : { text: sourceFor(pattern, form) };
  } catch (error) {
    if (error instanceof CompositionError) return { note: error.message };
    throw error;
  }
}

function literalOf(pattern: ComposableRegExp): Copy {
  const text = String(pattern.toRegExp());
  const groups = (new RegExp(`|${pattern.source}`, pattern.flags).exec('')?.length ?? 1) - 1;
  if (groups === groupLabels(pattern).length) return { text };
  return { text, note: 'As a literal, an atomic group takes a group of its own, so the numbers differ.' };
}

function codeOf(state: State): string {
  const { raw, holes } = readHoles(state);
  const used = holes.flatMap((hole) => partOf(hole) ?? []);
  const names = new Map([...new Set(used)].map((part, at) => [part, identifierOf(part, at)]));
  const constants = Array.from(names, ([part, name]) => `const ${name} = ${valueCode(part)};\n`);
  const interpolations = holes.map((hole) => {
    const part = partOf(hole);
    // Only a comment can name a part that is not there. The name stays, as plain text.
    return part
      ? `\${${names.get(part) ?? ''}}`
      : `\\$${asTemplateText(`{${hole.name.replaceAll('$', '')}}`)}`;
  });
  const template = raw.map((text, at) => asTemplateText(text) + (interpolations[at] ?? '')).join('');
  const tag = state.flags.trim() ? `re('${state.flags.trim()}')` : 're';
  return `import { re } from 'regexp-algebra';\n\n${constants.join('')}const pattern = ${tag}\`${template}\`;`;
}

/** No name that is kept has a `$`, so the others cannot clash with one. */
function identifierOf({ name }: NamedPart, at: number): string {
  const kept = name.trim();
  return /^[\p{ID_Start}_]\p{ID_Continue}*$/u.test(kept) && !TAKEN.has(kept) ? kept : `part$${at + 1}`;
}

function valueCode(part: NamedPart): string {
  const value = valueOf(part);
  if (Array.isArray(value)) return `[${value.map((item) => JSON.stringify(item)).join(', ')}]`;
  return typeof value === 'string' ? JSON.stringify(value) : String(value);
}

/** A backtick would end the template literal, and a comment's last backslash would keep it from ending. */
function asTemplateText(text: string): string {
  return text.replace(/\\[^]?|`/g, (token) => SAFE_IN_TEMPLATE.get(token) ?? token);
}
