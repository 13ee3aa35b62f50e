// Makes what the engine gives into what users see: shared names filled in, and helper groups gone.

import { numbersBesides } from '../nodes/hidden-groups.js';
import type { Layout } from '../nodes/layout.js';

interface Captures extends Array<unknown> {
  groups?: Record<string, unknown>;
  indices?: Captures;
}

export function present(captures: Captures, layout: Layout): void {
  const { helpers, shared } = layout;
  for (const [name, numbers] of shared) {
    const number = numbers.find((each) => captures[each] !== undefined);
    if (captures.groups && number) captures.groups[name] = captures[number];
  }
  let removed = 0;
  for (let at = 1; at < captures.length; at++) {
    if (at === helpers[removed]) removed++;
    else captures[at - removed] = captures[at];
  }
  while (removed-- > 0) captures.pop();
  if (captures.indices) present(captures.indices, layout);
}

/** What the engine's `split` gives: a piece, and then all captures, in turns. */
export function withoutHelpers(items: readonly string[], { helpers, groups }: Layout): string[] {
  return items.filter((_, at) => !helpers.includes(at % (groups + 1)));
}

/**
 * A replacement that means to the engine what this one means to users. Nothing, if `$` cannot say that. A function
 * takes the standard's slow steps, as under `u` Node 20's quick ones can pass it '' for a group that is unmatched.
 */
export function forEngine(replacement: unknown, layout: Layout): string | undefined {
  if (typeof replacement !== 'string' || layout.groups > 99 || /\$<[^>]*\$/.test(replacement))
    return undefined;
  const numbers = numbersBesides(layout.helpers, layout.groups);
  const spell = (number: number): string => `$${String(number).padStart(2, '0')}`;
  // Of groups that share a name, only one takes part.
  const spellShared = (name?: string): string | undefined =>
    layout.shared
      .find(([each]) => each === name)?.[1]
      .map(spell)
      .join('');
  return replacement.replace(
    /\$(?:\$|<(.*?)>|(\d)(\d?))/g,
    (token, name?: string, first?: string, second?: string) => {
      if (!first) return spellShared(name) ?? token;
      // `$12` is group 1 and then a digit, unless there is a group 12.
      const both = numbers[Number(token.slice(1))];
      const number = both ?? numbers[Number(first)];
      return number ? spell(number) + (both ? '' : (second ?? '')) : `$${token}`;
    },
  );
}
