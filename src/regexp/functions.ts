import * as choices from '../combinators/alt.js';
import * as references from '../combinators/backref.js';
import * as sequences from '../combinators/concat.js';
import type { GroupOptions } from '../combinators/group.js';
import * as groups from '../combinators/group.js';
import type { CountOptions } from '../combinators/mult.js';
import * as counts from '../combinators/mult.js';
import type { Operand } from '../combinators/operands.js';
import type { Part, Parts } from '../combinators/part.js';
import * as anchors from '../combinators/unanchored.js';
import { withPrefix as prefixed } from '../combinators/with-prefix.js';
import { withoutGroups as ungrouped } from '../combinators/without-groups.js';
import { construct } from '../match/construct.js';
import type { GroupKind } from '../nodes/ast.js';
import type { Piece } from '../nodes/piece.js';
import { argument, argumentList, build } from './calls.js';
import type { Choice, Counted, Grouped, Optional, Prefixed, Same, Sequence, SpeciesOf } from './captures.js';
import { ComposableRegExp, type Tag } from './composable-regexp.js';
import { tagOf } from './create-tag.js';
import { publicCall } from './public-call.js';
import { classOf, RegExpCharClass } from './regexp-char-class.js';

/**
 * The parts one after another. With none, it matches the empty text.
 *
 * @example
 * ```js
 * concat('a', /b+/, alt('c', 'd')); // => /ab+(?:c|d)/
 * concat(/ab/i, 'c'); // => /[Aa][Bb]c/
 * ```
 */
export function concat<const All extends readonly Parts[]>(...parts: All): Sequence<All> {
  return combine(sequences.concat, parts, 'concat');
}

/**
 * The first of the parts that lets the pattern match, as `|`. With none, it never matches.
 *
 * @example
 * ```js
 * alt('yes', 'no', /\d/); // => /yes|no|\d/
 * ```
 */
export function alt<const All extends readonly Parts[]>(...parts: All): Choice<All> {
  return combine(choices.alt, parts, 'alt');
}

/**
 * A choice in which the longest string wins, whatever the order. Other parts follow the strings, in order.
 *
 * @example
 * ```js
 * oneOf('in', 'int').exec('int')[0]; // => 'int'
 * ```
 */
export function oneOf<const All extends readonly Parts[]>(...parts: All): Choice<All> {
  return combine(choices.oneOf, parts, 'oneOf');
}

/**
 * The part, from `min` to `max` times. `max` may be `Infinity`.
 *
 * @example
 * ```js
 * mult('ab', 2, 5, { lazy: true }); // => /(?:ab){2,5}?/
 * ```
 */
export function mult<P extends Part, Min extends number>(
  part: P,
  min: Min,
  max: number = min,
  options?: CountOptions,
): Counted<P, Min> {
  return fromOne('mult', part, arguments, 4, (operand) => counts.mult(operand, min, max, options));
}

/**
 * The part, or nothing.
 *
 * @example
 * ```js
 * concat('http', optional('s')); // => /https?/
 * ```
 */
export function optional<P extends Part>(part: P, options?: CountOptions): Optional<P> {
  return fromOne('optional', part, arguments, 2, (operand) => counts.mult(operand, 0, 1, options));
}

/**
 * The part, any number of times.
 *
 * @example
 * ```js
 * concat(zeroOrMore(/\s/), ';'); // => /\s*;/
 * ```
 */
export function zeroOrMore<P extends Part>(part: P, options?: CountOptions): Optional<P> {
  return fromOne('zeroOrMore', part, arguments, 2, (operand) => counts.mult(operand, 0, Infinity, options));
}

/**
 * The part, at least once.
 *
 * @example
 * ```js
 * oneOrMore('ab'); // => /(?:ab)+/
 * ```
 */
export function oneOrMore<P extends Part>(part: P, options?: CountOptions): Same<P> {
  return fromOne('oneOrMore', part, arguments, 2, (operand) => counts.mult(operand, 1, Infinity, options));
}

/**
 * The part in a group, which captures unless `kind` says otherwise.
 *
 * @param options - A name, or `{ name, kind }`.
 * @example
 * ```js
 * group(/\d{4}/, 'year'); // => /(?<year>\d{4})/
 * group('px', { kind: 'notAhead' }); // => /(?!px)/
 * ```
 */
export function group<P extends Part, const Options extends string | GroupOptions = { kind: 'capture' }>(
  part: P,
  options?: Options,
): Grouped<P, Options> {
  return fromOne('group', part, arguments, 2, (operand) => groups.group(operand, options));
}

/**
 * The part as the whole input, whatever `m` says.
 *
 * @example
 * ```js
 * anchored(/a|b/); // => /^(?:a|b)$/
 * ```
 */
export function anchored<P extends Part>(part: P): Same<P> {
  return fromOne('anchored', part, arguments, 1, sequences.anchored);
}

/**
 * The part without the `^` that starts and the `$` that ends each alternative, through groups. It throws if another
 * anchor is left, or a lookaround that could read past the part's text. For such a validator, use `field` from `regexp-algebra/parts`.
 *
 * @example
 * ```js
 * unanchored(/^a$|^(b|c$)/); // => /a|(b|c)/
 * ```
 */
export function unanchored<P extends Part>(part: P): Same<P> {
  return fromOne('unanchored', part, arguments, 1, anchors.unanchored);
}

/**
 * The part with the same matches, and no captures. A group that a backreference needs stays in `source`, and
 * is hidden in results.
 *
 * @example
 * ```js
 * withoutGroups(/(?<year>\d{4})-(\d\d)/); // => /\d{4}-\d\d/
 * 'a"x"b'.split(withoutGroups(/(["'])\w\1/)); // => ['a', 'b']
 * ```
 */
export function withoutGroups<P extends Part>(part: P): SpeciesOf<P> {
  return fromOne('withoutGroups', part, arguments, 1, ungrouped);
}

/**
 * The part with a prefix before each group's name. References follow their groups, and no number changes.
 *
 * @example
 * ```js
 * withPrefix(/(?<mark>['"])\w+\k<mark>/, 'key_'); // => /(?<key_mark>['"])\w+\k<key_mark>/
 * ```
 */
export function withPrefix<P extends Part, Prefix extends string>(
  part: P,
  prefix: Prefix,
): Prefixed<P, Prefix> {
  return fromOne('withPrefix', part, arguments, 2, (operand) => prefixed(operand, prefix));
}

/**
 * The part, where `context` comes next.
 *
 * @example
 * ```js
 * followedBy(/\d+/, 'px'); // => /\d+(?=px)/
 * ```
 */
export function followedBy<P extends Part, Context extends Part>(
  part: P,
  context: Context,
): Sequence<[P, Context]> {
  return look('followedBy', part, context, arguments, 'ahead');
}

/**
 * The part, where `context` does not come next.
 *
 * @example
 * ```js
 * notFollowedBy('=', '='); // => /=(?!=)/
 * ```
 */
export function notFollowedBy<P extends Part, Context extends Part>(
  part: P,
  context: Context,
): Sequence<[P, Optional<Context>]> {
  return look('notFollowedBy', part, context, arguments, 'notAhead');
}

/**
 * The part, where `context` comes just before.
 *
 * @example
 * ```js
 * precededBy(/\d+/, '$'); // => /(?<=\$)\d+/
 * ```
 */
export function precededBy<P extends Part, Context extends Part>(
  part: P,
  context: Context,
): Sequence<[P, Context]> {
  return look('precededBy', part, context, arguments, 'behind');
}

/**
 * The part, where `context` does not come just before.
 *
 * @example
 * ```js
 * notPrecededBy('"', '\\'); // => /(?<!\\)"/
 * ```
 */
export function notPrecededBy<P extends Part, Context extends Part>(
  part: P,
  context: Context,
): Sequence<[P, Optional<Context>]> {
  return look('notPrecededBy', part, context, arguments, 'notBehind');
}

/**
 * The text that a group elsewhere in the pattern captured. Until that group is composed in, the reference is
 * open, and matching throws.
 *
 * @param which - A name; or a part, for its first group; or a group's number in the call that the
 * reference is passed to. In a template, a number means what `\1` would mean there.
 * @example
 * ```js
 * const quote = group(/['"]/);
 * concat(quote, /.+?/, backref(quote)); // => /(['"]).+?\1/
 * ```
 */
export function backref(which: Part): ComposableRegExp {
  return publicCall('backref', arguments, 1, () => construct(ComposableRegExp, references.backref(which)));
}

/**
 * One character of a set. A string gives its code points, none of them syntax. A RegExp must match one
 * character. With no members, it never matches.
 *
 * @example
 * ```js
 * charClass(/\w/, '.-'); // => /[\w.-]/
 * ```
 */
export function charClass(...members: Parts[]): RegExpCharClass {
  return publicCall('charClass', members, Infinity, () =>
    construct(RegExpCharClass, classOf(members, 'charClass')),
  );
}

/**
 * The template tag. The text is a pattern; a value in an interpolation is a part, and never syntax.
 *
 * @example
 * ```js
 * re`foo${'.*'}bar`; // => /foo\.\*bar/
 * re('ix')`^ .* ${42} $`; // => /^.*42$/i
 * ```
 */
export const re: Tag = /* @__PURE__ */ tagOf(ComposableRegExp) as Tag;

/** `given` are all the arguments of a call that takes up to `most`. */
function fromOne(
  call: string,
  part: unknown,
  given: IArguments,
  most: number,
  combinator: (operand: Operand) => Piece,
): never {
  return publicCall(call, given, most, () => build(combinator(argument(part, call)), part, ComposableRegExp));
}

function combine(combinator: (operands: Operand[]) => Piece, parts: readonly unknown[], call: string): never {
  return publicCall(call, parts, Infinity, () => {
    const [operands, [first]] = argumentList(parts, call);
    return build(combinator(operands), first, ComposableRegExp);
  });
}

function look(call: string, part: Part, context: Part, given: IArguments, kind: GroupKind): never {
  return fromOne(call, part, given, 2, (operand) =>
    groups.withLookaround(operand, argument(context, call, 2), kind),
  );
}
