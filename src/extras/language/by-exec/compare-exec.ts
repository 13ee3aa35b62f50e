// Whether `exec` gives the same on every text. Equal normal forms prove that it does, and a text on which the engine
// shows a difference proves that it does not.

import { MEANING, UNICODE } from '../../../engine/flags.js';
import { clip } from '../../../errors.js';
import { construct } from '../../../match/construct.js';
import { Matcher } from '../../../match/matcher.js';
import { hiddenGroups, shownGroups } from '../../../nodes/hidden-groups.js';
import { namesIn } from '../../../nodes/names.js';
import type { Piece } from '../../../nodes/piece.js';
import { Backtracker } from '../../analysis/backtracker/backtracker.js';
import { engineSteps } from '../../analysis/backtracker/steps.js';
import { Budget, undecided, unlessUndecided } from '../../analysis/budget.js';
import { shapeForMatching, type Shape } from '../../analysis/shape.js';
import { comparePieces } from '../compare.js';
import { AimedTexts } from './aimed-texts.js';
import { differenceOf, spellPlace } from './difference.js';
import { NormalForms, withoutUnicode } from './normal-form.js';

/** What {@link compare} found with `by: 'exec'`. */
export type ExecComparison =
  | { readonly relation: 'same'; readonly text?: undefined }
  /** `exec` gives another result on `text`. */
  | { readonly relation: 'different'; readonly text: string };

const MOST_TEXTS = 3000;
/** The engine is not given a text on which it would take more steps. */
const MOST_STEPS = 200_000;

class Side {
  readonly shape: Shape;
  /** For each group, the number that users see. A hidden one has a negative number. */
  readonly numbers: number[] = [];
  /** For each name, those numbers. */
  readonly names: ReadonlyMap<string, string>;
  #matchers: [Backtracker, RegExp] | undefined;

  constructor(readonly piece: Piece) {
    const { node } = piece;
    this.shape = shapeForMatching(piece);
    shownGroups(node).forEach((group, at) => (this.numbers[group] = at));
    hiddenGroups(node).forEach((group, at) => (this.numbers[group] = -1 - at));
    this.names = new Map(
      Array.from(namesIn(node), ([name, groups]) => [
        name,
        String(groups.map((group) => this.numbers[group])),
      ]),
    );
  }

  /** What `exec` gives, as a text to compare. Nothing, if the engine might take too long. */
  resultOn(text: string, names: readonly string[], budget: Budget): string | undefined {
    const { piece, shape } = this;
    const [backtracker, engine] = (this.#matchers ??= [
      new Backtracker(shape, piece.flags),
      construct(Matcher, { ...piece, flags: piece.flags & MEANING }),
    ]);
    const steps = engineSteps(backtracker, text, [0, text.length], MOST_STEPS);
    budget.spend(10 + steps / 32);
    if (steps > MOST_STEPS) return undefined;
    const match = engine.exec(text);
    return JSON.stringify(match && [match.index, match, names.map((name) => match.groups?.[name])]);
  }
}

export function compareByExec(pieces: readonly [Piece, Piece]): ExecComparison {
  const budget = new Budget();
  const [a, b] = [new Side(pieces[0]), new Side(pieces[1])];
  const hasOneMode = !((a.piece.flags ^ b.piece.flags) & UNICODE);
  const inOneMode = [a, b].map(({ shape, piece }) =>
    hasOneMode ? shape : withoutUnicode(shape, piece.flags),
  );
  const forms = new NormalForms(budget);
  const [ours, theirs] = [
    forms.of(inOneMode[0] ?? a.shape, a.numbers),
    forms.of(inOneMode[1] ?? b.shape, b.numbers),
  ];
  const shared = [...a.names.keys()].filter((name) => b.names.has(name));
  const moved = shared.find((name) => a.names.get(name) !== b.names.get(name));
  const areEqual = forms.idOf(ours) === forms.idOf(theirs);
  if (areEqual && inOneMode.every(Boolean) && moved === undefined) return { relation: 'same' };

  const showsDifference = (text: string): boolean => {
    const [one, other] = [a.resultOn(text, shared, budget), b.resultOn(text, shared, budget)];
    return one !== other && one !== undefined && other !== undefined;
  };
  const places = areEqual ? [] : differenceOf(ours, theirs, forms);
  const aimed = (): string | undefined => {
    const texts = new AimedTexts([ours, theirs], places, budget);
    for (let tried = 0; tried < MOST_TEXTS; tried++) {
      const text = texts.next();
      if (showsDifference(text)) return text;
    }
    return undefined;
  };
  const byLanguage = (): string | undefined => {
    const { onlyA, onlyB } = comparePieces(pieces, 'match');
    return [onlyA, onlyB]
      .flatMap((each) => (each ? each.before + each.match + each.after : []))
      .find(showsDifference);
  };
  const text = unlessUndecided(() => budget.upTo(budget.left / 2, aimed)) ?? unlessUndecided(byLanguage);
  if (text !== undefined) return { relation: 'different', text: shortened(text, showsDifference) };

  const [here, there] = places.map((place) => `/${clip(spellPlace(place)) || '(?:)'}/`);
  const otherwise =
    moved === undefined ? 'only one has the u flag' : `the name "${moved}" is on different groups`;
  const difference = here ? `the first has ${here} where the second has ${there ?? ''}` : otherwise;
  throw undecided(`${difference}, and yet no text was found on which exec differs.`);
}

/** Without each character that is not needed, as far as the budget goes. */
function shortened(text: string, showsDifference: (text: string) => boolean): string {
  let chars = Array.from(text);
  unlessUndecided(() => {
    for (let at = chars.length - 1; at >= 0; at--) {
      const shorter = chars.toSpliced(at, 1);
      if (showsDifference(shorter.join(''))) chars = shorter;
    }
  });
  return chars.join('');
}
