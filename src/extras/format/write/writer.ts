// Writes a value by its model. Given what was found in an old text, it keeps all of that which the value does not
// change. The text is only a draft until settle.ts has read it back.

import type { Flags } from '../../../engine/flags.js';
import { isObject } from '../../../engine/objects.js';
import type { Node } from '../../../nodes/node.js';
import type { Piece } from '../../../nodes/piece.js';
import { expected, refusal, Rejection, within, type Refusal } from '../errors.js';
import type { ChoiceModel, ConvertedModel, Fields, Model, Path, RecordModel } from '../model.js';
import { diagnose } from '../read/no-match.js';
import { readerOf } from '../read/reader.js';
import { foundIn, textOf, type Found, type Span } from '../read/spans.js';
import { Comparer, faultOfRecord, INCOMPARABLE, Kept, refusalFor } from './difference.js';
import { fits } from './fits.js';
import { writeList } from './list.js';
import { textsFor } from './literals.js';
import { RecordWriter } from './record.js';
import { straightWriterOf } from './straight.js';

/** A place with several ways to write, and for each the way to take. All that are not listed take the first. */
export type Ranks = ReadonlyMap<object, number>;

export interface Manner {
  readonly ranks?: Ranks;
  /** Whether each field is checked by itself. That is slower, and says which one is at fault. */
  readonly isCareful?: boolean;
  /** The text that is being edited. */
  readonly oldText?: string | undefined;
}

const NONE = refusal('');
/** The choice between CR LF and LF, for all new lines of an edit. */
const LINE_ENDS = {};

/** Each method gives the text, or gives nothing and leaves the reason in `refusal`. */
export class Writer {
  readonly comparer: Comparer;
  refusal = NONE;
  /** Each place that had several ways, and how many. Only a careful writer notes them. */
  readonly sites: Map<object, number> | undefined;
  readonly isEdit: boolean;
  #checks: boolean;
  #refusals = 0;
  #hasCrLf: boolean | undefined;
  /** `fits` prepares each piece once. */
  #pieces: Map<Node, Piece> | undefined;

  constructor(private readonly manner: Manner) {
    this.isEdit = manner.oldText !== undefined;
    this.comparer = new Comparer(this.isEdit);
    this.#checks = manner.isCareful === true;
    this.sites = this.#checks ? new Map() : undefined;
  }

  write(model: Model, value: unknown, found?: Found): string | undefined {
    if (value instanceof Kept) return this.#fitting(model, value.text);
    const old = found?.span.model === model ? found : undefined;
    const difference = found && this.comparer.compare(found.span, found.row, value);
    if (found && !difference && (old || fits(model.piece, textOf(found)))) return textOf(found);
    switch (model.kind) {
      case 'text':
        return typeof value === 'string'
          ? this.#fitting(model, value)
          : this.refuse(expected('a string', value));
      case 'record':
        return this.#record(model, value, old);
      case 'list':
        return Array.isArray(value)
          ? writeList(this, model, value, old)
          : this.refuse(expected('an array', value));
      case 'choice':
        return model.kinds ? this.#kind(model, model.kinds, value, old) : this.#first(model, value, old);
      case 'converted':
        return old && difference === INCOMPARABLE
          ? this.refuse(difference)
          : this.#converted(model, value, old);
    }
  }

  /** The same, where the value has another way if this one fails. So it is checked now. */
  tryWrite(model: Model, value: unknown, found?: Found): string | undefined {
    const checks = this.#checks;
    this.#checks = true;
    const text = this.write(model, value, found);
    this.#checks = checks;
    return text;
  }

  isUnchanged({ span, row }: Found, value: unknown): boolean {
    return this.comparer.compare(span, row, value) === undefined;
  }

  /** Text that is no field, in a pattern with these flags. A text with CR LF gets more of those. */
  literal(node: Node, flags: Flags): string | undefined {
    const texts = textsFor(node);
    const text = texts[this.rankOf(node, texts.length)];
    if (!text?.includes('\n') || !(this.#hasCrLf ??= this.manner.oldText?.includes('\r\n') ?? false))
      return text;
    // A field before it may take the CR, so the next attempt does without.
    if (this.rankOf(LINE_ENDS, 2) > 0) return text;
    const longer = text.replace(/\r?\n/g, '\r\n');
    const piece = (this.#pieces ??= new Map<Node, Piece>()).get(node) ?? { node, flags, origin: undefined };
    this.#pieces.set(node, piece);
    return texts.includes(longer) || fits(piece, longer) ? longer : text;
  }

  /** Which of so many ways to take. */
  rankOf(site: object, ways: number): number {
    if (ways < 2 || !this.sites) return 0;
    this.sites.set(site, Math.max(this.sites.get(site) ?? 0, ways));
    return Math.min(this.manner.ranks?.get(site) ?? 0, ways - 1);
  }

  refuse(why: string | Refusal, path: Path = []): string | undefined {
    this.#refusals++;
    this.refusal = within(path, typeof why === 'string' ? refusal(why) : why);
    return undefined;
  }

  #fitting(model: Model, text: string): string | undefined {
    const verdict = !this.#checks || fits(model.piece, text);
    // A part that looks at its neighbours gets the benefit of the doubt only in a second attempt.
    if (verdict ?? this.manner.isCareful) return text;
    const explain = (): Refusal => ({
      ...diagnose(readerOf({ kind: 'text', piece: model.piece }), text),
      path: [],
    });
    return this.refuse({ ...refusal('Its pattern does not match its text'), explain });
  }

  #record(model: RecordModel, value: unknown, old?: Found): string | undefined {
    const straight = !this.#checks && isObject(value) ? straightWriterOf(model) : null;
    const refusals = this.#refusals;
    const text = straight?.(this, value as Fields, old);
    // What a field has refused, it would refuse again.
    if (text !== undefined || this.#refusals > refusals) return text;
    const fault = faultOfRecord(model, value);
    return fault ? this.refuse(fault) : new RecordWriter(this, model, old).write(value as Fields);
  }

  #kind({ options }: ChoiceModel, kinds: readonly string[], value: unknown, old?: Found): string | undefined {
    const chosen = Object(value) as Fields;
    const option = options[kinds.indexOf(chosen.kind as string)];
    if (!option) return this.refuse(`Expected one of ${kinds.join(', ')}`, ['kind']);
    return this.write(option, chosen.value, old && foundIn(old)[0]) ?? this.refuse(this.refusal, ['value']);
  }

  /** The option that the old text took comes first. One whose text an earlier option would take comes last. */
  #first(model: ChoiceModel, value: unknown, old?: Found): string | undefined {
    const { options } = model;
    const [found] = old ? foundIn(old) : [];
    const rank = this.rankOf(model, options.length);
    const texts: string[] = [];
    let doubtful: string | undefined;
    let deepest: Refusal | undefined;
    for (const option of found ? new Set([found.span.model, ...options]) : options) {
      const text = this.tryWrite(option, value, found);
      if (text === undefined) {
        if (!deepest || this.refusal.path.length > deepest.path.length) deepest = this.refusal;
      } else if (options.find((each) => each === option || fits(each.piece, text)) !== option) {
        doubtful ??= text;
      } else if (texts.push(text) > rank) {
        break;
      }
    }
    return texts.at(-1) ?? doubtful ?? this.refuse(deepest ?? 'It has no alternatives');
  }

  #converted(model: ConvertedModel, value: unknown, old?: Found): string | undefined {
    const { write, merge, inner } = model;
    const found = old && { span: old.span.children[0] as Span, row: old.row };
    let written: unknown;
    try {
      if (merge) written = merge(value, found?.span.decode(found.row));
      else if (write) written = write(value);
      else return this.refuse('Its value() has no function to write it. Pass one as argument 3');
    } catch (error) {
      return this.refuse({
        ...refusalFor(error),
        thrown: error instanceof Rejection ? undefined : { error },
      });
    }
    const text = this.write(inner, written, found);
    const difference =
      text === undefined || !this.#checks || merge ? undefined : this.#readBack(model, written, value);
    return difference ? this.refuse(difference) : text;
  }

  #readBack(model: ConvertedModel, written: unknown, value: unknown): Refusal | undefined {
    const { read } = model;
    try {
      return this.comparer.compareRead(model, read(written), value);
    } catch (error) {
      return refusalFor(error);
    }
  }
}
