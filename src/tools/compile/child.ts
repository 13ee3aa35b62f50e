// The process that runs the user's modules.

import process from 'node:process';
import { asDoubt, isOwnFault } from './load/doubt.js';
import { checkExact } from './load/exactness.js';
import { Linker } from './load/linker.js';
import { loadAsNodeDoes, type Loaded } from './load/load.js';
import {
  holdOpen,
  type Defines,
  type FromChild,
  type Job,
  type Outcome,
  type Resolve,
  type Success,
  type ToChild,
} from './load/messages.js';
import { bunSyntaxError, failureOf } from './load/report.js';
import { Scripts } from './load/scripts.js';
import { commentsIn, typesExportedBy } from './write/comments.js';
import { generate } from './write/generate.js';

const sendRaw = process.send?.bind(process);
const send = (message: FromChild): unknown => sendRaw?.(message);
const waiting: ((id: string | false | undefined) => void)[] = [];

/**
 * The channel to the parent keeps the process alive only while a reply is awaited. So a module that waits for ever on
 * something else ends the process.
 */
let holds = 1;
function hold(change: 1 | -1): void {
  holdOpen(process.channel, (holds += change) > 0);
}

const resolve: Resolve = (request) => {
  hold(1);
  return new Promise((answer) => send({ asked: waiting.push(answer) - 1, request }));
};

async function compileForCommand({ file, settings }: Job): Promise<Outcome> {
  const seen = await new Scripts().listen();
  let loaded: Loaded;
  try {
    loaded = await loadAsNodeDoes(file);
  } catch (error) {
    return {
      ...failureOf(error, seen.unparsed),
      files: [...seen.files, bunSyntaxError(error)?.file ?? file],
    };
  }
  const { files } = seen;
  return written(file, files, () => ({
    ...generate(loaded, settings, commentsIn(file, files)),
    types: typesExportedBy(file),
  }));
}

async function compileForBundler({ file, settings }: Job, defines: Defines): Promise<Outcome> {
  const linker = new Linker(resolve, defines);
  const { environment } = linker;
  try {
    const loaded = await linker.run(file);
    if (environment.doubt) throw environment.doubt;
    checkExact(loaded, await linker.runAgain(file));
    const usedSettings = environment.hasReadConstant || linker.hasBareImport;
    const outcome = written(file, linker.files, () => ({
      ...generate(loaded, settings),
      types: [],
      usedSettings,
    }));
    return 'error' in outcome ? { ...outcome, isDoubt: true } : outcome;
  } catch (error) {
    const doubt = environment.doubt ?? (isOwnFault(error) ? undefined : asDoubt(error, file));
    const failure = doubt ? { error: doubt.message, errorCode: doubt.code, isDoubt: true } : failureOf(error);
    return { ...failure, files: linker.files };
  }
}

function written(file: string, files: readonly string[], write: () => Success): Outcome {
  try {
    return { ...write(), files };
  } catch (error) {
    // An error in the exports has a path, such as `rules[3]`, where other errors have a line.
    if (error instanceof Error) error.stack = `${file}: ${error.message}`;
    return { ...failureOf(error), files };
  }
}

// The user's frames may lie under many of the library's.
Error.stackTraceLimit = 100;
process.on('disconnect', () => process.exit());
process.on('message', (message: ToChild) => {
  hold(-1);
  if ('answered' in message) {
    waiting[message.answered]?.(message.id);
    return;
  }
  const { job } = message;
  void (job.defines ? compileForBundler(job, job.defines) : compileForCommand(job)).then((outcome) => {
    hold(1);
    send({ outcome });
  });
});
