// Bun's `vm` starts a cycle of modules at its wrong end. There, Bun's own loader runs a module that has one.

import { createRequire } from 'node:module';
import { typeError } from '../../../errors.js';

/** For each of the user's files, the user's files that it imports, by their specifiers. */
export type Imports = ReadonlyMap<string, ReadonlyMap<string, string>>;

export function hasCycle(imports: Imports): boolean {
  const left = new Set(imports.keys());
  for (let before = 0; before !== left.size;) {
    before = left.size;
    for (const [file, targets] of imports)
      if (![...targets.values()].some((target) => left.has(target))) left.delete(file);
  }
  return left.size > 0;
}

/** Bun's loader knows neither the bundler's aliases nor its `import.meta.env`. */
export function checkBunAgrees(imports: Imports, sources: ReadonlyMap<string, string>): void {
  const refusal = (file: string, what: string): Error =>
    typeError(
      'UNSUPPORTED_IMPORT',
      `${file} uses ${what}. On Bun, that cannot be compiled where files import each other in a cycle. Break the cycle, or run the bundler on Node.`,
    );
  for (const [file, source] of sources)
    if (source.includes('import.meta.env')) throw refusal(file, 'import.meta.env');
  for (const [file, targets] of imports)
    for (const [specifier, target] of targets)
      if (foundByBun(specifier, file) !== target) throw refusal(file, `the alias "${specifier}"`);
}

function foundByBun(specifier: string, importer: string): string | undefined {
  try {
    return createRequire(importer).resolve(specifier);
  } catch {
    return undefined;
  }
}
