// TypeScript as JavaScript of the same kind of module, with each line in its place.

import nodeModule from 'node:module';
import { missingDependency } from '../../../errors.js';
import { jitiFor } from './jiti.js';
import { withHint } from './load.js';

interface BabelPath {
  readonly node: { sourceType?: string; readonly meta?: { readonly name: string } };
  traverse(visitor: Record<string, (path: BabelPath) => void>): void;
  replaceWith(node: object): void;
}

/** jiti would turn a module into CommonJS. This Babel plugin gets there first, and hides what jiti looks for. */
const keepModule = {
  visitor: {
    Program(program: BabelPath): void {
      const hide = (path: BabelPath, name: string): void => {
        path.replaceWith({ type: 'Identifier', name });
      };
      program.traverse({
        Import: (path) => {
          hide(path, 'import');
        },
        MetaProperty(path) {
          if (path.node.meta?.name === 'import') hide(path, 'import.meta');
        },
      });
      program.node.sourceType = 'script';
    },
  },
};

const known = new Map<string, string>();

export async function withoutTypes(source: string, filename: string): Promise<string> {
  const key = `${filename}\n${source}`;
  const code = known.get(key) ?? (await translate(source, filename));
  known.set(key, code);
  return code;
}

async function translate(source: string, filename: string): Promise<string> {
  const jiti = await jitiFor(filename);
  if (!jiti) return translateNatively(source, filename);
  const babel = { plugins: [keepModule] };
  const code = jiti.transform({
    source,
    filename,
    ts: true,
    jsx: filename.endsWith('x'),
    retainLines: true,
    babel,
  });
  // A syntax error comes back as code.
  if (code.startsWith('exports.__JITI_ERROR__')) throw new SyntaxError(/"message":"(.*)"/.exec(code)?.[1]);
  return code;
}

function translateNatively(source: string, file: string): string {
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
