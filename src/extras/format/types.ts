// The types of formats. Nothing here exists at run time.

import type { Part, Parts } from '../../combinators/part.js';
import type { CompositionError } from '../../errors.js';
import type { ComposableRegExp } from '../../regexp/composable-regexp.js';
import type { TagOptions } from '../../tag/dialect.js';
import type { Mismatch } from '../inspect/mismatch/report.js';

/** A part with a value. It has no state, and its functions can be passed around by themselves. */
export interface Format<Value> {
  /** The value, if the whole text matches. Otherwise it throws a {@link FormatError}. */
  readonly parse: (text: string) => Value;
  /** The same, without throwing. The place of an error is worked out when `error` is read. */
  readonly safeParse: (
    text: string,
  ) =>
    | { success: true; data: Value; error?: undefined }
    | { success: false; data?: undefined; error: FormatError };
  /** The value of the first match, or `null`. */
  readonly read: (text: string) => Value | null;
  /** The value of each match. */
  readonly readAll: (text: string) => Generator<Value, undefined>;
  /** The text with each match changed. `change` returns a string for the whole match, or the fields to rewrite. */
  readonly replace: (text: string, change: (value: Value) => string | Change<Value>) => string;
  /** A text that parses to the value. If there is none, it throws an {@link UnwritableError}. */
  readonly write: (value: Value) => string;
  /** A text that parses to the value, and differs from `text` only where the value does. */
  readonly update: (text: string, value: Value) => string;
  /** The pattern, without groups. */
  readonly toRegExp: () => ComposableRegExp;
  /** Standard Schema 1, for the libraries that take a validator. */
  readonly '~standard': {
    readonly version: 1;
    readonly vendor: string;
    /** Parses a string. Anything else is an issue. */
    readonly validate: (
      input: unknown,
    ) =>
      | { readonly value: Value; readonly issues?: undefined }
      | { readonly issues: readonly { readonly message: string; readonly path?: FormatError['path'] }[] };
    readonly types?: { readonly input: string; readonly output: Value };
  };
}

/** A `NO_MATCH` error. Only its `excerpt` holds any of the text. Where no place can be found, the keys for it are missing. */
export interface FormatError
  extends
    CompositionError,
    Pick<Mismatch, 'groups' | 'expected'>,
    Partial<Pick<Mismatch, 'index' | 'line' | 'column' | 'start'>> {
  /** The keys and indexes that lead to the field where the text goes wrong. */
  readonly path: readonly (string | number)[];
  /** The line of the text, and a caret under the place. It is not enumerable, so it stays out of logs. */
  readonly excerpt?: string;
}

/** An `UNWRITABLE` error. It holds nothing of the value. */
export interface UnwritableError extends CompositionError {
  /** The keys and indexes that lead to the value that cannot be written. */
  readonly path: readonly (string | number)[];
}

/**
 * The function that writes a value. The compiler checks it once before it has looked into `read`, while `Value` is still
 * unknown, and then any function must do.
 */
export type Write<Value, Raw> = { write(value: NoInfer<Value>): Raw }['write'];

/** The type of a format's value. For another part, it is what a field with that part has. */
export type Infer<P> = P extends {
  readonly '~standard': { readonly types?: { readonly output: infer Value } };
}
  ? Value
  : P extends string
    ? string
    : P extends Iterable<infer Item>
      ? Word<Item>
      : string;

type Word<Item> = Item extends string | number | bigint ? `${Item}` : string;

/** A list is replaced as a whole. */
type Change<Value> = Value extends readonly unknown[] ? Value : { [Key in keyof Value]?: Value[Key] };

/** For each key in some objects, a pair of the key and the type of its part. */
type Entries<Hole> = Hole extends Parts
  ? never
  : { [Key in keyof Hole & (string | number)]: [`${Key}`, Infer<Hole[Key]>] }[keyof Hole & (string | number)];

type NameOf<Key> = Key extends `${infer Name}${'?' | '*'}` ? Name : Key;
type Times<Key, Value> = Key extends `${string}*` ? Value[] : Value;

/** From an object with the keys as they were given. The `& {}` makes an editor show the result, and not this name. */
type Named<Values> = Merged<
  {
    -readonly [Key in keyof Values as Key extends `${string}?` ? never : NameOf<Key>]: Times<
      Key,
      Values[Key]
    >;
  } & {
    -readonly [Key in keyof Values as Key extends `${infer Name}?` ? Name : never]?: Values[Key] | undefined;
  }
>;
type Merged<Both> = { [Key in keyof Both]: Both[Key] } & {};

type RecordOf<Entry extends [string, unknown]> = Named<{
  [Key in Entry[0]]: Extract<Entry, [Key, unknown]>[1];
}>;

/** The {@link format} tag. */
export interface FormatTag {
  /** The text is a pattern, as in `re`. A value of the form `{ key: part }` is a field. */
  <const Holes extends readonly (Parts | Readonly<Record<string, Parts>>)[]>(
    template: { readonly raw: readonly string[] },
    ...holes: Holes
  ): Format<RecordOf<Entries<Holes[number]>>>;
  /**
   * For a pattern with named groups. Each key names one, and has a function from its text to its value.
   *
   * @typeParam Given - The type of `fields`, which the type of the value is made from.
   */
  <Given extends { readonly [Key in keyof Given]: (text: string) => unknown }>(
    part: Part,
    fields: Given & Readonly<Record<string, (text: string) => unknown>>,
  ): Format<Named<{ [Key in keyof Given]: ReturnType<Given[Key]> }>>;
  /** A tag with these flags. */
  (flags: string | TagOptions): FormatTag;
}
