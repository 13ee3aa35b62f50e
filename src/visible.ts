import { unicodePattern } from './engine/features.js';

/** A character as an escape. `inBraces` keeps a surrogate from joining its neighbour under `u`. */
export function codeEscape(code: number, inBraces: boolean): string {
  if (code >= 9 && code <= 13) return `\\${'tnvfr'.charAt(code - 9)}`;
  const hex = code.toString(16).toUpperCase();
  if (code > 0xffff || inBraces) return `\\u{${hex}}`;
  return code > 0xff ? `\\u${hex.padStart(4, '0')}` : `\\x${hex.padStart(2, '0')}`;
}

/** Escapes what would be invisible, move the cursor of a terminal, or be illegal in XML. `kept` lists exceptions. */
export function visible(text: string, kept = ''): string {
  return text.replace(/[^ -~]/gu, (char) => {
    const isHidden = !kept.includes(char) && unicodePattern('[\\p{C}\\p{Z}\\p{DI}]').test(char);
    return isHidden ? codeEscape(char.codePointAt(0) ?? 0, !char.isWellFormed()) : char;
  });
}
