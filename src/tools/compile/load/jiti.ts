import type { Jiti } from 'jiti';
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, resolve } from 'node:path';

/** jiti as it loads this file, if it is installed. */
export async function jitiFor(file: string): Promise<Jiti | undefined> {
  const jiti = await import('jiti').catch(() => undefined);
  const options = { interopDefault: false, fsCache: false, tsconfigPaths: true };
  return jiti?.createJiti(file, { ...options, alias: referencedPaths(dirname(file)) });
}

interface Config {
  readonly extends?: string | readonly string[];
  readonly references?: readonly { readonly path: string }[];
  readonly compilerOptions?: {
    readonly baseUrl?: string;
    readonly paths?: Readonly<Record<string, readonly string[]>>;
  };
}

/** jiti reads only the nearest tsconfig.json. In Vite's layout, that one refers to another, which has the `paths`. */
function referencedPaths(folder: string): Record<string, string> {
  const root = join(folder, 'tsconfig.json');
  if (!existsSync(root)) return dirname(folder) === folder ? {} : referencedPaths(dirname(folder));
  const found = (configIn(root).references ?? []).flatMap(
    ({ path }) => fileWithPaths(resolve(folder, path)) ?? [],
  );
  const [only, another] = new Set(found);
  if (!only || another || fileWithPaths(root)) return {};
  const { baseUrl = '.', paths = {} } = configIn(only).compilerOptions ?? {};
  const bare = (pattern = ''): string => pattern.replace(/\/\*$/, '');
  return Object.fromEntries(
    Object.entries(paths).map(([name, [place]]) => [
      bare(name),
      resolve(dirname(only), baseUrl, bare(place)),
    ]),
  );
}

/** The file itself, or the one that it inherits its `paths` from. */
function fileWithPaths(file: string): string | undefined {
  const { compilerOptions, extends: bases = [] } = configIn(file);
  if (compilerOptions?.paths) return file;
  try {
    const inherited = [bases].flat().map((base) => fileWithPaths(createRequire(file).resolve(base)));
    return inherited.findLast(Boolean);
  } catch {
    return undefined;
  }
}

/** It may have comments and last commas. What cannot be read gives no paths, and the import then fails by its name. */
function configIn(file: string): Config {
  const without = (extra: string, text: string): string =>
    text.replace(new RegExp(String.raw`("(?:\\.|[^\\"])*")|${extra}`, 'g'), '$1');
  try {
    return JSON.parse(
      without(',(?=\\s*[\\]}])', without('\ufeff|//.*|/\\*[^]*?\\*/', readFileSync(file, 'utf8'))),
    ) as Config;
  } catch {
    return {};
  }
}
