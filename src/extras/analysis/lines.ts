/** Both count from 1. The column counts code units, as an index does. */
export function lineAndColumn(text: string, index: number): { line: number; column: number } {
  let [line, lineStart] = [1, 0];
  for (const found of text.matchAll(/\r\n?|[\n\u2028\u2029]/g)) {
    const end = found.index + found[0].length;
    if (end > index) break;
    line++;
    lineStart = end;
  }
  return { line, column: index - lineStart + 1 };
}

/** Bun and Safari give each error the `line` and `column` of the code that made it, which would pass for the text's. */
export function withoutOwnPlace<Failure extends Error>(error: Failure): Failure {
  for (const key of ['line', 'column']) Reflect.deleteProperty(error, key);
  return error;
}
