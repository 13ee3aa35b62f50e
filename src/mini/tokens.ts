// Pattern text as tokens, and plain text as pattern text.

/** Stands for each interpolation in the template's text. */
export const HOLE = '\uffff';

// The kinds of token. Any other character is a token by itself.
export const ESCAPE = /\\(?:x[\da-fA-F]{2}|u[\da-fA-F]{4}|c[A-Za-z]|[Ppu]\{[\w=]+\}|k<[^>]*>|\d+|[^])/.source;
const OPENING = /\((?:\?(?::|<?[=!]|<[^>\\]+>))?/.source;
/** Also the start of a broken one, which is refused. */
const QUANTIFIER = /(?:[*+?]|\{(?:\d{1,9}|\uffff)(?:,(?:\d{0,9}|\uffff))?\})\??|\{\d/.source;
/** Under `u`, the halves are one character, which may have a case. */
const PAIR = /[\ud800-\udbff][\udc00-\udfff]|\\u[dD][89abAB]..\\u[dD][c-fC-F]..|/.source;
const CLASS = /\[(?:\\[^]|[^\\\]])*\]/.source;
const NESTED_CLASS = /\[(?:\\[^]|[^[\\\]]|\[(?:\\[^]|[^[\\\]])*\])*\]/.source;

export const isUnicode = (flags: string): boolean => /[uv]/.test(flags);
export const isQuantifier = (token = ''): boolean => /^[*+?]|^\{.+\}/.test(token);

export function refuse(what: unknown, cause?: unknown): never {
  const message = `regexp-algebra/mini cannot take ${String(what)}. Import it from 'regexp-algebra'.`;
  throw Object.assign(new SyntaxError(message, { cause }), { code: 'NEEDS_FULL' });
}

export function compile(source: string, flags: string): RegExp {
  try {
    return new RegExp(source, flags.replace('x', ''));
  } catch (error) {
    return refuse(`this (${String(error).slice(-80)})`, error);
  }
}

const tokenizers: Record<string, RegExp> = {};

/** `first` is the source of more kinds of token, each with a `|` after it. */
export function tokenize(source: string, flags: string, first = ''): string[] {
  const kinds = first + (isUnicode(flags) ? PAIR : '') + (flags.includes('v') ? NESTED_CLASS : CLASS);
  const tokenizer = (tokenizers[kinds] ??= compile(`${kinds}|${ESCAPE}|${OPENING}|${QUANTIFIER}|[^]`, 'g'));
  return source.match(tokenizer) ?? [];
}

/** A text as source that is no syntax outside a class. Under `u`, braces keep a lone surrogate from its neighbour. */
export function spell(text: string, flags: string): string {
  const escaped = text.replace(/[$(-+./?[-^{-}]/g, '\\$&');
  if (!isUnicode(flags)) return escaped;
  return escaped.replace(/[\ud800-\udfff]/gu, (half) => `\\u{${half.charCodeAt(0).toString(16)}}`);
}

/** The same for a class, where more punctuation is syntax. */
export function spellMembers(text: string, flags: string): string {
  return spell(text, flags).replace(/\\.|[!-,:-@`~-]/g, (char) =>
    char[1] ? char : `\\x${char.charCodeAt(0).toString(16)}`,
  );
}

/** Under `i` without `u`, Node 20 misreads some letters in a disjunction, unless they are in a class. */
export function guardLetters(source: string, flags: string): string {
  if (!flags.includes('i') || isUnicode(flags)) return source;
  return source.replace(/^\\u.{4}$|[^\0-\xff]/g, '[$&]');
}
