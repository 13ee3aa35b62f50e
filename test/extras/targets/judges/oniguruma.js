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

function matchIn(scanner, text) {
  const captures = scanner.findNextMatchSync(text, 0)?.captureIndices;
  return captures ? [captures[0].start, ...captures.map(({ start, end }) => text.slice(start, end))] : null;
}

export async function oniguruma(cases) {
  const { createOnigScanner } = await loadOniguruma();
  return cases.map(({ source, texts }) => {
    let scanner;
    try {
      scanner = createOnigScanner([source]);
      return { results: texts.map((text) => matchIn(scanner, text)) };
    } catch (error) {
      return { error: error.message };
    } finally {
      scanner?.dispose();
    }
  });
}
