// What every public function does around its work. It counts its arguments, as one that is dropped, or an index that
// becomes a part, would change a match in silence. And it puts its name on an error from any depth.

import { isObject } from '../engine/objects.js';
import { describe, invalidArgument, typeError, withCall } from '../errors.js';

const JOIN = 'Leave it out, or join the parts with concat or oneOf.';
export const LEAVE_OUT = 'Leave it out.';

type Arguments = ArrayLike<unknown>;

/** Does the work of a function that takes up to `most` arguments. `wayOut` is the advice for one too many. */
export function publicCall<Result>(
  call: string,
  given: Arguments,
  most: number,
  work: () => Result,
  wayOut?: string,
): Result {
  return publicMethod(call, isItemAndIndex(given, most) ? [] : given, most, work, wayOut);
}

/** The same, where a number by itself is more likely to be meant as a position or a count. */
export function publicMethod<Result>(
  call: string,
  given: Arguments,
  most: number,
  work: () => Result,
  wayOut = JOIN,
): Result {
  checkCount(call, given, most, wayOut);
  try {
    return work();
  } catch (error) {
    throw withCall(call, error);
  }
}

/** The first argument of a function that searches a text. Those are hot, and run users' code, so nothing wraps them. */
export function textArgument(call: string, given: Arguments, most = 1, wayOut?: string): string {
  // With advice of its own, a function has a reason to refuse an index.
  if (wayOut ?? !isItemAndIndex(given, most)) checkCount(call, given, most, wayOut ?? LEAVE_OUT);
  return checkText(given[0], call);
}

/** `Array.from` and an iterator's `map` add only the index. */
function isItemAndIndex(given: Arguments, most: number): boolean {
  return most === 1 && given.length === 2 && Number.isInteger(given[1]);
}

/** What `map` and its kin add is passed over, if no parameter takes it. */
function checkCount(call: string, given: Arguments, most: number, wayOut: string): void {
  let { length } = given;
  if (length <= most && length < 3) return;
  if (endsAsCallback(given, most)) {
    length -= 2;
    if (length < most) {
      const names = length > 1 ? 'all, item' : 'item';
      const ifMeant =
        most === Infinity ? ' If these are the parts that you meant, spread the last list.' : '';
      throw typeError(
        'INVALID_ARGUMENT',
        `${call}() got an index and the whole list too, as map and reduce pass them. Write (${names}) => ${call}(${names}).${ifMeant}`,
      );
    }
  }
  for (let at = most; at < length; at++) {
    if (given[at] === undefined) continue;
    throw typeError(
      'INVALID_ARGUMENT',
      `${call}() has no use for ${describe(given[at])} as argument ${at + 1}. ${wayOut}`,
    );
  }
}

/** Whether the last three are a value, its key, and a list, an object or a map that holds it. */
function endsAsCallback(given: Arguments, most: number): boolean {
  const { length } = given;
  const key = given[length - 2];
  const collection = given[length - 1];
  if (length < 3 || !isObject(collection) || Symbol.match in collection) return false;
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
