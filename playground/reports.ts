import type { ComposableRegExp } from 'regexp-algebra';
import { diagram, explain } from 'regexp-algebra/inspect';
import { nearMisses, samples } from 'regexp-algebra/language';
import { clipped, MAX_SHOWN } from './clip.js';
import { compose } from './compose.js';
import { copyAs, type Copy, type Form } from './copy-as.js';
import { groupLabels, stretchesOf, type Stretch } from './groups.js';
import type { State } from './state.js';

/** Past this, drawing the result would freeze the page. */
export const MAX_MATCHES = 500;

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
    }
  | { readonly kind: 'samples'; readonly text: string }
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
    yield reportOf(error);
  }
}

/** Some texts that match and then some that nearly do, one on each line. */
export function samplesFor(state: State, seed: number): Report {
  try {
    const pattern = compose(state);
    const options = { count: 5, seed, maxLength: 200 };
    const texts = samples(pattern, options);
    if (texts.length === 0)
      return { kind: 'error', message: 'No text of up to 200 characters matches this pattern.' };
    // A miss by an added line break would read as two lines, of which one may match.
    const misses = nearMisses(pattern, { ...options, count: 20 }).filter((text) => !/[\n\r]/.test(text));
    return { kind: 'samples', text: [...texts, '', ...misses.slice(0, 5)].join('\n') };
  } catch (error) {
    return reportOf(error);
  }
}

function reportOf(error: unknown): Report {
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
  return {
    kind: 'matches',
    found: shown.map((match) => ({
      start: match.index,
      end: match.index + match[0].length,
      captures: match.slice(1),
    })),
    more: matches.length > MAX_MATCHES,
    groups: groupLabels(pattern),
    stretches: stretchesOf(shown, sample.length),
    replaced: clipped(sample.replace(pattern, replacement)),
  };
}
