// Loads the user's module by Node's own loader, or by jiti's.

import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { missingDependency } from '../../../errors.js';
import { jitiFor } from './jiti.js';

/** An ES module's namespace, or the `module.exports` of a CommonJS one. */
export interface Loaded {
  readonly exports: unknown;
  readonly isCommonJs: boolean;
}

const TYPESCRIPT = /\.[cm]?tsx?$/;
const EXTENSIONS = ['.ts', '.js', '.mts', '.mjs', '.cts', '.cjs', '.json', '/index.ts', '/index.js'];

/** Imports that only a bundler or TypeScript would follow. */
const UNRESOLVED = /^ERR_(?:UNKNOWN_FILE_EXTENSION|MODULE_NOT_FOUND|UNSUPPORTED_DIR_IMPORT)$/;

export async function loadAsNodeDoes(file: string): Promise<Loaded> {
  let jiti = TYPESCRIPT.test(file) ? await jitiFor(file) : undefined;
  try {
    if (!jiti) return await loadNatively(file);
  } catch (error) {
    const { code = '' } = Object(error) as { code?: string };
    jiti = UNRESOLVED.test(code) ? await jitiFor(file) : undefined;
    if (!jiti) throw withHint(error);
  }
  return fromCommonJs(await jiti.import(file));
}

/** Asks for jiti only where that would help. */
function withHint(error: unknown): unknown {
  const { code = '', url = '' } = Object(error) as { code?: string; url?: string };
  if (/UNKNOWN_FILE_EXTENSION|UNSUPPORTED_TYPESCRIPT/.test(code))
    return missingDependency('Loading this TypeScript', 'jiti', error);
  const path = url.startsWith('file:') && fileURLToPath(url);
  const found = path && EXTENSIONS.map((ending) => path.replace(/\.[cm]?js$/, '') + ending).find(existsSync);
  return found
    ? missingDependency(
        `Node finds ${found} only by its full name. An import that leaves out or changes the extension`,
        'jiti',
        error,
      )
    : error;
}

async function loadNatively(file: string): Promise<Loaded> {
  const namespace = (await import(pathToFileURL(file).href)) as { default?: unknown };
  const cached = createRequire(file).cache[file];
  const isCommonJs = cached !== undefined && 'default' in namespace && cached.exports === namespace.default;
  return isCommonJs ? fromCommonJs(namespace.default) : { exports: namespace, isCommonJs };
}

/** An ES module that was turned into CommonJS says so. */
function fromCommonJs(exports: unknown): Loaded {
  const { __esModule, ...named } = Object(exports) as Record<string, unknown>;
  const isModule = __esModule === true || Object.prototype.toString.call(exports) === '[object Module]';
  return isModule ? { exports: named, isCommonJs: false } : { exports, isCommonJs: true };
}
