import { keepOrderInLookbehinds } from '../convert/backward-order.js';
import { MEANING, SEARCH, type Flags } from '../engine/flags.js';
import { checkLength } from '../nodes/limits.js';
import { ambiguousName, hasDistinctNames, namesIn, renamedGroups } from '../nodes/names.js';
import type { Piece } from '../nodes/piece.js';
import { NAMED_GROUP } from '../nodes/traits.js';
import { assemble } from '../parse/assemble.js';
import { lex } from '../parse/lexer.js';
import { repeatedNames } from '../parse/repeated-names.js';
import type { TemplateToken, Token } from '../parse/tokens.js';
import type { DialectToken } from './dialect.js';
import { fill } from './holes.js';
import { TemplateCursor } from './template-cursor.js';
import { Values } from './values.js';

/** A template that has been read. It takes the values of its interpolations, and lets `adapt` change what each became. */
export type Template = (
  values: readonly unknown[],
  adapt?: (filled: Token, read: TemplateToken) => Token,
) => Piece;

/** Reads a template's text. No value is known yet, so none can change how the text is read. */
export function readTokens(
  chunks: readonly string[],
  flags: Flags,
  dialect: readonly DialectToken[],
  isQuoted: boolean,
): { cursor: TemplateCursor; tokens: TemplateToken[] } {
  checkLength(chunks.reduce((length, chunk) => length + chunk.length, 0));
  const cursor = new TemplateCursor(chunks, flags, dialect, isQuoted);
  const tokens = lex(cursor);
  for (const { name = '', at = 0 } of repeatedNames(tokens)) {
    cursor.fail(`The name "${name}" is taken, and only alternatives can share one. Choose another.`, at);
  }
  return { cursor, tokens };
}

export function readTemplate(
  chunks: readonly string[],
  flags: Flags,
  dialect: readonly DialectToken[],
  isQuoted: boolean,
): Template {
  const { cursor, tokens } = readTokens(chunks, flags, dialect, isQuoted);
  const groups = tokens.filter(
    (each) => each.kind === 'groupHole' || (each.kind === 'open' && each.type === 'capture'),
  ).length;
  const hasHoleBehind = tokens.some((each) => each.kind === 'atomHole' && each.backward);
  return (given, adapt = (token) => token) => {
    const values = new Values(cursor, given);
    const filled = tokens.map((token) => adapt(fill(token, values, groups), token));
    const piece = assemble(filled, flags & (MEANING | SEARCH));
    if (filled.some(bringsNames)) checkOwnNames(piece);
    return hasHoleBehind ? { ...piece, node: keepOrderInLookbehinds(piece.node) } : piece;
  };
}

function bringsNames(token: Token): boolean {
  return token.kind === 'part' && (token.piece.node.traits & NAMED_GROUP) !== 0;
}

/** The author reads the template's groups by the names that it shows, so no part may take one. */
function checkOwnNames({ node, ownGroups }: Piece): void {
  if (hasDistinctNames(node)) return;
  const own = new Set(ownGroups);
  for (const [name, numbers] of renamedGroups(node, namesIn(node))) {
    if (numbers.some((number) => own.has(number)))
      throw ambiguousName(`An earlier group takes the name "${name}" from the template's own`);
  }
}
