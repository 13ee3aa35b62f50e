// Usage: npm run example [-- path/to/access.log]

import { inspect } from 'node:util';
import { entry, logLine } from './grammar.js';
import { linesOf } from './lines.js';

const SHOWN_ENTRIES = 20;
const SHOWN_CHOICES = 4;
/** Finding the place of a fault takes memory for each character. Servers write shorter lines than this. */
const LONGEST_EXPLAINED = 20_000;

const shown = [];
const totals = { requests: 0, errors: 0, bytes: 0, faults: 0 };

function count(line, number) {
  const result = entry.safeParse(line);
  if (!result.success) {
    totals.faults++;
    if (line.length <= LONGEST_EXPLAINED) showFault(line, number, result.error);
    else
      console.error(
        `Line ${number}, from column 1: over ${LONGEST_EXPLAINED} characters that are no log entry`,
      );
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

function showFault(line, number, { index, column, expected, path }) {
  const choices = expected.slice(0, SHOWN_CHOICES).join(' or ');
  const field = path.length > 0 ? ` in the ${path.join('.')}` : '';
  const found = index < line.length ? inspect(line.slice(index, index + 40)) : 'the end of the line';
  console.error(`Line ${number}, column ${column}: expected ${choices}${field}, but found ${found}`);
}

function summarize({ requests, errors, bytes, faults }) {
  console.log(`The grammar, as one RegExp:\n${logLine}\n`);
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
