import type { ErrorCode } from '../../../errors.js';
import type { Request } from './messages.js';

/**
 * A doubt is a reason to leave a module uncompiled. The module may be quite right, so this is no fault of the user's.
 */
export class Doubt extends Error {
  constructor(
    readonly code: Extract<ErrorCode, 'RUN_TIME_VALUE' | 'UNSUPPORTED_EXPORT' | 'UNSUPPORTED_IMPORT'>,
    message: string,
  ) {
    super(message);
  }
}

export function unsupportedImport({ importer, specifier }: Request, why: string): Doubt {
  return new Doubt('UNSUPPORTED_IMPORT', `${importer} imports "${specifier}", ${why}.`);
}

/** Whatever goes wrong in loading a file, the bundler may do better, or will say so itself. */
export function asDoubt(error: unknown, file: string): Doubt {
  if (error instanceof Doubt) return error;
  if ((Object(error) as { code?: unknown }).code === 'MISSING_DEPENDENCY') throw error;
  return new Doubt('UNSUPPORTED_IMPORT', `${file} cannot be run outside the bundler: ${String(error)}`);
}

/** An error of the library's, a RegExp that the engine refuses, or one that the module threw on purpose. */
export function isOwnFault(error: unknown): boolean {
  if (!(error instanceof Error) || error instanceof Doubt) return false;
  if ('code' in error) return !/^ERR_|^E[A-Z]+$|^MODULE_NOT_FOUND$/.test(String(error.code));
  return error.constructor === Error || error.message.startsWith('Invalid regular expression');
}
