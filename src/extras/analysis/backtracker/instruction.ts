import type { CodePoints } from '../../../engine/code-points.js';
import type { Shape } from '../shape.js';
import { ANYTHING, NOTHING, tableOf, type Starts } from './starts.js';

/** 1 reads forwards, and -1 backwards, as a lookbehind does. */
export type Direction = 1 | -1;

/** Each instruction goes on to `next`. A test that fails goes to `other`, which most often is `fail`. */
export type Kind =
  /** Takes one character of `set`. */
  | 'take'
  /** Takes all the characters of `set` that follow, and gives them back one by one. */
  | 'span'
  /** Takes one character, and goes to its entry in `cases`. */
  | 'switch'
  /** Takes a string of a Unicode property. */
  | 'strings'
  /** Takes the text of a group again. */
  | 'reference'
  /** Tests the neighbouring character, or both of them. */
  | 'check'
  | 'boundary'
  /** Tries `next`, and later `other`. */
  | 'fork'
  /** Stands where paths meet, and fails if it has been here at this index. */
  | 'join'
  /** These go on the trail: the ends of a group, and the start of a repetition, which clears its groups. */
  | 'open'
  | 'close'
  | 'clear'
  /** These enclose a repetition that is rejected if it matches the empty text. */
  | 'enter'
  | 'leave'
  /** These run `body` up to its `end`, and keep only its first match. */
  | 'look'
  | 'atomic'
  | 'end'
  /** Tells a client where the path is. Only a program for that client has any. */
  | 'watch'
  | 'fail'
  | 'match';

const NO_CHARACTERS = tableOf(NOTHING);

/** One class for all kinds, so that the matcher's loop sees objects of one layout. */
export class Instruction {
  readonly id: number;
  readonly kind: Kind;
  next: Instruction;
  other: Instruction;
  body: Instruction;
  direction: Direction = 1;
  /** The characters at which a path from here can go on. */
  starts: Starts = ANYTHING;
  /** The same as a table, if some instruction asks before it comes here. */
  guard: Uint8Array = NO_CHARACTERS;
  set: CodePoints = [];
  /** The ASCII members of `set`, as a table. */
  members: Uint8Array = NO_CHARACTERS;
  cases: ReadonlyMap<number, Instruction> | undefined = undefined;
  isNegated = false;
  /** Whether it is in the body of a lookaround or an atomic group. */
  isInner = false;
  /** Whether a `span` can ever gain by giving back. */
  givesBack = true;
  /** A row of the memo, a group, or a site. A `clear` has the groups from `number` to `last`. */
  number = 0;
  last = 0;
  shape: Shape | undefined = undefined;

  constructor(id: number, kind: Kind, next?: Instruction, other?: Instruction) {
    this.id = id;
    this.kind = kind;
    this.next = next ?? this;
    this.other = other ?? this;
    this.body = this;
  }
}

/** The shapes around a place in the pattern, the innermost first. A quantifier counts only past its minimum. */
export interface Ancestry {
  readonly shape: Shape;
  readonly outer: Ancestry | undefined;
}

/** A test that is watched. A `switch` has many shapes. */
export interface Site {
  readonly test: Instruction;
  readonly shapes: readonly Shape[];
  readonly ancestry: Ancestry | undefined;
}

export interface Program {
  /** By `id`. */
  readonly instructions: readonly Instruction[];
  readonly first: Instruction;
  /** How many rows the memo has. */
  readonly rows: number;
  readonly sites: readonly Site[];
  /** The groups that backreferences repeat, in order. */
  readonly referenced: readonly number[];
  readonly isUnicode: boolean;
}
