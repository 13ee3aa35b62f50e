// Questions for the running engine. It is the authority on its own Unicode version, so no table is shipped.

import { codeOf, LAST_CODE_POINT, union, type CodePoints, type Span } from './code-points.js';
import { flagLetters, FOLDING, IGNORE_CASE, UNICODE, type Flags } from './flags.js';

/** Remembers answers by question, and starts afresh when there are many. */
function remember<Answer>(answers: Map<string, Answer>, question: string, ask: () => Answer): Answer {
  let answer = answers.get(question);
  if (answer === undefined) {
    if (answers.size >= 4000) answers.clear();
    answers.set(question, (answer = ask()));
  }
  return answer;
}

const validity = new Map<string, boolean>();

export function compiles(source: string, flags: string): boolean {
  return remember(validity, `${flags}/${source}`, () => {
    try {
      new RegExp(source, flags);
      return true;
    } catch {
      return false;
    }
  });
}

export function hasModifiers(): boolean {
  return compiles('(?i:)', '');
}

export function hasDuplicateNames(): boolean {
  return compiles('(?<a>)|(?<a>)', '');
}

/** No block of this length holds both a lead and a trail surrogate, which would join. */
const BLOCK = 0x400;

function* blocksUpTo(last: number): Generator<string> {
  const codes: number[] = [];
  for (let first = 0; first <= last; first += BLOCK) {
    for (let at = 0; at < BLOCK; at++) codes[at] = first + at;
    yield String.fromCodePoint(...codes);
  }
}

const members = new Map<string, CodePoints>();

/** The code points that a pattern for one character matches; without `u`, the code units. */
export function codePointsMatching(source: string, flags: Flags): CodePoints {
  return remember(members, `${flags}/${source}`, () => {
    const runs = new RegExp(`${source}+`, `g${flagLetters(flags)}`);
    const spans: Span[] = [];
    for (const block of blocksUpTo(flags & UNICODE ? LAST_CODE_POINT : 0xffff)) {
      for (const run of block.match(runs) ?? []) {
        const from = codeOf(run);
        spans.push([from, from + run.length / (from > 0xffff ? 2 : 1) - 1]);
      }
    }
    return union(spans);
  });
}

let cased: string | undefined;

/** Every character that has case: about 3,000, all in the first two planes. */
export function casedCharacters(): string {
  return (cased ??= Array.from(blocksUpTo(0x1ffff), (block) =>
    block.match(/\p{Changes_When_Casemapped}+/gu)?.join(''),
  ).join(''));
}

const casedMatches = new Map<string, string>();

/** The characters with case that a pattern for one character matches. They are all that `i` can change. */
export function casedMatching(source: string, flags: Flags): string {
  const letters = flagLetters(flags & FOLDING);
  return remember(casedMatches, `${letters}/${source}`, () =>
    (casedCharacters().match(new RegExp(source, `g${letters}`)) ?? []).join(''),
  );
}

let casedSet: Set<string> | undefined;

export function hasCase(char: string): boolean {
  return char < '\x80' ? /[a-z]/i.test(char) : (casedSet ??= new Set(casedCharacters())).has(char);
}

const equivalentsByFlags: Map<string, string>[] = [];

/** All that a character matches under these flags, itself included, in code point order. */
export function equivalents(char: string, flags: Flags): string {
  if (!(flags & IGNORE_CASE) || !hasCase(char)) return char;
  const answers = (equivalentsByFlags[flags & FOLDING] ??= new Map());
  return remember(answers, char, () => casedMatching(char, flags));
}
