import regexpTree from 'regexp-tree';
import type { Char, CharacterClass } from 'regexp-tree/ast';
import { isOneCodePoint } from '../../engine/code-points.js';
import { compiles } from '../../engine/features.js';
import { flagLetters, MEANING, type Flags } from '../../engine/flags.js';
import { describe } from '../../errors.js';
import { text } from '../../nodes/leaves.js';
import type { Leaf } from '../../nodes/node.js';
import { spellText } from '../../nodes/spell.js';
import { tokenize } from '../../parse/source.js';
import { unsupported, type TreeNode } from './walk.js';

/** A character, class, property or simple assertion. Its `value` counts, as plugins leave `codePoint` stale. */
export function leafOf(node: TreeNode, flags: Flags): Leaf {
  if (node.type === 'Char' && isPlain(node)) {
    // With a spelling it is a pattern's surrogate, which matches half of a character, and not a string's.
    return text(node.value, flags, node.value.isWellFormed() ? undefined : spellText(node.value, flags));
  }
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

/** A plugin may leave `escaped` on a letter, which must not make it `\d`. Only `\c` comes from a misreading. */
function isPlain(char: Char): boolean {
  return char.kind === 'simple' && (!char.escaped || /^[^\Wc]$/.test(char.value));
}

/** The generator pastes members, so a plain character could become syntax, or join the escape before it. */
function withSyntaxEscaped(node: CharacterClass): CharacterClass {
  const expressions = node.expressions.map((member, at, members) => {
    const previous = members[at - 1];
    const before = previous?.type === 'ClassRange' ? previous.to : previous;
    const first = member.type === 'ClassRange' ? member.from : member;
    const syntax = `\\]${at === 0 ? '^' : ''}${joining(before, first)}`;
    return member.type === 'ClassRange'
      ? { ...member, from: escaped(member.from, `${syntax}-`), to: escaped(member.to, '\\]-') }
      : escaped(member, at === members.length - 1 ? syntax : `${syntax}-`);
  });
  return { ...node, expressions };
}

/** The characters that would become part of the escape `before`. The `\q` of `[\c\q]` is one, once it is plain. */
function joining(before: Char | undefined, next: Char): string {
  if (before?.kind === 'oct' || before?.kind === 'decimal') return '01234567';
  const isAfterControl = before?.kind === 'simple' && !isPlain(before) && before.value === 'c';
  return isAfterControl && next.kind === 'simple' && next.escaped ? next.value : '';
}

function escaped(char: Char, syntax: string): Char {
  if (char.kind !== 'simple' || !isPlain(char)) return char;
  const spell = (unit: string): string => {
    if (!syntax.includes(unit)) return unit;
    return /\w/.test(unit) ? `\\x${unit.charCodeAt(0).toString(16)}` : `\\${unit}`;
  };
  return { ...char, escaped: undefined, value: Array.from(char.value, spell).join('') };
}
