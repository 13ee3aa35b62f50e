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

/**
 * Returns the id of a module, `false` for one that stays out of the bundle, or `undefined` if the bundler has no
 * answer.
 */
export type Resolve = (request: Request) => Promise<string | false | undefined>;

export interface Failure {
  readonly error: string;
  readonly errorCode?: string;
  /** Whether it is an import that was not found, so that a new file may cure it. */
  readonly isMissing?: boolean;
  /** Whether the module may be right, and only cannot be compiled for sure. */
  readonly isDoubt?: boolean;
}

export interface Success extends Generated {
  readonly types: readonly string[];
  /** Whether the bundler's settings went into it, and not only its files. */
  readonly usedSettings?: boolean;
}

/** `files` are the user's own that were loaded, so that a change in one can start a new run. */
export type Outcome = { readonly files: readonly string[] } & (Success | Failure);

export type ToChild = { readonly job: Job } | { readonly answered: number; readonly id?: string | false };
export type FromChild = { readonly outcome: Outcome } | { readonly asked: number; readonly request: Request };

/** Sets whether the channel between the two keeps a process alive. On Bun, that cannot be set. */
export function holdOpen(
  channel: { ref?(): unknown; unref?(): unknown } | null | undefined,
  isHeld: boolean,
): void {
  if (isHeld) channel?.ref?.();
  else channel?.unref?.();
}
