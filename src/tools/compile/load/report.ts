// An error of the user's module, with its place.

import { spawnSync } from 'node:child_process';
import { isUsers, pathOf } from './scripts.js';

export interface Failure {
  readonly error: string;
  /** Whether it is an import that was not found, so that a new file may cure it. */
  readonly isMissing?: boolean;
}

/** `unparsed` is the user's last file that could not be parsed. */
export function failureOf(error: unknown, unparsed?: string): Failure {
  const { code, cause } = Object(error) as { code?: string; cause?: { code?: string } };
  const isUnplaced = error instanceof SyntaxError && !code && unparsed;
  return {
    error: bunSyntaxError(error)?.text ?? ((isUnplaced && syntaxErrorIn(isUnplaced)) || report(error)),
    isMissing: [code, cause?.code].some((each) => String(each).endsWith('MODULE_NOT_FOUND')),
  };
}

/** Node tells the line only of a syntax error that nothing catches. */
function syntaxErrorIn(file: string): string | undefined {
  const { stderr } = spawnSync(process.execPath, ['--check', file], { encoding: 'utf8' });
  return /^[^]*?^SyntaxError.*/m.exec(stderr)?.[0];
}

/** Bun's syntax errors have no stack, and come alone or in a list. */
export function bunSyntaxError(error: unknown): { file: string; text: string } | undefined {
  const first: unknown = error instanceof AggregateError ? error.errors[0] : error;
  const { name, message, position } = Object(first) as Error & { position?: { file: string; line: number } };
  if (name !== 'BuildMessage' || !position) return undefined;
  return { file: position.file, text: `${position.file}:${position.line}\nSyntaxError: ${message}` };
}

/** The error as its stack has it, with only the user's own frames. */
function report(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  const { stack = '', message, code } = error as Error & { code?: unknown };
  const lines = (stack.includes(message) ? stack : `${String(error)}\n${stack}`)
    .split('\n')
    .flatMap((line) => {
      if (!/^ +at /.test(line)) return [line];
      const [, url] = /^ +at (?:.*? \((?=file:|\/|\w:\\)|async )?(.+?):\d+:\d+\)?$/.exec(line) ?? [];
      return url && isUsers(pathOf(url)) ? [line.replace(url, () => pathOf(url))] : [];
    });
  return lines.join('\n') + (typeof code === 'string' ? `\n(${code})` : '');
}
