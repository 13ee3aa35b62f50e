// Where an import leads: where the bundler says, or failing that where jiti or Node would look.

import { existsSync, realpathSync } from 'node:fs';
import { dirname, isAbsolute, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import vm from 'node:vm';
import { typeError } from '../../../errors.js';
import { jitiFor } from './jiti.js';
import { withEachExtension } from './load.js';
import type { Request, Resolve } from './messages.js';
import { pathOf } from './scripts.js';

/** The file, if it is known. Nothing is for Node to find by the specifier. */
export async function locate(request: Request, ask: Resolve): Promise<string | undefined> {
  const { specifier, importer } = request;
  if (/^(?:node:|regexp-algebra(?:\/|$))/.test(specifier)) return undefined;
  const id = (await ask(request)) ?? (await byItsName(request));
  // Vite's dev server has its own copy of a package, and a stand-in for each of Node's modules.
  if (id === undefined || /[\\/]\.vite[\\/]|browser-external/.test(id)) return undefined;
  const file = id.replace(/\?v=\w+$/, '');
  if (isAbsolute(file) && /\.(?:[cm]?[jt]sx?|json|node)$/.test(file) && existsSync(file))
    return realpathSync(file);
  throw typeError(
    'UNSUPPORTED_IMPORT',
    `${importer} imports "${specifier}", which only the bundler can load. A compiled file can import JavaScript, TypeScript and JSON.`,
  );
}

async function byItsName(request: Request): Promise<string | undefined> {
  const [exact] = placesFor(request);
  if (exact && /\.\w+$/.test(exact) && existsSync(exact)) return exact;
  const url = (await jitiFor(request.importer))?.esmResolve(request.specifier, {
    parentURL: pathToFileURL(request.importer),
    try: true,
  });
  return url?.startsWith('file:') ? pathOf(url) : undefined;
}

/** The files that a relative import may mean. */
export function placesFor({ specifier, importer }: Request): string[] {
  if (!specifier.startsWith('.')) return [];
  const path = resolve(dirname(importer), specifier);
  return [...new Set([path, ...withEachExtension(path)])];
}

/** Has Node load a package: the bundler's file of it, or if only a bundler can read that, Node's own. */
export async function importNatively(
  { specifier, importer }: Request,
  file: string | undefined,
): Promise<object> {
  const load = vm.compileFunction('return import(specifier)', ['specifier'], {
    filename: importer,
    importModuleDynamically: vm.constants.USE_MAIN_CONTEXT_DEFAULT_LOADER,
  }) as (specifier: string) => Promise<object>;
  return file ? load(pathToFileURL(file).href).catch(() => load(specifier)) : load(specifier);
}
