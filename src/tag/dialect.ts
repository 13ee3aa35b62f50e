import type { Part } from '../combinators/part.js';

/** The flags that a template's text can have. Each is off unless it is `true`. */
export interface TagOptions {
  /** `g`: find every match. */
  readonly global?: boolean;
  /** `i`, for the template's text and its strings. */
  readonly ignoreCase?: boolean;
  /** `m`, for the template's text. */
  readonly multiline?: boolean;
  /** `s`, for the template's text. */
  readonly dotAll?: boolean;
  /** `y`: match only at `lastIndex`. */
  readonly sticky?: boolean;
  /** `u`: read code points. */
  readonly unicode?: boolean;
  /** `v`: read code points, and allow set operations in classes. */
  readonly unicodeSets?: boolean;
  /** `d`: give each match its `indices`. */
  readonly hasIndices?: boolean;
  /** `x`: ignore whitespace and `#` comments. */
  readonly verbose?: boolean;
}

/**
 * A piece of a dialect's syntax. Wherever a token of a template may start, the first in
 * {@link ComposableRegExp.tokens} that matches there takes the text, and does one of three things with it.
 * A template is read once, so `read` and `rewrite` must depend on nothing but their arguments.
 */
export type DialectToken = {
  /** The text of the token. It never reaches past a hole, and an empty match does not count. */
  readonly match: RegExp;
  /** `true` for only inside `[…]`, `false` for only outside. By default, both. */
  readonly inClass?: boolean;
} & (
  | {
      /** Gives a value, which stands there as if it were in a hole. */
      readonly read: (match: RegExpExecArray, flags: Required<TagOptions>) => Part | Iterable<Part>;
    }
  | {
      /** Gives standard template text, which is read in place of the token. No token applies to it. */
      readonly rewrite: (match: RegExpExecArray, flags: Required<TagOptions>) => string;
    }
  | {
      /** Why the text is refused, for the message of a `REFUSED_BY_DIALECT` error. */
      readonly refuse: string;
    }
);
