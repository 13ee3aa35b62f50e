// Builds the playground. Run as a command, it also serves it, and rebuilds on each request.

import { context } from 'esbuild';
import { fileURLToPath } from 'node:url';

function bundler(outdir, write) {
  return context({
    entryPoints: ['index.html', 'style.css', 'main.ts', 'worker.ts'].map((file) => `playground/${file}`),
    loader: { '.html': 'copy' },
    external: ['recheck'],
    bundle: true,
    minify: true,
    format: 'esm',
    outdir,
    write,
  });
}

export async function buildPlayground(folder) {
  const build = await bundler(folder, true);
  await build.rebuild().finally(() => build.dispose());
}

export async function servePlayground() {
  const build = await bundler('site/playground', false);
  const server = await build.serve({ host: '127.0.0.1' });
  return { url: `http://127.0.0.1:${server.port}/`, close: () => build.dispose() };
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  console.log(`The playground is at ${(await servePlayground()).url} (Ctrl+C ends it)`);
}
