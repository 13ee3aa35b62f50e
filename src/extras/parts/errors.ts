import type { ErrorCode } from '../../index.js';

export function coded(code: ErrorCode, error: Error): Error {
  return Object.assign(error, { code });
}

export function invalidArgument(expected: string, value: unknown): Error {
  const given =
    value === null
      ? 'null'
      : typeof value === 'object'
        ? 'another object'
        : `a value of type ${typeof value}`;
  return coded('INVALID_ARGUMENT', new TypeError(`${expected}, but got ${given}.`));
}

/** Builds with other public functions, whose errors then name the call that the user made. */
export function inCall<Result>(call: string, build: () => Result): Result {
  try {
    return build();
  } catch (error) {
    if (!(error instanceof Error && 'code' in error)) throw error;
    const { message, stack } = error;
    error.message = message.replace(/^\w+(?=\(\): )|(?<= of )(?:concat|oneOf)(?=\(\))/, call);
    error.stack = stack?.replace(message, () => error.message);
    throw error;
  }
}
