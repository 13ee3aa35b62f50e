// The types that follow group names through the combinators. Nothing here exists at run time.
//
// A pattern carries two unions: the names it has, and those among them that take part in every match.
// No type recurses over a chain or an argument list, so none can reach the compiler's depth limit.
// The class's methods return these types, and these default to the class: that circle is of types alone.

import type { Match } from '../match/match-type.js';
import type { Matcher } from '../match/matcher.js';
import type { GroupKind } from '../nodes/ast.js';
import type { ComposableRegExp } from './composable-regexp.js';

export declare const CAPTURES: unique symbol;

/**
 * A `ComposableRegExp`, or the dialect `Base`, whose group names are known to the compiler. Those in `Sure`
 * take part in every match; the rest of `Names` may not.
 *
 * @example
 * ```ts
 * const year: Pattern<'year'> = group(/\d{4}/, 'year');
 * const signed: Pattern<'sign' | 'digits', 'digits'> = concat(group('-', 'sign').optional(), group(/\d+/, 'digits'));
 * signed.exec('-12')?.groups.digits.length; // => 2
 * ```
 */
export type Pattern<Names extends string = never, Sure extends string = Names, Base = ComposableRegExp> = [
  Names,
] extends [never]
  ? Base
  : Captures<Names, Sure, Base> & Base;

/** What {@link Pattern} adds to a class: an `exec` whose `groups` are typed. */
export interface Captures<Names extends string, Sure extends string, Base> {
  /** @hidden */
  readonly [CAPTURES]: { names: Record<Names, true>; sure: Record<Sure, true>; base: Base };
  /** As `RegExp.prototype.exec`. */
  exec(text: string): Match<Names, Sure> | null;
}

/** The group names that the compiler knows a part to have. */
export type NamesOf<P> = [P] extends [{ readonly [CAPTURES]: { names: infer Names } }]
  ? Keys<P, Names>
  : never;
/** Those of a part's names that take part in every match. */
export type SureOf<P> = [P] extends [{ readonly [CAPTURES]: { sure: infer Sure } }] ? Keys<P, Sure> : never;
/** `keyof` a union is what all its members have, so a part of a union type promises no more than that. */
type Keys<P, Record> = 0 extends 1 & P ? never : [P] extends [never] ? never : keyof Record & string;

/** Every name that some member of a union may have. */
type PossibleNames<P> = P extends readonly unknown[]
  ? ItemNames<P[number]>
  : P extends Iterable<infer Item>
    ? ItemNames<Item>
    : NamesOf<P>;
type ItemNames<P> = P extends unknown ? NamesOf<P> : never;
type Unsure<P> = Exclude<PossibleNames<P>, SureOf<P>>;

/** For each part: its names, the sure ones, and those that it may have but not be sure of. */
type OfItems<Parts extends readonly unknown[]> = {
  [At in keyof Parts]: [NamesOf<Parts[At]>, SureOf<Parts[At]>, Unsure<Parts[At]>];
}[number];
/** A list of unknown length may be empty, so only a tuple promises names. */
type OfArgument<P> = [P] extends [readonly unknown[]]
  ? number extends P['length']
    ? [never, never, PossibleNames<P>]
    : true extends IsUnion<P>
      ? [never, never, PossibleNames<P>]
      : OfItems<P>
  : OfItems<[P]>;
type OfArguments<Parts extends readonly unknown[]> = number extends Parts['length']
  ? [never, never, PossibleNames<Parts[number]>]
  : { [At in keyof Parts]: OfArgument<Parts[At]> }[number];
type Column<Rows, At extends number> = Rows extends readonly unknown[] ? Rows[At] & string : never;

export type NamesIn<Parts extends readonly unknown[]> = Column<OfArguments<Parts>, 0>;
/** Of groups with one name the first keeps it, so the name is sure only if it is in each part that has it. */
export type SureIn<Parts extends readonly unknown[]> = Exclude<
  Column<OfArguments<Parts>, 1>,
  Column<OfArguments<Parts>, 2>
>;

// It tests for `Matcher`, as a test against the whole class would need this very type.
/** The class of a result, given its first part. */
export type SpeciesOf<P> = P extends { readonly [CAPTURES]: { base: infer Base } }
  ? Base
  : P extends Matcher
    ? P
    : ComposableRegExp;
type First<Parts extends readonly unknown[]> = Parts extends readonly [infer Head, ...unknown[]]
  ? Head extends readonly [infer Item, ...unknown[]]
    ? Item
    : Head
  : unknown;

export type Sequence<Parts extends readonly unknown[], P = First<Parts>> = Pattern<
  NamesIn<Parts>,
  SureIn<Parts>,
  SpeciesOf<P>
>;
export type Choice<Parts extends readonly unknown[], P = First<Parts>> = Pattern<
  NamesIn<Parts>,
  never,
  SpeciesOf<P>
>;
export type Same<P, Base = SpeciesOf<P>> = Pattern<NamesOf<P>, SureOf<P>, Base>;
export type Optional<P> = Pattern<NamesOf<P>, never, SpeciesOf<P>>;
export type Counted<P, Min> = Pattern<NamesOf<P>, 0 extends Min ? never : SureOf<P>, SpeciesOf<P>>;

export type Prefixed<P, Prefix extends string> = Pattern<
  `${Literal<Prefix>}${NamesOf<P>}`,
  `${Literal<Prefix>}${SureOf<P>}`,
  SpeciesOf<P>
>;

export type Grouped<P, Options> = Pattern<
  NamesOf<P> | NameIn<Options>,
  | NameIn<Options>
  | ([Extract<KindIn<Options>, 'notAhead' | 'notBehind'>] extends [never] ? SureOf<P> : never),
  SpeciesOf<P>
>;
type KindIn<Options> = Options extends string
  ? never
  : 'kind' extends keyof Options
    ? Options['kind'] & GroupKind
    : never;
type NameIn<Options> = [Options] extends [string]
  ? Literal<Options>
  : [Options] extends [{ name: infer Name extends string }]
    ? Literal<Name>
    : never;
/** The name, if the type allows just one. */
type Literal<Name extends string> =
  Record<symbol, never> extends Record<Name, true> ? never : true extends IsUnion<Name> ? never : Name;
type IsUnion<T, All = T> = T extends unknown ? ([All] extends [T] ? false : true) : never;
