// Which files a module loads, and where it went wrong. Only the inspector sees every kind of module, and only
// it knows the place of a syntax error in an ES module.

import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, isAbsolute, sep } from 'node:path';
import { fileURLToPath } from 'node:url';

/** The built files of this package. This code is in dist/tools/compile. */
const LIBRARY = dirname(dirname(dirname(fileURLToPath(import.meta.url)))) + sep;

export function pathOf(url: string): string {
  return url.startsWith('file:') ? fileURLToPath(url) : url;
}

/** A package's file, or the loader that Yarn PnP keeps in the user's folder. */
const INSTALLED = /[\\/](?:node_modules[\\/]|\.pnp\.[^\\/]+$)/;

export function isUsers(file: string): boolean {
  return isAbsolute(file) && !file.startsWith(LIBRARY) && !INSTALLED.test(file);
}

export class Scripts {
  readonly #loaded = new Set<string>();
  /** The user's last file that could not be parsed. */
  unparsed: string | undefined;

  async listen(): Promise<this> {
    // Bun has no such inspector, and lists every module in `require.cache`.
    if ('bun' in process.versions || !process.features.inspector) return this;
    const session = new (await import('node:inspector')).Session();
    session.connect();
    session.on('Debugger.scriptParsed', ({ params }) => this.#loaded.add(pathOf(params.url)));
    session.on('Debugger.scriptFailedToParse', ({ params }) => {
      const file = pathOf(params.url);
      if (isUsers(file)) this.#loaded.add((this.unparsed = file));
    });
    session.post('Debugger.enable');
    session.post('Debugger.setSkipAllPauses', { skip: true });
    return this;
  }

  get files(): string[] {
    const cached = Object.keys(createRequire(import.meta.url).cache);
    return [...new Set([...this.#loaded, ...cached])].filter((file) => isUsers(file) && existsSync(file));
  }
}
