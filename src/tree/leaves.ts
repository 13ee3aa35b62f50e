import regexpTree from 'regexp-tree';
import type { CharacterClass } from 'regexp-tree/ast';
import { describe } from '../errors.js';
import { compiles } from '../nodes/engine.js';
import { flagLetters, MEANING, type Flags } from '../nodes/flags.js';
import { text } from '../nodes/leaves.js';
import type { Leaf } from '../nodes/node.js';
import { isOneCodePoint } from '../nodes/code-points.js';
import { tokenize } from '../parse/source.js';
import { unsupported, type TreeNode } from './walk.js';

/** A character, class, property or simple assertion. Its `value` counts, as plugins leave `codePoint` stale. */
export function leafOf(node: TreeNode, flags: Flags): Leaf {
  const isPlain = node.type === 'Char' && node.kind === 'simple' && !node.escaped;
  if (isPlain && typeof node.value === 'string') return text(node.value, flags);
  const source = sourceOf(node);
  const [token, more] = compiles(source, flagLetters(flags & MEANING)) ? tokenize(source, flags) : [];
  if (token?.kind === 'leaf' && !more && (token.leaf.kind !== 'text' || isOneCodePoint(token.leaf.text)))
    return token.leaf;
  throw unsupported(
    `The tree's ${node.type} ${describe(source)} is not one character, class or assertion under its flags.`,
  );
}

function sourceOf(node: TreeNode): string {
  try {
    return regexpTree.generate(node.type === 'CharacterClass' ? withSyntaxEscaped(node) : node);
  } catch (error) {
    throw unsupported(
      `The tree has a node that regexp-tree cannot write, of type ${describe(node.type)}.`,
      error,
    );
  }
}

/** The generator pastes members, so a plain `]`, `^` or `-` that a plugin put there would become syntax. */
function withSyntaxEscaped(node: CharacterClass): CharacterClass {
  const escaped = <Member extends TreeNode>(member: Member, syntax: string): Member =>
    member.type === 'Char' && member.kind === 'simple' && syntax.includes(member.value)
      ? { ...member, escaped: true }
      : member;
  const expressions = node.expressions.map((member, at, { length }) => {
    const syntax = `\\]${at === 0 ? '^' : ''}`;
    return member.type === 'ClassRange'
      ? { ...member, from: escaped(member.from, `${syntax}-`), to: escaped(member.to, '\\]-') }
      : escaped(member, at === length - 1 ? syntax : `${syntax}-`);
  });
  return { ...node, expressions };
}
