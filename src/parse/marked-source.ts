import type { Flags } from '../engine/flags.js';
import { addTo } from '../engine/lists.js';
import type { Layout } from '../nodes/layout.js';
import type { Piece } from '../nodes/piece.js';
import { assemble } from './assemble.js';
import { tokenize } from './source.js';
import type { Opening, Token } from './tokens.js';

/** A group of the source, by the places of its tokens. */
interface Span {
  readonly open: number;
  close: number;
}

/** Reads source that this library wrote, with its atomic groups, shared names and open references as they were. */
export function readMarkedSource(source: string, flags: Flags): { piece: Piece; layout: Layout } {
  const tokens: (Token | undefined)[] = tokenize(source, flags);
  restoreOpenReferences(tokens);
  const captures = capturesAmong(tokens);
  return withSharedNames(tokens, captures, restoreAtomicGroups(tokens, captures), flags);
}

/** Reads a plain copy, whose helpers are its captures. */
export function readSharedNames(source: string, flags: Flags): Piece {
  const tokens = tokenize(source, flags);
  return withSharedNames(tokens, capturesAmong(tokens), new Set(), flags).piece;
}

function withSharedNames(
  tokens: (Token | undefined)[],
  captures: readonly Span[],
  isHelper: ReadonlySet<number>,
  flags: Flags,
): { piece: Piece; layout: Layout } {
  const names = new Map<string, number[]>();
  const numbers = [0];
  let shown = 0;
  for (const [at, { open }] of captures.entries()) {
    numbers.push(isHelper.has(at + 1) ? 0 : ++shown);
    const token = tokens[open] as Opening;
    // A mark counts only after a group that bears the name, as the renderer writes it.
    const name = token.name ?? (names.has(token.markedName ?? '') ? token.markedName : undefined);
    if (name === undefined) continue;
    addTo(names, name, at + 1);
    tokens[open] = { ...token, name };
  }
  const renumbered = tokens.flatMap((token) =>
    token?.kind === 'reference' && typeof token.to === 'number'
      ? { ...token, to: numbers[token.to] ?? 0 }
      : (token ?? []),
  );
  const helpers = [...isHelper].sort((a, b) => a - b);
  const shared = [...names].filter(([, groups]) => groups.length > 1);
  return { piece: assemble(renumbered, flags), layout: { helpers, shared } };
}

function restoreOpenReferences(tokens: (Token | undefined)[]): void {
  for (const [at, token] of tokens.entries()) {
    if (token?.kind !== 'open' || !token.markedReference) continue;
    tokens[at] = { kind: 'leaf', leaf: token.markedReference };
    tokens[at + 1] = undefined;
  }
}

function capturesAmong(tokens: readonly (Token | undefined)[]): Span[] {
  const captures: Span[] = [];
  const unclosed: Span[] = [];
  for (const [at, token] of tokens.entries()) {
    if (token?.kind === 'close') Object.assign(unclosed.pop() ?? {}, { close: at });
    if (token?.kind !== 'open') continue;
    const span = { open: at, close: at };
    unclosed.push(span);
    if (token.type === 'capture') captures.push(span);
  }
  return captures;
}

/** Makes `(?=(…))\1`, and `\1(?<=(…))`, one group where the reference is marked and is the only one. */
function restoreAtomicGroups(tokens: (Token | undefined)[], captures: readonly Span[]): Set<number> {
  const uses = new Map<number | string, number>();
  for (const token of tokens)
    if (token?.kind === 'reference') uses.set(token.to, (uses.get(token.to) ?? 0) + 1);
  const helpers = new Set<number>();
  for (const [at, token] of tokens.entries()) {
    if (token?.kind !== 'reference' || !token.isMarked || uses.get(token.to) !== 1) continue;
    const { open = 0, close = 0 } = captures[Number(token.to) - 1] ?? {};
    const look = tokens[open - 1];
    const type = look?.kind === 'open' && look.type;
    const isPair = (type === 'ahead' && at === close + 2) || (type === 'behind' && at === open - 2);
    if (!isPair || tokens[close + 1]?.kind !== 'close') continue;
    helpers.add(Number(token.to));
    tokens[open] = { kind: 'open', type: 'atomic' };
    tokens[at] = tokens[open - 1] = tokens[close + 1] = undefined;
  }
  return helpers;
}
