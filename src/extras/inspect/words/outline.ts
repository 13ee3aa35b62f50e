import { childrenOfAst, type AstNode } from '../../../nodes/ast.js';
import { fold } from '../../../nodes/fold.js';
import { outputMeter } from '../output-limit.js';
import { countPhrase, groupPhrase, ignoresCase, leafPhrase, NEVER } from './phrases.js';

/** A line, and what is indented under it. Lines of one level match one after another. */
interface Entry {
  readonly line: string;
  readonly under?: readonly Entry[];
}

export function outline(ast: AstNode): string {
  const lines: string[] = [];
  const metered = outputMeter();
  const pending = fold(ast, childrenOfAst, entriesOf)
    .map((entry) => ({ entry, indent: '' }))
    .reverse();
  for (let next; (next = pending.pop());) {
    lines.push(metered(next.indent + next.entry.line));
    const indent = `${next.indent}  `;
    for (const entry of next.entry.under?.toReversed() ?? []) pending.push({ entry, indent });
  }
  return lines.join('\n');
}

function entriesOf(node: AstNode, children: Entry[][]): Entry[] {
  switch (node.kind) {
    case 'concat':
      return children.length > 0 ? children.flat() : [{ line: 'the empty text' }];
    case 'alt':
      return children.length > 0
        ? children.map((body, at) => headed(at === 0 ? 'either' : 'or', body))
        : [{ line: NEVER }];
    case 'mult':
      return [headed(countPhrase(node), children.flat())];
    case 'group': {
      const heading = groupPhrase(node);
      return heading === undefined ? children.flat() : [headed(heading, children.flat())];
    }
    default:
      return [{ line: leafPhrase(node).join(' ') + (ignoresCase(node) ? ' (any case)' : '') }];
  }
}

/** A lone leaf shares its heading's line. */
function headed(heading: string, body: readonly Entry[]): Entry {
  const [only] = body;
  return only && body.length === 1 && !only.under
    ? { line: `${heading}: ${only.line}`, under: [] }
    : { line: `${heading}:`, under: body };
}
