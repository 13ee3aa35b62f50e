import { isObject } from './engine/objects.js';
import { visible } from './visible.js';

/** The stable `code` on everything this library throws. The manual's page on errors explains each. */
export type ErrorCode =
  | 'AMBIGUOUS_GROUP'
  | 'CASE_CONFLICT'
  | 'ENGINE_LIMIT'
  | 'FOLDING_CONFLICT'
  | 'IMMUTABLE'
  | 'INVALID_ARGUMENT'
  | 'INVALID_COUNT'
  | 'INVALID_FLAGS'
  | 'INVALID_HOLE'
  | 'INVALID_NAME'
  | 'INVALID_PART'
  | 'INVALID_RANGE'
  | 'INVALID_SYNTAX'
  | 'MISPLACED_HOLE'
  | 'MISSING_DEPENDENCY'
  | 'NEEDS_FULL'
  | 'NEEDS_UNICODE'
  | 'NO_MATCH'
  | 'NO_RULE'
  | 'NOT_ONE_CHARACTER'
  | 'OPAQUE_REGEXP'
  | 'OPEN_REFERENCE'
  | 'OPTIONAL_GROUP'
  | 'REFERENCE_IN_LOOKBEHIND'
  | 'REFUSED_BY_DIALECT'
  | 'REPEATED_GROUP'
  | 'SPLIT_SURROGATE'
  | 'TOO_DEEP'
  | 'TOO_LONG'
  | 'UNDECIDED'
  | 'UNKNOWN_GROUP'
  | 'UNSUPPORTED_BY_TARGET'
  | 'UNSUPPORTED_EXPORT'
  | 'UNSUPPORTED_TREE'
  | 'UNWRITABLE';

/**
 * A pattern cannot be built, or not without changing what one of its parts matches.
 *
 * @example
 * ```js
 * try {
 *   re`[${/ab/}]`;
 * } catch (error) {
 *   error instanceof CompositionError; // => true
 *   error.code; // => 'NOT_ONE_CHARACTER'
 * }
 * ```
 */
export class CompositionError extends SyntaxError {
  /** Always `'CompositionError'`. */
  override readonly name: string = 'CompositionError';
  /** The cause. Messages may be reworded; codes stay. */
  readonly code: ErrorCode;

  /**
   * Where in a template the cause is: which of the texts between its interpolations, and how far into that, in code units.
   * An interpolation is at the end of the text before it.
   */
  declare readonly position?: { readonly chunk: number; readonly offset: number };

  /** Makes an error with a code and a message. */
  constructor(code: ErrorCode, message: string, options?: { cause?: unknown }) {
    super(shown(message), options);
    this.code = code;
  }
}

/** A message may quote any text, and goes to a terminal. Line breaks and tabs lay out an excerpt. */
function shown(message: string): string {
  return visible(message, '\n\t');
}

/** The library's errors that no call has put its name on yet. A user's own are never among them. */
const unnamed = new WeakSet<object>();

function own<Failure extends Error>(error: Failure): Failure {
  unnamed.add(error);
  return error;
}

export function compositionError(code: ErrorCode, message: string, cause?: unknown): CompositionError {
  return own(new CompositionError(code, message, cause === undefined ? undefined : { cause }));
}

export function typeError(code: ErrorCode, message: string): TypeError {
  return own(Object.assign(new TypeError(shown(message)), { code }));
}

export function rangeError(code: ErrorCode, message: string): RangeError {
  return own(Object.assign(new RangeError(shown(message)), { code }));
}

export function isStackOverflow(error: unknown): boolean {
  return error instanceof Error && /^(?:RangeError: .*call stack|InternalError)/.test(String(error));
}

/** A few walks recurse. Within the limit on depth they fit the usual stack, but not every stack. */
export function codedOverflow(error: unknown): unknown {
  if (!isStackOverflow(error)) return error;
  const message =
    'The pattern nests too deeply for the stack that is left. Put its parts side by side, with concat() or alt().';
  return compositionError('TOO_DEEP', message, error);
}

/** Puts the name of a public call on one of our errors, from whatever depth it came. */
export function withCall(call: string, thrown: unknown): unknown {
  const error = codedOverflow(thrown);
  if (!(error instanceof Error) || !unnamed.delete(error)) return error;
  // A message of several lines shows the template itself.
  const isClear = error.message.includes(`${call}(`) || error.message.includes('\n');
  return isClear ? error : amend(error, (message) => `${call}(): ${message}`);
}

export function amend(error: Error, change: (message: string) => string): Error {
  const { message, stack } = error;
  error.message = shown(change(message));
  // The stack is what an uncaught error prints, and it holds the message as it was.
  error.stack = stack?.replace(message, () => error.message);
  return error;
}

export function invalidArgument(expected: string, value: unknown): TypeError {
  return typeError('INVALID_ARGUMENT', `Expected ${expected}, but got ${describe(value)}.`);
}

export function missingDependency(user: string, name: string, cause: unknown): Error {
  const message = `${user} needs the package ${name}. Install it with: npm install --save-dev ${name}`;
  return Object.assign(new Error(message, { cause }), { code: 'MISSING_DEPENDENCY' satisfies ErrorCode });
}

/** Keeps the engine's reason and drops its quote of the source, which may be megabytes long. */
export function engineError(code: ErrorCode, cause: unknown): CompositionError {
  const reason = String(cause).split(': ').pop() ?? '';
  const advice = code === 'ENGINE_LIMIT' ? ' Split it into several patterns.' : '';
  return compositionError(code, `The engine refuses this pattern: ${reason}.${advice}`, cause);
}

/** Names a value in a message, briefly, without running any of its code. */
export function describe(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(clip(value));
  if (typeof value === 'function') return 'a function';
  if (!isObject(value)) return String(value);
  if (value instanceof RegExp) return 'a RegExp';
  if (value instanceof Promise) return 'a promise';
  return Symbol.iterator in value && !(value instanceof String) ? 'a list' : 'an object';
}

export function clip(text: string): string {
  return text.length > 40 ? `${text.slice(0, 40)}…` : text;
}
