// A field must give what the validator's own `exec` gives on the run, cut out as a string.

import { concat } from 'regexp-algebra';
import { allOf, field } from 'regexp-algebra/parts';
import { expect } from 'vitest';

export const REFUSALS = ['CASE_CONFLICT', 'FOLDING_CONFLICT', 'SPLIT_SURROGATE', 'NOT_ONE_CHARACTER'];

/** A validator as `field` takes it. One without an anchor must say that it searches. */
export function searching(validator) {
  try {
    field(validator, /./);
  } catch (error) {
    if (error.message.includes('neither ^ nor $')) return allOf(validator);
  }
  return validator;
}

/** Nothing, if it is refused with one of the codes that the manual gives. */
export function unlessRefused(build) {
  try {
    return build();
  } catch (error) {
    if (!REFUSALS.includes(error.code)) throw error;
    return undefined;
  }
}

/** Like `unlessRefused`, for a property. Afterwards, `share` is how many of the calls were not refused. */
export function refusalCounter() {
  let [asked, built] = [0, 0];
  return {
    unlessRefused(build) {
      const result = unlessRefused(build);
      asked++;
      if (result) built++;
      return result;
    },
    get share() {
      return built / asked;
    },
  };
}

/** Tries the field after each of `befores`, on each text. `part` is the field, if it was built another way. */
export function expectOwnVerdict(
  validator,
  characters,
  texts,
  befores,
  part = field(searching(validator), characters),
) {
  const sticky = concat(/()/y, part);
  const run = new RegExp(`(?:${characters.source})*`, `${characters.flags}y`);
  const alone = new validator.constructor(validator, validator.flags.replace(/[gy]/g, ''));
  const isWidened = /[uv]/.test(sticky.flags) && !/[uv]/.test(validator.flags);
  for (const rest of texts) {
    const [own] = Object.assign(run, { lastIndex: 0 }).exec(rest);
    const verdict = alone.exec(own);
    // The law lets a Unicode whole read code points. And V8 finds an empty match inside one, against the standard.
    if (isWidened && /[\ud800-\udfff]/.test(own)) continue;
    if (/[uv]/.test(alone.flags) && own.codePointAt(verdict?.index - 1) > 0xffff) continue;
    for (const before of befores) {
      const match = Object.assign(sticky, { lastIndex: before.length }).exec(before + rest);
      const title = `${validator} in ${characters} on ${JSON.stringify([before, rest])}: ${sticky.source.slice(0, 300)}`;
      expect(match && [match[0], ...match.slice(2)], title).toEqual(verdict && [own, ...verdict.slice(1)]);
    }
  }
}
