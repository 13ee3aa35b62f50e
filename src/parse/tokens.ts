import type { Flags } from '../engine/flags.js';
import type { GroupKind } from '../nodes/ast.js';
import type { Bracket, Count, Leaf, Open } from '../nodes/node.js';
import type { Piece } from '../nodes/piece.js';

/** Pattern text as a flat list. The lexer has checked that it is well formed. */
export type Token =
  | { readonly kind: 'leaf'; readonly leaf: Leaf }
  | { readonly kind: 'part'; readonly piece: Piece }
  | {
      readonly kind: 'reference';
      readonly to: number | string;
      readonly flags: Flags;
      readonly isMarked?: boolean;
    }
  | { readonly kind: 'count'; readonly count: Count; readonly possessive: boolean }
  /** A modifier group has no `type`: its flags are on the leaves, and nothing else is left of it. */
  | {
      readonly kind: 'open';
      readonly type: GroupKind | undefined;
      readonly name?: string;
      readonly hidden?: boolean;
      readonly isMarked?: boolean;
      readonly markedName?: string;
      readonly markedReference?: Open;
      readonly at?: number;
    }
  | { readonly kind: 'close' }
  | { readonly kind: 'or' };

export type Opening = Extract<Token, { kind: 'open' }>;

/** A place in a template that a value fills. */
export interface Hole {
  readonly kind: 'hole';
  readonly at: number;
  /** The number of the value, from 0. An implicit interpolation has none, and brings its own `value`. */
  readonly index?: number;
  readonly value?: unknown;
}

/** A token that is not known until a template has its values. */
export type Unfilled = { readonly at: number; readonly flags: Flags } & (
  | { readonly kind: 'atomHole'; readonly hole: Hole; readonly backward: boolean }
  | { readonly kind: 'groupHole' | 'referenceHole'; readonly hole: Hole }
  | { readonly kind: 'countHole'; readonly min: Bound; readonly max: Bound; readonly suffix: string }
  | { readonly kind: 'classHole'; readonly bracket: Bracket<UnfilledMember> }
);

export type Bound = number | Hole;

export type UnfilledMember =
  | Hole
  /** An end is an interpolation, or is spelled `\u{…}` in a template without `u`. */
  | {
      readonly kind: 'rangeHole';
      readonly from: Bound;
      readonly to: Bound;
      readonly braced: boolean;
      readonly at: number;
    }
  /** `\p{` or `\p{Script=`, and then an interpolation. */
  | { readonly kind: 'propertyHole'; readonly opening: string; readonly hole: Hole };

/** Source text gives only tokens that are complete. */
export type TemplateToken = Token | Unfilled;
