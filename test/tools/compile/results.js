/** All that a program can see of a pattern's matches, as text. */
export function resultsOf(pattern, texts) {
  const sorted = (groups) => groups && Object.entries(groups).sort();
  return texts.map((text) => {
    pattern.lastIndex = 0;
    const match = pattern.exec(text);
    const found = match && [
      match.index,
      match,
      sorted(match.groups),
      match.indices,
      sorted(match.indices?.groups),
    ];
    const replaced = text.replace(pattern, '<$1,$2,$3>');
    const all = pattern.global ? [...text.matchAll(pattern)] : [];
    return JSON.stringify([found, replaced, all]);
  });
}

/** V8 can find an empty match between the halves of a character, even under `u`. Bun does not. */
export function startsInsidePair(pattern, text) {
  const index = text.search(pattern);
  return /[uv]/.test(pattern.flags) && index > 0 && text.codePointAt(index - 1) > 0xffff;
}

/** Node 26 does not fold the `k` of `\q{k}`, and Node 20 does. So even a literal differs between them. */
export function foldsInString({ ignoreCase, source }, text) {
  return ignoreCase && /\\q\{(?:[^}]*\|)?k[|}]/.test(source) && /[K\u212a]/.test(text);
}
