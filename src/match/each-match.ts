// All matches of a pattern that has `g`. It keeps no place between two of them, so calls can nest and overlap.

export function firstMatch(pattern: RegExp, text: string, from = 0): RegExpExecArray | null {
  pattern.lastIndex = from;
  return pattern.exec(text);
}

export function* eachMatch<Item>(
  pattern: RegExp,
  text: string,
  change: (match: RegExpExecArray) => Item,
  from = 0,
): Generator<Item, undefined> {
  const isUnicode = /[uv]/.test(pattern.flags);
  for (let at = from, match; (match = firstMatch(pattern, text, at));) {
    at = pattern.lastIndex;
    if (match[0] === '') at += isUnicode && (text.codePointAt(at) ?? 0) > 0xffff ? 2 : 1;
    yield change(match);
  }
}

/** The matches come in order, and may be changed by `replacer`. */
export function replaceEach<Found extends RegExpExecArray>(
  text: string,
  matches: Iterable<Found>,
  replacer: (match: Found) => string,
): string {
  let [result, end] = ['', 0];
  for (const match of matches) {
    result += text.slice(end, match.index);
    end = match.index + match[0].length;
    result += replacer(match);
  }
  return result + text.slice(end);
}
