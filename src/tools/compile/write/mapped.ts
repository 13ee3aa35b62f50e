// What a compiled module needs at run time for a pattern with helper groups or shared names. The build embeds this
// file. Users' transpilers then rewrite it, so it spreads no iterator and has no generator.

import { forEngine, present, replaceByExec, splitShown } from '../../../match/results.js';
import type { Layout } from '../../../nodes/layout.js';

/**
 * The class is made anew for each pattern, as the standard's own steps copy it. Those steps are slow for any subclass,
 * so a plain copy does the searching where it can.
 */
export function withLayout(pattern: RegExp, layout: Layout): RegExp {
  class Mapped extends RegExp {
    override exec(text: string): RegExpExecArray | null {
      const match = super.exec(text);
      if (match) present(match, layout);
      return match;
    }

    override [Symbol.matchAll](text: string): RegExpStringIterator<RegExpExecArray> {
      const plain = new RegExp(this);
      plain.lastIndex = this.lastIndex;
      const matches = plain[Symbol.matchAll](text);
      const next = matches.next.bind(matches);
      matches.next = () => {
        const step = next();
        if (step.value) present(step.value, layout);
        return step;
      };
      return matches;
    }

    override [Symbol.replace](text: string, replacement: unknown): string {
      const renumbered = this.global ? forEngine(replacement, layout) : undefined;
      if (renumbered === undefined) return replaceByExec(this, text, replacement);
      this.lastIndex = 0;
      return new RegExp(this)[Symbol.replace](text, renumbered);
    }

    override [Symbol.split](text: string, limit?: number): string[] {
      return splitShown(new RegExp(this), text, limit, layout);
    }
  }
  const subclassed: object = new Mapped(pattern);
  if (subclassed instanceof Mapped) return subclassed;
  throw new TypeError(
    'This pattern needs a subclass of RegExp. Set the target of TypeScript to es2015 or later.',
  );
}
