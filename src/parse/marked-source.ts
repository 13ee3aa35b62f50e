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

/**
 * Reads source that this library wrote, with its atomic and hidden groups, shared names and open references as they
 * were. A plain copy gets only its shared names back: its helpers are its captures.
 */
export function readMarkedSource(
  source: string,
  flags: Flags,
  isPlainCopy = false,
): { piece: Piece; layout: Layout } {
  const tokens: (Token | undefined)[] = tokenize(source, flags);
  if (!isPlainCopy) restoreOpenReferences(tokens);
  const captures = capturesAmong(tokens);
  const atomic = isPlainCopy ? new Set() : restoreAtomicGroups(tokens, captures);
  const names = new Map<string, number[]>();
  const helpers: number[] = [];
  const numbers = [0];
  let groups = 0;
  for (const { open } of captures) {
    const number = numbers.length;
    const token = tokens[open] as Opening;
    const hidden = token.isMarked && !isPlainCopy;
    // A mark counts only after a group that bears the name, as the renderer writes it.
    const name = token.name ?? (names.has(token.markedName ?? '') ? token.markedName : undefined);
    numbers.push(atomic.has(number) ? 0 : ++groups);
    if (hidden || atomic.has(number)) helpers.push(number);
    if (name !== undefined) addTo(names, name, number);
    tokens[open] = { ...token, name, hidden };
  }
  const renumbered = tokens.flatMap((token) =>
    token?.kind === 'reference' && typeof token.to === 'number'
      ? { ...token, to: numbers[token.to] ?? 0 }
      : (token ?? []),
  );
  const shared = [...names].filter(([, bearers]) => bearers.length > 1);
  return { piece: assemble(renumbered, flags), layout: { groups: captures.length, helpers, shared } };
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
