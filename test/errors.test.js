import { concat } from 'regexp-algebra';
import { expect, it } from 'vitest';
import { errorOf, hasModifiers } from './support/engine.js';
import { PUBLIC_CALLS } from './support/public-calls.js';

const failureOf = async (run, part) => {
  try {
    await run(part);
  } catch (error) {
    return error;
  }
};

it.each(Object.entries(PUBLIC_CALLS))('%s gets real arguments in the tests of limits', async (_, run) => {
  expect((await failureOf(run, concat(/[a]/)))?.code ?? '').not.toMatch(/^INVALID/);
});

// RegExp's constructor takes anything.
const takeAnything = /^new ComposableRegExp/;

it.each(Object.entries(PUBLIC_CALLS).filter(([title]) => !takeAnything.test(title)))(
  '%s names itself, and no other call, when an argument is wrong',
  async (title, run) => {
    const { code, message } = await failureOf(run, null);
    expect(code).toBeTypeOf('string');
    expect(new Set(message.match(/\w+(?=\(\))/g))).toEqual(new Set(title.match(/\w+$/)));
  },
);

it('names the call for an error from deep inside it, in the stack too', () => {
  const { message, stack } = errorOf(() => concat(/[😀😁]/).followedBy(/a/u));
  expect(message).toMatch(/^followedBy\(\): \[.+\] matches half of a character/);
  expect(stack).toContain(message);
});

it("leaves the message of a user's own error alone", () => {
  const error = Object.assign(new Error('Mine.'), { code: 'ENOENT' });
  const part = {
    toRegExp() {
      throw error;
    },
  };
  expect(errorOf(() => concat(part)).message).toBe('Mine.');
});

it.skipIf(hasModifiers)('says which part lacks i', () => {
  expect(() => concat(/(\w)\1/i, /\d/, /px|em/)).toThrow(
    /^concat\(\): \\1 ignores case.* \/px\|em\/ lacks i/,
  );
});
