import { isList } from '../combinators/operands.js';
import { searchingCopy } from '../engine/copy.js';
import type { Flags } from '../engine/flags.js';
import { invalidArgument } from '../errors.js';
import { checkLength } from '../nodes/limits.js';
import type { DialectToken, TokenContext } from './dialect.js';
import { refuseByDialect } from './refusals.js';
import { asTagOptions } from './tag-flags.js';

/** The first that a token has is what it does. */
const ACTIONS = ['refuse', 'read', 'rewrite'];

/** How much text a token took, and what stands in its place. */
type Found = { readonly length: number } & ({ readonly value: unknown } | { readonly text: string });

/** Runs the first token that takes the text at a place. */
export type FindToken = (text: string, at: number, inClass: boolean, flags: Flags) => Found | undefined;

/** The tokens of a dialect, for one reading of one text. */
export function tokenFinder(tokens: readonly DialectToken[]): FindToken {
  if (typeof (tokens as Partial<unknown[]> | undefined)?.map !== 'function')
    throw invalidArgument("a list as the dialect's tokens", tokens);
  const matchers = tokens.map((token, at) => [token, stickyMatcher(token, at)] as const);
  const context: TokenContext<object> = { state: {}, fail: refuseByDialect };
  return (text, at, inClass, flags) => {
    for (const [token, matcher] of matchers) {
      matcher.lastIndex = at;
      const match = (token.inClass ?? inClass) === inClass ? matcher.exec(text) : null;
      if (!match?.[0] || match.index !== at) continue;
      const { length } = match[0];
      const args = [match, asTagOptions(flags), context] as const;
      if (token.when && !token.when(...args)) continue;
      if ('refuse' in token)
        refuseByDialect(typeof token.refuse === 'function' ? token.refuse(...args) : token.refuse);
      if ('read' in token) return { length, value: lasting(token.read(...args)) };
      const rewritten: unknown = token.rewrite(...args);
      if (typeof rewritten !== 'string')
        throw invalidArgument("a string from a token's rewrite()", rewritten);
      return { length, text: rewritten };
    }
    return undefined;
  };
}

/** A value that can be read often. An iterator gives its items only once. */
export function lasting(value: unknown): unknown {
  if (!isList(value)) return value;
  const items: unknown[] = [];
  for (const item of value) checkLength(items.push(item));
  return items;
}

function stickyMatcher(token: DialectToken, at: number): RegExp {
  const given = Object(token) as Partial<Record<string, unknown>>;
  const check = (key: string, type: string): void => {
    if (typeof given[key] !== type)
      throw invalidArgument(`a ${type} as the ${key} of the dialect's token ${at + 1}`, given[key]);
  };
  const action = ACTIONS.find((key) => key in given);
  if (!(given.match as RegExp | undefined)?.source || !action) {
    const expected = `a RegExp as match, and one of read, rewrite and refuse, in the dialect's token ${at + 1}`;
    throw invalidArgument(expected, token);
  }
  if (typeof given[action] !== 'function') check(action, action === 'refuse' ? 'string' : 'function');
  if (given.when) check('when', 'function');
  if (given.inClass) check('inClass', 'boolean');
  return searchingCopy(token.match, 'y');
}
