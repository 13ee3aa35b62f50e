/**
 * The `re` tag and `concat`, for a small bundle. Each gives a plain RegExp that matches as the full one's result does, or throws.
 *
 * @module regexp-algebra/mini
 */

import { build, invalidPart, itemsOf, paste, pasteAtom, toPart } from './build.js';
import { readTemplate, type Reading } from './read.js';
import { compile, isUnicode, refuse, spell } from './tokens.js';

/** What can be interpolated: text, a number, a plain RegExp, or a list of them. */
export type MiniValue = string | number | bigint | RegExp;

/** The type of {@link re}. */
export interface MiniTag {
  /** Builds the pattern. */
  (template: { readonly raw: readonly string[] }, ...values: (MiniValue | Iterable<MiniValue>)[]): RegExp;
  /** A tag with these flags. `x` ignores whitespace and comments. */
  (flags: string): MiniTag;
}

const tags = new Map<string, MiniTag>();

/** One tag for each set of flags, so that `re('i')` in a loop finds its templates read. */
function tagWith(flags: string): MiniTag {
  const known = tags.get(flags);
  if (known) return known;
  // The engine checks the flags.
  if (flags) compile('', flags);
  const templates = new WeakMap<object, Reading>();

  function tag(first: unknown, ...values: unknown[]): unknown {
    if (typeof first === 'string' && values.length === 0) return tagWith(flags + first);
    const { raw } = Object(first) as { raw?: string[] };
    if (!Array.isArray(raw) || raw.length !== values.length + 1) refuse('this template');
    const reading = templates.get(raw) ?? readTemplate(raw, flags);
    // A literal's text is frozen. Any other could change before the next call.
    if (Object.isFrozen(raw)) templates.set(raw, reading);
    return build(flags, (whole) => {
      paste(whole, reading, values, raw);
    });
  }
  tags.set(flags, tag as MiniTag);
  return tag as MiniTag;
}

/**
 * The template tag. The text is a pattern, and an interpolated value is never syntax.
 *
 * @example
 * ```js
 * re`^${'a.b'}${/(\d)\1/}$`.test('a.b11'); // => true
 * ```
 */
export const re: MiniTag = /* @__PURE__ */ tagWith('');

/**
 * The parts, one after another. A list gives its items.
 *
 * @example
 * ```js
 * concat(['/users/', /([^/]+)/]); // => /\/users\/([^/]+)/
 * ```
 */
export function concat(...given: (MiniValue | Iterable<MiniValue>)[]): RegExp {
  const parts = given.flatMap(itemsOf).map((item, at) => toPart(item, () => invalidPart(`part ${at + 1}`)));
  const flagsOfEach = parts.map((part) => (typeof part === 'string' ? '' : part.flags));
  const all = flagsOfEach.join('');
  // A string is case-sensitive, so `i` would change it.
  const ignoresCase = flagsOfEach.every((flags) => flags.includes('i'));
  const meaning = [ignoresCase && 'i', 'm', 's', all.includes('v') ? 'v' : 'u'].filter(
    (flag) => flag && all.includes(flag),
  );
  const flags = (flagsOfEach[0] ?? '').replace(/[^dgy]/g, '') + meaning.join('');
  // The full `concat` joins the halves of a character, also across an empty RegExp.
  const texts = parts.filter((part) => typeof part === 'string');
  if (isUnicode(flags) && spell(texts.join(''), flags) !== texts.map((text) => spell(text, flags)).join(''))
    refuse('a character in two strings');
  return build(flags, (whole) => {
    for (const part of parts) pasteAtom(whole, [part], { hasNeighbour: parts.length > 1 });
  });
}
