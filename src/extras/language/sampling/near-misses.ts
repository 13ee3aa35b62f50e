// Each demand of the pattern gets a miss in turn. What is still wanted then is filled with random edits.

import type { Piece } from '../../../nodes/piece.js';
import { isUndecided, unlessUndecided } from '../../analysis/budget.js';
import { Alphabet } from '../automaton/alphabet.js';
import { aimedMisses } from './aimed-misses.js';
import { randomEdits } from './edits.js';
import { Sampler, type Wishes } from './samples.js';

export function nearMissesOf(piece: Piece, wishes: Wishes): string[] {
  const sampler = new Sampler(piece, wishes);
  const { budget, judge, random } = sampler;
  const samples = sampler.samples();
  const misses = new Set<string>();
  const isMiss = (text: string): boolean => text.length <= wishes.maxLength && judge.accepts(text) === false;
  const isWanted = (text: string): boolean => text.isWellFormed() && !misses.has(text) && isMiss(text);

  /** The sources take turns, and each leaves when it has no more. */
  function takeTurns(sources: Iterator<string>[], isTaken: (text: string) => boolean): void {
    for (const source of sources) {
      for (let next; misses.size < wishes.count && !(next = source.next()).done;) {
        budget.spend(1 + (next.value.length >> 3));
        if (!isTaken(next.value)) continue;
        misses.add(next.value);
        sources.push(source);
        break;
      }
    }
  }

  if (samples.length === 0) return [];
  budget.left = sampler.allowance;
  try {
    const { members } = new Alphabet([sampler.shape], piece.flags, budget);
    const atRandom = (): Iterator<string>[] => samples.map((sample) => randomEdits(sample, members, random));
    takeTurns(
      unlessUndecided(() => aimedMisses(sampler, samples, piece.flags, wishes.count, isWanted)) ?? [],
      () => true,
    );
    takeTurns(atRandom(), isWanted);
    if (misses.size === 0) takeTurns(atRandom(), isMiss);
  } catch (error) {
    if (!isUndecided(error) || misses.size === 0) throw error;
  }
  return [...misses];
}
