import fc from 'fast-check';

export const factor = Number(process.env.FUZZ_FACTOR ?? 1);

/** In `npm test`. The slow tests run each file that asks this once more. */
export const isQuick = factor < 1;

/** Bun takes ten times as long to compile the classes of generated patterns. */
export const fewerOnBun = (runs) => (process.versions.bun ? runs / 5 : runs);

/** Seeded. `npm test` takes a share of the runs. `npm run test:long` multiplies them, and draws a new seed. */
export function check(property, runs) {
  fc.assert(property, { numRuns: Math.ceil(runs * factor), seed: Number(process.env.FUZZ_SEED ?? 1) });
}

export function joined(arbitrary, constraints) {
  return fc.array(arbitrary, constraints).map((items) => items.join(''));
}

/** One of the words of a text. `_` is the empty one. */
export function pick(text) {
  return fc.constantFrom(...text.split(' ').map((item) => item.replace('_', '')));
}

/** Strings and arbitraries of strings, one after another. */
export function inRow(...parts) {
  const arbitraries = parts.map((part) => (typeof part === 'string' ? fc.constant(part) : part));
  return fc.tuple(...arbitraries).map((items) => items.join(''));
}

/** Any string, with much syntax, case and surrogates in it. */
export const anyString = joined(
  fc.oneof(
    fc.constantFrom(...'\\^$.*+?()[]{}|/-&,#`<>=!:~ \n\t\0\u2028\uffff019aAbkKsSuxcpqſ\u212aß😀𐐀'),
    fc.constantFrom('\ud83d', '\ude00'),
    fc.string({ unit: 'binary', minLength: 1, maxLength: 1 }),
  ),
  { maxLength: 6 },
);

/** Text that is often a pattern, and often nearly one. */
export const syntaxSoup = joined(
  fc.constantFrom(
    ...String.raw`a b K s 1 0 , - & ^ $ . * + ? | ( ( ) ) ) [ [ ] ] [^ { } < > : / # é 😀 \ \\ (?: (?= (?! (?<= (?<! (?<n> (?<m>`.split(
      ' ',
    ),
    ...String.raw`{2} {1,} {1,2} {2,1} \1 \2 \0 \01 \8 \k \k<n> \b \B \d \W \c \cA \x \x41 \u \u0041 \ud83d \ude00 \- \] \q{ \q{ab|c} && --`.split(
      ' ',
    ),
    ...['\\u{41}', '\\p', '\\p{L}', '\\P{Lu}', '\\p{RGI_Emoji}', ' ', '\n'],
  ),
  { maxLength: 9 },
);
