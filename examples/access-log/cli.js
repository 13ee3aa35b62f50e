// Usage: npm run example [-- path/to/access.log]

import { inspect } from 'node:util';
import { entry } from './grammar.js';
import { linesOf } from './lines.js';

const SHOWN_ENTRIES = 20;

const shown = [];
const totals = { requests: 0, errors: 0, bytes: 0, faults: 0 };

function count(line, number) {
  const result = entry.safeParse(line);
  if (!result.success) {
    totals.faults++;
    showFault(line, number, result.error);
    return;
  }
  const { host, time, request, status, bytes } = result.data;
  if (++totals.requests <= SHOWN_ENTRIES) {
    const { method, path, query = [] } = request;
    shown.push({ host, time, method, path, query: query.map(({ name }) => name), status, bytes });
  }
  if (status >= 400) totals.errors++;
  totals.bytes += bytes;
}

function showFault(line, number, { message, index = 0 }) {
  const found = index < line.length ? inspect(line.slice(index, index + 40)) : 'the end of the line';
  // The format sees each line alone, and so calls it line 1.
  console.error(`Line ${number}: ${message.replace(' line 1,', '')} Found ${found}.`);
}

function summarize({ requests, errors, bytes, faults }) {
  console.log(`The grammar, as one RegExp:\n${entry.toRegExp()}\n`);
  if (requests > 0) console.table(shown);
  console.log(`${requests} requests, ${errors} errors, ${bytes} bytes`);
  if (faults === 0) return;
  console.error(`${faults} of ${faults + requests} lines are not in the Common or Combined Log Format.`);
  process.exitCode = 1;
}

try {
  let number = 0;
  for await (const lines of linesOf(process.argv[2] ?? new URL('sample.log', import.meta.url))) {
    for (const line of lines) {
      number++;
      if (line.trim() !== '') count(line.trim(), number);
    }
  }
  summarize(totals);
} catch (error) {
  if (!error.errno) throw error;
  console.error(`Cannot read the log: ${error.message}`);
  process.exitCode = 2;
}
