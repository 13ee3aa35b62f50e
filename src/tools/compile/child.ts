// The process that runs the user's module.

import process from 'node:process';
import { loadAsNodeDoes, type Loaded } from './load/load.js';
import { bunSyntaxError, failureOf } from './load/report.js';
import { Scripts } from './load/scripts.js';
import type { Outcome } from './run.js';
import { commentsIn, typesExportedBy } from './write/comments.js';
import { generate, type Format } from './write/generate.js';

async function compile(file: string, format: Format): Promise<Outcome> {
  const seen = await new Scripts().listen();
  let loaded: Loaded;
  try {
    loaded = await loadAsNodeDoes(file);
  } catch (error) {
    const files = [...seen.files, bunSyntaxError(error)?.file ?? file];
    return { ...failureOf(error, seen.unparsed), files };
  }
  const { files } = seen;
  try {
    return { ...generate(loaded, format, commentsIn(file, files)), types: typesExportedBy(file), files };
  } catch (error) {
    // An error in the exports has a path, such as `rules[3]`, where other errors have a line.
    if (error instanceof Error) error.stack = `${file}: ${error.message}`;
    return { ...failureOf(error), files };
  }
}

// The user's module must not see these arguments, nor replace the way back.
const [file, format] = process.argv.splice(2) as [string, Format];
const send = process.send?.bind(process);

// The user's frames may lie under many of the library's.
Error.stackTraceLimit = 100;
process.on('disconnect', () => process.exit());
// A module that waits for ever must let the process end. Bun has no `unref` here.
(process.channel as { unref?(): void } | undefined)?.unref?.();
void compile(file, format).then((outcome) => send?.(outcome));
