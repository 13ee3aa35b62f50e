// The engines that run as programs. A line to one is P and a pattern, or T and a text, as UTF-8 in hexadecimal.
// It answers each with a line: `error …`, or a pattern's `number=name` pairs, or a match's offsets in bytes.
// After an @ may follow the nanoseconds that it took.

import { execFile } from 'node:child_process';
import { promisify } from 'node:util';

/** A guard against a hang. */
export const TIME_LIMIT_MS = 300_000;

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
  async (cases) => {
    const input = cases.flatMap(({ source, texts }) => [
      encoded('P', source),
      ...texts.map((text) => encoded('T', text)),
    ]);
    const running = promisify(execFile)(command, args, { maxBuffer: 2 ** 30, timeout: TIME_LIMIT_MS });
    running.child.stdin.end(input.map((line) => `${line}\n`).join(''));
    const lines = (await running).stdout
      .split('\n')
      .map((line) => line.split('@'))
      .values();
    return cases.map(({ texts }) => {
      const [head] = lines.next().value;
      const answers = texts.map(() => lines.next().value);
      if (head.startsWith('error')) return { error: head };
      const results = texts.map((text, at) => matchIn(text, answers[at][0]));
      return {
        names: command === 'php' ? undefined : words(head),
        results,
        times: answers.map(([, time]) => Number(time)),
      };
    });
  };

const HERE = 'test/extras/targets/judges';

const CURRENT = '.engines/current/bin';
const JAVA = ['--add-opens=java.base/java.util.regex=ALL-UNNAMED', '-cp', '.engines/java', 'Judge'];

// Debian 12's.
export const pcre2 = (options) => judgeBy('.engines/native', `pcre2 ${options}`);
export const php = judgeBy('php', `${HERE}/php.php`);
export const re2 = judgeBy('.engines/native', 're2');
export const go = judgeBy('.engines/go-judge');
export const python = judgeBy('python3', `${HERE}/python.py`);
export const java = judgeBy('java', ...JAVA);
export const rust = judgeBy('.engines/rust/target/release/judge');

/** From conda-forge. */
export const current = {
  pcre2: (options) => judgeBy('.engines/native-current', `pcre2 ${options}`),
  re2: judgeBy('.engines/native-current', 're2'),
  go: judgeBy('.engines/go-judge-current'),
  python: judgeBy(`${CURRENT}/python`, `${HERE}/python.py`),
  java: judgeBy(`${CURRENT}/java`, ...JAVA),
  rust: judgeBy(`${process.env.HOSTS_PATH ?? '.engines/hosts/bin'}/python`, `${HERE}/in_polars.py`),
};
