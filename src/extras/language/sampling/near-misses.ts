import type { Piece } from '../../../nodes/piece.js';
import { Alphabet } from '../automaton/alphabet.js';
import { isUndecided } from '../../analysis/budget.js';
import { Sampler, type Wishes } from './samples.js';

/** The samples take turns, so that the misses are of many kinds. Each tries its edits in a random order. */
export function nearMissesOf(piece: Piece, wishes: Wishes): string[] {
  const sampler = new Sampler(piece, wishes);
  const { budget, judge, random, shape } = sampler;
  const samples = sampler.samples();
  budget.left = sampler.allowance;
  // One character of each kind that the pattern tells apart is enough to try every edit that can matter.
  const { members } = new Alphabet([shape], piece.flags, budget);

  function* editsOf(sample: string): Generator<string> {
    const chars = Array.from(sample);
    const kinds = 2 * members.length + 1;
    const total = (chars.length + 1) * kinds;
    // Steps of a prime that is larger than any such total come to each edit once.
    for (
      let left = total, edit = random.below(total);
      left > 0;
      left--, edit = (edit + 2 ** 31 - 1) % total
    ) {
      const [at, kind] = [Math.floor(edit / kinds), edit % kinds];
      const set = members[kind >> 1];
      const added = set ? [String.fromCodePoint(random.character(set))] : [];
      yield chars.toSpliced(at, set ? kind & 1 : 1, ...added).join('');
    }
  }

  const misses = new Set<string>();
  const turns = samples.map(editsOf);
  try {
    for (const edits of turns) {
      for (let next; misses.size < wishes.count && !(next = edits.next()).done;) {
        const text = next.value;
        budget.spend(1 + (text.length >> 3));
        if (misses.has(text) || text.length > wishes.maxLength || judge.accepts(text) !== false) continue;
        misses.add(text);
        turns.push(edits);
        break;
      }
    }
  } catch (error) {
    if (!isUndecided(error) || misses.size === 0) throw error;
  }
  return [...misses];
}
