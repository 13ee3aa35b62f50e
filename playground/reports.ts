import type { ComposableRegExp } from 'regexp-algebra';
import { diagram, explain } from 'regexp-algebra/inspect';
import { compose } from './compose.js';
import type { State } from './state.js';

/** Past these, drawing the result would freeze the page. */
export const MAX_MATCHES = 500;
const MAX_SHOWN = 20_000;

export interface Found {
  readonly start: number;
  readonly end: number;
  readonly captures: readonly (string | undefined)[];
}

export type Report =
  | { readonly kind: 'pattern'; readonly source: string; readonly svg?: string; readonly outline?: string }
  | {
      readonly kind: 'matches';
      readonly found: readonly Found[];
      readonly more: boolean;
      readonly groups: readonly string[];
    }
  | { readonly kind: 'error'; readonly message: string };

/** The pattern comes first, so that it can be shown even if matching never ends. */
export function* reportsOn(state: State): Generator<Report> {
  try {
    const pattern = compose(state);
    const source = String(pattern);
    yield source.length > MAX_SHOWN
      ? { kind: 'pattern', source: `${source.slice(0, MAX_SHOWN)}…` }
      : { kind: 'pattern', source, svg: diagram(pattern), outline: explain(pattern) };
    yield matchesOf(pattern, state.sample);
  } catch (error) {
    const { code, message } = error as Error & { code?: string };
    yield { kind: 'error', message: code ? `${code}: ${message}` : message };
  }
}

function matchesOf(pattern: ComposableRegExp, sample: string): Report {
  const found: Found[] = [];
  let groups: string[] = [];
  for (const match of pattern.global ? sample.matchAll(pattern) : [pattern.exec(sample)]) {
    if (!match) break;
    if (found.length === MAX_MATCHES) return { kind: 'matches', found, more: true, groups };
    if (found.length === 0) groups = groupLabels(pattern);
    found.push({ start: match.index, end: match.index + match[0].length, captures: match.slice(1) });
  }
  return { kind: 'matches', found, more: false, groups };
}

function groupLabels(pattern: ComposableRegExp): string[] {
  const labels: string[] = [];
  const nodes = [pattern.ast];
  for (let node; (node = nodes.pop());) {
    if (node.kind === 'group' && node.index)
      labels[node.index - 1] = `${node.index} ${node.name ?? ''}`.trim();
    for (const child of 'items' in node ? node.items : 'body' in node ? [node.body] : []) nodes.push(child);
  }
  return labels;
}
