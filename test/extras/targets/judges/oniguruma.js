// The build of Oniguruma that VS Code and Shiki run.

import { readFileSync } from 'node:fs';
import { loadHost, pathOf } from '../../../hosts/index.js';

const { default: vscode } = await loadHost('vscode-oniguruma');

let loading;

export async function loadOniguruma() {
  const file = pathOf('vscode-oniguruma/release/onig.wasm');
  await (loading ??= vscode.loadWASM(readFileSync(file)));
  return vscode;
}

function matchIn(scanner, text, createString) {
  const string = createString(text);
  const captures = scanner.findNextMatchSync(string, 0, 0)?.captureIndices;
  string.dispose?.();
  return captures ? [captures[0].start, ...captures.map(({ start, end }) => text.slice(start, end))] : null;
}

export async function oniguruma(cases) {
  const { createOnigScanner, createOnigString } = await loadOniguruma();
  return judge(cases, createOnigScanner, createOnigString);
}

function judge(cases, createScanner, createString) {
  return cases.map(({ source, texts }) => {
    let scanner;
    try {
      scanner = createScanner([source]);
      return { results: texts.map((text) => matchIn(scanner, text, createString)) };
    } catch (error) {
      return { error: error.message };
    } finally {
      scanner?.dispose?.();
    }
  });
}

const SHIKI = {
  async oniguruma() {
    const { createOnigurumaEngine } = await loadHost('@shikijs/engine-oniguruma');
    return createOnigurumaEngine(loadHost('@shikijs/engine-oniguruma/wasm-inlined'));
  },
  javascript: async () => (await loadHost('@shikijs/engine-javascript')).createJavaScriptRegexEngine(),
};

export const shiki = (name) => async (cases) => {
  const { createScanner, createString } = await SHIKI[name]();
  return judge(cases, createScanner, createString);
};
