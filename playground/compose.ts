// Turns what was typed into a pattern. A hole holds a part's name, so nothing is ever run as JavaScript.

import { re, type ComposableRegExp, type CompositionError } from 'regexp-algebra';
import type { NamedPart, State } from './state.js';
import { ESCAPE_OR_HOLE } from './syntax.js';

export interface Hole {
  readonly name: string;
  /** Where it starts in the template. */
  readonly index: number;
  /** The parts with that name. Outside a comment there must be just one. */
  readonly parts: readonly NamedPart[];
}

/** An error has its `place` in the template, if it has one. */
export function compose(state: State): ComposableRegExp {
  const { raw, holes, starts } = readHoles(state);
  // The tag refuses `undefined`, unless it stands in a comment.
  const values = holes.map(partOf).map((part) => (part && valueOf(part)) as string);
  try {
    return re(state.flags.trim())({ raw }, ...values);
  } catch (error) {
    const { position } = error as CompositionError;
    if (!position) throw error;
    const place = (starts[position.chunk] ?? 0) + position.offset;
    const hole = holes.find(({ index }) => index === place);
    if (!hole || partOf(hole)) throw Object.assign(error as Error, { place });
    const howMany = hole.parts.length > 0 ? 'More than one' : 'No';
    throw errorAt(state.template, place, `${howMany} part is named "${hole.name}".`);
  }
}

export function partOf({ parts }: Hole): NamedPart | undefined {
  return parts.length === 1 ? parts[0] : undefined;
}

/** The holes, the texts between them, and where each text starts. */
export function readHoles({ template, parts }: State): { raw: string[]; starts: number[]; holes: Hole[] } {
  const raw: string[] = [];
  const holes: Hole[] = [];
  const starts = [0];
  let from = 0;
  for (const { 0: token, 1: typed, 2: end, index } of template.matchAll(ESCAPE_OR_HOLE)) {
    if (typed === undefined) continue;
    if (!end) throw errorAt(template, index, 'This interpolation is never closed with }.');
    const name = typed.trim();
    raw.push(template.slice(from, index));
    holes.push({ name, index, parts: parts.filter((part) => part.name.trim() === name) });
    from = index + token.length;
    starts.push(from);
  }
  return { raw: [...raw, template.slice(from)], starts, holes };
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
