import { CompositionError, describe } from '../../errors.js';

/** The column counts code units, as `index` does. */
export function noRule(text: string, index: number): CompositionError {
  let [line, lineStart] = [1, 0];
  for (const found of text.matchAll(/\r\n?|[\n\u2028\u2029]/g)) {
    const end = found.index + found[0].length;
    if (end > index) break;
    line++;
    lineStart = end;
  }
  const column = index - lineStart + 1;
  const message = `No rule takes ${describe(text.slice(index, index + 41))} at line ${line}, column ${column}. Add a rule for it, or pass over it with matchAll().`;
  return Object.assign(new CompositionError('NO_RULE', message), { index, line, column });
}
