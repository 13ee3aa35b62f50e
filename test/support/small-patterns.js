// Random patterns over a small alphabet, and what the engine says of every short text.

import fc from 'fast-check';
import { concat } from 'regexp-algebra';
import { expect } from 'vitest';
import { tryRegExp } from './engine.js';
import { check, joined } from './fuzz.js';
import { startsIn } from './oracle.js';

const words = (text) => text.split(' ');

/** Each has the characters of its texts, and the atoms and flags that tell them apart. */
export const WORLDS = {
  'words and lines': {
    chars: [...'ab \n'],
    atoms: words(String.raw`a a b b [ab] . \s [^a] \b \B ^ $`),
    flags: ['', '', 'm', 's'],
  },
  case: {
    chars: [...'kK\u212aſs-'],
    atoms: words(String.raw`k K s ſ \u212a [^k] \w \W \b \B ^ $`),
    flags: ['', 'i', 'iu', 'u'],
  },
  'astral characters': {
    chars: ['a', '😀', '😁', '\ud83d', '\ude00'],
    atoms: words(String.raw`a . 😀 [^a] [😀a] \ud83d \ude00 ^ $`),
    flags: ['', 'u', 'u'],
  },
  'classes under v': {
    chars: [...'abB😀'],
    atoms: words(String.raw`a [\q{ab|b|}] [\q{aa|😀b}a] [\w--a] [\p{L}&&[a-z]] [[^b]] $`),
    flags: ['v', 'iv'],
  },
};

const count = fc.constantFrom('', '', '', '', ...words('? * + *? {2} {0,2} {1,3}'));
const opening = fc.constantFrom(...words('(?: (?: ( (?= (?! (?<= (?<!'));

export function patternIn({ atoms, flags }) {
  const { choice } = fc.letrec((tie) => ({
    choice: fc
      .array(joined(tie('term'), { minLength: 1, maxLength: 3 }), { minLength: 1, maxLength: 2 })
      .map((items) => items.join('|')),
    term: fc.oneof(
      { maxDepth: 2, depthSize: 'medium' },
      fc
        .tuple(fc.constantFrom(...atoms), count)
        .map(([atom, times]) => (/^(?:\\b|\\B|\^|\$)$/.test(atom) ? atom : atom + times)),
      fc
        .tuple(opening, tie('choice'), count)
        .map(([start, body, times]) => `${start}${body})${/[=!]/.test(start) ? '' : times}`),
    ),
  }));
  const literal = fc
    .tuple(choice, fc.constantFrom(...flags))
    .map((args) => tryRegExp(...args))
    .filter(Boolean);
  const composed = fc.tuple(literal, literal).map((parts) => {
    try {
      return concat(parts);
    } catch (error) {
      if (error.code !== 'SPLIT_SURROGATE') throw error;
      return parts[0];
    }
  });
  return fc.oneof(literal, literal, literal, composed);
}

const REASONS = /budget|departs from the standard|would backtrack for too long|too long a pattern/;

/** Checks a property of 60 draws. A few of them are huge, and may be undecided, but nine in ten must have an answer. */
export function checkAnswers(arbitrary, holds) {
  let [asked, undecided] = [0, 0];
  const property = fc.property(arbitrary, (drawn) => {
    asked++;
    try {
      holds(drawn);
    } catch (error) {
      if (error.code !== 'UNDECIDED' || !REASONS.test(error.message)) throw error;
      undecided++;
    }
  });
  check(property, 60);
  expect(undecided / asked).toBeLessThanOrEqual(0.1);
}

export function textsUpTo(length, chars) {
  const texts = new Set(['']);
  for (let round = 0; round < length; round++)
    for (const text of [...texts]) for (const char of chars) texts.add(text + char);
  return [...texts];
}

const isUnicode = ({ flags }) => /[uv]/.test(flags);
const splitsPair = (text, at) => at > 0 && text.codePointAt(at - 1) > 0xffff;

/** A function that says whether the pattern can take a text from one place to another. */
export function stretchTest(pattern) {
  const byRest = [];
  return (text, from, to) => {
    if (isUnicode(pattern) && (splitsPair(text, from) || splitsPair(text, to))) return false;
    const rest = isUnicode(pattern) ? [...text.slice(to)].length : text.length - to;
    byRest[rest] ??= new RegExp(
      String.raw`(?:${pattern.source})(?=[\s\S]{${rest}}(?![\s\S]))`,
      `${pattern.flags}y`,
    );
    byRest[rest].lastIndex = from;
    return byRest[rest].test(text);
  };
}

/** `test` as the standard has it. V8 would also start between the halves of a character. */
export function searchTest(pattern) {
  const sticky = new RegExp(pattern.source, `${pattern.flags}y`);
  return (text) =>
    startsIn(text, isUnicode(pattern)).some((lastIndex) => Object.assign(sticky, { lastIndex }).test(text));
}
