// A program as a user would ship it.

import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';

export async function bundled(contents) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: '.' },
    nodePaths: ['bench/peers/node_modules'],
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
    logLevel: 'error',
  });
  return outputFiles[0].text;
}

export function gzippedSize(code) {
  return gzipSync(code).length;
}
