// Runs code samples. `expression; // => value` and `expression; // throws CODE` are claims, and so is a
// `text` block after a sample: it is what the sample prints.

import ts from 'typescript';
import { expect } from 'vitest';

const AsyncFunction = (async () => {}).constructor;
const CLAIM = /\/\/ (=>|throws) (.+)/;

export function blocksIn(markdown, languages) {
  const blocks = markdown.matchAll(/^```(\w*)\n([^]*?)^```$/gm);
  return [...blocks].filter(([, language]) => languages.includes(language)).map(([, , code]) => code);
}

function withChecks(code) {
  const file = ts.createSourceFile('sample.ts', code, ts.ScriptTarget.Latest, true);
  const statements = [];
  (function visit(node) {
    if (ts.isExpressionStatement(node)) statements.push(node);
    ts.forEachChild(node, visit);
  })(file);
  return statements.reduceRight((text, statement) => {
    const [, kind, value] = new RegExp(`^\\s*${CLAIM.source}`).exec(code.slice(statement.end)) ?? [];
    if (!kind) return text;
    const expression = statement.expression.getText();
    const check =
      kind === '=>'
        ? `claims.gives(${expression}, ${value});`
        : `claims.throws(() => ${expression}, '${value}');`;
    return text.slice(0, statement.getStart()) + check + text.slice(statement.end);
  }, code);
}

/** Patterns compare by their text, and matches by their items. */
function plain(value) {
  if (value instanceof RegExp) return String(value);
  return Array.isArray(value) ? Array.from(value, plain) : value;
}

/** Runs the code as one module, and gives what it printed. `load` imports a module by its name. */
export async function runSample(code, load, globals = {}) {
  const modules = new Map();
  for (const { fileName } of ts.preProcessFile(code).importedFiles)
    modules.set(fileName, { __esModule: true, ...(await load(fileName)) });
  let checked = 0;
  const claims = {
    gives(actual, expected) {
      expect(plain(actual)).toEqual(plain(expected));
      checked++;
    },
    throws(call, errorCode) {
      expect(call).toThrowCode(errorCode);
      checked++;
    },
  };
  let printed = '';
  const console = { log: (text) => (printed += `${text}\n`) };
  const scope = { ...globals, claims, console, exports: {}, require: (name) => modules.get(name) };
  const { outputText } = ts.transpileModule(withChecks(code), {
    compilerOptions: { module: 'commonjs', target: 'esnext' },
  });
  await new AsyncFunction(...Object.keys(scope), `{${outputText}}`)(...Object.values(scope));
  expect(checked).toBe(code.split('\n').filter((line) => CLAIM.test(line)).length);
  return printed;
}
