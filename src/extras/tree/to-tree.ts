import regexpTree from 'regexp-tree';
import type { AstRegExp } from 'regexp-tree/ast';
import { codeOf } from '../../engine/code-points.js';
import { flagLetters, HAS_INDICES, SETS, UNICODE, type Flags } from '../../engine/flags.js';
import { clip } from '../../errors.js';
import { childrenOfAst } from '../../nodes/ast.js';
import { group, isCapture } from '../../nodes/branches.js';
import { fold } from '../../nodes/fold.js';
import { hiddenGroups } from '../../nodes/hidden-groups.js';
import type { Layout } from '../../nodes/layout.js';
import type { Piece } from '../../nodes/piece.js';
import { checkClosed } from '../../nodes/references.js';
import { spellCode } from '../../nodes/spell.js';
import { HIDDEN_GROUP } from '../../nodes/traits.js';
import { rewrite } from '../../nodes/traverse.js';
import { parse } from '../../parse/source.js';
import { toAst } from '../../regexp/to-ast.js';
import { render } from '../../render/render.js';
import { pieceOfMended } from './from-tree.js';
import { mended } from './mend.js';
import { capturesIn, nodesIn, unsupported } from './walk.js';

/** regexp-tree's AST of the source that the engine is given. */
export function treeOfPiece(piece: Piece): AstRegExp {
  checkClosed(piece.node);
  // Hidden groups are marked apart, so the layout is to list only the helpers of atomic groups.
  const node = rewrite(piece.node, HIDDEN_GROUP, (each) =>
    isCapture(each) && each.hidden ? group(each.body, 'capture') : each,
  );
  const composition = render({ ...piece, node }, { everyHelper: true, unmarked: true });
  const { flags, layout } = composition;
  // The engine escapes what would end a literal.
  const { source } = new RegExp(composition.source, flagLetters(flags));
  const tree = mended(parseWithRegexpTree(source, flags));
  checkMeaning(tree, source, flags);
  if (layout) showLayout(tree, layout);
  const captures = capturesIn(tree).filter(({ helper }) => !helper);
  for (const number of hiddenGroups(piece.node)) Object.assign(captures[number - 1] ?? {}, { hidden: true });
  return tree;
}

function parseWithRegexpTree(source: string, flags: Flags): AstRegExp {
  if (flags & SETS)
    throw unsupported('regexp-tree cannot read patterns with the v flag. Write the part for u.');
  // It reads code units even under `u`.
  const spelled =
    flags & UNICODE ? source.replace(/[^\0-\uffff]/gu, (char) => spellCode(codeOf(char), flags)) : source;
  try {
    const tree = regexpTree.parse(`/${spelled}/${flagLetters(flags & ~HAS_INDICES)}`, {
      allowGroupNameDuplicates: true,
    });
    return { ...tree, flags: flagLetters(flags) };
  } catch (error) {
    const reason = String(error).trim().split('\n').pop() ?? '';
    throw unsupported(`regexp-tree cannot read /${clip(source)}/: ${reason.slice(0, 200)}`, error);
  }
}

/** Any misreading that mend.ts does not know of ends here, and not in a plugin. */
function checkMeaning(tree: AstRegExp, source: string, flags: Flags): void {
  if (meaningOf(pieceOfMended(tree, flags)) !== meaningOf(parse(source, flags))) {
    throw unsupported(`regexp-tree cannot read /${clip(source)}/: its tree means something else.`);
  }
}

/** Node by node, as `JSON.stringify` would overflow the stack on a deep tree. */
function meaningOf(piece: Piece): string {
  const nodes: object[] = [];
  fold(toAst(piece), childrenOfAst, (node, { length }) =>
    nodes.push({ ...node, body: undefined, items: length }),
  );
  return JSON.stringify(nodes);
}

/** Puts into the tree what the source cannot say, so that the way back loses nothing. */
function showLayout(tree: AstRegExp, { helpers, shared }: Layout): void {
  const captures = capturesIn(tree);
  for (const [name, numbers] of shared) {
    for (const number of numbers) Object.assign(captures[number - 1] ?? {}, { name, nameRaw: name });
  }
  const isHelper = new Set<unknown>(helpers);
  for (const node of nodesIn(tree)) {
    if ('number' in node && isHelper.has(node.number)) node.helper = true;
  }
}
