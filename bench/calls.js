// matching.js loads this file once for each contender. Shared code would see both kinds of RegExp, and the
// engine would tune it for neither.

function count(matches) {
  let found = 0;
  for (const match of matches) found += match.length;
  return found;
}

/** Each call, with the flags that it needs. */
export const CALLS = {
  test: ['', (pattern, text) => pattern.test(text)],
  exec: ['', (pattern, text) => pattern.exec(text)],
  match: ['g', (pattern, text) => text.match(pattern)],
  matchAll: ['g', (pattern, text) => count(text.matchAll(pattern))],
  search: ['', (pattern, text) => text.search(pattern)],
  replace: ['g', (pattern, text) => text.replace(pattern, '$2.$1')],
  replaceAll: ['g', (pattern, text) => text.replaceAll(pattern, '-')],
  split: ['', (pattern, text) => text.split(pattern)],
};

export function repeat(call, pattern, texts, times) {
  let result;
  for (let time = 0; time < times; time++) for (const text of texts) result = call(pattern, text);
  return result;
}
