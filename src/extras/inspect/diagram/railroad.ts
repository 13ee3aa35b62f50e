import { childrenOfAst, type AstNode } from '../../../nodes/ast.js';
import { fold } from '../../../nodes/fold.js';
import { outputMeter } from '../output-limit.js';
import { outline } from '../words/outline.js';
import { countPhrase, groupPhrase, ignoresCase, leafPhrase, NEVER, type AstLeaf } from '../words/phrases.js';
import {
  box,
  bypassed,
  choice,
  framed,
  looped,
  mark,
  marksOf,
  row,
  sequence,
  type Figure,
} from './figures.js';
import { columnsOf, document, terminus, type Paint } from './svg.js';

const MARGIN = 12;
const COLUMNS = 26;

const TEXT: Paint = { fill: '#e3efff', stroke: '#3b6bb0', rounding: 10 };
const SET: Paint = { fill: '#e4f5e4', stroke: '#3c8244', rounding: 3 };
const PLACE: Paint = { fill: '#eceef1', stroke: '#6b7685', rounding: 3 };
const REFERENCE: Paint = { fill: '#f4e9ff', stroke: '#7a45b5', rounding: 3 };
const CAPTURE: Paint = { fill: 'none', stroke: '#7a45b5', rounding: 6 };
const CONDITION: Paint = { fill: 'none', stroke: '#9a5200', rounding: 6, dashed: true };

const PAINTS: Readonly<Record<AstLeaf['kind'], Paint>> = {
  text: TEXT,
  class: SET,
  dot: SET,
  edge: PLACE,
  boundary: PLACE,
  backref: REFERENCE,
};

export function railroad(ast: AstNode): string {
  const end = mark(10, 5, terminus());
  const metered = outputMeter();
  const drawn = fold(ast, childrenOfAst, (node, children: Figure[]) => {
    const figure = figureOf(node, children);
    metered(figure.marks);
    return figure;
  });
  const figure = row([end, drawn, end]);
  const marks = marksOf(figure, [MARGIN, MARGIN + figure.above]);
  return document(figure.width + 2 * MARGIN, figure.above + figure.below + 2 * MARGIN, outline(ast), marks);
}

function figureOf(node: AstNode, children: Figure[]): Figure {
  switch (node.kind) {
    case 'concat':
      return sequence(children);
    case 'alt':
      return children.length > 0 ? choice(children) : box([NEVER], undefined, PLACE);
    case 'mult':
      return counted(row(children), node);
    case 'group': {
      const caption = groupPhrase(node);
      return caption === undefined
        ? row(children)
        : framed(
            row(children),
            caption,
            node.type === 'capture' ? { ...CAPTURE, group: node.index } : CONDITION,
          );
    }
    default:
      return box(wrapped(leafPhrase(node)), ignoresCase(node) ? 'any case' : undefined, PAINTS[node.kind]);
  }
}

function counted(body: Figure, node: Extract<AstNode, { kind: 'mult' }>): Figure {
  const { min, max, lazy } = node;
  // The tracks alone say `?`, `*` and `+`.
  const note = !lazy && min <= 1 && (max === 1 || max === Infinity) ? '' : countPhrase(node);
  if (max === 0) return framed(body, note, CONDITION);
  if (max === 1) return min === 0 ? bypassed(body, note) : body;
  return min === 0 ? bypassed(looped(body, note)) : looped(body, note);
}

/** Fills lines with words. Much text gets longer lines, so that its box stays compact. */
function wrapped(words: readonly string[]): string[] {
  const columns = Math.min(Math.max(COLUMNS, Math.ceil(2.5 * Math.sqrt(words.join(' ').length))), 80);
  // Only a long text is cut, and never inside an escape.
  const piece = new RegExp(
    String.raw`(?:\\(?:u\{\w+\}|u\w{4}|x\w\w|.)|.){1,${Math.max(columns, 40)}}`,
    'gsu',
  );
  const lines: string[] = [];
  for (const word of words) {
    const last = lines.at(-1);
    if (last !== undefined && columnsOf(`${last} ${word}`) <= columns)
      lines[lines.length - 1] = `${last} ${word}`;
    else for (const [line] of word.matchAll(piece)) lines.push(line);
  }
  return lines;
}
