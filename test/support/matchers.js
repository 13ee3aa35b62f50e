import { expect } from 'vitest';

/** By the engine alone, so that a fault in `anchored` cannot hide another. */
function matchesWhole(pattern, text) {
  const flags = pattern.flags.replace(/[gy]/g, '');
  return new RegExp(`(?:${pattern.source})(?![\\s\\S])`, `${flags}y`).test(text);
}

/** Bun puts escapes for all but ASCII into the literals of a test, so there the two cannot be told apart. */
function spelling(pattern) {
  const escape = (unit) => `\\u${unit.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}`;
  return process.versions.bun ? String(pattern).replace(/[^\0-\x7f]/g, escape) : String(pattern);
}

expect.extend({
  toMatchWhole(pattern, text) {
    const pass = matchesWhole(pattern, text);
    return {
      pass,
      message: () => `${pattern} ${pass ? 'matches' : 'does not match'} ${JSON.stringify(text)}`,
    };
  },

  /** The same source and flags. */
  toBePattern(pattern, expected) {
    return {
      pass: spelling(pattern) === spelling(expected),
      message: () => `Got ${pattern}, expected ${expected}`,
    };
  },

  toThrowCode(call, code, Class = Error) {
    try {
      return {
        pass: false,
        message: (
          (result) => () =>
            `Got ${result}, expected the error ${code}`
        )(call()),
      };
    } catch (error) {
      const pass = error.code === code && error instanceof Class;
      return { pass, message: () => `Got ${error.code} (${error}), expected the ${Class.name} ${code}` };
    }
  },
});
