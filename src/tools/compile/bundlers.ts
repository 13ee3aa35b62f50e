// What each bundler knows: where an import leads, and which expressions it replaces by constants.

import { dirname } from 'node:path';
import type { UnpluginBuildContext } from 'unplugin';
import type { Defines, Resolve } from './load/messages.js';

export interface Bundler {
  readonly resolve: Resolve;
  readonly defines: Defines;
  /** Keeps the result out of a cache that would not see a change of the settings. */
  readonly forget?: () => void;
}

export interface Warning {
  readonly code: string;
  readonly message: string;
}

// Only as much of each bundler's types as is used, since none of them need be installed.

interface Rollup {
  resolve?(
    specifier: string,
    importer: string,
    options: object,
  ): Promise<{ id: string; external: unknown } | null>;
  readonly environment?: { readonly mode: string; readonly config: ViteConfig };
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
  onEnd(callback: (result: { warnings: object[] }) => void): void;
  readonly initialOptions: { define?: Defines; platform?: string; minify?: boolean; logLevel?: string };
}

interface Webpack {
  readonly loaderContext?: {
    readonly hot?: boolean;
    cacheable(isCacheable: boolean): void;
    getResolve(options: object): (folder: string, specifier: string) => Promise<string | false>;
  };
  readonly compiler?: { readonly options: { readonly externals?: unknown } };
  readonly compilation?: { readonly valueCacheVersions?: ReadonlyMap<string, unknown> };
}

type Native =
  | { framework: 'esbuild'; build: Esbuild }
  | ({ framework: 'webpack' | 'rspack' } & Webpack)
  | { framework: 'bun'; build: { config?: object } };

/**
 * Returns `undefined` if no bundle is being built. Under Vite, `vite` has its settings, and whether this is for the
 * server.
 */
export function bundlerOf(
  context: UnpluginBuildContext,
  vite?: { config: ViteConfig; isServer: boolean },
): Bundler | undefined {
  // unplugin's type for this depends on which bundlers are installed.
  const native = context.getNativeBuildContext?.() as Native | undefined;
  if (native?.framework === 'esbuild') return esbuild(native.build);
  if (native?.framework === 'webpack' || native?.framework === 'rspack') return webpack(native);
  const rollup = context as Rollup;
  if (rollup.environment?.mode === 'dev' || (native?.framework === 'bun' && !native.build.config))
    return undefined;
  return {
    async resolve({ specifier, importer, kind }) {
      const found = await rollup.resolve?.(specifier, importer, {
        kind: kind === 'import' ? 'import-statement' : 'require-call',
        custom: { 'node-resolve': { isRequire: kind === 'require' } },
      });
      return found?.external ? false : found?.id;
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
      if (!path || external) return external ? false : undefined;
      return namespace === 'file' ? path + suffix : `${namespace}:${path}`;
    },
    defines: {
      ...(isCertain ? { 'process.env.NODE_ENV': minify ? '"production"' : '"development"' } : {}),
      ...define,
    },
  };
}

/** unplugin drops the warnings of a file that esbuild goes on to load, and `build` prints none that come later. */
export function warnAtEnd(build: Pick<Esbuild, 'onEnd' | 'initialOptions'>, pending: Warning[]): void {
  const { logLevel } = build.initialOptions;
  build.onEnd(({ warnings }) => {
    for (const { code, message } of pending.splice(0)) {
      warnings.push({ id: code, pluginName: 'regexp-algebra', text: message, location: null, notes: [] });
      if (logLevel !== 'silent' && logLevel !== 'error') console.warn(`[regexp-algebra] ${message}`);
    }
  });
}

/** Each DefinePlugin, the one for `mode` too, notes its code in the compilation under this. */
const DEFINED = 'webpack/DefinePlugin ';

function webpack({ loaderContext, compiler, compilation }: Webpack): Bundler | undefined {
  if (loaderContext?.hot || process.env.WEBPACK_SERVE) return undefined;
  const defined = [...(compilation?.valueCacheVersions ?? [])].filter(([key]) => key.startsWith(DEFINED));
  return {
    async resolve({ specifier, importer, kind }) {
      // Its resolver does not know which packages stay out of the bundle.
      if (mayBeExternal(specifier, compiler?.options.externals)) return false;
      const find = loaderContext?.getResolve({ dependencyType: kind === 'import' ? 'esm' : 'commonjs' });
      return find?.(dirname(importer), specifier).catch(() => undefined);
    },
    forget: () => loaderContext?.cacheable(false),
    defines: Object.fromEntries(defined.map(([key, code]) => [key.slice(DEFINED.length), String(code)])),
  };
}

function mayBeExternal(specifier: string, externals: unknown): boolean {
  return [externals ?? []].flat().some((rule: unknown) => {
    if (typeof rule === 'function') return !specifier.startsWith('.');
    if (rule instanceof RegExp) return rule.test(specifier);
    return rule === specifier || Object.hasOwn(Object(rule) as object, specifier);
  });
}
