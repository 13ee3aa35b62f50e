// Looks for the typo: one edit, or two, after which the text matches. An edit adds, drops or changes one character.
//
// An edit is of use only where some test fails. So each such failure is a lead, and suggests a few edits. Most are ruled
// out in a step or two, by going on from the failed test. Only the rest are tried on the whole text.

import { codePointsIn, intersect, type CodePoints } from '../../../engine/code-points.js';
import type { Site } from '../../analysis/backtracker/instruction.js';
import type { Run } from '../../analysis/backtracker/run.js';
import { Budget, unlessUndecided } from '../../analysis/budget.js';
import type { Shape } from '../../analysis/shape.js';
import { shapesAround, WILDCARD, type Attempt, type Explainer } from './explainer.js';

/** The steps of the whole search: a millisecond or two. */
const BUDGET = 200_000;
/** What it costs to make a text and start a run, in steps. */
const TRIAL = 20;

/** The place of the first edit, and the tests that fail there on the way to a repaired match. */
export interface Typo extends Attempt {
  readonly sites: ReadonlySet<Site>;
}

interface Lead extends Attempt {
  readonly site: Site;
  /** The characters that might do there. */
  readonly wanted: readonly string[];
}

/** A text with its edits. Each has its index in the text that the edits before it made. */
interface Edited {
  readonly text: string;
  /** How much later the match begins, as the edit comes before it. */
  readonly shift: number;
  readonly edits: readonly { readonly at: number; readonly dropped: number; readonly added: number }[];
}

interface Repair {
  readonly lead: Lead;
  /** How much of the text it leaves to wildcards. */
  readonly wild: number;
}

/** Nothing, if the furthest failure is as good a place as can be found. */
export function typoIn(explainer: Explainer, furthest: Attempt): Typo | undefined {
  const repairs = unlessUndecided(() => new Mender(explainer).repairs(furthest.index)) ?? [];
  const [best] = repairs.sort(
    (a, b) => a.wild - b.wild || b.lead.index - a.lead.index || a.lead.start - b.lead.start,
  );
  if (!best) return undefined;
  const { start, index } = best.lead;
  const equals = repairs.filter(({ lead, wild }) => wild === best.wild && lead.index === index);
  return { start, index, sites: new Set(equals.map(({ lead }) => lead.site)) };
}

class Mender {
  readonly #budget = new Budget(BUDGET);

  constructor(private readonly explainer: Explainer) {}

  /** All those with the fewest edits. */
  repairs(furthest: number): Repair[] {
    const { text } = this.explainer;
    const original = { text, shift: 0, edits: [] };
    this.#budget.spend(text.length);
    const run = this.explainer.runOn(text);
    const leads = Array.from(this.explainer.starts(), (start) =>
      this.#leadsOf(run, text, start, start, () => this.#match(run, start)),
    ).flat();

    const mendsAt = (lead: Lead): boolean => this.#mend(original, lead).length > 0;
    if (furthest < text.length && leads.some((lead) => lead.index === furthest && mendsAt(lead))) return [];

    const byOne = leads.flatMap((lead) => repairsOf(lead, this.#mend(original, lead)));
    if (byOne.length > 0) return byOne;
    return leads.flatMap((lead) =>
      editsFor(original, lead, this.explainer).flatMap((edited) => this.#byTwo(edited, lead)),
    );
  }

  #byTwo(edited: Edited, first: Lead): Repair[] {
    const run = this.explainer.runOn(edited.text);
    const from = first.index + (edited.edits[0]?.added ?? 0);
    const lead = shifted(first, edited);
    const leads = this.#leadsOf(run, edited.text, lead.start, from, () => this.#goOn(run, lead));
    return leads.flatMap((second) => repairsOf(first, this.#mend(edited, second)));
  }

  /** The tests that fail from an index on, while `attempt` runs. */
  #leadsOf(run: Run, text: string, start: number, from: number, attempt: () => void): Lead[] {
    const leads: Lead[] = [];
    // With the memo on, no test fails twice at one index.
    if (run.patience < Infinity) run.patience = 0;
    this.explainer.watch(run, text, from, (site, shapes) => {
      const seen = text.slice(...run.lastSeen);
      const wanted = [...new Set(shapes.flatMap((shape) => charactersFor(shape, seen)))];
      this.#budget.spend(shapes.length);
      leads.push({ start, index: run.at, site, wanted });
    });
    attempt();
    return leads;
  }

  /** The matches of the texts that one edit at a lead mends. */
  #mend(before: Edited, lead: Lead): Mended[] {
    return editsFor(before, lead, this.explainer).flatMap((edited) => {
      const run = this.explainer.runOn(edited.text);
      this.#budget.spend(TRIAL + edited.text.length / 32);
      const { start } = shifted(lead, edited);
      if (!this.#goOn(run, shifted(lead, edited))) return [];
      const whole = this.explainer.runOn(edited.text);
      return this.#match(whole, start) ? measure(whole, start, edited) : [];
    });
  }

  /** From the test that failed, unless what follows it depends on how the path came there. */
  #goOn(run: Run, { site, start, index }: Lead): boolean {
    const isInBody = shapesAround(site).some(({ kind }) => kind === 'look' || kind === 'atomic');
    const needsPast = isInBody || this.explainer.program.referenced.length > 0;
    return needsPast ? this.#match(run, start) : this.#match(run, index, site);
  }

  #match(run: Run, at: number, site?: Site): boolean {
    const { steps } = run;
    run.limit = steps + this.#budget.left;
    const isMatch = run.matchAt(at, site?.test);
    this.#budget.spend(run.steps - steps);
    return isMatch;
  }
}

interface Mended {
  readonly wild: number;
  readonly keepsMost: boolean;
}

function repairsOf(lead: Lead, matches: readonly Mended[]): Repair[] {
  return matches.filter(({ keepsMost }) => keepsMost).map(({ wild }) => ({ lead, wild }));
}

/** A wildcard's text is counted as it was before the edits, so that none of them is worth more than another. */
function measure(run: Run, start: number, { edits }: Edited): Mended {
  let [wild, from] = [0, 0];
  run.readTrail(({ kind, number }, to) => {
    if (number !== WILDCARD) return;
    if (kind === 'close') {
      const inside = edits.filter(({ at, added }) => (added ? from <= at : from < at) && at < to);
      wild += inside.reduce((length, { added, dropped }) => length - added + dropped, to - from);
    }
    from = to;
  });
  const kept = edits.reduce(
    (length, { at, added }) => (at < start ? length : length - added),
    run.at - start,
  );
  return { wild, keepsMost: kept > edits.length };
}

function editsFor(
  { text, edits }: Edited,
  { start, index, site, wanted }: Lead,
  explainer: Explainer,
): Edited[] {
  // A boundary or a lookbehind at the start of a match asks for a character before it.
  const comesBefore = index === start && explainer.lastStart > 0 && site.shapes[0]?.kind === 'look';
  const edited = (dropped: number, added: string): Edited => ({
    text: text.slice(0, index) + added + text.slice(index + dropped),
    shift: comesBefore ? added.length : 0,
    edits: [...edits, { at: index, dropped, added: added.length }],
  });
  const width = explainer.widthAt(text, index);
  const additions = wanted.map((char) => edited(0, char));
  return width === 0
    ? additions
    : [edited(width, ''), ...wanted.map((char) => edited(width, char)), ...additions];
}

function shifted(lead: Lead, { shift }: Edited): Lead {
  return shift === 0 ? lead : { ...lead, start: lead.start + shift, index: lead.index + shift };
}

const PLAINEST: readonly CodePoints[] = [[[0x61, 0x7a]], [[0x30, 0x39]], codePointsIn(' '), [[0x21, 0x7e]]];
const examples = new WeakMap<CodePoints, string[]>();

/** One member stands for a set. For a condition, there is only trying a letter and something else. */
function charactersFor(shape: Shape, referenced: string): string[] {
  if (shape.kind === 'reference') return Array.from(referenced.slice(0, 40));
  if (shape.kind !== 'set') return shape.kind === 'look' ? ['a', ' ', '\n'] : [];
  const { set } = shape;
  const known = examples.get(set);
  if (known) return known;
  const [span] = [...PLAINEST.flatMap((plain) => intersect(plain, set)), ...set];
  const example = span ? [String.fromCodePoint(span[0])] : [];
  examples.set(set, example);
  return example;
}
