// Every text that a format writes is read back, and must give the value. Most first drafts do. If one does not, the next
// checks each field, to learn which is at fault. If none is, other ways are tried for the layout, one place at a time:
// a space where none was needed, or the next alternative. A change stays if more of the text then reads back.

import { withinStack } from '../../analysis/budget.js';
import { refusal, unwritable, type Refusal } from '../errors.js';
import type { Model } from '../model.js';
import { diagnose } from '../read/no-match.js';
import { readerOf } from '../read/reader.js';
import type { Found } from '../read/spans.js';
import { Comparer } from './difference.js';
import { Writer, type Manner } from './writer.js';

/** Each costs a draft of the whole text. */
const MOST_DRAFTS = 40;

export interface Job {
  readonly call: string;
  readonly oldText: string | undefined;
  readonly draft: (writer: Writer) => string | undefined;
  readonly check: (text: string, comparer: Comparer) => Refusal | undefined;
}

interface Draft {
  readonly text: string | undefined;
  readonly fault: Refusal | undefined;
  readonly agreed: number;
  readonly sites: Writer['sites'];
}

export function settle(job: Job): string {
  const first = attempt(job, { oldText: job.oldText });
  if (!first.fault) return first.text as string;
  const careful = attempt(job, { oldText: job.oldText, isCareful: true });
  const { text, fault } = careful;
  if (!fault) return text as string;
  const other = text !== undefined || fault.isOfLayout ? tryOtherWays(job, careful) : undefined;
  if (other !== undefined) return other;
  throw fault.thrown ? fault.thrown.error : unwritable(job.call, fault);
}

function tryOtherWays(job: Job, careful: Draft): string | undefined {
  const { oldText } = job;
  const sites = new Map(careful.sites);
  let [ranks, agreed, left] = [new Map<object, number>(), careful.agreed, MOST_DRAFTS];
  for (const [site, ways] of sites) {
    for (let rank = 1; rank < ways && left-- > 0; rank++) {
      const trial = new Map(ranks).set(site, rank);
      const draft = attempt(job, { oldText, isCareful: true, ranks: trial });
      if (!draft.fault) return draft.text;
      if (draft.agreed > agreed) [ranks, agreed] = [trial, draft.agreed];
    }
  }
  if (sites.size < 2) return undefined;
  const allSecond = new Map(Array.from(sites.keys(), (site) => [site, ranks.get(site) ?? 1]));
  const last = attempt(job, { oldText, isCareful: true, ranks: allSecond });
  return last.fault ? undefined : last.text;
}

function attempt({ draft, check, oldText }: Job, manner: Manner): Draft {
  const writer = new Writer(manner);
  const text = withinStack(() => draft(writer));
  const comparer = new Comparer(oldText !== undefined);
  const fault = text === undefined ? writer.refusal : check(text, comparer);
  return { text, fault, agreed: comparer.agreed, sites: writer.sites };
}

/** The whole text for a value. With `old`, that is what was found in `oldText`. */
export function writeWhole(
  call: string,
  model: Model,
  value: unknown,
  oldText?: string,
  old?: Found,
): string {
  const reader = readerOf(model);
  return settle({
    call,
    oldText,
    draft: (writer) => writer.write(model, value, old),
    check(text, comparer) {
      const row = reader.parser.find(text, 0);
      if (row) return comparer.compare(reader.plan.root, row, value);
      return { ...refusal('The format would not match the text'), explain: () => diagnose(reader, text) };
    },
  });
}
