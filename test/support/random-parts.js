// Random parts, and random trees of combinators over them, as plain data.

import fc from 'fast-check';
import { hasModifiers, tryRegExp } from './engine.js';
import { joined } from './fuzz.js';

const words = (text) => text.split(' ');
const EVERY_MODE = words(
  String.raw`a A b k K s S ſ \u212a é 1 - _ . ^ $ \b \B \n \w \W \d \s \S \x41 \0 [ab] [a-z] [A-Z_] [k\d] [\W1] [\s\S] [] \1 \2 \k<n>`,
);
const NEGATED = words(String.raw`[^a] [^k] [^\W] [^A-Z\n] [^\Ws]`);
const BY_MODE = {
  '': [
    ...NEGATED,
    ...words(
      String.raw`[^] { } ] {1 \- \01 \101 \8 \k \c \x \u \p{L} [\w-a] [a&&b] [(|] [\c] [\xe0-\uffff] [^\xe0-\uffff] [+--]`,
    ),
  ],
  u: [
    ...NEGATED,
    ...words(String.raw`[^] \p{Lu} \P{Lu} [^\p{Ll}] [^\P{Lu}] [\P{Ll}1] \u{6b} 😀 [😀a] 𐐀 [a&&b] [(|-]`),
  ],
  v: [
    // On Node 20 a bare `[^…]` in a loop is wrong even alone, so it is no oracle there.
    ...NEGATED.map((source) => `[${source}]`),
    ...words(
      String.raw`\p{Lu} \P{Lu} [[^\p{Ll}]] [\w--[a-k]] [\p{L}&&[a-z]] [\q{ab|k|}s] [\q{ab|Ak}--\q{ab}] 😀 [😀a] 𐐀`,
    ),
  ],
};
const OPENINGS = [
  ...words('( ( (?: (?= (?! (?<= (?<! (?<n>'),
  ...(hasModifiers ? words('(?i: (?-i: (?ms:') : []),
];
const count = fc.constantFrom('', '', '', '', '?', '*', '+', '*?', '{2}');

function sourceIn(mode) {
  const atom = fc.constantFrom(...EVERY_MODE, ...BY_MODE[mode]);
  const sequence = (term) =>
    joined(
      fc.tuple(term, count).map((pair) => pair.join('')),
      { minLength: 1, maxLength: 2 },
    );
  const choice = (term) =>
    fc.array(sequence(term), { minLength: 1, maxLength: 2 }).map((items) => items.join('|'));
  const group = fc
    .tuple(fc.constantFrom(...OPENINGS), choice(atom))
    .map(([opening, body]) => `${opening}${body})`);
  const repeated = choice(atom).map((body) => `(${body})\\1`);
  return fc.oneof(atom, choice(fc.oneof(atom, atom, group)), repeated);
}

/** Node 26 misreads these even alone, as docs/architecture.md says, so there they are no oracle. Bun takes them all. */
function isMisread({ source, flags }) {
  const misread = /[uv]/.test(flags) ? /\(\?-?i:/ : /\(\?-?i:[^)]*\||\(\?-i:[^)]*\)\|/;
  return !process.versions.bun && misread.test(source);
}

export const randomRegExp = fc
  .oneof(
    ...['', '', 'u', 'v'].map((mode) =>
      fc
        .tuple(sourceIn(mode), fc.subarray(['i', 'm', 's']))
        .map(([source, flags]) => tryRegExp(source, flags.join('') + mode)),
    ),
    fc.constantFrom(/[^b]/v, /a[^b]/iv, /[^]/v),
  )
  .filter((literal) => literal && !isMisread(literal));

export const randomText = joined(fc.constantFrom(...'aaaAAbbkKsS\u212aſéÉ11-_ \n{}\0😀𐐨'), { maxLength: 5 });
const shortText = joined(fc.constantFrom(...'aAbks1{}-.\n😀'), { maxLength: 2 });

export const randomTree = fc.letrec((tie) => {
  const part = tie('tree');
  const call = (name, fields) => fc.record({ call: fc.constant(name), ...fields }, { noNullPrototype: true });
  return {
    tree: fc.oneof(
      { maxDepth: 3, depthSize: 'medium' },
      fc.oneof(randomRegExp, randomRegExp, randomRegExp, shortText),
      call('concat', { parts: fc.array(part, { minLength: 2, maxLength: 3 }) }),
      call('concat', { parts: fc.array(part, { maxLength: 2 }) }),
      call('alt', { parts: fc.array(part, { maxLength: 3 }) }),
      call('oneOf', { parts: fc.array(fc.oneof(shortText, part), { maxLength: 4 }) }),
      call('mult', {
        part,
        bounds: fc.constantFrom([0, 1], [0, Infinity], [1, Infinity], [2, 2], [1, 1], [0, 0]),
        options: fc.constantFrom({}, { lazy: true }, { possessive: true }),
      }),
      call('group', {
        part,
        kind: fc.constantFrom('capture', 'plain', 'atomic', 'ahead', 'notAhead', 'behind', 'notBehind'),
      }),
      call('anchored', { part }),
      call('twice', { part }),
      call('echo', { part }),
    ),
  };
}).tree;
