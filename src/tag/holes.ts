import { oneOf } from '../combinators/alt.js';
import { checkReadableBackward } from '../combinators/lookbehind.js';
import { checkCount } from '../combinators/mult.js';
import { MEANING, type Flags } from '../engine/flags.js';
import { openReference, text } from '../nodes/leaves.js';
import { checkName } from '../nodes/names.js';
import type { Open } from '../nodes/node.js';
import { countToken } from '../parse/counts.js';
import { noSuchGroup } from '../parse/lexer.js';
import type { Bound, Hole, TemplateToken, Token } from '../parse/tokens.js';
import { fillClass } from './class-holes.js';
import type { Values } from './values.js';

/** The token that a token is with these values. `groups` counts those of the template's own text. */
export function fill(token: TemplateToken, values: Values, groups: number): Token {
  switch (token.kind) {
    case 'atomHole':
      return fillAtom(token, values, groups);
    case 'classHole':
      return { kind: 'leaf', leaf: fillClass(token, values) };
    case 'groupHole':
      return { kind: 'open', type: 'capture', name: fillName(token.hole, values) };
    case 'referenceHole':
      return { kind: 'reference', to: fillName(token.hole, values), flags: token.flags };
    case 'countHole': {
      const [min, max] = [fillBound(token.min, values), fillBound(token.max, values)];
      values.cursor.within(token.at, () => {
        checkCount(min, max);
      });
      return countToken(min, max, token.suffix);
    }
    default:
      return token;
  }
}

function fillAtom(
  { hole, flags, backward }: Extract<TemplateToken, { kind: 'atomHole' }>,
  values: Values,
  groups: number,
): Token {
  const value = values.operands(hole);
  if (typeof value === 'string') return { kind: 'leaf', leaf: text(value, flags) };
  const { cursor } = values;
  const piece = Array.isArray(value) ? cursor.within(hole.at, () => oneOf(value, flags)) : value;
  if (piece.asReference && piece.node.kind === 'open') {
    const token = asTyped(piece.node, piece.asReference === 'bare' ? flags : piece.flags & MEANING);
    if (token.kind === 'reference' && typeof token.to === 'number' && token.to > groups) {
      cursor.fail(noSuchGroup(token.to), hole.at, 'UNKNOWN_GROUP');
    }
    return token;
  }
  if (backward)
    cursor.within(hole.at, () => {
      checkReadableBackward(piece.node);
    });
  return { kind: 'part', piece };
}

/** `backref(…)` has no groups of its own, so it counts the template's. */
function asTyped({ target, name }: Open, flags: Flags): Token {
  if (typeof target === 'number') return { kind: 'reference', to: target, flags };
  if (name !== undefined) return { kind: 'reference', to: name, flags };
  return { kind: 'part', piece: { node: openReference(target, undefined, flags), flags, origin: undefined } };
}

function fillName(hole: Hole, values: Values): string {
  const name = values.text(hole, 'a name', () => typeof values.of(hole) === 'string');
  return values.cursor.within(hole.at, () => checkName(name));
}

/** Numbers go on unchecked, for `checkCount` to judge. */
function fillBound(bound: Bound, values: Values): number {
  if (typeof bound === 'number') return bound;
  const value = values.of(bound);
  if (typeof value === 'number' && !Number.isNaN(value)) return value;
  return Number(values.text(bound, 'a quantifier', (digits) => /^\d+$/.test(digits)));
}
