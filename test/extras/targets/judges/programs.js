// The engines that run as programs. A line to one is P and a pattern, or T and a text, as UTF-8 in hexadecimal.
// It answers each with a line: `error …`, or a pattern's `number=name` pairs, or a match's offsets in bytes.

import { execFileSync } from 'node:child_process';

const words = (line) => line.split(' ').filter(Boolean);
const encoded = (kind, text) => kind + Buffer.from(text).toString('hex');

function matchIn(text, line) {
  if (line.startsWith('error')) return line;
  const offsets = words(line).map(Number);
  if (offsets.length === 0) return null;
  const slice = (from, to) => (from < 0 ? null : Buffer.from(text).subarray(from, to).toString());
  const groups = Array.from({ length: offsets.length / 2 }, (_, at) =>
    slice(offsets[2 * at], offsets[2 * at + 1]),
  );
  return [slice(0, offsets[0]).length, ...groups];
}

const judgeBy =
  (command, ...args) =>
  (cases) => {
    const input = cases.flatMap(({ source, texts }) => [
      encoded('P', source),
      ...texts.map((text) => encoded('T', text)),
    ]);
    const lines = execFileSync(command, args, {
      input: input.map((line) => `${line}\n`).join(''),
      encoding: 'utf8',
      maxBuffer: 2 ** 30,
    })
      .split('\n')
      .values();
    return cases.map(({ texts }) => {
      const head = lines.next().value;
      const results = texts.map((text) => matchIn(text, lines.next().value));
      return head.startsWith('error') ? { error: head } : { names: words(head), results };
    });
  };

export const pcre2 = judgeBy('.engines/native', 'pcre2');
export const re2 = judgeBy('.engines/native', 're2');
export const python = judgeBy('python3', 'test/extras/targets/judges/python.py');
