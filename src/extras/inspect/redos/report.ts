import type { Diagnostics } from 'recheck';
import { readOptions } from '../../../combinators/read-options.js';
import { flagLetters, GLOBAL, MEANING, STICKY, type Flags } from '../../../engine/flags.js';
import { invalidArgument, missingDependency } from '../../../errors.js';
import type { Piece } from '../../../nodes/piece.js';
import { checkClosed } from '../../../nodes/references.js';
import { render } from '../../../render/render.js';
import { doubtAboutBounds } from './ambiguity.js';

/** What {@link checkRedos} found. */
export type RedosReport =
  | {
      /** No input was found that makes matching slower than linear. */
      readonly status: 'safe';
      /** How time grows with the input: `'constant'`, `'linear'`, or `'safe'` where only that is known. */
      readonly complexity: string;
      /** `'automaton'` analyses the pattern. `'fuzz'` only tries inputs, and can miss a slow one. */
      readonly checker: 'automaton' | 'fuzz';
    }
  | {
      /** Some input makes matching slow. */
      readonly status: 'vulnerable';
      /** How time grows with the input. */
      readonly complexity: 'polynomial' | 'exponential';
      /** The degree, if it is polynomial: 2 for quadratic. */
      readonly degree?: number;
      /** An input that shows it. Matching it may take very long. */
      readonly attack: string;
      /** That input in short, as in `'a'.repeat(31) + '\x00'`. */
      readonly recipe: string;
      /** How it was found. */
      readonly checker: 'automaton' | 'fuzz';
    }
  | {
      /** The check ran out of time, cannot read the pattern, or cannot vouch for its bounded counts. Do not take this for safe. */
      readonly status: 'unknown';
      /** `'timeout'`, or what the checker could not do. */
      readonly reason: string;
    };

/** The longest delay that a timer takes. */
const MAX_TIMEOUT = 2 ** 31 - 1;

export async function redosReport(piece: Piece, options: unknown): Promise<RedosReport> {
  const { timeout = 10_000 } = readOptions(options, ['timeout']);
  if (typeof timeout !== 'number' || !(timeout >= 0 && timeout <= MAX_TIMEOUT)) {
    throw invalidArgument('a timeout in milliseconds', timeout);
  }
  checkClosed(piece.node);
  const { source, flags } = render(piece, { unmarked: true, uniqueNames: true });
  const { check } = await loadRecheck();
  const deadline = Date.now() + timeout;
  const ask = async (pattern: string, search: Flags): Promise<RedosReport> => {
    const left = Math.ceil(Math.max(deadline - Date.now(), 0));
    return reportOf(await check(pattern, flagLetters((flags & MEANING) | search), { timeout: left }));
  };
  let report = await ask(source, flags & STICKY);
  // Matches that are each quick can be slow together. This loop finds them all, and never backtracks into one.
  if (report.status === 'safe' && flags & GLOBAL) {
    report = await ask(`^(?:${source}${flags & STICKY ? '' : '|[^]'})*`, 0);
  }
  const doubt = report.status === 'safe' ? doubtAboutBounds(piece.node) : undefined;
  return doubt === undefined ? report : { status: 'unknown', reason: doubt };
}

function reportOf(result: Diagnostics): RedosReport {
  switch (result.status) {
    case 'safe':
      return { status: 'safe', complexity: result.complexity.type, checker: result.checker };
    case 'vulnerable': {
      const { complexity, attack, checker } = result;
      const degree = complexity.type === 'polynomial' ? { degree: complexity.degree } : {};
      return {
        status: 'vulnerable',
        complexity: complexity.type,
        ...degree,
        attack: attack.string,
        recipe: attack.pattern,
        checker,
      };
    }
    case 'unknown': {
      const { error } = result;
      return {
        status: 'unknown',
        reason: 'message' in error ? `${error.kind}: ${error.message}` : error.kind,
      };
    }
  }
}

async function loadRecheck(): Promise<typeof import('recheck')> {
  try {
    return await import('recheck');
  } catch (cause) {
    throw missingDependency('checkRedos()', 'recheck', cause);
  }
}
