// Which characters a search treats as the same, and which it ignores.

/* eslint-disable no-misleading-character-class -- each mark is meant by itself */

export interface Folding {
  /** The characters that are ignored, as the contents of a class. */
  readonly skipped: string;
  /** The characters that would change the last letter of a match if they followed it, as the contents of a class. */
  readonly continuing: string;
  /** The plain form of a character: decomposed, in lower case, and without the characters that are ignored. */
  readonly plainOf: (char: string) => string[];
  /**
   * The Unicode normalization form that finds the caseless characters which `plainOf` changes. `extra` lists the rest.
   */
  readonly form: 'NFD' | 'NFKD';
  readonly extra: string;
}

/** The combining diacritical marks, but for the iota below and the strokes that make ≠ of =; and the variation selectors. */
const ACCENTS = String.raw`\u0300-\u0333\u0339-\u0344\u0346-\u036f\u180b-\u180d\u180f\u1ab0-\u1aff\u1dc0-\u1dff\ufe00-\ufe0f\ufe20-\ufe2f\u{e0100}-\u{e01ef}`;
const HEBREW_POINTS = String.raw`\u0591-\u05bd\u05bf\u05c1\u05c2\u05c4\u05c5\u05c7\ufb1e`;
/** With the tatweel, which only stretches a word. */
const ARABIC_POINTS = String.raw`\u0610-\u061a\u0640\u064b-\u065f\u0670\u06d6-\u06dc\u06df-\u06e4\u06e7\u06e8\u06ea-\u06ed\u08ca-\u08ff`;
/** The soft hyphen, joiners, zero-width spaces, and marks of direction. */
const INVISIBLE = String.raw`\xad\u061c\u180e\u200b-\u200f\u202a-\u202e\u2060-\u206f\ufeff`;
/** The vowels and finals of a decomposed Hangul syllable. */
const JAMO = String.raw`\u1160-\u11ff`;

/** What Unicode does not decompose. After each plain spelling come the characters that have it. */
const ALIKE = `
  ae:æ oe:œ ss:ß d:đðꝺ f:ꝼ g:ᵹꞡ h:ħ k:ꞣ l:łŀ n:ꞥ o:øꞝ r:ꝛꞃꞧ s:ꞅꞩꟙ t:ꞇ a:ꞛꟁ u:ꞟ w:ꟃ
  aa:ꜳ ao:ꜵ au:ꜷ av:ꜹꜻ ay:ꜽ db:ȸ dz:ʣ ll:ỻ ls:ʪ lz:ʫ oo:ꝏ qp:ȹ th:ᵺ ts:ƾʦ tz:ꜩ vy:ꝡ zw:ƍ
  ':‘’‚‛ʼ׳ ":“”„‟״ -:\u2010\u2012\u2013\u2014\u2015\u2212\u058a\u05be ...:…`;

/** Each small kana, and then the full-size hiragana for it. */
const SMALL_KANA =
  'ぁあぃいぅうぇえぉおっつゃやゅゆょよゎわゕかゖけㇰくㇱしㇲすㇳとㇴぬㇵはㇶひㇷふㇸへㇹほㇺむㇻらㇼりㇽるㇾれㇿろ';

/** Katakana and small kana, with the hiragana that each is read as. The voicing marks are characters of their own by then. */
function kanaAlike(): Map<string, string> {
  const alike = new Map(
    Array.from(SMALL_KANA.matchAll(/(.)(.)/g), ([, small = '', full = '']) => [small, full]),
  );
  for (let code = 0x30a1; code <= 0x30f6; code++) {
    const hiragana = String.fromCharCode(code - 0x60);
    if (hiragana.normalize('NFD') === hiragana)
      alike.set(String.fromCharCode(code), alike.get(hiragana) ?? hiragana);
  }
  return alike;
}

/** By way of the upper case, so that ς is σ, and ı is i. A letter stays one letter, so ß is not ss. */
function lowerCaseOf(char: string): string {
  // `i` takes these two ligatures of s and t for the same, though they have no upper case in common.
  if (char === 'ﬅ') return 'ﬆ';
  const upper = char.toUpperCase();
  return (upper.length === char.length ? upper : char).toLowerCase();
}

export function strictFolding(): Folding {
  const isSkipped = new RegExp(`[${ACCENTS}]`, 'u');
  return {
    skipped: ACCENTS,
    continuing: JAMO,
    plainOf: (char) => Array.from(char.normalize('NFD'), lowerCaseOf).filter((each) => !isSkipped.test(each)),
    form: 'NFD',
    extra: '',
  };
}

export function broadFolding(): Folding {
  const skipped = ACCENTS + HEBREW_POINTS + ARABIC_POINTS + INVISIBLE;
  const [isSkipped, isLetter] = [new RegExp(`^[${skipped}]`, 'u'), new RegExp('\\p{L}', 'u')];
  const alike = kanaAlike().set('\u1680', ' ');
  for (const [, plain = '', chars = ''] of ALIKE.matchAll(/(\S+):(\S+)/g))
    for (const char of chars) alike.set(char, plain);

  /** Ligatures and other forms of one character count. Abbreviations such as ㎞ do not, nor ´ for a space. */
  function decomposed(char: string): string {
    const compatible = char.normalize('NFKD');
    const isForm =
      Array.from(compatible).length === 1 || (isLetter.test(char) && !compatible.startsWith(' '));
    return isForm && !isSkipped.test(compatible) && !alike.has(lowerCaseOf(char))
      ? compatible
      : char.normalize('NFD');
  }

  return {
    skipped,
    // The halfwidth voicing marks are letters to Unicode.
    continuing: String.raw`${JAMO}${skipped}\uff9e\uff9f`,
    plainOf: (char) =>
      Array.from(char.normalize('NFD'))
        .flatMap((each) => Array.from(decomposed(each), lowerCaseOf))
        .flatMap((each) => Array.from(alike.get(each) ?? each))
        .filter((each) => !isSkipped.test(each)),
    form: 'NFKD',
    extra: [...alike.keys()].join(''),
  };
}
