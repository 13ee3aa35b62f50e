import { mayHoldStrings } from '../nodes/brackets.js';
import { isLookaround } from '../nodes/branches.js';
import type { Node } from '../nodes/node.js';
import { parsed } from '../parse/source.js';

export type Width = readonly [least: number, most: number];

const widths = /* @__PURE__ */ new WeakMap<Node, Width>();

/** The least and the most code points that a node can match. */
export function widthOf(node: Node): Width {
  const width = widths.get(node) ?? measure(node);
  widths.set(node, width);
  return width;
}

/** False only if each way through the node takes a character. */
export function mayBeEmpty(node: Node): boolean {
  return widthOf(node)[0] === 0;
}

export function isFixed(node: Node): boolean {
  const [least, most] = widthOf(node);
  return least === most;
}

function measure(node: Node): Width {
  switch (node.kind) {
    case 'text': {
      const { length } = Array.from(node.text);
      return [length, length];
    }
    case 'class':
      return mayHoldStrings(node.bracket) ? [0, Infinity] : [1, 1];
    case 'dot':
      return [1, 1];
    case 'assertion':
      return [0, 0];
    case 'numbered':
      return [node.target?.captures().some(mayBeEmpty) === false ? 1 : 0, Infinity];
    case 'words':
      return [node.words.includes('') ? 0 : 1, Infinity];
    case 'source':
      return widthOf(parsed(node));
    case 'group':
      return isLookaround(node.type) ? [0, 0] : widthOf(node.body);
    case 'mult': {
      const [least, most] = widthOf(node.body);
      return [node.count.min && least * node.count.min, most && node.count.max && most * node.count.max];
    }
    case 'concat':
      return node.items.map(widthOf).reduce((a, b) => [a[0] + b[0], a[1] + b[1]], [0, 0]);
    case 'alt':
      return node.items
        .map(widthOf)
        .reduce((a, b) => [Math.min(a[0], b[0]), Math.max(a[1], b[1])], [Infinity, 0]);
    default:
      return [0, Infinity];
  }
}
