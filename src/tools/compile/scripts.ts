// Which files a module loads, and where it went wrong. Only the inspector sees every kind of module, and only
// it knows the place of a syntax error in an ES module.

import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, isAbsolute, sep } from 'node:path';
import { fileURLToPath } from 'node:url';

const LIBRARY = dirname(dirname(dirname(fileURLToPath(import.meta.url)))) + sep;

function pathOf(url: string): string {
  return url.startsWith('file:') ? fileURLToPath(url) : url;
}

function isUsers(file: string): boolean {
  return isAbsolute(file) && !file.startsWith(LIBRARY) && !/[\\/]node_modules[\\/]/.test(file);
}

export class Scripts {
  readonly #loaded = new Set<string>();
  /** The user's last file that could not be parsed. */
  unparsed: string | undefined;

  async listen(): Promise<void> {
    // Bun has no such inspector, and lists every module in `require.cache`.
    if ('bun' in process.versions || !process.features.inspector) return;
    const session = new (await import('node:inspector')).Session();
    session.connect();
    session.on('Debugger.scriptParsed', ({ params }) => this.#loaded.add(pathOf(params.url)));
    session.on('Debugger.scriptFailedToParse', ({ params }) => {
      const file = pathOf(params.url);
      if (isUsers(file)) this.#loaded.add((this.unparsed = file));
    });
    session.post('Debugger.enable');
    session.post('Debugger.setSkipAllPauses', { skip: true });
  }

  get files(): string[] {
    const cached = Object.keys(createRequire(import.meta.url).cache);
    return [...new Set([...this.#loaded, ...cached])].filter((file) => isUsers(file) && existsSync(file));
  }
}

/** Bun's syntax errors have no stack, and come alone or in a list. */
export function bunSyntaxError(error: unknown): { file: string; text: string } | undefined {
  const first: unknown = error instanceof AggregateError ? error.errors[0] : error;
  const { name, message, position } = Object(first) as Error & { position?: { file: string; line: number } };
  if (name !== 'BuildMessage' || !position) return undefined;
  return { file: position.file, text: `${position.file}:${position.line}\nSyntaxError: ${message}` };
}

/** The error as its stack has it, with only the user's own frames. */
export function report(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  const { stack = '', message, code } = error as Error & { code?: unknown };
  const lines = (stack.includes(message) ? stack : `${String(error)}\n${stack}`)
    .split('\n')
    .flatMap((line) => {
      if (!/^ +at /.test(line)) return [line];
      const [, url] = /^ +at (?:.*? \((?=file:|\/|\w:\\)|async )?(.+?):\d+:\d+\)?$/.exec(line) ?? [];
      return url && isUsers(pathOf(url)) ? [line.replace(url, () => pathOf(url))] : [];
    });
  return lines.join('\n') + (typeof code === 'string' ? `\n(${code})` : '');
}
