import type { Flags } from '../engine/flags.js';
import type { GroupKind, SetOperator } from './ast.js';
import type { Origin } from './origin.js';

/**
 * The tree that patterns are built from. Leaves carry the flags of the part they came from, and nothing
 * in a node depends on where it stands, so one node can be shared by any number of wholes.
 */
export type Node = Branch | Leaf;
export type Branch = Concat | Alt | Mult | Group;
export type Leaf = Text | Class | Dot | Assertion | Open | Backref | Numbered | Source | Words | Verbatim;

interface Facts {
  /** A lower bound on the length of the source. */
  readonly size: number;
  /** Levels of parentheses. */
  readonly depth: number;
  /** Capturing groups: hidden ones too, but not the helpers that the renderer adds. */
  readonly groups: number;
  /** See traits.ts. */
  readonly traits: number;
  /** The cached source, and its cache key. */
  written: string;
  writtenFor: number;
  readonly refit?: Refit;
}

/** New flags for those that a leaf has. */
export type FlagChange = (own: Flags, leaf?: Leaf) => Flags;

/** On a leaf or a group whose form was chosen for its flags. It chooses again, once those have changed. */
export type Refit = (changed: Node, change: FlagChange) => Node;

type NodeOf<Kind, Fields> = Facts & Readonly<{ kind: Kind } & Fields>;
type LeafOf<Kind, Fields = unknown> = NodeOf<Kind, { flags: Flags } & Fields>;

export type Concat = NodeOf<'concat', { items: readonly Node[] }>;
export type Alt = NodeOf<'alt', { items: readonly Node[] }>;
export type Mult = NodeOf<'mult', { body: Node; count: Count }>;
export type Group = NodeOf<'group', { body: Node; type: GroupKind; name: string | undefined } & GroupNotes>;

/** What stays with a group when its body is rewritten. */
export interface GroupNotes {
  /** A capture that only references see. It counts in `groups` and in offsets, but has no number for users. */
  readonly hidden?: boolean;
  readonly wording?: Wording;
  /** The opening to write: another engine's, or `(` for the helper of an atomic group, which `groups` does not count. */
  readonly raw?: string;
  readonly refit?: Refit;
}

/** How a group is put into words, where its source would not do. */
export interface Wording {
  /** The ready-made part that wrote this lookaround, and what for. */
  readonly maker?: { readonly call: string; readonly reason: string };
  /** How its author wrote a lookaround that a target has since rewritten. */
  readonly original?: string;
  /** What an error says in place of all that a plain group expects. */
  readonly label?: string;
  /** The text to write for a plain group. */
  readonly spelling?: string;
}

/** `raw` is the author's spelling, here and below. It is kept only if it is safe beside any other text. */
export type Text = LeafOf<'text', { text: string; raw: string | undefined }>;
export type Class = LeafOf<'class', { bracket: Bracket; raw: string | undefined; mix?: Mix }>;
export type Dot = LeafOf<'dot'>;
/** `start` and `end` are the ends of the input, whatever `m` says. */
export type Assertion = LeafOf<'assertion', { type: '^' | '$' | 'start' | 'end' | '\\b' | '\\B' }>;

/**
 * A backreference that waits for its group. It is found by `target`: a number as users count, a list of
 * numbers as `groups` counts, or a part. If the list is empty, it is found by name.
 */
export type Open = LeafOf<
  'open',
  {
    target: number | readonly number[] | Origin;
    name: string | undefined;
    /** The offsets of groups that have its name only since `withPrefix`. It does not close on those. */
    strangers?: readonly number[];
  }
>;
/** A bound backreference. Offset 0 is the last group opened before it, -1 the one before, 1 the next. */
export type Backref = LeafOf<'backref', { offsets: readonly number[]; byName: boolean }>;
/** A backreference as it is written in one whole pattern. Only the renderer makes these. */
export type Numbered = LeafOf<'numbered', { labels: readonly (number | string)[]; target: Repeated }>;
/** Source that is written as it is, under any flags. Only the passes that write one whole make these. */
export type Verbatim = LeafOf<'verbatim', { source: string; isAtom: boolean }>;

/** Source text that can be pasted under its own flags, and so is not parsed until it has to be. */
export type Source = LeafOf<'source', { source: string; isChoice: boolean }> & { parsed?: Node };
/** A choice of two or more whole strings. If they come longest first, prefixes may be factored out. */
export type Words = LeafOf<'words', { words: readonly string[]; longestFirst: boolean }> & {
  choice?: Node;
};

/** The groups that a numbered reference repeats. A helper's reference has none. */
export type Repeated = { readonly from: Backref; readonly captures: () => readonly Node[] } | undefined;

/** What the author wrote in a class whose members have flags of their own. The class is made from it. */
export interface Mix {
  readonly bracket: Bracket<Class | PartInClass>;
  readonly flags: Flags;
  /** From a `RegExpCharClass`: it is written as the set that it comes to, and not member by member. */
  readonly isSet?: boolean;
}

export type Mixed = Mix['bracket']['members'][number];

/** A pattern of one character that stands in a class. `mode` is its own, or the bracket's if that is stronger. */
export interface PartInClass {
  readonly kind: 'part';
  readonly node: Node;
  readonly mode: Flags;
}

export interface Count {
  readonly min: number;
  readonly max: number;
  readonly lazy: boolean;
  readonly raw?: string;
}

/** What stands between `[` and `]`. A template's brackets also hold `Extra` members: their interpolations. */
export interface Bracket<Extra = never> {
  readonly kind: 'bracket';
  readonly negated: boolean;
  readonly operator: SetOperator;
  readonly members: readonly (Member<Extra> | Extra)[];
}

export type Member<Extra = never> =
  | { readonly kind: 'range'; readonly from: number; readonly to: number }
  | { readonly kind: 'escape'; readonly source: string }
  /** From `\q{…}`. One character stays a string too, as some engines fold it otherwise there. */
  | { readonly kind: 'string'; readonly text: string }
  | Bracket<Extra>;
