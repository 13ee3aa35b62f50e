// A track is one path of the engine. This moves it past one character, and counts the steps on all its branches.

import { holds } from '../../../engine/code-points.js';
import type { Instruction } from './program.js';
import { advance, areMet, keyOf, NONE, type Provisos, type Gap } from './provisos.js';

export interface Track {
  readonly id: number;
  readonly instruction: Instruction;
  readonly provisos: Provisos;
  /** False once the track has passed a test that the engine might fail. Then its match cannot be relied on. */
  readonly isSure: boolean;
}

export interface Move {
  steps: number;
  /** In the engine's order. */
  readonly tracks: Track[];
  /** Whether the search surely matches here, so that the engine never tries a later path. */
  isFinal: boolean;
}

/** Where a search for all matches goes on: after a match with text, and after an empty one. */
export type Restart = readonly [Instruction, Instruction];

export class Tracks {
  readonly #known = new Map<string, Track>();

  /** `matched` is the instruction of a match that waits for its provisos. `limit` ends a move that is too long anyway. */
  constructor(
    private readonly matched: Instruction,
    private readonly restart: Restart | undefined,
    private readonly limit: number,
  ) {}

  at(instruction: Instruction, provisos: Provisos, isSure: boolean): Track {
    const key = `${instruction.id}${isSure ? '!' : '?'}${keyOf(provisos)}`;
    const track = this.#known.get(key) ?? { id: this.#known.size, instruction, provisos, isSure };
    this.#known.set(key, track);
    return track;
  }

  move(track: Track, gap: Gap): Move {
    const move: Move = { steps: 0, tracks: [], isFinal: false };
    const follow = (
      instruction: Instruction | undefined,
      provisos: Provisos | undefined,
      isSure: boolean,
      isEmptyRound: boolean,
    ): void => {
      if (!instruction || !provisos || move.isFinal || !(++move.steps <= this.limit)) return;
      switch (instruction.kind) {
        case 'take':
          move.steps += instruction.rereads ?? 0;
          if (holds(instruction.set, gap[1])) move.tracks.push(this.at(instruction.next, provisos, isSure));
          break;
        case 'either':
          for (const way of instruction.ways) {
            follow(way, provisos, isSure, isEmptyRound);
            if (instruction.isAtomic)
              provisos &&= advance(provisos, { barred: [way], needed: [] }, gap, isEmptyRound);
          }
          break;
        case 'check':
          if (instruction.passes(...gap)) follow(instruction.next, provisos, isSure, isEmptyRound);
          break;
        case 'look': {
          const { body, wants, next } = instruction;
          follow(body, provisos, false, false);
          const fresh = {
            barred: wants === 'failure' ? [body] : [],
            needed: wants === 'match' ? [[body]] : [],
          };
          follow(next, advance(provisos, fresh, gap), isSure, isEmptyRound);
          break;
        }
        case 'doubt':
          move.steps += instruction.steps;
          follow(instruction.next, provisos, false, isEmptyRound);
          break;
        case 'enter':
        case 'exit':
          follow(instruction.next, provisos, isSure, isEmptyRound || instruction.kind === 'enter');
          break;
        case 'leave':
          if (!isEmptyRound) follow(instruction.next, provisos, isSure, false);
          break;
        case 'accept':
          follow(this.restart?.[isEmptyRound ? 1 : 0], provisos, isSure, false);
          if (isSure) follow(this.matched, provisos, true, false);
          break;
        case 'matched':
          if (areMet(provisos)) move.isFinal = true;
          else move.tracks.push(this.at(instruction, provisos, true));
      }
    };
    follow(track.instruction, advance(NONE, track.provisos, gap), track.isSure, false);
    return move;
  }
}
