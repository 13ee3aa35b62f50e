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
import { readOptions } from '../../combinators/read-options.js';
import { inCall, invalidArgument, missingDependency } from '../../errors.js';
import { bundlerOf, type ViteConfig } from './bundlers.js';
import { Runner } from './run.js';

/** Which files the plugin compiles. */
export interface PluginOptions {
  /** Globs, or RegExps for a file's path. By default `*.regexp.js`, `*.regexp.ts` and their kin, outside `node_modules`. */
  readonly include?: string | RegExp | readonly (string | RegExp)[];
}

function filterOf(options: unknown): { include: (string | RegExp)[]; exclude?: RegExp } {
  const { include } = inCall('plugin', () => readOptions(options, ['include']));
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
    throw code === 'MODULE_NOT_FOUND' ? missingDependency('regexp-algebra/plugin', 'unplugin', cause) : cause;
  }
}

function pluginFor(options: PluginOptions | undefined, { framework }: UnpluginContextMeta): UnpluginOptions {
  const runner = new Runner();
  /** The modules that wait for a file that they import. */
  const waiting = new Set<string>();
  let config: ViteConfig | undefined;

  async function handler(this: UnpluginBuildContext & UnpluginContext, id: string, vite?: { ssr?: boolean }) {
    // A query or a zero byte marks a module that another plugin makes.
    if (/^\0|\?/.test(id)) return undefined;
    const { resolve, defines } = bundlerOf(this, config && { config, isServer: vite?.ssr === true });
    const outcome = await runner.run(
      { file: realpathSync(id), settings: { plainOnly: true }, defines },
      resolve,
    );
    const isCompiled = 'code' in outcome;
    for (const file of outcome.files) if (!isCompiled || existsSync(file)) this.addWatchFile(file);
    waiting.delete(id);
    if (isCompiled) return { code: outcome.code, map: { version: 3, sources: [], names: [], mappings: '' } };
    if (outcome.isMissing) waiting.add(id);
    this.error(Object.assign(new Error(outcome.error), { code: outcome.errorCode }));
    return '';
  }

  // In Rollup, `order` puts this before another plugin's `load`, wherever it stands in the list.
  const load = { filter: { id: filterOf(options) }, handler, order: 'pre' };
  return {
    name: 'regexp-algebra',
    // ts-loader takes the types of a file from what it is given, so it must see the input.
    enforce: framework === 'webpack' || framework === 'rspack' ? 'post' : 'pre',
    load,
    vite: {
      configResolved(resolved) {
        config = resolved;
      },
      configureServer(server) {
        server.watcher.on('add', () => {
          if (waiting.size > 0) server.ws.send({ type: 'full-reload' });
        });
      },
    },
  };
}

/** An [unplugin](https://unplugin.unjs.io) instance: call `plugin.vite()`, `plugin.esbuild()` and so on. */
const plugin: UnpluginInstance<PluginOptions | undefined, false> = loadUnplugin().createUnplugin(pluginFor);

export default plugin;
