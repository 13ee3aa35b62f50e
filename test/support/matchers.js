import { expect } from 'vitest';

/** By the engine alone, so that a fault in `anchored` cannot hide another. */
function matchesWhole(pattern, text) {
  const flags = pattern.flags.replace(/[gy]/g, '');
  return new RegExp(`(?:${pattern.source})(?![\\s\\S])`, `${flags}y`).test(text);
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
      pass: String(pattern) === String(expected),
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
