// What a `LinearRegExp` has in place of a plain RegExp. Each method has one run for all its matches, so nothing is kept
// between calls, and a replacer function may use the same pattern.

import { flagLetters, GLOBAL, SETS, STICKY, UNICODE, type Flags } from '../../engine/flags.js';
import { eachMatch, firstMatch } from '../../match/each-match.js';
import { quickPattern } from '../../match/quick-pattern.js';
import type { Piece } from '../../nodes/piece.js';
import type { Run } from '../analysis/backtracker/run.js';
import { isEngineLimit, Searcher } from '../analysis/searcher.js';
import { resultMaker, type MakeResult } from './result.js';

export class LinearTwin {
  lastIndex = 0;
  readonly searcher: Searcher;
  readonly #piece: Piece;
  readonly #flags: Flags;
  #makeResult: MakeResult | undefined;
  #forSplit: LinearTwin | undefined;

  constructor(
    piece: Piece,
    readonly source: string,
  ) {
    this.#piece = piece;
    this.#flags = piece.flags;
    this.searcher = new Searcher(piece, () => quickPattern(piece, piece.flags & (GLOBAL | STICKY)));
  }

  exec(given: string): RegExpExecArray | null {
    const text = typeof given === 'string' ? given : ''.concat(given);
    return this.#exec(this, text, {});
  }

  test(text: string): boolean {
    if (this.#flags & (GLOBAL | STICKY)) return this.exec(text) !== null;
    return this.#ask(
      text,
      (engine) => engine.test(text),
      () => this.#firstStart(text) >= 0,
    );
  }

  [Symbol.search](text: string): number {
    const match = this.searcher.askEngine(text, 0);
    return match === undefined ? this.#firstStart(text) : (match?.index ?? -1);
  }

  #firstStart(text: string): number {
    return this.searcher.askRun(this.#runOn(text, 0), text, 0);
  }

  [Symbol.match](text: string): RegExpMatchArray | null {
    return this.#ask(
      text,
      (engine) => engine[Symbol.match](text),
      () => RegExp.prototype[Symbol.match].call(this.#standIn(), text),
    );
  }

  [Symbol.replace](text: string, replacement: string): string {
    const byExec = (): string =>
      RegExp.prototype[Symbol.replace].call(this.#standIn(), text, replacement as never);
    // Once a program has changed `RegExp.prototype`, Node 20's own `replace` can hang on an emoji under `v`.
    if (this.#flags & SETS) return byExec();
    return this.#ask(text, (engine) => engine[Symbol.replace](text, replacement), byExec);
  }

  [Symbol.matchAll](text: string): Iterator<RegExpExecArray, undefined> {
    const [standIn, from] = [this.#standIn(), toIndex(this.lastIndex)];
    return this.#flags & GLOBAL
      ? eachMatch(standIn, text, (match) => match, from)
      : firstOnly(standIn, text, from);
  }

  /** It finds all matches whatever `g` and `y` say, so it needs a proof of its own. */
  [Symbol.split](text: string, limit?: number): string[] {
    const flags = (this.#flags & ~STICKY) | GLOBAL;
    const twin =
      flags === this.#flags ? this : (this.#forSplit ??= new LinearTwin({ ...this.#piece, flags }, ''));
    return twin.#ask(
      text,
      (engine) => engine[Symbol.split](text, limit),
      () => split(twin.#standIn(), text, (limit === undefined ? -1 : limit) >>> 0),
    );
  }

  #ask<Answer>(text: string, byEngine: (engine: RegExp) => Answer, byExec: () => Answer): Answer {
    const engine = this.searcher.engineFor(text);
    try {
      if (engine) return byEngine(engine);
    } catch (error) {
      if (!isEngineLimit(error)) throw error;
    }
    return byExec();
  }

  /** A RegExp to the standard's generic steps, for one text. On Node 20 those know `u`, but not `v`. */
  #standIn(): RegExp {
    const kept = {};
    const standIn = {
      flags: flagLetters(this.#flags).replace('v', 'u'),
      global: (this.#flags & GLOBAL) !== 0,
      unicode: (this.#flags & UNICODE) !== 0,
      lastIndex: 0,
      exec: (text: string): RegExpExecArray | null => this.#exec(standIn, text, kept),
    };
    return standIn as RegExp;
  }

  /** Once the backtracker has taken over, its run is `kept`. */
  #exec(state: { lastIndex: number }, text: string, kept: { run?: Run }): RegExpExecArray | null {
    const hasState = this.#flags & (GLOBAL | STICKY);
    const from = hasState ? toIndex(state.lastIndex) : 0;
    let match: RegExpExecArray | null | undefined = from > text.length ? null : undefined;
    if (match === undefined && !kept.run) match = this.searcher.askEngine(text, from);
    if (match === undefined) {
      const run = (kept.run ??= this.#runOn(text, from));
      const start = this.searcher.askRun(run, text, from);
      match = start < 0 ? null : (this.#makeResult ??= resultMaker(this.#piece))(run, text, start);
    }
    if (hasState) state.lastIndex = match ? match.index + match[0].length : 0;
    return match;
  }

  #runOn(text: string, from: number): Run {
    const run = this.searcher.runOn(text, from);
    run.keepsRepetitions = false;
    return run;
  }
}

/** `lastIndex` can be set to anything. */
function toIndex(lastIndex: number): number {
  return Math.max(Math.trunc(lastIndex) || 0, 0);
}

function* firstOnly(pattern: RegExp, text: string, from: number): Generator<RegExpExecArray, undefined> {
  const match = firstMatch(pattern, text, from);
  if (match) yield match;
}

/** An empty match does not split at the end of the text, or where the last piece has ended. */
function split(pattern: RegExp, text: string, limit: number): string[] {
  if (text === '') return limit === 0 || pattern.exec(text) ? [] : [text];
  const items: string[] = [];
  let from = 0;
  for (const match of eachMatch(pattern, text, (each) => each)) {
    const end = match.index + match[0].length;
    if (match.index === text.length || items.length >= limit) break;
    if (end === from) continue;
    items.push(text.slice(from, match.index), ...match.slice(1));
    from = end;
  }
  items.push(text.slice(from));
  return items.slice(0, limit);
}
