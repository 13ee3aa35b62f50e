// The process that runs the user's module. Each run has a new one, so no module is ever stale.

import { spawnSync } from 'node:child_process';
import { generate, type Settings } from './generate.js';
import { load } from './load.js';
import type { Outcome } from './run.js';
import { bunSyntaxError, report, Scripts } from './scripts.js';

async function compile(file: string, settings: Settings): Promise<Outcome> {
  const scripts = new Scripts();
  await scripts.listen();
  // The user's frames may lie under many of the library's.
  Error.stackTraceLimit = 100;
  try {
    const loaded = await load(file);
    return { ...generateOrSay(() => generate(loaded, settings), file), files: scripts.files };
  } catch (error) {
    const fromBun = bunSyntaxError(error);
    if (fromBun) return { error: fromBun.text, files: [...scripts.files, fromBun.file] };
    const { code } = Object(error) as { code?: string };
    const isUnplaced = error instanceof SyntaxError && !code && scripts.unparsed;
    return {
      error: (isUnplaced && syntaxErrorIn(isUnplaced)) || report(error),
      errorCode: code,
      files: scripts.files,
    };
  }
}

/** A fault in the exports has a path where others have a line. */
function generateOrSay<Result>(write: () => Result, file: string): Result {
  try {
    return write();
  } catch (error) {
    if (error instanceof Error) error.stack = `${file}: ${error.message}`;
    throw error;
  }
}

/** Node tells the line only of a syntax error that nothing catches. */
function syntaxErrorIn(file: string): string | undefined {
  const { stderr } = spawnSync(process.execPath, ['--check', file], { encoding: 'utf8' });
  return /^[^]*?^SyntaxError.*/m.exec(stderr)?.[0];
}

const [file = '', settings = '{}'] = process.argv.splice(2);
const send = process.send?.bind(process);
void compile(file, JSON.parse(settings) as Settings).then((outcome) => send?.(outcome, () => process.exit()));
