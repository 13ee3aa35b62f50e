// Usage: npm run example [-- path/to/access.log]

import { readFileSync } from 'node:fs';
import { logLine, requestLine } from './grammar.js';

/** Honours a byte-order mark, which Windows tools write. */
function readText(file) {
  const bytes = readFileSync(file);
  const encoding = { fffe: 'utf-16le', feff: 'utf-16be' }[bytes.toString('hex', 0, 2)] ?? 'utf-8';
  return new TextDecoder(encoding).decode(bytes);
}

function report(text) {
  const entries = [];
  for (const [at, line] of text.split(/\r\n?|\n/).entries()) {
    const fields = logLine.exec(line.trim())?.groups;
    if (fields) {
      const { method = '-', path = fields.request } = requestLine.exec(fields.request)?.groups ?? {};
      const bytes = fields.bytes === '-' ? 0 : Number(fields.bytes);
      entries.push({
        host: fields.host,
        time: fields.time,
        method,
        path,
        status: Number(fields.status),
        bytes,
      });
    } else if (line.trim() !== '') {
      console.error(
        `Line ${at + 1} is not in the Common or Combined Log Format: ${JSON.stringify(line.slice(0, 80))}`,
      );
      process.exitCode = 1;
    }
  }
  console.log(`The grammar, as one RegExp:\n${logLine}\n`);
  console.table(entries.slice(0, 20));
  const errors = entries.filter(({ status }) => status >= 400).length;
  console.log(
    `${entries.length} requests, ${errors} errors, ${entries.reduce((sum, { bytes }) => sum + bytes, 0)} bytes`,
  );
}

try {
  report(readText(process.argv[2] ?? new URL('sample.log', import.meta.url)));
} catch (error) {
  if (!error.syscall) throw error;
  console.error(`Cannot read the log: ${error.message}`);
  process.exitCode = 2;
}
