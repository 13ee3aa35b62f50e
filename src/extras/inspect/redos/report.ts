import { readOptions } from '../../../combinators/read-options.js';
import { flagLetters, GLOBAL, MEANING, SETS, STICKY, type Flags } from '../../../engine/flags.js';
import { invalidArgument, missingDependency } from '../../../errors.js';
import type { Piece } from '../../../nodes/piece.js';
import { checkClosed } from '../../../nodes/references.js';
import { ANY_NODE } from '../../../nodes/traits.js';
import { rewrite } from '../../../nodes/traverse.js';
import { readSource } from '../../../parse/source.js';
import { render } from '../../../render/render.js';
import { unlessUndecided } from '../../analysis/budget.js';
import { hasUnlistedStrings, inSingleCharacters, plainClass } from '../../analysis/sets.js';
import { doubtAboutSteps } from '../../analysis/step-bound/proof.js';
import { isRealAttack } from './attack.js';

/** What {@link checkRedos} found. */
export type RedosReport =
  | {
      /** No text takes more than 10,000 steps for each character, and one more for each character of the source. */
      readonly status: 'safe';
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
  const doubt = doubtAboutSteps(piece, source.length);
  if (doubt === undefined) return { status: 'safe' };

  const searches = [{ source, flags: flags & (MEANING | STICKY) }];
  // Matches that are each quick can be slow together. This loop finds them all, and never backtracks into one.
  if (flags & GLOBAL)
    searches.push({ source: `^(?:${source}${flags & STICKY ? '' : '|[^]'})*`, flags: flags & MEANING });
  const deadline = Date.now() + timeout;
  for (const search of searches) {
    const report = await findAttack(search.source, search.flags, deadline);
    if (report) return report;
  }
  return { status: 'unknown', reason: doubt };
}

/** Returns `undefined` if recheck finished and found no attack. */
async function findAttack(source: string, flags: Flags, deadline: number): Promise<RedosReport | undefined> {
  const timedOut = { status: 'unknown', reason: 'timeout' } as const;
  const timeout = Math.ceil(deadline - Date.now());
  if (timeout <= 0) return timedOut;
  const { check } = await loadRecheck();

  const result = await check(source, flagLetters(flags), { timeout });
  if (result.status === 'unknown' && result.error.kind === 'timeout') return timedOut;
  if (result.status !== 'vulnerable') return undefined;
  const { complexity, attack, checker } = result;
  if (!unlessUndecided(() => isRealAttack(attack, readSource(source, flags)))) return undefined;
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

/** recheck cannot read `v`. All but a property of strings can be said under `u`. */
function withoutSets(piece: Piece): Piece {
  if (!(piece.flags & SETS) || hasUnlistedStrings(piece.node)) return piece;
  const node = rewrite(inSingleCharacters(piece), ANY_NODE, (each) =>
    each.kind === 'class' && each.flags & SETS ? plainClass(each) : each,
  );
  return { ...piece, node, flags: piece.flags & ~SETS };
}

async function loadRecheck(): Promise<typeof import('recheck')> {
  try {
    return await import('recheck');
  } catch (cause) {
    throw missingDependency(
      'checkRedos() cannot prove this pattern safe. To look for an attack, it',
      'recheck',
      cause,
    );
  }
}
