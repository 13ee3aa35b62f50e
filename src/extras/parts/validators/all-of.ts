import { compose, searchingLike, toPiece } from '../../../combinators/compose.js';
import type { Parts } from '../../../combinators/part.js';
import { withoutGroups } from '../../../combinators/without-groups.js';
import { bracket } from '../../../nodes/brackets.js';
import { concat, repeat } from '../../../nodes/branches.js';
import { assertion, characterClass } from '../../../nodes/leaves.js';
import type { Node } from '../../../nodes/node.js';
import { checkClosed } from '../../../nodes/references.js';
import { parsed } from '../../../parse/source.js';
import { argumentList, build } from '../../../regexp/calls.js';
import type { Sequence, SpeciesOf } from '../../../regexp/captures.js';
import { ComposableRegExp } from '../../../regexp/composable-regexp.js';
import { publicCall } from '../../../regexp/public-call.js';
import { checkOwnExec } from '../../analysis/own-exec.js';
import { lookFor } from './search.js';

/**
 * A validator that matches the whole text, if `test` of each of these accepts it. Their groups keep their captures.
 *
 * @example
 * ```js
 * const password = allOf(/[A-Z]/, /\d/, /^.{4,8}$/);
 * ['aB3d', 'abcd'].map((text) => password.test(text)); // => [true, false]
 * ```
 */
export function allOf<const All extends readonly Parts[]>(...validators: All): Sequence<All> {
  return joined('allOf', validators, 'ahead');
}

/**
 * A validator that matches the whole text, if `test` of none of these accepts it. It has no groups.
 *
 * @example
 * ```js
 * const plain = noneOf(/\s/, 'password');
 * ['secret', 'my password'].map((text) => plain.test(text)); // => [true, false]
 * ```
 */
export function noneOf<const All extends readonly Parts[]>(...validators: All): SpeciesOf<Sequence<All>> {
  return joined('noneOf', validators, 'notAhead');
}

/** Each validator is a lookahead at the start of the text, so its own anchors and lookarounds need no change. */
function joined(call: string, validators: readonly unknown[], type: 'ahead' | 'notAhead'): never {
  return publicCall(call, validators, Infinity, () => {
    const [operands, parts] = argumentList(validators, call);
    // The result has the class of the first validator, so that one's `exec` is obeyed if it stands alone.
    if (type === 'notAhead' || parts.length > 1) for (const part of parts) checkOwnExec(part, 'A validator');
    const pieces = operands.map(type === 'ahead' ? toPiece : withoutGroups);
    for (const { node } of pieces) checkClosed(node);
    const any = characterClass(bracket([], true), 0);
    const look = (node: Node): Node => lookFor(node.kind === 'source' ? parsed(node) : node, any, type);
    const whole = (nodes: Node[]): Node =>
      concat([assertion('start'), ...nodes.map(look), repeat(any, 0, Infinity), assertion('end')]);
    return build(searchingLike('', compose(pieces, whole)), parts[0], ComposableRegExp);
  });
}
