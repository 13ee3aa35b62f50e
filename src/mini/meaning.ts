import { compile, refuse } from './tokens.js';

const charactersBelow = (end: number): string =>
  Array.from({ length: end }, (_, code) => String.fromCodePoint(code)).join('');

let fewCharacters: string | undefined;
let casedCharacters: string | undefined;

const foldingOf = (flags: string): string => (flags.includes('i') ? flags.replace(/[^iuv]/g, '') : '');

/** Asks the engine whether a token matches the same under its `own` flags as it does when pasted under others. */
export function checkMeaning(token: string, own: string, pasted: string, flags: string): void {
  // Only two letters beyond ASCII share a case with it. So this text shows all that a flag does to a token of ASCII.
  let text = (fewCharacters ??= `${charactersBelow(128)}ſ \u212a 😀`);
  const isReference = /^\\[k1-9]/.test(token);
  const foldsOtherwise = foldingOf(own) !== foldingOf(flags);
  if (foldsOtherwise && /[^\0-\x7f]|\\(?:[pPu]|x[^0-7])/.test(token))
    text += casedCharacters ??= charactersBelow(0x20000).replace(compile('\\P{CWCM}', 'gu'), '');

  const effectOf = (source: string, letters: string): string =>
    text.replace(compile(source, `${letters.replace(/[gy]/g, '')}g`), (match) => (match ? '' : '_'));
  const mayTakeStrings = isReference || (own.includes('v') && /\\[pq]/.test(token));
  const cannotTell = foldsOtherwise && mayTakeStrings;
  if (cannotTell || (!isReference && effectOf(token, own) !== effectOf(pasted, flags)))
    refuse(`/${token}/${own} with the flags "${flags}"`);
}
