import type { Part } from '../combinators/part.js';
import type { GroupKind } from '../nodes/ast.js';
import type { TagOptions } from '../tag/dialect.js';
import type { NamesIn, Pattern } from './captures.js';
import type { ComposableRegExp } from './composable-regexp.js';

/** A part, or a list of parts. */
export type Parts = Part | Iterable<Part>;

/** How a count matches. By default it takes as much as it can, and gives some back if it must. */
export interface CountOptions {
  /** Take as little as possible. */
  readonly lazy?: boolean;
  /** Take as much as possible, and give nothing back. */
  readonly possessive?: boolean;
}

/** What {@link group} makes. */
export interface GroupOptions {
  /** The name of a capturing group. */
  readonly name?: string;
  /** By default `'capture'`. */
  readonly kind?: GroupKind;
}

/** A template tag. The compiler cannot see a template's text, so a name from a hole may be `undefined`. */
export interface Tag<Base = ComposableRegExp> {
  /** Builds the pattern. */
  <const Values extends readonly Parts[]>(
    template: { readonly raw: readonly string[] },
    ...values: Values
  ): Pattern<NamesIn<Values>, never, Base>;
  /** A tag with these flags. `x` is the letter for `verbose`. */
  (flags: string | TagOptions): Tag<Base>;
}
