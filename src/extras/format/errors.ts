// Errors of formats are logged, and texts hold secrets. So nothing here quotes a text or a value.

import { clip, CompositionError } from '../../errors.js';
import { publicCall, checkText, LEAVE_OUT } from '../../regexp/public-call.js';
import { visible } from '../../visible.js';
import type { Path } from './model.js';
import type { Found } from './read/spans.js';
import type { UnwritableError } from './types.js';

/** What `reject` throws. The format that called the function catches it. */
export class Rejection extends CompositionError {
  /** The field whose function it was. */
  declare found?: Found;

  /** A list can blame one `item`, under another name than its index. */
  constructor(
    reason: string,
    readonly item?: { readonly index: number; readonly name: string },
  ) {
    super('NO_MATCH', visible(reason).replace(/\.$/, ''));
  }
}

/**
 * Called in a `read` function, it says that the text is no match. Called in a `write` function, it refuses the value.
 *
 * @param reason - For the error's message, which is often logged. So leave the text out of it.
 * @example
 * ```js
 * const even = value(integer(), (n) => (n % 2 === 0 ? n : reject('Expected an even number')));
 * even.safeParse('3').error.message; // => 'Expected an even number at line 1, column 1.'
 * ```
 */
export function reject(reason: string): never {
  throw publicCall('reject', arguments, 1, () => new Rejection(checkText(reason, 'reject')), LEAVE_OUT);
}

/** Why a value cannot be written. Another alternative may still take it, so this is not yet the user's error. */
export interface Refusal {
  /** Without a full stop. */
  readonly reason: string;
  readonly path: Path;
  /** Whether other choices in the layout might do. */
  readonly isOfLayout?: boolean;
  /** Says more, at some cost: the rest of the path, and what was expected. */
  readonly explain?: () => Pick<Refusal, 'reason' | 'path'>;
  /** What a writer function threw, which goes to the caller unless another alternative takes the value. */
  readonly thrown?: { readonly error: unknown };
}

export function refusal(reason: string, path: Path = []): Refusal {
  return { reason, path };
}

export function within(outer: Path, inner: Refusal): Refusal {
  return { ...inner, path: outer.concat(inner.path) };
}

export function unwritable(call: string, { reason, path: outer, explain }: Refusal): UnwritableError {
  const more = explain?.();
  const path = [...outer, ...(more?.path ?? [])];
  const what = path.length > 0 ? JSON.stringify(spellPath(path)) : 'this value';
  const message = `${call}() cannot write ${what}. ${reason}.${more?.reason ? ` ${more.reason}.` : ''}`;
  return withVisibleMessage(Object.assign(new CompositionError('UNWRITABLE', message), { path }));
}

/** So that `JSON.stringify` shows it. */
export function withVisibleMessage<Failure extends Error>(error: Failure): Failure {
  return Object.defineProperty(error, 'message', { enumerable: true });
}

export function expected(wanted: string, value: unknown): string {
  return `Expected ${wanted}, but got ${typeOf(value)}`;
}

export function typeOf(value: unknown): string {
  if (value === undefined || value === null) return String(value);
  if (typeof value !== 'object') return `a ${typeof value}`;
  const name: unknown = (Object.getPrototypeOf(value) as { constructor?: { name: unknown } } | null)
    ?.constructor?.name;
  if (Array.isArray(value)) return 'an array';
  return typeof name === 'string' && name !== 'Object'
    ? `an instance of ${clip(name) || 'a class'}`
    : 'an object';
}

/** As in `servers[0].port`. */
export function spellPath(path: Path): string {
  const steps = path.map((step) => (typeof step === 'number' ? `[${step}]` : `.${clip(step)}`));
  return steps.join('').replace(/^\./, '');
}
