import type { ErrorCode } from '../../index.js';

export function coded(code: ErrorCode, error: Error): Error {
  return Object.assign(error, { code });
}
