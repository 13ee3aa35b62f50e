import { GLOBAL, STICKY, type Flags } from '../engine/flags.js';
import { construct } from './construct.js';
import { Matcher, SURELY_COMPILES } from './matcher.js';
import { mayHaveMarks } from '../nodes/layout.js';
import type { Piece } from '../nodes/piece.js';

/** A plain RegExp is the quickest. It will do if no group is to be hidden, and no engine can find it too large. */
export function quickPattern(piece: Piece, search: Flags): RegExp {
  const pattern = construct(Matcher, { ...piece, flags: (piece.flags & ~(GLOBAL | STICKY)) | search });
  const { source } = pattern;
  return mayHaveMarks(source) || source.length > SURELY_COMPILES ? pattern : pattern.toRegExp();
}
