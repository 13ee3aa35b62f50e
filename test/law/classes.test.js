import fc from 'fast-check';
import { charClass, concat, re, RegExpCharClass } from 'regexp-algebra';
import { expect, it } from 'vitest';
import { anyString, check } from '../support/fuzz.js';

const PROBES = [...'abckmszABKSZ019_-^]\\&[ \n\0éÉſ\u212aσς中\uffff😀𐐀𐐨\u{10ffff}', '\ud83d', '\ude00'];
const PATTERNS = [
  /\w/,
  /\W/,
  /\d/,
  /\s/,
  /\S/,
  /./,
  /./s,
  /[a-f]/i,
  /k/i,
  /k/iu,
  /[^k]/iu,
  /\W/iu,
  /[^a]/,
  /[]/,
  /a|[x-z]/,
  /😀/,
];
PATTERNS.push(
  /\p{L}/u,
  /\P{Lu}/u,
  /\P{Lu}/iu,
  /\P{Lu}/iv,
  /[^\p{Ll}\d]/u,
  /[\p{L}--[a-k]]/v,
  /[^\w]/v,
  /[\xe0-\uffff]/,
  /𐐀/iu,
);

/** By the engine alone. Without `u`, a pattern has an astral character if it takes both halves. */
function aloneHas({ source, flags }, char) {
  const whole = new RegExp(`^(?:${source})${char.length > 1 && !/[uv]/.test(flags) ? '{1,2}' : ''}$`, flags);
  return whole.test(char);
}

const character = fc.constantFrom(...PROBES);
const member = fc.oneof(
  // V8 misreads `[^\u{10FFFE}]`, as docs/architecture.md says.
  anyString
    .filter((text) => !text.includes('\u{10fffe}'))
    .map((text) => [text, (char) => [...text].includes(char)]),
  fc.constantFrom(...PATTERNS).map((pattern) => [pattern, (char) => aloneHas(pattern, char)]),
  fc.tuple(character, character).map((ends) => {
    const [from, to] = ends.toSorted((a, b) => a.codePointAt(0) - b.codePointAt(0));
    const has = (char) =>
      from.codePointAt(0) <= char.codePointAt(0) && char.codePointAt(0) <= to.codePointAt(0);
    return [RegExpCharClass.range(from, to), has];
  }),
);

const LOGIC = {
  union: (a, b) => a || b,
  add: (a, b) => a || b,
  remove: (a, b) => a && !b,
  intersect: (a, b) => a && b,
  invert: (a) => !a,
};
const steps = fc.array(fc.tuple(fc.constantFrom(...Object.keys(LOGIC)), member), { maxLength: 4 });

it('class operations agree with sets, alone and in every kind of whole', () => {
  check(
    fc.property(member, steps, ([first, hasFirst], operations) => {
      const result = operations.reduce(
        (set, [name, [value]]) => (name === 'invert' ? set.invert() : set[name](value)),
        charClass(first),
      );
      const expected = PROBES.filter((char) =>
        operations.reduce((has, [name, [, other]]) => LOGIC[name](has, other(char)), hasFirst(char)),
      );
      expect(PROBES.filter((char) => result.has(char))).toEqual(expected);
      const wholes = [
        result,
        concat(result, /(?:)/v),
        concat(result, /(?:)/iu),
        re`[${result}]`,
        re('iv')`[${result}]`,
      ];
      for (const whole of [...wholes, charClass(new RegExp(result))]) {
        const anchored = new RegExp(`^${whole.source}$`, whole.flags);
        expect(PROBES.filter((char) => anchored.test(char))).toEqual(expected);
      }
    }),
    400,
  );
});

it('a class in a template matches what its members match alone, each under its own flags', () => {
  const typed = fc.constantFrom('a-c', 'k', '\\w', '\\d', 'S', 'é', '');
  const flags = fc.constantFrom('', 'i', 'u', 'iu', 'v', 'iv');
  check(
    fc.property(
      typed,
      fc.constantFrom(...PATTERNS),
      flags,
      fc.boolean(),
      (text, pattern, letters, negated) => {
        const whole = re(letters)({ raw: [`^[${negated ? '^' : ''}${text}`, ']$'] }, pattern);
        const isMember = (char) =>
          aloneHas(new RegExp(`[${text}]`, letters), char) || aloneHas(pattern, char);
        const probes = PROBES.filter((char) => char.length === 1 || /[uv]/.test(whole.flags));
        expect(probes.filter((char) => whole.test(char))).toEqual(
          probes.filter((char) => isMember(char) !== negated),
        );
      },
    ),
    500,
  );
});
