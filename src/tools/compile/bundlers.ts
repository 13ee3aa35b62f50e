// What each bundler knows: where an import leads, and which expressions it replaces by constants.

import { dirname } from 'node:path';
import type { UnpluginBuildContext } from 'unplugin';
import type { Defines, Resolve } from './load/messages.js';

export interface Bundler {
  readonly resolve: Resolve;
  readonly defines: Defines;
}

// Only as much of each bundler's types as is used, since none of them need be installed.

interface Rollup {
  resolve?(
    specifier: string,
    importer: string,
    options: object,
  ): Promise<{ id: string; external: unknown } | null>;
  readonly environment?: { readonly config: ViteConfig };
}

export interface ViteConfig {
  readonly env: Readonly<Record<string, unknown>>;
  readonly define?: Readonly<Record<string, unknown>>;
  readonly mode: string;
  readonly build: { readonly lib: unknown };
  readonly keepProcessEnv?: boolean;
}

interface Esbuild {
  resolve(
    specifier: string,
    options: object,
  ): Promise<{ path: string; suffix: string; namespace: string; external: boolean }>;
  readonly initialOptions: { define?: Defines; platform?: string; minify?: boolean };
}

interface Webpack {
  readonly loaderContext?: {
    getResolve(options: object): (folder: string, specifier: string) => Promise<string | false>;
  };
  readonly compilation?: { readonly valueCacheVersions?: ReadonlyMap<string, unknown> };
}

/** `vite` is there under Vite: its settings, and whether this module is for the server. */
export function bundlerOf(
  context: UnpluginBuildContext,
  vite?: { config: ViteConfig; isServer: boolean },
): Bundler {
  const native = context.getNativeBuildContext?.();
  if (native?.framework === 'esbuild') return esbuild(native.build);
  if (native?.framework === 'webpack' || native?.framework === 'rspack') return webpack(native);
  const rollup = context as Rollup;
  return {
    async resolve({ specifier, importer, kind }) {
      const found = await rollup.resolve?.(specifier, importer, {
        custom: { 'node-resolve': { isRequire: kind === 'require' } },
      });
      return found && !found.external ? found.id : undefined;
    },
    defines: vite ? viteDefines(rollup.environment?.config ?? vite.config, vite.isServer) : {},
  };
}

function viteDefines(
  { env, define = {}, mode, build, keepProcessEnv }: ViteConfig,
  isServer: boolean,
): Defines {
  const keepsNodeEnv = (keepProcessEnv ?? isServer) || build.lib;
  return {
    'import.meta.env': JSON.stringify({ ...env, SSR: isServer }),
    ...(keepsNodeEnv ? {} : { 'process.env.NODE_ENV': JSON.stringify(process.env.NODE_ENV ?? mode) }),
    ...Object.fromEntries(
      Object.entries(define).map(([key, value]) => [
        key,
        typeof value === 'string' ? value : JSON.stringify(value),
      ]),
    ),
  };
}

function esbuild(build: Esbuild): Bundler {
  const { define = {}, platform = 'browser', minify, ...others } = build.initialOptions;
  // For a browser it defines NODE_ENV itself, by whether all is minified.
  const isCertain =
    platform === 'browser' &&
    !Object.keys(others).some((key) => key.startsWith('minify')) &&
    !define.process &&
    !define['process.env'];
  return {
    async resolve({ specifier, importer, kind }) {
      const options = {
        importer,
        resolveDir: dirname(importer),
        kind: kind === 'import' ? 'import-statement' : 'require-call',
      };
      const { path, suffix, namespace, external } = await build.resolve(specifier, options);
      if (!path || external) return undefined;
      return namespace === 'file' ? path + suffix : `${namespace}:${path}`;
    },
    defines: {
      ...(isCertain ? { 'process.env.NODE_ENV': minify ? '"production"' : '"development"' } : {}),
      ...define,
    },
  };
}

/** Each DefinePlugin, the one for `mode` too, notes its code in the compilation under this. */
const DEFINED = 'webpack/DefinePlugin ';

function webpack({ loaderContext, compilation }: Webpack): Bundler {
  const defined = [...(compilation?.valueCacheVersions ?? [])].filter(([key]) => key.startsWith(DEFINED));
  return {
    async resolve({ specifier, importer, kind }) {
      const find = loaderContext?.getResolve({ dependencyType: kind === 'import' ? 'esm' : 'commonjs' });
      return (await find?.(dirname(importer), specifier).catch(() => undefined)) || undefined;
    },
    defines: Object.fromEntries(defined.map(([key, code]) => [key.slice(DEFINED.length), String(code)])),
  };
}
