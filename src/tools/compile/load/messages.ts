// What passes between the bundler or the command, and the process that runs the user's module.

import type { Generated, Settings } from '../write/generate.js';

/** What a bundler puts in place of expressions such as `process.env.NODE_ENV`, as code. */
export type Defines = Readonly<Record<string, string>>;

export interface Job {
  readonly file: string;
  readonly settings: Settings;
  /** Only in a bundler, which then also resolves the imports. */
  readonly defines?: Defines;
}

export interface Request {
  readonly specifier: string;
  readonly importer: string;
  readonly kind: 'import' | 'require';
}

/** Gives the id of a module, or nothing for one that the bundler does not know or leaves out. */
export type Resolve = (request: Request) => Promise<string | undefined>;

export interface Failure {
  readonly error: string;
  readonly errorCode?: string;
  /** Whether it is an import that was not found, so that a new file may cure it. */
  readonly isMissing?: boolean;
}

export interface Success extends Generated {
  readonly types: readonly string[];
  /** It cannot if the engine's own loader has some of the user's modules, as that would keep them. */
  readonly canRunAgain: boolean;
}

/** `files` are the user's own that were loaded or looked for, so that a change in one can start a new run. */
export type Outcome = { readonly files: readonly string[] } & (Success | Failure);

export type ToChild = { readonly job: Job } | { readonly answered: number; readonly id?: string };
export type FromChild = { readonly outcome: Outcome } | { readonly asked: number; readonly request: Request };

/** Says whether the line between the two keeps a process alive. On Bun, that cannot be set. */
export function holdOpen(
  channel: { ref?(): unknown; unref?(): unknown } | null | undefined,
  isHeld: boolean,
): void {
  if (isHeld) channel?.ref?.();
  else channel?.unref?.();
}
