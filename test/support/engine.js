export function tryRegExp(source, flags) {
  try {
    return new RegExp(source, flags);
  } catch {
    return undefined;
  }
}

export const hasModifiers = tryRegExp('(?i:)') !== undefined;
export const hasDuplicateNames = tryRegExp('(?<a>)|(?<a>)') !== undefined;

/** `test:engines` has run each test on another engine before. Long work that no engine changes need not run again. */
export const isLaterEngine = process.execPath !== (process.env.OLDEST_NODE ?? process.execPath);

export function errorOf(call) {
  try {
    call();
  } catch (error) {
    return error;
  }
  throw new Error('The call did not throw.');
}

/** Calls a tag with template text that a literal could not hold. */
export function withText(tag, chunks, ...values) {
  return tag({ raw: chunks }, ...values);
}
