// Which characters are the same but for case and accents. The engine's own data says, on first use.

/** The combining diacritical marks, but for the strokes that make ≠ of =, and the variation selectors. */
// eslint-disable-next-line no-misleading-character-class -- each mark is meant by itself
export const ACCENTS = /[\u0300-\u0333\u0339-\u036f\u1ab0-\u1aff\u1dc0-\u1dff\ufe00-\ufe0f\ufe20-\ufe2f]/g;

/** The text decomposed, without accents, and in lower case. */
export function plainOf(text: string): string {
  return Array.from(text.normalize('NFD').replace(ACCENTS, ''), lowerCaseOf).join('');
}

/** By way of the upper case, so that ς is σ, and ı is i. A letter stays one letter, so ß is not ss. */
function lowerCaseOf(char: string): string {
  const upper = char.toUpperCase();
  return (upper.length === char.length ? upper : char).toLowerCase();
}

let variants: Map<string, string> | undefined;

/** The single characters that have this plain form. */
export function charactersOf(plain: string): string {
  const composed = plain.normalize('NFC');
  return (
    (Array.from(composed).length === 1 ? composed : '') + ((variants ??= findVariants()).get(plain) ?? '')
  );
}

const BLOCK = 0x80;

/** All that have case or decompose. Hangul syllables are left to `normalize`, and surrogates are no characters. */
const AREAS = [
  [0, 0x3400],
  [0xa000, 0xac00],
  [0xf900, 0x20000],
  [0x2f800, 0x2fa80],
] as const;

function findVariants(): Map<string, string> {
  const found = new Map<string, string>();
  const codes = new Array<number>(BLOCK);
  for (const [start, end] of AREAS) {
    for (let first = start; first < end; first += BLOCK) {
      for (let at = 0; at < BLOCK; at++) codes[at] = first + at;
      const block = String.fromCodePoint(...codes);
      if (block.normalize('NFD') === block && block.toUpperCase() === block.toLowerCase()) continue;
      for (const char of block) {
        const plain = plainOf(char);
        if (plain !== char) found.set(plain, (found.get(plain) ?? '') + char);
      }
    }
  }
  return found;
}
