import { realpathSync, statSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import type { Format } from './write/generate.js';
import { formatOf } from './write/output.js';

export const HELP = `Usage: regexp-algebra compile <module> -o <output> [--check | --watch]

Runs a module, and writes its exports as plain data, with each pattern as a literal.
The module may be an ES module, CommonJS or TypeScript.

  -o, --output <file>  .mjs, .cjs, .ts, or .js as the nearest package.json says.
                       Declarations are written beside JavaScript.
      --check          Write nothing, and exit with 1 if the output is stale.
      --watch          Compile again when the module or a file that it imports changes.
  -v, --version        Show the version.
  -h, --help           Show this text.

Exits with 0 on success, 1 on a failure or a stale output, and 2 on wrong arguments.`;

export interface Job {
  readonly input: string;
  readonly output: string;
  readonly format: Format;
  readonly check: boolean;
  readonly watch: boolean;
}

export function readArguments(args: string[]): Job | 'help' | 'version' {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: {
      output: { type: 'string', short: 'o' },
      check: { type: 'boolean', default: false },
      watch: { type: 'boolean', default: false },
      version: { type: 'boolean', short: 'v' },
      help: { type: 'boolean', short: 'h' },
    },
  });
  const [command, input, ...others] = positionals;
  const { output, check, watch, help, version } = values;
  if (help) return 'help';
  if (version) return 'version';
  if (command !== 'compile') throw new Error('The only command is "compile".');
  if (input === undefined || others.length > 0) throw new Error('Name one module to compile.');
  if (!output) throw new Error('Name the output with -o.');
  if (check && watch) throw new Error('Use --check or --watch, not both.');
  if (!statSync(input, { throwIfNoEntry: false })?.isFile()) throw new Error(`There is no file ${input}.`);
  const format = formatOf(resolve(output));
  if (!format) throw new Error(`The output must end in .js, .mjs, .cjs or .ts, but it is ${output}.`);
  return { input: realpathSync(input), output: realPlace(resolve(output)), format, check, watch };
}

/** Resolves links in the folders that exist, so that the path to the input is the same from anywhere. */
function realPlace(file: string): string {
  const folder = dirname(file);
  return join(
    statSync(folder, { throwIfNoEntry: false }) ? realpathSync(folder) : realPlace(folder),
    basename(file),
  );
}
