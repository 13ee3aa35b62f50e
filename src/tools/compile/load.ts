// Runs the user's module in this process.

import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
import { missingDependency } from '../../errors.js';
import type { Loaded } from './generate.js';

/** Imports that only a bundler or TypeScript would follow. */
const UNRESOLVED = /^ERR_(?:UNKNOWN_FILE_EXTENSION|MODULE_NOT_FOUND|UNSUPPORTED_DIR_IMPORT)$/;

export async function load(file: string): Promise<Loaded> {
  const isTypeScript = /\.[cm]?tsx?$/.test(file);
  const loaded = isTypeScript ? await loadWithJiti(file) : undefined;
  if (loaded) return loaded;
  try {
    return await loadNatively(file);
  } catch (error) {
    const { code = '' } = Object(error) as { code?: string };
    const again = UNRESOLVED.test(code) && !isTypeScript ? await loadWithJiti(file) : undefined;
    if (again) return again;
    throw /UNKNOWN_FILE_EXTENSION|TYPESCRIPT/.test(code)
      ? missingDependency('Loading TypeScript', 'jiti', error)
      : error;
  }
}

async function loadNatively(file: string): Promise<Loaded> {
  const namespace = (await import(pathToFileURL(file).href)) as { default?: unknown };
  const cached = createRequire(file).cache[file];
  const isCommonJs = cached !== undefined && 'default' in namespace && cached.exports === namespace.default;
  return isCommonJs ? fromCommonJs(namespace.default) : { exports: namespace, isCommonJs };
}

async function loadWithJiti(file: string): Promise<Loaded | undefined> {
  const jiti = await import('jiti').catch(() => undefined);
  const loader = jiti?.createJiti(file, { interopDefault: false, fsCache: false, tsconfigPaths: true });
  return loader && fromCommonJs(await loader.import(file));
}

/** An ES module that was turned into CommonJS says so. */
function fromCommonJs(exports: unknown): Loaded {
  const { __esModule, ...named } = Object(exports) as Record<string, unknown>;
  const isModule = __esModule === true || Object.prototype.toString.call(exports) === '[object Module]';
  return isModule ? { exports: named, isCommonJs: false } : { exports, isCommonJs: true };
}
