import type { ComposableRegExp } from 'regexp-algebra';
import { diagram, explain } from 'regexp-algebra/inspect';
import { nearMisses, samples } from 'regexp-algebra/language';
import { clipped, MAX_SHOWN } from './clip.js';
import { compose } from './compose.js';
import { copyAs, type Copy, type Form } from './copy-as.js';
import { flagAdvice } from './flag-advice.js';
import { groupLabels, stretchesOf, type Stretch } from './groups.js';
import { missesOf, type Miss } from './misses.js';
import type { State } from './state.js';

/** Past this, drawing the result would freeze the page. */
export const MAX_MATCHES = 500;

const NO_SAMPLE = 'No text of up to 200 characters matches this pattern.';
const ONE_SAMPLE = 'This is one text, as the pattern does not match line by line. Press again for another';

export interface Found {
  readonly start: number;
  readonly end: number;
  readonly captures: readonly (string | undefined)[];
}

export type Report =
  | {
      readonly kind: 'pattern';
      readonly source: string;
      readonly copy: Copy;
      readonly svg?: string;
      readonly outline?: string;
    }
  | {
      readonly kind: 'matches';
      readonly found: readonly Found[];
      readonly more: boolean;
      readonly groups: readonly string[];
      readonly stretches: readonly Stretch[];
      readonly replaced: string;
      readonly misses: readonly Miss[];
      /** How many lines have no match. */
      readonly missed: number;
    }
  /** Without `text`, the note says why there is none. */
  | { readonly kind: 'samples'; readonly text?: string; readonly note?: string }
  | { readonly kind: 'error'; readonly message: string; readonly place?: number };

/** The pattern comes first, so that it can be shown even if matching never ends. */
export function* reportsOn(state: State, form: Form = 'code'): Generator<Report> {
  try {
    const pattern = compose(state);
    const source = String(pattern);
    const drawn = source.length > MAX_SHOWN ? {} : { svg: diagram(pattern), outline: explain(pattern) };
    yield { kind: 'pattern', source: clipped(source), copy: copyAs(form, pattern, state), ...drawn };
    yield matchesOf(pattern, state);
  } catch (error) {
    yield reportOf(withPlaceOfReference(error, state));
  }
}

/** Some texts that match and then some that nearly do, one on each line. */
export function samplesFor(state: State, seed: number): Report {
  try {
    const pattern = compose(state);
    const options = { count: 5, seed, maxLength: 200 };
    const texts = samples(pattern, options);
    const [first] = texts;
    if (first === undefined) return { kind: 'samples', note: NO_SAMPLE };
    // A miss by an added line break would read as two lines, of which one may match.
    const misses = nearMisses(pattern, { ...options, count: 20 }).filter((text) => !/[\n\r]/.test(text));
    const text = [...texts, '', ...misses.slice(0, 5)].join('\n');
    if (findsEach(pattern, texts, text)) return { kind: 'samples', text };
    const advice = flagAdvice(pattern, (changed) => findsEach(changed, texts, text));
    return { kind: 'samples', text: first, note: `${ONE_SAMPLE}${advice ? `, or ${advice}` : ''}.` };
  } catch (error) {
    return { kind: 'samples', note: reportOf(error).message };
  }
}

/** Whether a match starts in each of the lines that `text` begins with. An anchor without `m` prevents that. */
function findsEach(pattern: ComposableRegExp, lines: readonly string[], text: string): boolean {
  const starts = Array.from(text.matchAll(pattern.withFlags('g')), ({ index }) => index);
  let next = 0;
  return lines.every((line) => {
    const [start, end] = [next, next + line.length];
    next = end + 1;
    return starts.some((index) => index >= start && index <= end);
  });
}

/** A backreference without a group is an error only once the pattern is used, and by then it has no place. */
function withPlaceOfReference(error: unknown, { template }: State): unknown {
  const { code, message } = error as Error & { code?: string };
  if (code !== 'OPEN_REFERENCE') return error;
  const escapes = Array.from(template.matchAll(/\\(?:k<([^>]+)>|[^])/g));
  const place = escapes.find(([, name]) => name !== undefined && message.includes(`"${name}"`))?.index;
  return Object.assign(error as Error, { place });
}

function reportOf(error: unknown): Extract<Report, { kind: 'error' }> {
  const { code, message, place } = error as Error & { code?: string; place?: number };
  return {
    kind: 'error',
    message: code ? `${code}: ${message}` : message,
    ...(place !== undefined && { place }),
  };
}

function matchesOf(pattern: ComposableRegExp, { sample, replacement = '' }: State): Report {
  const withIndices: RegExp = pattern.withFlags('d');
  const matches: RegExpExecArray[] = [];
  for (const match of pattern.global ? sample.matchAll(withIndices) : [withIndices.exec(sample)]) {
    if (!match || matches.push(match) > MAX_MATCHES) break;
  }
  const shown = matches.slice(0, MAX_MATCHES);
  const found = shown.map((match) => ({
    start: match.index,
    end: match.index + match[0].length,
    captures: match.slice(1),
  }));
  const more = matches.length > MAX_MATCHES;
  return {
    kind: 'matches',
    found,
    more,
    ...missesOf(pattern, more ? sample.slice(0, found.at(-1)?.end) : sample, found),
    groups: groupLabels(pattern),
    stretches: stretchesOf(shown, sample.length),
    replaced: clipped(sample.replace(pattern, replacement)),
  };
}
