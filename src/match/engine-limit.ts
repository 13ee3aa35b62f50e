import { engineError } from '../errors.js';
import type { Layout } from '../nodes/layout.js';
import { present } from './results.js';

/** Engines compile on first use, and anew for each kind of text. Only then do they find a pattern too large. */
export function coded(error: unknown, { source }: RegExp): unknown {
  // A replacement function may throw the same kind of error, about a pattern of its own.
  const opening = `Invalid regular expression: /${source}/`.slice(0, 80);
  const isEngines = error instanceof SyntaxError && error.message.startsWith(opening);
  return isEngines ? engineError('ENGINE_LIMIT', error) : error;
}

/** An iterator of the twin's matches, as users must see them. */
export function presented<Matches extends Iterator<RegExpExecArray, undefined>>(
  matches: Matches,
  twin: RegExp,
  layout: Layout | undefined,
): Matches {
  const next = matches.next.bind(matches);
  matches.next = () => {
    try {
      const step = next();
      if (layout && step.value) present(step.value, layout);
      return step;
    } catch (error) {
      throw coded(error, twin);
    }
  };
  return matches;
}
