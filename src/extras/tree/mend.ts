// regexp-tree misreads a few spellings. Its generator writes them back as they were, so they only show to
// those who take the tree at its word, as plugins and we do.

import type { AstRegExp, Backreference, Char, Expression } from 'regexp-tree/ast';
import { codeOf } from '../../engine/code-points.js';
import { describe } from '../../errors.js';
import { capturesIn, listOfNodes, nodesIn, replaceChildren, unsupported, type TreeNode } from './walk.js';

interface Context {
  /** The name of each group, in order. */
  readonly names: readonly (string | undefined)[];
  readonly unicode: boolean;
}

/** A copy of the tree in which each node is what the engine takes its text for. */
export function mended(tree: AstRegExp): AstRegExp {
  const context = { names: capturesIn(tree).map(({ name }) => name), unicode: tree.flags.includes('u') };
  const copy = { ...tree };
  for (const node of nodesIn(copy)) replaceChildren(node, (child) => ({ ...mend(child, context) }));
  return copy;
}

function mend(node: TreeNode, context: Context): TreeNode {
  switch (node.type) {
    case 'Char': {
      checkValue(node);
      if (simpleValue(node) === '\\k' && context.names.some(Boolean)) {
        throw unsupported('A \\k in the tree is not followed by the name of one of its groups.');
      }
      // `\1` before its group is read as a character.
      const number = Number(/^\\([1-9]\d*)$/.exec(node.value)?.[1]);
      return number <= context.names.length
        ? { type: 'Backreference', kind: 'number', number, reference: number }
        : node;
    }
    case 'CharacterClass':
      return { ...node, expressions: listOfNodes(node.expressions).map(mendMember) as Char[] };
    case 'Alternative':
      return sequence(listOfNodes(node.expressions), context);
    case 'Repetition': {
      // A `\k<name>` with a quantifier, but without its group, comes as a list of characters.
      if (!Array.isArray(node.expression)) return node;
      const chars = listOfNodes(node.expression);
      return sequence([...chars.slice(0, -1), { ...node, expression: chars.at(-1) as Char }], context);
    }
    default:
      return node;
  }
}

/** In a class, `\1` is a character even after its group. */
function mendMember(member: TreeNode | undefined): TreeNode {
  if (member?.type === 'ClassRange')
    return { ...member, from: mendMember(member.from) as Char, to: mendMember(member.to) as Char };
  if (member?.type === 'Char') return checkValue(member);
  // regexp-tree's types leave this one out.
  if (member && (member.type as string) === 'UnicodeProperty') return member;
  if (member?.type !== 'Backreference')
    throw unsupported(`A class in the tree has a member of type ${describe(member?.type)}.`);
  const digits = String(member.reference);
  return { type: 'Char', kind: 'oct', value: `\\${digits}`, codePoint: parseInt(digits, 8) };
}

function checkValue(char: Char): Char {
  if (typeof char.value === 'string' && char.value !== '') return char;
  throw unsupported(`A Char in the tree has ${describe(char.value)} as its value.`);
}

/** Joins the characters that are one token: `\k<name>` before its group, and under `u` a surrogate pair. */
function sequence(nodes: readonly TreeNode[], context: Context): Expression {
  const joined: TreeNode[] = [];
  let start = -1;
  for (const node of nodes) {
    const counted = node.type === 'Repetition' ? node.expression : node;
    const [last, char] = [simpleValue(joined.at(-1)), simpleValue(counted)];
    let token: Expression | undefined;
    if (char === '<' && last === '\\k') start = joined.length - 1;
    if (char === '>' && start >= 0) {
      token = namedReference(joined.slice(start + 2), context);
      if (token) joined.length = start;
      start = -1;
    } else if (context.unicode && /^[\ud800-\udbff]$/.test(last) && /^[\udc00-\udfff]$/.test(char)) {
      token = { type: 'Char', kind: 'simple', value: last + char, codePoint: codeOf(last + char) };
      joined.pop();
    }
    if (token && node.type === 'Repetition') joined.push({ ...node, expression: token });
    else joined.push(token ?? node);
  }
  const expressions = joined as Expression[];
  return nodes.length > 1 && expressions.length === 1 && expressions[0]
    ? expressions[0]
    : { type: 'Alternative', expressions };
}

function namedReference(chars: readonly TreeNode[], { names }: Context): Backreference | undefined {
  const name = chars.map((char) => (char.type === 'Char' ? char.value : '?')).join('');
  const number = names.indexOf(name) + 1;
  return number > 0
    ? { type: 'Backreference', kind: 'name', number, reference: name, referenceRaw: name }
    : undefined;
}

function simpleValue(node: TreeNode | null | undefined): string {
  return node?.type === 'Char' && node.kind === 'simple' ? (node.escaped ? '\\' : '') + node.value : '';
}
