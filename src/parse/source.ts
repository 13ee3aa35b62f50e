import { MEANING, SETS, type Flags } from '../engine/flags.js';
import { concat } from '../nodes/branches.js';
import { source as unparsed } from '../nodes/leaves.js';
import { checkLimits } from '../nodes/limits.js';
import type { Node, Source } from '../nodes/node.js';
import { newOrigin } from '../nodes/origin.js';
import type { Piece } from '../nodes/piece.js';
import { assemble } from './assemble.js';
import { Cursor } from './cursor.js';
import { lex } from './lexer.js';
import { survey } from './survey.js';
import type { Token } from './tokens.js';

/**
 * All that may make source read otherwise when it is pasted: a reference or what could become one, a
 * modifier group, a surrogate, a mark, or an unfinished token at the end. A false alarm only costs a parse.
 */
const UNPASTABLE = /\\(?:[\dck]|u[dD]|[xu][\da-fA-F]{0,3}$)|\(\?[ims-]|[\ud800-\udfff]|\{(?:[\d,]*$|00\})/;

/** Reads source text that the engine has accepted. Most of it never needs a parse. */
export function readSource(source: string, flags: Flags): Piece {
  const found = survey(source, flags);
  let node: Node = source === '(?:)' ? concat([]) : unparsed(source, flags, found);
  checkLimits(node);
  // Under `v`, the writer respells negated classes.
  if (found.names || UNPASTABLE.test(source) || (flags & SETS && source.includes('[^')))
    node = parse(source, flags).node;
  return { node, flags, origin: node.groups > 0 ? newOrigin() : undefined };
}

export function parsed(node: Source): Node {
  return (node.parsed ??= parse(node.source, node.flags).node);
}

export function parse(source: string, flags: Flags): Piece {
  return assemble(tokenize(source, flags), flags);
}

export function tokenize(source: string, flags: Flags): Token[] {
  // Only a template has interpolations.
  return lex(new Cursor(source, flags & MEANING, survey(source, flags))) as Token[];
}
