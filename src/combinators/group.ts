import { keepOrderInLookbehinds } from '../convert/backward-order.js';
import { compositionError, invalidArgument } from '../errors.js';
import type { GroupKind } from '../nodes/ast.js';
import * as branches from '../nodes/branches.js';
import { checkName } from '../nodes/names.js';
import type { Node } from '../nodes/node.js';
import { GROUP_KINDS } from '../nodes/openings.js';
import type { Piece } from '../nodes/piece.js';
import { compose, searchingLike } from './compose.js';
import { checkReadableBackward } from './lookbehind.js';
import type { Operand } from './operands.js';
import { readOptions } from './read-options.js';

/** What {@link group} makes. */
export interface GroupOptions {
  /** The name of a capturing group. */
  readonly name?: string | undefined;
  /** By default `'capture'`. */
  readonly kind?: GroupKind | undefined;
}

export function group(operand: Operand, options: unknown): Piece {
  const { kind = 'capture', name } =
    typeof options === 'string' ? { name: options } : readOptions(options, ['kind', 'name']);
  const type = GROUP_KINDS.find((known) => known === kind);
  if (!type) throw invalidArgument(`one of ${GROUP_KINDS.join(', ')} as the kind`, kind);
  if (name !== undefined && type !== 'capture') {
    throw compositionError(
      'INVALID_NAME',
      `Only a capturing group has a name, but the kind is '${type}'. Leave out the name or the kind.`,
    );
  }
  const checkedName = name === undefined ? undefined : checkName(name);
  return compose([operand], (nodes) => enclose(nodes, type, checkedName), type === 'capture' ? 1 : 0);
}

/** The operand, with a lookahead after it or a lookbehind before it. */
export function withLookaround(operand: Operand, context: Operand, type: GroupKind): Piece {
  const at = branches.isLookbehind(type) ? 0 : 1;
  const shape = (nodes: Node[]): Node =>
    branches.concat(nodes.with(at, enclose(nodes.slice(at, at + 1), type)));
  return searchingLike(operand, compose(at === 0 ? [context, operand] : [operand, context], shape));
}

function enclose(nodes: readonly Node[], type: GroupKind, name?: string): Node {
  const body = branches.concat(nodes);
  if (!branches.isLookbehind(type)) return branches.group(body, type, name);
  checkReadableBackward(body);
  return keepOrderInLookbehinds(branches.group(body, type));
}
