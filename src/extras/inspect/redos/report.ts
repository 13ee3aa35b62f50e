import type { Diagnostics } from 'recheck';
import { readOptions } from '../../../combinators/read-options.js';
import { flagLetters, GLOBAL, MEANING, SETS, STICKY, type Flags } from '../../../engine/flags.js';
import { invalidArgument, missingDependency } from '../../../errors.js';
import type { Piece } from '../../../nodes/piece.js';
import { checkClosed } from '../../../nodes/references.js';
import { ANY_NODE } from '../../../nodes/traits.js';
import { rewrite } from '../../../nodes/traverse.js';
import { render } from '../../../render/render.js';
import { hasUnlistedStrings, inSingleCharacters, plainClass } from '../../analysis/sets.js';
import { doubtAboutSteps } from './step-bound.js';

/** What {@link checkRedos} found. */
export type RedosReport =
  | {
      /** No text takes more than 10,000 steps for each character, and one more for each character of the source. */
      readonly status: 'safe';
      /** How time grows with the input: `'constant'`, `'linear'`, or `'safe'` where only that is known. */
      readonly complexity: string;
      /** How recheck looked: `'automaton'` analyses the pattern, and `'fuzz'` tries inputs. The bound is proven either way. */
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
      /** The check ran out of time, or found no slow input and yet no bound on the steps. Do not take this for safe. */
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
  const { source, flags } = render(withoutSets(piece), { unmarked: true, uniqueNames: true });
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
  if (report.status === 'vulnerable' || (report.status === 'unknown' && report.reason === 'timeout'))
    return report;
  const doubt = doubtAboutSteps(piece, source.length);
  if (doubt !== undefined) return { status: 'unknown', reason: doubt };
  return report.status === 'safe' ? report : { status: 'safe', complexity: 'linear', checker: 'automaton' };
}

/** recheck cannot read `v`. All but a property of strings can be said under `u`. */
function withoutSets(piece: Piece): Piece {
  if (!(piece.flags & SETS) || hasUnlistedStrings(piece.node)) return piece;
  const node = rewrite(inSingleCharacters(piece), ANY_NODE, (each) =>
    each.kind === 'class' && each.flags & SETS ? plainClass(each) : each,
  );
  return { ...piece, node, flags: piece.flags & ~SETS };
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
