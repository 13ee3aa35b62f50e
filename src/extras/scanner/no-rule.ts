import { CompositionError, describe } from '../../errors.js';
import { lineAndColumn, withoutOwnPlace } from '../analysis/lines.js';

export function noRule(text: string, index: number): CompositionError {
  const { line, column } = lineAndColumn(text, index);
  const message = `No rule takes ${describe(text.slice(index, index + 41))} at line ${line}, column ${column}. Add a rule for it, or pass over it with matchAll().`;
  return Object.assign(withoutOwnPlace(new CompositionError('NO_RULE', message)), { index, line, column });
}
