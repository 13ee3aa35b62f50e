// An argument that is dropped, or an index that becomes a part, would change a match in silence.

import { describe, invalidArgument, typeError } from '../errors.js';

const JOIN = 'Leave it out, or join the parts with concat or oneOf.';
export const LEAVE_OUT = 'Leave it out.';

/** Refuses more than `most` arguments. What `map` and its kin add is passed over, if no parameter takes it. */
export function checkArguments(call: string, given: ArrayLike<unknown>, most: number, wayOut = JOIN): void {
  // `Array.from` and an iterator's `map` add only the index.
  if (most === 1 && given.length === 2 && Number.isInteger(given[1])) return;
  checkMethodArguments(call, given, most, wayOut);
}

/** The same, where a number by itself is more likely to be meant as a position or a count. */
export function checkMethodArguments(
  call: string,
  given: ArrayLike<unknown>,
  most: number,
  wayOut = JOIN,
): void {
  let { length } = given;
  if (length <= most && length < 3) return;
  if (endsAsCallback(given, most)) {
    length -= 2;
    if (length < most) {
      const names = length > 1 ? 'all, item' : 'item';
      throw typeError(
        'INVALID_ARGUMENT',
        `${call}() got an index and the whole list too, as map and reduce pass them. Write (${names}) => ${call}(${names}).`,
      );
    }
  }
  for (let at = most; at < length; at++) {
    if (given[at] === undefined || given[at] === '') continue;
    throw typeError(
      'INVALID_ARGUMENT',
      `${call}() has no use for ${describe(given[at])} as argument ${at + 1}. ${wayOut}`,
    );
  }
}

/** Whether the last three are a value, its key, and a list, an object or a map that holds it. */
function endsAsCallback(given: ArrayLike<unknown>, most: number): boolean {
  const { length } = given;
  const key = given[length - 2];
  const collection = given[length - 1];
  if (length < 3 || typeof collection !== 'object' || !collection || Symbol.match in collection) return false;
  // Where any number of parts may come, only an index gives it away.
  if (typeof key !== 'number' && most === Infinity) return false;
  return (
    typeof key !== 'object' &&
    (Reflect.get(collection, key as PropertyKey) === given[length - 3] ||
      (most < Infinity && 'get' in collection))
  );
}

export function checkText(text: unknown, call: string, number = 1): string {
  if (typeof text !== 'string') throw invalidArgument(`a string as argument ${number} of ${call}()`, text);
  return text;
}
