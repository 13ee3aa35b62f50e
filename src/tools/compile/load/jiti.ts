import { existsSync, readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import type { Jiti } from 'jiti';

const instances = new Map<string, Jiti | undefined>();

/** jiti as it loads the files of one folder, if it is installed. */
export async function jitiFor(file: string): Promise<Jiti | undefined> {
  const folder = dirname(file);
  if (!instances.has(folder)) {
    const jiti = await import('jiti').catch(() => undefined);
    const options = {
      interopDefault: false,
      fsCache: false,
      tsconfigPaths: true,
      alias: referencedPaths(folder),
    };
    instances.set(folder, jiti?.createJiti(file, options));
  }
  return instances.get(folder);
}

interface Config {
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
  const { references = [], compilerOptions } = configIn(root);
  const [only, another] = references
    .map(({ path }) => resolve(folder, path))
    .filter((file) => configIn(file).compilerOptions?.paths);
  if (!only || another || compilerOptions?.paths) return {};
  const { baseUrl = '.', paths = {} } = configIn(only).compilerOptions ?? {};
  const bare = (pattern = ''): string => pattern.replace(/\/\*$/, '');
  return Object.fromEntries(
    Object.entries(paths).map(([name, [place]]) => [
      bare(name),
      resolve(dirname(only), baseUrl, bare(place)),
    ]),
  );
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
