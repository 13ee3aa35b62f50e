import {
  alt,
  anchored,
  backref,
  charClass,
  ComposableRegExp,
  concat,
  followedBy,
  group,
  mult,
  notFollowedBy,
  notPrecededBy,
  oneOf,
  oneOrMore,
  optional,
  precededBy,
  re,
  zeroOrMore,
  type Pattern,
} from 'regexp-algebra';
import { expectTypeOf } from 'vitest';

type Maybe = string | undefined;
declare const text: string;
declare const flip: boolean;
declare const count: number;

const year = group(/\d{4}/, 'year');
const month = group(/\d\d/, { name: 'month' });

// A name is sure where its group must take part.
for (const pattern of [
  year,
  concat('x', year),
  concat(['x', year]),
  anchored(year),
  oneOrMore(year),
  mult(year, 2, 3),
]) {
  expectTypeOf(pattern.exec(text)!.groups.year).toEqualTypeOf<string>();
}
expectTypeOf(year.concat('-', month).exec(text)!.groups.month).toEqualTypeOf<string>();
expectTypeOf(year.group('outer').exec(text)!.groups.year).toEqualTypeOf<string>();
expectTypeOf(group(year, { kind: 'atomic' }).exec(text)!.groups.year).toEqualTypeOf<string>();
expectTypeOf(followedBy('x', year).exec(text)!.groups.year).toEqualTypeOf<string>();
expectTypeOf(precededBy('x', year).exec(text)!.groups.year).toEqualTypeOf<string>();
expectTypeOf(year.notFollowedBy(month).exec(text)!.groups.year).toEqualTypeOf<string>();
expectTypeOf(year.withFlags('g').withoutFlags('g').exec(text)!.groups.year).toEqualTypeOf<string>();
expectTypeOf(ComposableRegExp.from(year).exec(text)!.groups.year).toEqualTypeOf<string>();
expectTypeOf(charClass('ab').group('year').exec(text)!.groups.year).toEqualTypeOf<string>();
expectTypeOf(optional(month).group('year').exec(text)!.groups.year).toEqualTypeOf<string>();

// Elsewhere it may be undefined.
expectTypeOf(alt(year, 'x').exec(text)!.groups.year).toEqualTypeOf<Maybe>();
expectTypeOf(year.alt('x').exec(text)!.groups.year).toEqualTypeOf<Maybe>();
expectTypeOf(oneOf('x', year).exec(text)!.groups.year).toEqualTypeOf<Maybe>();
expectTypeOf(optional(year).exec(text)!.groups.year).toEqualTypeOf<Maybe>();
expectTypeOf(zeroOrMore(year).exec(text)!.groups.year).toEqualTypeOf<Maybe>();
expectTypeOf(year.mult(0, 2).exec(text)!.groups.year).toEqualTypeOf<Maybe>();
expectTypeOf(mult(year, count).exec(text)!.groups.year).toEqualTypeOf<Maybe>();
expectTypeOf(mult(year, flip ? 0 : 1, 2).exec(text)!.groups.year).toEqualTypeOf<Maybe>();
expectTypeOf(notFollowedBy('x', year).exec(text)!.groups.year).toEqualTypeOf<Maybe>();
expectTypeOf(notPrecededBy('x', year).exec(text)!.groups.year).toEqualTypeOf<Maybe>();
expectTypeOf(group(year, { kind: 'notAhead' }).exec(text)!.groups.year).toEqualTypeOf<Maybe>();
expectTypeOf(
  group(year, { kind: flip ? 'ahead' : 'notAhead' }).exec(text)!.groups.year,
).toEqualTypeOf<Maybe>();
// The first group of a name keeps it.
expectTypeOf(concat(optional(year), year).exec(text)!.groups.year).toEqualTypeOf<Maybe>();

// Names flow through holes.
expectTypeOf(re`${year}-${month}`.exec(text)!.groups).toHaveProperty('month');
expectTypeOf(re('i')`${year}?`.exec(text)!.groups.year).toEqualTypeOf<Maybe>();

// What the compiler cannot know, it does not promise.
declare const years: (typeof year)[];
expectTypeOf(concat(years).exec(text)!.groups?.year).toEqualTypeOf<Maybe>();
expectTypeOf(concat(...years).exec(text)!.groups?.year).toEqualTypeOf<Maybe>();
expectTypeOf(concat(flip ? year : month).exec(text)!.groups?.year).toEqualTypeOf<Maybe>();
expectTypeOf(concat(flip ? year : 'x').exec(text)!.groups?.year).toEqualTypeOf<Maybe>();
expectTypeOf(anchored(flip ? year : month).exec(text)!.groups?.year).toEqualTypeOf<Maybe>();
expectTypeOf(group('x', text).exec(text)!.groups?.year).toEqualTypeOf<Maybe>();
expectTypeOf(group('x', flip ? 'year' : 'month').exec(text)!.groups?.year).toEqualTypeOf<Maybe>();
expectTypeOf(group('x', `y${text}` as const).exec(text)!.groups?.year).toEqualTypeOf<Maybe>();
expectTypeOf(year.exec(text)![1]).toEqualTypeOf<Maybe>();

// Names that it cannot see stay usable.
expectTypeOf(concat(year, /(?<day>\d)/).exec(text)!.groups.day).toEqualTypeOf<Maybe>();
expectTypeOf(re`(?<day>\d)`.exec(text)!.groups?.day).toEqualTypeOf<Maybe>();

// A pattern goes wherever a RegExp does, and wherever less is asked of it.
expectTypeOf(year).toExtend<RegExp>();
expectTypeOf(year).toExtend<ComposableRegExp>();
expectTypeOf(concat(year, month)).toExtend<Pattern<'year'>>();
expectTypeOf(optional(year)).not.toExtend<Pattern<'year'>>();
expectTypeOf(month).not.toExtend<Pattern<'year'>>();
expectTypeOf(text.replace(concat(year, backref(year)), '$<year>').split(year)).toEqualTypeOf<string[]>();

// @ts-expect-error -- undefined is no part
concat(undefined);
// @ts-expect-error -- lists do not nest
concat([[/a/]]);
// @ts-expect-error -- a list is no part of mult
mult(['a'], 2);
// @ts-expect-error -- there is no such kind
group('a', { kind: 'named' });

// A fold keeps its type.
let words = alt();
for (const word of ['a', 'b']) words = words.alt(group(word, 'word'));
expectTypeOf(words).toEqualTypeOf<ComposableRegExp>();
