/**
 * Build regular expressions from parts. Inside a composed pattern, every part matches just what it matches alone, or
 * the call throws a clear error.
 *
 * @module regexp-algebra
 */

export type { GroupOptions } from './combinators/group.js';
export type { CountOptions } from './combinators/mult.js';
export type { Part, Parts, RegExpConvertible } from './combinators/part.js';
export { CompositionError, type ErrorCode } from './errors.js';
export type { Match } from './match/match-type.js';
export type { AstMember, AstNode, GroupKind, SetOperator } from './nodes/ast.js';
// The compiler must be able to name all of these, to write the declarations of a user's own patterns.
export type { Captures, NamesOf, Pattern, SpeciesOf, SureOf } from './regexp/captures.js';
export { ComposableRegExp, type DialectTag, type Tag } from './regexp/composable-regexp.js';
export { escape } from './regexp/escape.js';
export {
  alt,
  anchored,
  backref,
  charClass,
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
  unanchored,
  withoutGroups,
  withPrefix,
  zeroOrMore,
} from './regexp/functions.js';
export { reader, type Reader } from './regexp/reader.js';
export { RegExpCharClass } from './regexp/regexp-char-class.js';
export type { DialectToken, TagOptions, TokenContext } from './tag/dialect.js';
