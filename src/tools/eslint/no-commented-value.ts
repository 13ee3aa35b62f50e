import type { Rule } from 'eslint';
import { HOLE } from '../../parse/cursor.js';
import { locationOf, marksIn } from './templates.js';
import { Tag, Values } from './values.js';

export const noCommentedValue: Rule.RuleModule = {
  meta: {
    type: 'problem',
    docs: {
      description: 'Report a `#` that was meant as text, and starts a comment around an interpolation',
    },
    hasSuggestions: true,
    schema: [],
    messages: {
      comment:
        'Under the x flag, # starts a comment, so this interpolation and the rest of the line are dropped.',
      escape: 'Write \\# to match the character.',
    },
  },
  create(context) {
    const values = new Values(context);
    return {
      TaggedTemplateExpression({ tag, quasi }) {
        const found = values.of(tag);
        const marks = found instanceof Tag ? marksIn(quasi, found.flags, context) : [];
        for (const {
          range: [start],
        } of marks.filter(({ text }) => text.startsWith(`#${HOLE}`))) {
          const fix = (fixer: Rule.RuleFixer): Rule.Fix => fixer.insertTextBeforeRange([start, start], '\\');
          const loc = locationOf([start, start + 1], context);
          context.report({ loc, messageId: 'comment', suggest: [{ messageId: 'escape', fix }] });
        }
      },
    };
  },
};
