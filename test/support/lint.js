import { Linter } from 'eslint';
import plugin from 'regexp-algebra/eslint';
import typescript from 'typescript-eslint';

export const PARSERS = { JavaScript: {}, TypeScript: { parser: typescript.parser } };

const linter = new Linter();

/** The messages of one rule. Each has the `text` that it marks. */
export function lint(rule, code, { languageOptions = {}, options = [] } = {}) {
  const config = {
    plugins: { 'regexp-algebra': plugin },
    languageOptions,
    rules: { [`regexp-algebra/${rule}`]: ['error', ...options] },
  };
  const messages = linter.verify(code, config, { allowInlineConfig: false });
  if (messages[0]?.fatal) throw new Error(`${messages[0].message} in ${code}`);
  const indexOf = (line, column) => linter.getSourceCode().getIndexFromLoc({ line, column: column - 1 });
  return messages.map((message) => {
    const index = indexOf(message.line, message.column);
    return { ...message, index, text: code.slice(index, indexOf(message.endLine, message.endColumn)) };
  });
}

/** The code after the first suggestion of `prefer-re`, if it makes one. */
export function rewritten(code, settings) {
  const fix = lint('prefer-re', code, settings)[0]?.suggestions?.[0].fix;
  return fix && code.slice(0, fix.range[0]) + fix.text + code.slice(fix.range[1]);
}
