// Makes what the engine gives into what users see: shared names filled in, and helper groups gone.
// Compiled modules embed this file, so it imports no code, and spreads no iterator: Babel's loose mode breaks that.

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

/** The engine's `split` gives a piece, and then all captures, in turns. So its limit must leave room for the helpers. */
export function splitShown(plain: RegExp, text: string, limit: number | undefined, layout: Layout): string[] {
  const { helpers, groups } = layout;
  const wanted = (limit === undefined ? -1 : limit) >>> 0;
  const turns = Math.ceil(wanted / (groups + 1 - helpers.length));
  const items = plain[Symbol.split](text, Math.min(turns * (groups + 1), 0xffffffff));
  return items.filter((_, at) => !helpers.includes(at % (groups + 1))).slice(0, wanted);
}

/**
 * The standard's steps for `replace`, which call the pattern's `exec`. On Node 20 they ignore `v`, and after an empty
 * match they would step into an emoji for ever. So they get a stand-in that has `u`.
 */
export function replaceByExec(pattern: RegExp, text: string, replacement: unknown): string {
  const standIn = {
    flags: pattern.flags.replace('v', 'u'),
    global: pattern.global,
    unicode: true,
    exec: (input: string) => pattern.exec(input),
    get lastIndex() {
      return pattern.lastIndex;
    },
    set lastIndex(index) {
      pattern.lastIndex = index;
    },
  };
  const receiver = pattern.flags.includes('v') ? standIn : pattern;
  return RegExp.prototype[Symbol.replace].call(receiver, text, replacement as () => string);
}

/**
 * A replacement that means to the engine what this one means to users. Nothing, if `$` cannot say that. A function
 * takes the standard's slow steps, as under `u` Node 20's quick ones can pass it '' for a group that is unmatched.
 */
export function forEngine(replacement: unknown, layout: Layout): string | undefined {
  if (typeof replacement !== 'string' || layout.groups > 99 || /\$<[^>]*\$/.test(replacement))
    return undefined;
  const all = Array.from({ length: layout.groups + 1 }, (_, number) => number);
  const numbers = all.filter((number) => !layout.helpers.includes(number));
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
