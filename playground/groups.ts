import type { ComposableRegExp } from 'regexp-algebra';

const MAX_STRETCHES = 5000;

/** A piece of the sample, and the last group that took it. Of nested groups, that is the innermost. */
export interface Stretch {
  readonly start: number;
  readonly end: number;
  readonly group: number;
}

export function groupLabels(pattern: ComposableRegExp): string[] {
  const labels: string[] = [];
  const nodes = [pattern.ast];
  for (let node; (node = nodes.pop());) {
    if (node.kind === 'group' && node.index)
      labels[node.index - 1] = `${node.index} ${node.name ?? ''}`.trim();
    if ('body' in node) nodes.push(node.body);
    if ('items' in node) for (const item of node.items) nodes.push(item);
  }
  return labels;
}

/** In order, and without overlaps. A group in a lookaround may lie outside its match. */
export function stretchesOf(matches: readonly RegExpExecArray[], length: number): Stretch[] {
  const owners = new Uint32Array(length);
  for (const { indices } of matches) {
    indices?.forEach((span, group) => group > 0 && span && owners.fill(group, ...span));
  }
  const stretches: Stretch[] = [];
  for (let start = 0, end = 0; start < length && stretches.length < MAX_STRETCHES; start = end) {
    const group = owners[start];
    while (owners[end] === group) end++;
    if (group) stretches.push({ start, end, group });
  }
  return stretches;
}
