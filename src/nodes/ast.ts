/**
 * A node of {@link ComposableRegExp.ast}: what a pattern means, apart from how it is spelled.
 *
 * `flags` on a leaf are those it had in its own part, as far as they matter to it. A `group` that captures
 * has its `index` and `name` in the whole pattern. A `backref` lists the `groups` it refers to: several if they
 * share a name, none while it is open. A possessive quantifier is an atomic group around a `mult`.
 *
 * A group that only references see is `plain`, and has a number of its own as `helper`. A reference lists such
 * groups as `helpers`.
 */
export type AstNode = Readonly<
  | { kind: 'text'; text: string; flags: string }
  | { kind: 'class'; negated: boolean; operator: SetOperator; members: readonly AstMember[]; flags: string }
  | { kind: 'dot'; flags: string }
  | { kind: 'edge'; side: 'start' | 'end'; of: 'input' | 'line' }
  | { kind: 'boundary'; negated: boolean; flags: string }
  | { kind: 'backref'; groups: readonly number[]; helpers?: readonly number[]; name?: string; flags: string }
  | { kind: 'concat'; items: readonly AstNode[] }
  | { kind: 'alt'; items: readonly AstNode[] }
  | { kind: 'mult'; body: AstNode; min: number; max: number; lazy: boolean }
  | { kind: 'group'; type: GroupKind; body: AstNode; index?: number; helper?: number; name?: string }
>;

/** A member of a class: code points, an escape such as `\d` or `\p{L}`, or under `v` a string or a bracket. */
export type AstMember = Readonly<
  | { kind: 'range'; from: number; to: number }
  | { kind: 'escape'; source: string }
  | { kind: 'string'; text: string }
  | { kind: 'bracket'; negated: boolean; operator: SetOperator; members: readonly AstMember[] }
>;

/** How a class combines its members. Only `v` has other operators than union. */
export type SetOperator = 'union' | 'intersection' | 'subtraction';

/** What a group does: capture, only enclose, forbid backtracking, or look around. */
export type GroupKind = 'capture' | 'plain' | 'atomic' | 'ahead' | 'notAhead' | 'behind' | 'notBehind';

/** @internal */
export function childrenOfAst(node: AstNode): readonly AstNode[] {
  if ('items' in node) return node.items;
  return 'body' in node ? [node.body] : [];
}
