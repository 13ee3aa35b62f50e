// A literal with named groups, after Babel has rewritten it for older engines.

import type { Flags } from '../engine/flags.js';
import { overridesMatching } from '../engine/foreign.js';
import type { Piece } from '../nodes/piece.js';
import { assemble } from '../parse/assemble.js';
import { tokenize } from '../parse/source.js';
import { survey } from '../parse/survey.js';
import type { Token } from '../parse/tokens.js';

type BabelRegExp = new (pattern: object, flags?: string, groups?: Record<string, number>) => RegExp;

/**
 * Babel takes the names out of a literal, and puts them back in the `exec` of a small subclass. A minifier
 * renames that, so it is known by its shape and by what it does.
 */
export function isBabelRegExp(regexp: object): boolean {
  const prototype: unknown = Object.getPrototypeOf(regexp);
  if (!(prototype instanceof RegExp) || overridesMatching(regexp)) return false;
  if (Reflect.ownKeys(prototype).map(String).join() !== 'constructor,exec,Symbol(Symbol.replace)')
    return false;
  try {
    return new (regexp.constructor as BabelRegExp)(/(a)/, undefined, { b: 1 }).exec('a')?.groups?.b === 'a';
  } catch {
    return false;
  }
}

/** Its names are hidden, but a copy keeps them, also when it is compiled to a pattern that captures numbers. */
export function readBabelRegExp(regexp: object, source: string, flags: Flags): Piece {
  const { groups } = survey(source, flags);
  const copy = new (regexp.constructor as BabelRegExp)(regexp);
  // eslint-disable-next-line @typescript-eslint/no-deprecated -- nothing else changes a RegExp and keeps its identity
  copy.compile('(\\d+)?,'.repeat(groups));
  const names: string[] = [];
  // Of groups that share a name the first that took part shows, so those found sit out the next round.
  for (let isDone = false; !isDone;) {
    const numbers = Array.from({ length: groups }, (_, at) => (names[at + 1] ? ',' : `${at + 1},`));
    const found = Object.entries(copy.exec(numbers.join(''))?.groups ?? {}).filter(([, number]) => number);
    for (const [name, number] of found) names[Number(number)] = name;
    isDone = found.length === 0;
  }
  let number = 0;
  const named = (token: Token): Token =>
    token.kind === 'open' && token.type === 'capture' ? { ...token, name: names[++number] } : token;
  return assemble(tokenize(source, flags).map(named), flags);
}
