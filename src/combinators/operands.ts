// Turns what users pass into what the combinators take.

import { parseFlags } from '../engine/flags.js';
import { checkForeign, isNative, isOpaque } from '../engine/foreign.js';
import { isObject } from '../engine/objects.js';
import { describe, typeError } from '../errors.js';
import { mayHaveMarks } from '../nodes/layout.js';
import { checkLength } from '../nodes/limits.js';
import { newOrigin } from '../nodes/origin.js';
import type { Piece } from '../nodes/piece.js';
import { readMarkedSource } from '../parse/marked-source.js';
import { readSource } from '../parse/source.js';
import { isBabelRegExp, readBabelRegExp } from './babel.js';
import type { RegExpConvertible } from './part.js';

/** A string stays one, as it takes its flags from where it goes. */
export type Operand = string | Piece;

/** The key under which a `ComposableRegExp` gives its piece. */
export const PIECE = Symbol('piece');

/** The key that is true on a `ComposableRegExp` of any copy of this library, if its source says all. */
export const HEEDS_MARKS = Symbol.for('regexp-algebra.heedsMarks');

interface Candidate {
  readonly [HEEDS_MARKS]?: boolean;
  readonly [PIECE]?: Piece;
  readonly [Symbol.match]?: unknown;
  readonly toRegExp?: unknown;
  readonly source?: unknown;
  readonly flags?: unknown;
}

/** Says where a value stands, for a message. It is only called when there is an error. */
export type Where = () => string;

export function toOperand(value: unknown, where: Where): Operand {
  if (typeof value === 'string') return value;
  if (!isObject(value)) return fromPrimitive(value, where);
  const candidate: Candidate = value;
  const own = candidate[PIECE];
  if (own) return own;
  if (candidate[HEEDS_MARKS] || typeof candidate.toRegExp !== 'function') return fromRegExp(candidate, where);
  return fromConvertible(value, (candidate.toRegExp as () => unknown).call(value), where);
}

export function isList(value: unknown): value is Iterable<unknown> {
  if (!isObject(value) || !(Symbol.iterator in value)) return false;
  return !(value instanceof String) && typeof (value as Candidate).toRegExp !== 'function';
}

/** Adds a list's items to `operands`, and as they were given to `parts`. An endless list ends in an error. */
export function addItems(
  operands: Operand[],
  list: Iterable<unknown>,
  where: Where,
  parts?: unknown[],
): void {
  let count = 0;
  const whereItem = (): string => `item ${count} of ${where()}`;
  for (const item of list) {
    count++;
    parts?.push(item);
    checkLength(operands.push(toOperand(item, whereItem)));
  }
}

function fromPrimitive(value: unknown, where: Where): string {
  if (typeof value === 'bigint' || typeof value === 'string') return String(value);
  if (typeof value === 'number' && Number.isFinite(value)) return decimalText(value);
  throw typeError(
    'INVALID_PART',
    `Expected a string, a finite number or a RegExp as ${where()}, but got ${describe(value)}.`,
  );
}

/** `String` would write very large and very small numbers with an exponent. */
function decimalText(number: number): string {
  const [, sign = '', first, rest = '', exponent] = /^(-?)(\d)\.?(\d*)e(.+)/.exec(String(number)) ?? [];
  if (first === undefined) return String(number);
  const shift = Number(exponent);
  return sign + (shift > 0 ? first + rest.padEnd(shift, '0') : `0.${first.padStart(-shift, '0')}${rest}`);
}

/** What was read of each RegExp. It also gives the RegExp an identity for `groupIndex` and `backref`. */
const known = new WeakMap<object, { source: string; flags: string; piece: Piece }>();

function fromRegExp(regexp: Candidate, where: Where): Operand {
  const { source, flags } = regexp;
  if (!regexp[Symbol.match] || typeof source !== 'string' || typeof flags !== 'string')
    return fromPrimitive(regexp, where);
  const read = isNative(regexp) ? readSource : readerOfForeign(regexp, source, flags, where);
  const last = known.get(regexp);
  // `compile()` can change a plain RegExp.
  if (last?.source === source && last.flags === flags) return last.piece;
  const piece = read(source, parseFlags(flags));
  known.set(regexp, { source, flags, piece });
  return piece;
}

function readerOfForeign(regexp: Candidate, source: string, flags: string, where: Where): typeof readSource {
  if (regexp[HEEDS_MARKS]) {
    // This throws if a reference is open, which the source does not show.
    (regexp as RegExpConvertible).toRegExp();
    return mayHaveMarks(source) ? (...text) => readMarkedSource(...text).piece : readSource;
  }
  if (isBabelRegExp(regexp)) return (_, parsed) => readBabelRegExp(regexp, parsed);
  checkForeign(regexp, source, flags, where);
  return readSource;
}

/** Whether `new RegExp(value)` would lose something: Babel's names, an `exec`, or a `toRegExp` that says more. */
export function knowsMoreThanItsSource(value: unknown): boolean {
  if (!isObject(value) || !(Symbol.match in value)) return false;
  if (isNative(value) || HEEDS_MARKS in value) return false;
  return 'toRegExp' in value || isOpaque(value);
}

const convertibleIds = new WeakMap<object, number>();

function fromConvertible(value: object, result: unknown, where: Where): Operand {
  const whereResult = (): string => `the result of toRegExp() in ${where()}`;
  const operand = isObject(result)
    ? ((result as Candidate)[PIECE] ?? fromRegExp(result, whereResult))
    : fromPrimitive(result, whereResult);
  if (typeof operand === 'string' || !operand.origin) return operand;
  // It may return a new RegExp each time, so the identity is the object's.
  const origin = newOrigin([{ origin: operand.origin, groupsBefore: 0 }]);
  const id = convertibleIds.get(value) ?? origin.id;
  convertibleIds.set(value, id);
  return { ...operand, origin: { ...origin, id } };
}

/** The items of a list, or a part as the only one. */
export function toOperands(value: unknown, where: Where): Operand[] {
  if (!isList(value)) return [toOperand(value, where)];
  const operands: Operand[] = [];
  addItems(operands, value, where);
  return operands;
}
