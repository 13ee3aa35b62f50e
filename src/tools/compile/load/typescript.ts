// TypeScript as JavaScript, with each line in its place.

import nodeModule from 'node:module';
import { missingDependency } from '../../../errors.js';
import { jitiFor } from './jiti.js';
import { withHint } from './load.js';

/** An ES module, or the body of an async function that is given CommonJS's names and the two below. */
export interface Translated {
  readonly code: string;
  readonly isFunctionBody: boolean;
}

/** What jiti's code calls for an import, and what we have it read for `import.meta`. */
export const [IMPORT, IMPORT_META] = ['jitiImport', 'jitiImportMeta'] as const;

interface BabelPath {
  readonly node: { readonly meta: { readonly name: string } };
  traverse(visitor: Record<string, (path: BabelPath) => void>): void;
  replaceWith(node: object): void;
}

/** jiti would make `import.meta.env` into `process.env`. This Babel plugin gets there first. */
const keepImportMeta = {
  visitor: {
    Program(program: BabelPath): void {
      program.traverse({
        MetaProperty(path) {
          if (path.node.meta.name === 'import') path.replaceWith({ type: 'Identifier', name: IMPORT_META });
        },
      });
    },
  },
};

const known = new Map<string, Translated & { source: string }>();

export async function translate(source: string, file: string): Promise<Translated> {
  const last = known.get(file);
  const translated = last?.source === source ? last : { source, ...(await translateAnew(source, file)) };
  known.set(file, translated);
  return translated;
}

async function translateAnew(source: string, filename: string): Promise<Translated> {
  const jiti = await jitiFor(filename);
  if (!jiti) return { code: withoutTypes(source, filename), isFunctionBody: false };
  const code = jiti.transform({
    source,
    filename,
    ts: true,
    async: true,
    retainLines: true,
    babel: { plugins: [keepImportMeta] },
  });
  // A syntax error comes back as code, which throws it with its place when jiti runs it.
  if (code.startsWith('exports.__JITI_ERROR__')) await jiti.evalModule(source, { filename, async: true });
  return { code, isFunctionBody: true };
}

function withoutTypes(source: string, file: string): string {
  const { Bun } = globalThis as {
    Bun?: { Transpiler: new () => { transformSync(code: string, loader: 'ts'): string } };
  };
  if (Bun) return new Bun.Transpiler().transformSync(source, 'ts');
  const { stripTypeScriptTypes } = nodeModule as {
    stripTypeScriptTypes?: (code: string, options: object) => string;
  };
  if (!stripTypeScriptTypes) throw missingDependency('Loading TypeScript', 'jiti', undefined);
  try {
    return stripTypeScriptTypes(source, { sourceUrl: file });
  } catch (error) {
    throw withHint(error);
  }
}
