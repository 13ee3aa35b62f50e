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

const ESCAPE = /\\(?:x[\da-fA-F]{2}|u[\da-fA-F]{4}|c[A-Za-z]|[Ppu]\{[\w=]+\}|k<[^>]*>|\d+|[^])/.source;
const OPENING = /\((?:\?(?::|<?[=!]|<[^>\\]+>))?/.source;
const QUANTIFIER = /(?:[*+?]|\{(?:\d{1,9}|\uffff)(?:,(?:\d{0,9}|\uffff))?\})\??/.source;
const CLASS = /\[(?:\\[^]|[^\\\]])*\]/.source;
const NESTED_CLASS = /\[(?:\\[^]|[^[\\\]]|\[(?:\\[^]|[^[\\\]])*\])*\]/.source;
const SURROGATE = /[\ud800-\udfff]|\\ud[89a-f]/iu;

const tokenizers: Record<string, RegExp> = {};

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

const isUnicode = (flags: string): boolean => /[uv]/.test(flags);

function tokenize(source: string, flags: string, isTemplate: boolean): string[] {
  const own = (isTemplate ? '\\\\\\$\\{|' : '') + (flags.includes('x') ? '\\s+|#.*|' : '');
  const kinds = own + (flags.includes('v') ? NESTED_CLASS : CLASS);
  return (
    source.match(
      (tokenizers[kinds] ??= compile(`${kinds}|${ESCAPE}|${OPENING}|${QUANTIFIER}|\\{\\d|[^]`, 'g')),
    ) ?? []
  );
}

/** The text of a string or a number, as source that is no syntax anywhere. */
function spell(value: unknown): string {
  const isNumber = /number|bigint/.test(typeof value) && !/[eIN]/.test(String(value));
  const text = isNumber ? String(value) : value;
  if (typeof text !== 'string' || /[\ud800-\udfff]/u.test(text)) return refuse('this value here');
  return text.replace(/[^\w\x80-\uffff]/g, (char) =>
    /[$(-+.?[-^{-}]/.test(char) ? `\\${char}` : `\\x${char.charCodeAt(0).toString(16).padStart(2, '0')}`,
  );
}

/** Under `i` without `u`, Node 20 misreads some letters in a choice, unless they are in a class. */
function guardLetters(source: string, flags: string): string {
  if (!flags.includes('i') || isUnicode(flags)) return source;
  return source.replace(/\\u.{4}|\\?[^]/g, (char) => (/\\u|[^\0-\xff]/.test(char) ? `[${char}]` : char));
}

function pasteValue(value: unknown, whole: Whole): string {
  if (typeof value !== 'object' || !value) return guardLetters(spell(value), whole.flags);
  const isList = (Array.isArray(value) || value instanceof Set) && !('toRegExp' in value);
  if (!isList) return pasteRegExp(value as RegExp, whole);
  const items: unknown[] = [...(value as Iterable<unknown>)];
  const texts = items
    .filter((item) => typeof item !== 'object')
    .sort((a, b) => String(b).length - String(a).length);
  const regexps = items.filter((item) => typeof item === 'object') as RegExp[];
  const sources = [
    ...texts.map((text) => pasteValue(text, whole)),
    ...regexps.map((each) => pasteRegExp(each, whole)),
  ];
  return items.length > 0 ? sources.join('|') : '(?!)';
}

function pasteRegExp(regexp: RegExp | null, whole: Whole): string {
  // In any realm, a plain one is three steps from the end of the prototype chain, and has only `lastIndex`.
  let steps = 0;
  for (let link: unknown = regexp; link; link = Object.getPrototypeOf(link)) steps++;
  if (steps !== 3 || !regexp?.[Symbol.match] || Reflect.ownKeys(regexp).join() !== 'lastIndex')
    refuse('this object');
  const { source, flags } = regexp;
  const needsMode = flags.includes('v')
    ? !whole.flags.includes('v')
    : isUnicode(flags) && !isUnicode(whole.flags);
  const hasHalves =
    isUnicode(whole.flags) && !isUnicode(flags) && /[\ud800-\udfff]|\\ud[89a-f]/i.test(source);
  return needsMode || hasHalves ? refuse(regexp) : paste(source, flags, whole);
}

/** Asks the engine whether a token takes the same under its own flags as in the whole pattern. */
function checkMeaning(token: string, own: string, pasted: string, flags: string): void {
  const foldingOf = (letters: string): string =>
    letters.includes('i') ? letters.replace(/[^iuv]/g, '') : '';
  // Only two letters beyond ASCII share a case with it. So for a token of ASCII, this text shows all that a flag does.
  const text = `${String.fromCharCode(...Array(128).keys())}ſ \u212a 😀`;
  const effectOf = (source: string, letters: string): string =>
    text.replace(compile(source, `${letters.replace(/[gy]/g, '')}g`), (match) => (match ? '' : '_'));
  const isUnseen = foldingOf(own) !== foldingOf(flags) && /[^\0-\x7f]|\\(?:[pPqku1-9]|x[^0-7])/.test(token);
  if (isUnseen || (!/^\\[k1-9]/.test(token) && effectOf(token, own) !== effectOf(pasted, flags)))
    refuse(`/${token}/${own} with the flags "${flags}"`);
}

/** Source with the flags `own`, as it must be written in the whole pattern. Only the template has `values`. */
function paste(source: string, own: string, whole: Whole, values?: unknown[]): string {
  const { flags } = whole;
  const meaningOf = (letters: string): string => letters.replace(/[dgxy]/g, '');
  const isForeign = meaningOf(own) !== meaningOf(flags);
  const isVerbose = own.includes('x');
  /** The number in the whole pattern of each group of this source, under the ways to refer to it. */
  const references = new Map<string, number>();
  const openings: string[] = [];
  let groups = 0;
  let last = '';

  function pasteEscape(token: string): string {
    const char = token.slice(1);
    if (char === '0') return '\\x00';
    if (/^(?:\d|k|[cux]$|\uffff|$)/.test(char) || (!isUnicode(own) && /^(?:[Pp]|u\{)/.test(char)))
      refuse(token);
    const isTyped = values && (char === '`' || char === '${' || (isVerbose && /^[#\s]/.test(char)));
    return isTyped || (!isUnicode(own) && /^[^\w\x80-\uffff]/.test(char)) ? spell(char) : token;
  }

  function pasteClass(token: string): string {
    const hasSets = flags.includes('v');
    const joinsSyntax = /-\uffff|\uffff(?:-[^\]]|\^)/.test(token) || (hasSets && /&|--|\\q/.test(token));
    if (values && token.includes(HOLE) && joinsSyntax) refuse('a value in this class');
    const pasted = token.replace(compile(`${values ? '\\\\\\$\\{|\uffff|' : ''}${ESCAPE}`, 'g'), (each) => {
      const members = each === HOLE ? spell(values?.shift()) : pasteEscape(each);
      return !isUnicode(flags) && /[\ud800-\udfff]/.test(members)
        ? refuse('an emoji in a class without u')
        : members;
    });
    // Under `v`, Node 20 misreads `[^]`, and a `[^…]` that is not inside another class.
    if (hasSets && pasted.includes('[^]')) refuse('[^]');
    return hasSets && pasted[1] === '^' ? `[${pasted}]` : pasted;
  }

  function pasteQuantifier(token: string): string {
    if (/^[(*+?]|^\{./.test(last)) refuse(last + token);
    return token.replace(/\uffff/g, (_, at: number) => {
      const count = values?.shift();
      if (count === Infinity && at > 1) return '';
      return typeof count === 'number' && /^\d{1,9}$/.test(String(count))
        ? String(count)
        : refuse('this quantifier');
    });
  }

  function openGroup(token: string): string {
    const name = /<(.+)>/.exec(token)?.[1];
    if (openings.push(token) > 200 || (name && whole.names.has(name))) refuse(token);
    if (name ?? token === '(') references.set(`\\${++groups}`, ++whole.groups);
    if (name) whole.names.add(name);
    if (name) references.set(`\\k<${name}>`, whole.groups);
    return token;
  }

  function pasteAtom(token: string): string {
    if (/^\\[k1-9]/.test(token)) return token;
    if (/^\[./s.test(token)) return pasteClass(token);
    if (/^\[|^\{\d/.test(token) || (values && token === '{' && (isVerbose || source.includes(`{${HOLE}`))))
      refuse(token);
    if (/^[{}\]]/.test(token) && !isUnicode(own)) return spell(token);
    return guardLetters(token.startsWith('\\') ? pasteEscape(token) : token, flags);
  }

  function pasteToken(token: string): string {
    if (values && token === HOLE) {
      whole.looksBack ||= openings.some((opening) => /<[=!]/.test(opening));
      return `(?:${pasteValue(values.shift(), whole)})`;
    }
    if (/^[*+?]|^\{.+\}/.test(token)) return pasteQuantifier(token);
    if (token.startsWith('(')) return openGroup(token);
    if (token === ')') openings.pop();
    if (token === ')' || token === '|') return token;
    const pasted = pasteAtom(token);
    if (isForeign) checkMeaning(token, own, pasted, flags);
    return pasted;
  }

  const pasted = tokenize(source, own, Boolean(values)).map((token) => {
    if (isVerbose && /^[#\s]/.test(token)) {
      values?.splice(0, token.split(HOLE).length - 1);
      return '';
    }
    const result = pasteToken(token);
    last = token;
    return result;
  });
  // A reference may come before its group. Its parentheses keep a digit from joining it.
  return pasted
    .map((token) => (/^\\[k1-9]/.test(token) ? `(?:\\${references.get(token) ?? refuse(token)})` : token))
    .join('');
}

function tagWith(flags: string): MiniTag {
  return ((first: unknown, ...values: unknown[]) => {
    if (typeof first === 'string' && values.length === 0) {
      compile('', flags + first);
      return tagWith(flags + first);
    }
    const { raw } = Object(first) as { raw?: unknown };
    const isPlain = (chunk: unknown): boolean =>
      typeof chunk === 'string' && !chunk.includes(HOLE) && !(isUnicode(flags) && SURROGATE.test(chunk));
    if (
      !Array.isArray(raw) ||
      raw.filter(isPlain).length !== values.length + 1 ||
      raw.length > values.length + 1
    )
      return refuse('this template');
    const whole: Whole = { flags, names: new Set(), groups: 0 };
    const source = paste(raw.join(HOLE), flags, whole, values);
    if (whole.looksBack && whole.groups > 0) refuse('groups beside a value in a lookbehind');
    return source.length > 1e6 ? refuse('a pattern this long') : compile(source, flags);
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
