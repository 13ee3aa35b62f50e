/**
 * The `re` tag in 2 kB. It gives a plain RegExp that matches as the full tag's result does, or it throws `NEEDS_FULL`.
 *
 * @module regexp-algebra/mini
 */

// There is no tree. The template's text and each RegExp in it are cut into tokens, which are pasted one by one.
// A token that could mean something else in its new place is refused, and the engine reports bad syntax.

/** What can be interpolated: text, a number, a plain RegExp, or a list of them. */
export type MiniValue = string | number | bigint | RegExp;

/** The type of {@link re}. */
export interface MiniTag {
  /** Builds the pattern. */
  (
    template: { readonly raw: readonly string[] },
    ...values: (MiniValue | readonly MiniValue[] | ReadonlySet<MiniValue>)[]
  ): RegExp;
  /** A tag with these flags. `x` ignores whitespace and comments. */
  (flags: string): MiniTag;
}

/** The pattern that is being built. */
interface Whole {
  readonly flags: string;
  readonly names: Set<string>;
  groups: number;
  /** Whether a value stands in a lookbehind, where captures need more care than pasting can give. */
  looksBack?: boolean;
}

/** Stands for each interpolation in the template's text. */
const HOLE = '\uffff';

// The kinds of token. Any other character is a token by itself.
const ESCAPE = /\\(?:x[\da-fA-F]{2}|u[\da-fA-F]{4}|c[A-Za-z]|[Ppu]\{[\w=]+\}|k<[^>]*>|\d+|[^])/.source;
const OPENING = /\((?:\?(?::|<?[=!]|<[^>\\]+>))?/.source;
/** Also the start of a broken one, which is refused. */
const QUANTIFIER = /(?:[*+?]|\{(?:\d{1,9}|\uffff)(?:,(?:\d{0,9}|\uffff))?\})\??|\{\d/.source;
const CLASS = /\[(?:\\[^]|[^\\\]])*\]/.source;
const NESTED_CLASS = /\[(?:\\[^]|[^[\\\]]|\[(?:\\[^]|[^[\\\]])*\])*\]/.source;
const SPACE_OR_COMMENT = '\\s+|#.*|';
const TEMPLATE_ONLY = '\\\\\\$\\{|\uffff|';

const isUnicode = (flags: string): boolean => /[uv]/.test(flags);
const isReference = (token: string): boolean => /^\\[k1-9]/.test(token);
const isQuantifier = (token: string): boolean => /^[*+?]|^\{.+\}/.test(token);

function refuse(what: unknown, cause?: unknown): never {
  const message = `regexp-algebra/mini cannot take ${String(what)}. Import re from 'regexp-algebra'.`;
  throw Object.assign(new SyntaxError(message, { cause }), { code: 'NEEDS_FULL' });
}

function compile(source: string, flags: string): RegExp {
  try {
    return new RegExp(source, flags.replace('x', ''));
  } catch (error) {
    return refuse(`this (${String(error).slice(-80)})`, error);
  }
}

const tokenizers: Record<string, RegExp> = {};

function tokenize(source: string, flags: string, isTemplate: boolean): string[] {
  const ofTemplate = isTemplate ? TEMPLATE_ONLY : '';
  const ofVerbose = flags.includes('x') ? SPACE_OR_COMMENT : '';
  const kinds = ofTemplate + ofVerbose + (flags.includes('v') ? NESTED_CLASS : CLASS);
  tokenizers[kinds] ??= compile(`${kinds}|${ESCAPE}|${OPENING}|${QUANTIFIER}|[^]`, 'g');
  return source.match(tokenizers[kinds]) ?? [];
}

/** The text of a string or a number, as source that is no syntax anywhere. */
function spell(value: unknown): string {
  // Exponents, Infinity and NaN are left to the full tag.
  const isDecimal = /number|bigint/.test(typeof value) && !/[eIN]/.test(String(value));
  const text = isDecimal ? String(value) : value;
  if (typeof text !== 'string' || /[\ud800-\udfff]/u.test(text)) return refuse('this value here');
  return text.replace(/[^\w\x80-\uffff]/g, (char) =>
    /[$(-+.?[-^{-}]/.test(char) ? `\\${char}` : `\\x${char.charCodeAt(0).toString(16).padStart(2, '0')}`,
  );
}

/** Under `i` without `u`, Node 20 misreads some letters in a disjunction, unless they are in a class. */
function guardLetters(source: string, flags: string): string {
  if (!flags.includes('i') || isUnicode(flags)) return source;
  return source.replace(/\\u.{4}|\\?[^]/g, (char) => (/\\u|[^\0-\xff]/.test(char) ? `[${char}]` : char));
}

function pasteValue(value: unknown, whole: Whole): string {
  const isList = (Array.isArray(value) || value instanceof Set) && !('toRegExp' in value);
  const items = (isList ? [...value] : [value]) as MiniValue[];
  // As in the full tag, the longest text comes first, and RegExps come last.
  const lengthOf = (item: MiniValue): number => (typeof item === 'object' ? -1 : String(item).length);
  items.sort((a, b) => lengthOf(b) - lengthOf(a));
  const sources = items.map((item) =>
    typeof item === 'object' ? pasteRegExp(item, whole) : guardLetters(spell(item), whole.flags),
  );
  return items.length > 0 ? sources.join('|') : '(?!)';
}

/** In any realm, a plain RegExp is three steps from the end of the prototype chain, and has only `lastIndex`. */
function isPlainRegExp(value: RegExp): boolean {
  let steps = 0;
  for (let link: unknown = value; link; link = Object.getPrototypeOf(link)) steps++;
  return steps === 3 && Boolean(value[Symbol.match]) && Reflect.ownKeys(value).join() === 'lastIndex';
}

function pasteRegExp(regexp: RegExp, whole: Whole): string {
  if (!isPlainRegExp(regexp)) refuse('this object');
  const { source, flags } = regexp;
  const needsV = flags.includes('v') && !whole.flags.includes('v');
  const needsU = isUnicode(flags) && !isUnicode(whole.flags);
  const gainsU = isUnicode(whole.flags) && !isUnicode(flags);
  // `u` would join the two halves of a character.
  if (needsV || needsU || (gainsU && /[\ud800-\udfff]|\\ud[89a-f]/i.test(source))) refuse(regexp);
  return paste(source, flags, whole);
}

/** Asks the engine whether a token matches the same under its own flags as it does when pasted. */
function checkMeaning(token: string, own: string, pasted: string, flags: string): void {
  // Only two letters beyond ASCII share a case with it. So this text shows all that a flag does to a token of ASCII.
  const text = `${String.fromCharCode(...Array(128).keys())}ſ \u212a 😀`;
  const effectOf = (source: string, letters: string): string =>
    text.replace(compile(source, `${letters.replace(/[gy]/g, '')}g`), (match) => (match ? '' : '_'));
  const foldingOf = (letters: string): string =>
    letters.includes('i') ? letters.replace(/[^iuv]/g, '') : '';
  const mayBeBeyondAscii = /[^\0-\x7f]|\\(?:[pPqku1-9]|x[^0-7])/.test(token);
  const cannotTell = mayBeBeyondAscii && foldingOf(own) !== foldingOf(flags);
  if (cannotTell || (!isReference(token) && effectOf(token, own) !== effectOf(pasted, flags)))
    refuse(`/${token}/${own} with the flags "${flags}"`);
}

/** Source with the flags `own`, as it must be written in the whole pattern. Only the template has `values`. */
function paste(source: string, own: string, whole: Whole, values?: unknown[]): string {
  const { flags } = whole;
  const meaningOf = (letters: string): string => letters.replace(/[dgxy]/g, '');
  const hasOtherFlags = meaningOf(own) !== meaningOf(flags);
  const isVerbose = own.includes('x');
  /** The number in the whole pattern of each group of this source, under each backreference to it. */
  const numbers = new Map<string, number>();
  const openGroups: string[] = [];
  let groups = 0;
  let previous = '';

  function pasteEscape(token: string): string {
    const rest = token.slice(1);
    if (rest === '0') return '\\x00';
    const isOctalOrBroken = /^(?:\d|k|[cux]$|\uffff|$)/.test(rest);
    const needsU = !isUnicode(own) && /^(?:[Pp]|u\{)/.test(rest);
    if (isOctalOrBroken || needsU) refuse(token);
    // The engine has neither the escapes of a template nor, under `u`, those of most punctuation.
    const isOfTemplate = values && (rest === '`' || rest === '${' || (isVerbose && /^[#\s]/.test(rest)));
    const isPunctuation = !isUnicode(own) && /^[^\w\x80-\uffff]/.test(rest);
    return isOfTemplate || isPunctuation ? spell(rest) : token;
  }

  function pasteMembers(token: string): string {
    const members = token === HOLE ? spell(values?.shift()) : pasteEscape(token);
    if (!isUnicode(flags) && /[\ud800-\udfff]/.test(members)) refuse('an emoji in a class without u');
    return members;
  }

  function pasteClass(token: string): string {
    const hasSets = flags.includes('v');
    const wouldJoinSyntax = /-\uffff|\uffff(?:-[^\]]|\^)/.test(token) || (hasSets && /&|--|\\q/.test(token));
    if (values && token.includes(HOLE) && wouldJoinSyntax) refuse('a value in this class');
    const pasted = token.replace(compile((values ? TEMPLATE_ONLY : '') + ESCAPE, 'g'), pasteMembers);
    // Under `v`, Node 20 misreads `[^]`, and a `[^…]` that is not inside another class.
    if (hasSets && pasted.includes('[^]')) refuse('[^]');
    return hasSets && pasted[1] === '^' ? `[${pasted}]` : pasted;
  }

  function pasteQuantifier(token: string): string {
    // It would be possessive, or start a kind of group that only the full tag reads.
    if (previous.startsWith('(') || isQuantifier(previous)) refuse(previous + token);
    return token.replace(/\uffff/g, (_, at: number) => {
      const bound = values?.shift();
      if (bound === Infinity && at > 1) return '';
      const isInteger = typeof bound === 'number' && /^\d{1,9}$/.test(String(bound));
      return isInteger ? String(bound) : refuse('this quantifier');
    });
  }

  function pasteOpening(token: string): string {
    const name = /<(.+)>/.exec(token)?.[1];
    openGroups.push(token);
    if (openGroups.length > 200 || (name && whole.names.has(name))) refuse(token);
    if (name ?? token === '(') numbers.set(`\\${++groups}`, ++whole.groups);
    if (name) {
      whole.names.add(name);
      numbers.set(`\\k<${name}>`, whole.groups);
    }
    return token;
  }

  function pasteAtom(token: string): string {
    if (isReference(token)) return token;
    if (/^\[./s.test(token)) return pasteClass(token);
    const mayStartQuantifier = values && token === '{' && (isVerbose || source.includes(`{${HOLE}`));
    if (mayStartQuantifier || /^\[|^\{\d/.test(token)) refuse(token);
    if (/^[{}\]]/.test(token) && !isUnicode(own)) return spell(token);
    return guardLetters(token.startsWith('\\') ? pasteEscape(token) : token, flags);
  }

  function pasteToken(token: string): string {
    if (values && token === HOLE) {
      whole.looksBack ||= openGroups.some((opening) => /<[=!]/.test(opening));
      return `(?:${pasteValue(values.shift(), whole)})`;
    }
    if (isQuantifier(token)) return pasteQuantifier(token);
    if (token.startsWith('(')) return pasteOpening(token);
    if (token === ')') openGroups.pop();
    if (token === ')' || token === '|') return token;
    const pasted = pasteAtom(token);
    if (hasOtherFlags) checkMeaning(token, own, pasted, flags);
    return pasted;
  }

  const pasted = tokenize(source, own, Boolean(values)).map((token) => {
    if (isVerbose && /^[#\s]/.test(token)) {
      // A value in a comment is dropped with it.
      values?.splice(0, token.split(HOLE).length - 1);
      return '';
    }
    const result = pasteToken(token);
    previous = token;
    return result;
  });
  // Backreferences come last, as one may precede its group. The parentheses keep a digit from joining it.
  const renumber = (token: string): string =>
    isReference(token) ? `(?:\\${numbers.get(token) ?? refuse(token)})` : token;
  return pasted.map(renumber).join('');
}

function build(flags: string, raw: unknown, values: unknown[]): RegExp {
  const hasHalves = (chunk: string): boolean =>
    isUnicode(flags) && /[\ud800-\udfff]|\\ud[89a-f]/iu.test(chunk);
  const isPlain = (chunk: unknown): boolean =>
    typeof chunk === 'string' && !chunk.includes(HOLE) && !hasHalves(chunk);
  const chunks = Array.isArray(raw) ? [...(raw as unknown[])] : [];
  if (chunks.length !== values.length + 1 || !chunks.every(isPlain)) refuse('this template');
  const whole: Whole = { flags, names: new Set(), groups: 0 };
  const source = paste(chunks.join(HOLE), flags, whole, values);
  if (whole.looksBack && whole.groups > 0) refuse('groups beside a value in a lookbehind');
  if (source.length > 1e6) refuse('a pattern this long');
  return compile(source, flags);
}

function tagWith(flags: string): MiniTag {
  return ((first: unknown, ...values: unknown[]) => {
    if (typeof first !== 'string' || values.length > 0)
      return build(flags, (first as { raw?: unknown } | undefined)?.raw, values);
    // The engine checks the flags.
    compile('', flags + first);
    return tagWith(flags + first);
  }) as MiniTag;
}

/**
 * The template tag. The text is a pattern, and an interpolated value is never syntax.
 *
 * @example
 * ```js
 * re`^${'a.b'}${/(\d)\1/}$`.test('a.b11'); // => true
 * ```
 */
export const re: MiniTag = /* @__PURE__ */ tagWith('');
