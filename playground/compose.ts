// Turns what was typed into a pattern. A hole holds a part's name, so nothing is ever run as JavaScript.

import { re, type ComposableRegExp, type CompositionError } from 'regexp-algebra';
import type { NamedPart, State } from './state.js';
import { ESCAPE_OR_HOLE } from './syntax.js';

/** An error has its `place` in the template, if it has one. */
export function compose(state: State): ComposableRegExp {
  const { raw, used, starts } = readHoles(state);
  try {
    return re(state.flags.trim())({ raw }, ...used.map(valueOf));
  } catch (error) {
    const { position } = error as CompositionError;
    throw position
      ? Object.assign(error as Error, { place: (starts[position.chunk] ?? 0) + position.offset })
      : error;
  }
}

/** The texts between the holes, where each starts, and the part in each hole. */
export function readHoles({ template, parts }: State): {
  raw: string[];
  starts: number[];
  used: NamedPart[];
} {
  const raw: string[] = [];
  const used: NamedPart[] = [];
  const starts = [0];
  let from = 0;
  for (const { 0: token, 1: name, 2: end, index } of template.matchAll(ESCAPE_OR_HOLE)) {
    if (name === undefined) continue;
    if (!end) throw errorAt(template, index, 'This hole is never closed with }.');
    const [part, twin] = parts.filter((each) => each.name.trim() === name.trim());
    if (!part || twin) {
      throw errorAt(template, index, `${twin ? 'More than one' : 'No'} part is named "${name.trim()}".`);
    }
    raw.push(template.slice(from, index));
    used.push(part);
    starts.push((from = index + token.length));
  }
  return { raw: [...raw, template.slice(from)], starts, used };
}

export function valueOf({ name, kind, value, flags }: NamedPart): string | string[] | RegExp {
  if (kind === 'text') return value;
  if (kind === 'list') return value.split('\n').filter((line) => line !== '');
  try {
    return new RegExp(value, flags.trim());
  } catch (cause) {
    throw new Error(`In the part "${name}": ${(cause as Error).message}`, { cause });
  }
}

function errorAt(template: string, at: number, message: string): Error {
  const before = template.slice(0, at).split('\n').at(-1) ?? '';
  const [after = ''] = template.slice(at).split('\n');
  const error = new Error(`${message}\n  ${before}${after}\n  ${before.replace(/[^\t]/gu, ' ')}^`);
  return Object.assign(error, { place: at });
}
