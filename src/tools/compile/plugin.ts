/**
 * Compiles patterns to literals inside a bundler.
 *
 * @module regexp-algebra/plugin
 */

import { existsSync, realpathSync } from 'node:fs';
import { createRequire } from 'node:module';
import type {
  UnpluginBuildContext,
  UnpluginContext,
  UnpluginContextMeta,
  UnpluginInstance,
  UnpluginOptions,
} from 'unplugin';
import { isOn, readOptions } from '../../combinators/read-options.js';
import { inCall, invalidArgument, missingDependency } from '../../errors.js';
import { bundlerOf, warnAtEnd, type ViteConfig, type Warning } from './bundlers.js';
import { Runner } from './run.js';

/** Which files the plugin compiles, and what it does when it cannot. */
export interface PluginOptions {
  /** Globs, or RegExps for a file's path. By default `*.regexp.js`, `*.regexp.ts` and their kin, outside `node_modules`. */
  readonly include?: string | RegExp | readonly (string | RegExp)[] | undefined;
  /** Fails the build where the plugin would leave a file as it is, and warn. */
  readonly strict?: boolean | undefined;
}

function filterOf(include: unknown): { include: (string | RegExp)[]; exclude?: RegExp } {
  if (include === undefined) return { include: [/\.regexp\.[cm]?[jt]s$/], exclude: /[\\/]node_modules[\\/]/ };
  const patterns = [include].flat();
  if (patterns.length > 0 && patterns.every((each) => typeof each === 'string' || each instanceof RegExp))
    return { include: patterns };
  throw invalidArgument("globs or RegExps as the plugin's include", include);
}

function loadUnplugin(): typeof import('unplugin') {
  try {
    return createRequire(import.meta.url)('unplugin') as typeof import('unplugin');
  } catch (cause) {
    const { code } = Object(cause) as { code?: string };
    if (code === 'MODULE_NOT_FOUND') throw missingDependency('regexp-algebra/plugin', 'unplugin', cause);
    // An older Node hides the imports of a required ES module from Yarn. unplugin 2 has CommonJS too.
    if (code === 'ERR_MODULE_NOT_FOUND' && process.versions.pnp)
      throw missingDependency('With Yarn PnP on this version of Node, the plugin', 'unplugin@2', cause);
    throw cause;
  }
}

function pluginFor(options: PluginOptions | undefined, { framework }: UnpluginContextMeta): UnpluginOptions {
  const given = inCall('plugin', () => readOptions(options, ['include', 'strict']));
  const isStrict = inCall('plugin', () => isOn(given, 'strict'));
  const runner = new Runner();
  const esbuildWarnings: Warning[] = [];
  let config: ViteConfig | undefined;

  async function handler(this: UnpluginBuildContext & UnpluginContext, id: string, vite?: { ssr?: boolean }) {
    const bundler = bundlerOf(this, config && { config, isServer: vite?.ssr === true });
    // A module that is no file, or has a query, is another plugin's.
    if (!bundler || id.startsWith('\0') || !existsSync(id)) return undefined;
    const job = { file: realpathSync(id), settings: { plainOnly: true }, defines: bundler.defines };
    const outcome = await runner.run(job, bundler.resolve);
    for (const file of outcome.files) this.addWatchFile(file);
    if ('error' in outcome || outcome.usedSettings) bundler.forget?.();
    if ('code' in outcome)
      return { code: outcome.code, map: { version: 3, sources: [], names: [], mappings: '' } };

    const { error, errorCode: code = '', isDoubt } = outcome;
    if (isDoubt && !isStrict) {
      const message = `${id} is not compiled (${code}): ${error}`;
      if (framework === 'esbuild') esbuildWarnings.push({ code, message });
      else this.warn({ code, message });
      return undefined;
    }
    this.error(Object.assign(new Error(isDoubt ? `${error} (${code})` : error), { code }));
    return '';
  }

  // In Rollup, `order` puts this before another plugin's `load`, wherever it stands in the list.
  const load = { filter: { id: filterOf(given.include) }, handler, order: 'pre' };
  return {
    name: 'regexp-algebra',
    // ts-loader takes the types of a file from what it is given, so it must see the input.
    enforce: framework === 'webpack' || framework === 'rspack' ? 'post' : 'pre',
    load,
    esbuild: {
      setup: (build) => {
        warnAtEnd(build, esbuildWarnings);
      },
    },
    vite: {
      apply: 'build',
      configResolved(resolved) {
        config = resolved;
      },
    },
  };
}

/** An [unplugin](https://unplugin.unjs.io) instance: call `plugin.vite()`, `plugin.esbuild()` and so on. */
const plugin: UnpluginInstance<PluginOptions | undefined, false> = loadUnplugin().createUnplugin(pluginFor);

export default plugin;
