// A literal with named groups, after Babel or SWC has rewritten it for older engines.

import type { Flags } from '../engine/flags.js';
import { engineSource, overridesMatching } from '../engine/foreign.js';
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
  const keys = Reflect.ownKeys(prototype).map(String).join();
  if (!/^constructor,(?:source,)?exec,Symbol\(Symbol\.replace\)$/.test(keys)) return false;
  try {
    return new (regexp.constructor as BabelRegExp)(/(a)/, undefined, { b: 1 }).exec('a')?.groups?.b === 'a';
  } catch {
    return false;
  }
}

/** Its names are hidden. But its `replace` hands them to a function, also for a match that we make up. */
export function readBabelRegExp(regexp: object, flags: Flags): Piece {
  // SWC's `source` is the literal as it was typed, whose flags may be gone.
  const source = engineSource(regexp) ?? '';
  const { groups } = survey(source, flags);
  const copy = new (regexp.constructor as BabelRegExp)(regexp, '');
  const names: string[] = [];
  // Of groups that share a name the first that took part shows, so those found sit out the next round.
  let found: [name: string, number: unknown][];
  do {
    const numbers = Array.from({ length: groups + 1 }, (_, at) => (names[at] ? undefined : String(at)));
    found = [];
    Object.assign(copy, { exec: () => numbers })[Symbol.replace]('', (...captures: unknown[]) => {
      found = Object.entries(captures.at(-1) as object).filter(([, number]) => number);
      return '';
    });
    for (const [name, number] of found) names[Number(number)] = name;
  } while (found.length > 0);
  let number = 0;
  const named = (token: Token): Token =>
    token.kind === 'open' && token.type === 'capture' ? { ...token, name: names[++number] } : token;
  return assemble(tokenize(source, flags).map(named), flags);
}
