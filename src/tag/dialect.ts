import type { Part } from '../combinators/part.js';

/** The flags that a template's text can have. Each is off unless it is `true`. */
export interface TagOptions {
  /** `g`: find every match. */
  readonly global?: boolean | undefined;
  /** `i`, for the template's text and its strings. */
  readonly ignoreCase?: boolean | undefined;
  /** `m`, for the template's text. */
  readonly multiline?: boolean | undefined;
  /** `s`, for the template's text. */
  readonly dotAll?: boolean | undefined;
  /** `y`: match only at `lastIndex`. */
  readonly sticky?: boolean | undefined;
  /** `u`: read code points. */
  readonly unicode?: boolean | undefined;
  /** `v`: read code points, and allow set operations in classes. */
  readonly unicodeSets?: boolean | undefined;
  /** `d`: give each match its `indices`. */
  readonly hasIndices?: boolean | undefined;
  /** `x`: ignore whitespace and `#` comments. */
  readonly verbose?: boolean | undefined;
}

/** What the functions of a dialect's tokens share while one text is read. */
export interface TokenContext<State extends object> {
  /** An object for the tokens' own notes. It is empty at the start of each text. */
  readonly state: Partial<State>;
  /** Throws a `REFUSED_BY_DIALECT` error with this reason, and a caret under the token. */
  readonly fail: (reason: string) => never;
}

/** `match.input` is the author's text up to the next interpolation, with U+FFFF for each interpolation before. */
type Hook<State extends object, Result> = (
  match: RegExpExecArray,
  flags: Readonly<Record<keyof TagOptions, boolean>>,
  context: TokenContext<State>,
) => Result;

/**
 * A piece of a dialect's syntax. Wherever a token of a template may start, the first in
 * {@link ComposableRegExp.tokens} that matches there takes the text, and does one of three things with it.
 * A template is read once, so its functions must depend on nothing but their arguments. `State` is the type of
 * the notes that they share, in their {@link TokenContext}.
 */
export type DialectToken<State extends object = object> = {
  /** The text of the token. It never reaches past an interpolation, and an empty match does not count. */
  readonly match: RegExp;
  /** `true` for only inside `[…]`, `false` for only outside. By default, both. */
  readonly inClass?: boolean | undefined;
  /** Returns `false` to decline, so that the next token or the standard syntax is tried. */
  readonly when?: Hook<State, boolean> | undefined;
} & (
  | {
      /** Gives a value, which stands there as if it were in an interpolation. */
      readonly read: Hook<State, Part | Iterable<Part>>;
    }
  | {
      /** Gives standard template text, which is read in place of the token. No token applies to it. */
      readonly rewrite: Hook<State, string>;
    }
  | {
      /** Why the text is refused, for the message of a `REFUSED_BY_DIALECT` error. */
      readonly refuse: string | Hook<State, string>;
    }
);
