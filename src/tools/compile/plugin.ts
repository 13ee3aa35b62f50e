/**
 * Compiles patterns to literals inside a bundler.
 *
 * @module regexp-algebra/plugin
 */

import { realpathSync } from 'node:fs';
import { createRequire } from 'node:module';
import type { UnpluginInstance } from 'unplugin';
import { readOptions } from '../../combinators/read-options.js';
import { invalidArgument, missingDependency } from '../../errors.js';
import { run } from './run.js';

/** Which files the plugin compiles. */
export interface PluginOptions {
  /** Globs, or RegExps for a file's path. By default `*.regexp.js`, `*.regexp.ts` and their kin, outside `node_modules`. */
  readonly include?: string | RegExp | readonly (string | RegExp)[];
}

function filterOf(options: unknown): { include: (string | RegExp)[]; exclude?: RegExp } {
  const { include } = readOptions(options, ['include']);
  if (include === undefined) return { include: [/\.regexp\.[cm]?[jt]s$/], exclude: /[\\/]node_modules[\\/]/ };
  const patterns = [include].flat();
  if (patterns.length > 0 && patterns.every((each) => typeof each === 'string' || each instanceof RegExp))
    return { include: patterns };
  throw invalidArgument('globs or RegExps to include', include);
}

function loadUnplugin(): typeof import('unplugin') {
  try {
    return createRequire(import.meta.url)('unplugin') as typeof import('unplugin');
  } catch (cause) {
    const { code } = Object(cause) as { code?: string };
    throw code === 'MODULE_NOT_FOUND' ? missingDependency('regexp-algebra/plugin', 'unplugin', cause) : cause;
  }
}

/** An [unplugin](https://unplugin.unjs.io) instance: call `plugin.vite()`, `plugin.esbuild()` and so on. */
const plugin: UnpluginInstance<PluginOptions | undefined, false> = loadUnplugin().createUnplugin(
  (options) => ({
    name: 'regexp-algebra',
    enforce: 'pre',
    load: {
      filter: { id: filterOf(options) },
      async handler(id) {
        // A query or a zero byte marks a module that another plugin makes.
        if (/^\0|\?/.test(id)) return undefined;
        const outcome = await run(realpathSync(id), { plainOnly: true });
        for (const file of outcome.files) this.addWatchFile(file);
        if ('code' in outcome)
          return { code: outcome.code, map: { version: 3, sources: [], names: [], mappings: '' } };
        this.error(Object.assign(new Error(outcome.error), { code: outcome.errorCode }));
        return '';
      },
    },
  }),
);

export default plugin;
