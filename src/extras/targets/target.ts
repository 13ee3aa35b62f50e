import type { CodePoints } from '../../engine/code-points.js';
import type { Flags } from '../../engine/flags.js';
import { compositionError, CompositionError } from '../../errors.js';
import type { Node } from '../../nodes/node.js';

/** What an engine has, and how it spells things. The passes work out the rest, or refuse. */
export type Target = Modern | Foreign;

/** Today's ECMAScript under one fixed flag. The renderer needs little help with that. */
export interface Modern {
  readonly title: string;
  readonly mode: Flags;
  readonly alphabet?: CodePoints;
}

export interface Foreign {
  readonly title: string;
  readonly spelling: Spelling;
  /** The caller's promise that every text is made of these characters. */
  readonly alphabet?: CodePoints;
  /** Only yes or no is asked. So groups capture nothing, and a lookaround may become text that is consumed. */
  readonly onlyTests?: boolean;
  readonly lookahead: boolean;
  /** `fixed` looks back by one length only. */
  readonly lookbehind: 'any' | 'fixed' | 'none';
  /** Whether a lookbehind may hold no lookahead and no atomic group. See plain-lookbehinds.ts. */
  readonly plainLookbehinds?: boolean;
  /** Whether each alternative under a quantifier must be more than an assertion. */
  readonly noCountedAssertions?: boolean;
  readonly atomicGroups: boolean;
  /**
   * How backreferences work. In all but `ecmascript`, one fails if its group is unmatched. `conditional` can test for
   * that, with `(?(1)…)`, and `plain` cannot. `sequential` tries one division of the text for each item of a sequence,
   * and allows no groups or backreferences in lookarounds.
   */
  readonly references: 'ecmascript' | 'conditional' | 'plain' | 'sequential' | 'none';
  /**
   * What becomes of a repetition that matches the empty text. ECMAScript rejects it, and backtracks. `harmless` is for
   * an engine that does the same, or only says yes or no. `endsAnyCount` ends the quantifier even below its minimum.
   */
  readonly emptyRound: 'harmless' | 'endsCount' | 'endsAnyCount' | 'unpredictable';
  readonly limits: Limits;
  /** Whether a large class can be written once at the end, and called by its number. */
  readonly subroutines?: boolean;
  /** The inline options that a pattern must start with. */
  readonly options?: (root: Node) => string;
  /** A last pass, for what is odd about this engine alone. */
  readonly finish?: (root: Node, target: Foreign) => Node;
}

export interface Spelling {
  /** A character by its number. */
  readonly code: (code: number) => string;
  /** The letters of those class escapes, such as `\d`, that mean what they mean here. */
  readonly escapes: string;
  readonly anyCharacter: string;
  readonly noCharacter: string;
  /** The start of the input. By default `^`. */
  readonly start?: string;
  /** The end of the input, and not the place before a last newline. */
  readonly end: string;
  /** `\b` and `\B` by ASCII word characters, if the engine has them. */
  readonly boundaries?: readonly [string, string];
  /** What `.` leaves out. It is only written where the alphabet makes that the same. */
  readonly notDot: string;
  /** Shorter spellings that mean the same on texts of ASCII. */
  readonly inAscii?: Partial<Pick<Spelling, 'escapes' | 'boundaries'>>;
  /** Characters that need a backslash besides the usual, in a class and outside. */
  readonly alsoEscaped?: string;
  /** Characters that a class lists by themselves, and never as the start of a range. */
  readonly listed?: CodePoints;
  /** A character that is always written by its number. */
  readonly coded?: string;
  /** A backreference. By default a backslash and the number. */
  readonly reference?: (number: number) => string;
  /** A backreference that matches the empty text if its group is unmatched. By default `(?(1)\1)`. */
  readonly referenceIfSet?: (number: number) => string;
  /** The opening of a group in which a backreference ignores the case of ASCII letters, and of no others. */
  readonly asciiCaseless?: string;
  /** Without this, names are left out. */
  readonly names?: {
    readonly opening: (name: string) => string;
    /** Whether a name may have letters beyond ASCII. */
    readonly anyLetters?: boolean;
    /** Whether a name may not hold `_`. */
    readonly onlyAlphanumeric?: boolean;
    /** In bytes of UTF-8. */
    readonly longest?: number;
    readonly mayBeShared?: boolean;
  };
  /** Whether a text can hold half of a surrogate pair. UTF-8 cannot. */
  readonly hasSurrogates: boolean;
}

export interface Limits {
  readonly depth?: number;
  readonly count?: number;
  /** Whether `count` limits the product of nested quantifiers. */
  readonly countsMultiply?: boolean;
  readonly groups?: number;
  readonly reference?: number;
  /** The characters that one lookbehind takes. */
  readonly behind?: number;
  /** The alternatives in all lookbehinds together. */
  readonly branchesBehind?: number;
  /** The most characters on one path through the pattern, with its quantifiers written out. */
  readonly way?: number;
  /** The same, where a text or a quantifier of one character is one step. */
  readonly steps?: number;
  readonly size?: Size;
}

/** A generous estimate of the compiled program, in the engine's own units. */
export interface Size {
  readonly most: number;
  readonly ofSet: (members: CodePoints) => number;
  /** The cost of a group, an alternative, an assertion or a quantifier. */
  readonly ofStep: number;
  /** Whether a quantifier of one character is a loop, and not that many copies. */
  readonly loopsCharacters?: boolean;
  /** Where items in a row may be empty, each is linked to all that follow. This is the weight of a link. */
  readonly ofLink?: number;
}

export function unsupported({ title }: Target, construct: string, wayOut: string): CompositionError {
  return compositionError('UNSUPPORTED_BY_TARGET', `${title} cannot express ${construct}. ${wayOut}`);
}

export function hex(code: number, digits = 1): string {
  return code.toString(16).toUpperCase().padStart(digits, '0');
}

/** `\xE9` and `\x{20AC}`, as most engines have it. */
export function bracedCode(code: number): string {
  return code > 0xff ? `\\x{${hex(code)}}` : `\\x${hex(code, 2)}`;
}
