// The process that runs the user's modules.

import { Linker } from './load/linker.js';
import { loadAsNodeDoes, type Loaded } from './load/load.js';
import {
  holdOpen,
  type FromChild,
  type Job,
  type Outcome,
  type Resolve,
  type ToChild,
} from './load/messages.js';
import { bunSyntaxError, failureOf } from './load/report.js';
import { Scripts } from './load/scripts.js';
import { commentsIn, typesExportedBy } from './write/comments.js';
import { generate } from './write/generate.js';

const sendRaw = process.send?.bind(process);
const send = (message: FromChild): unknown => sendRaw?.(message);
const waiting: ((id: string | undefined) => void)[] = [];

/** Only what waits for the parent holds the line open. So a module that waits for nothing ends the process. */
let holds = 1;
function hold(change: 1 | -1): void {
  holdOpen(process.channel, (holds += change) > 0);
}

const resolve: Resolve = (request) => {
  hold(1);
  return new Promise((answer) => send({ asked: waiting.push(answer) - 1, request }));
};

async function compile({ file, settings, defines }: Job): Promise<Outcome> {
  const linker = defines && new Linker(resolve, defines);
  const seen = linker ?? (await new Scripts().listen());
  let loaded: Loaded;
  try {
    loaded = await (linker ? linker.run(file) : loadAsNodeDoes(file));
  } catch (error) {
    return {
      ...failureOf(error, seen.unparsed),
      files: [...seen.files, bunSyntaxError(error)?.file ?? file],
    };
  }
  const { files } = seen;
  try {
    // A bundle needs no comments, and there the input's own types go on describing the output.
    if (linker)
      return { ...generate(loaded, settings), types: [], canRunAgain: !linker.usedOwnLoader, files };
    const generated = generate(loaded, settings, commentsIn(file, files));
    return { ...generated, types: typesExportedBy(file), canRunAgain: false, files };
  } catch (error) {
    // A fault in the exports has a path where others have a line.
    if (error instanceof Error) error.stack = `${file}: ${error.message}`;
    return { ...failureOf(error, undefined), files };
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
  void compile(message.job).then((outcome) => {
    hold(1);
    send({ outcome });
  });
});
