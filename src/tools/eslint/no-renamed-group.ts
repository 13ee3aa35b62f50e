import type { Rule } from 'eslint';
import type { TemplateLiteral } from 'estree';
import { CompositionError } from '../../errors.js';
import { isCapture } from '../../nodes/branches.js';
import { namesByNumber, namesIn } from '../../nodes/names.js';
import type { Piece } from '../../nodes/piece.js';
import { NAMED_GROUP } from '../../nodes/traits.js';
import { nodesWith } from '../../nodes/traverse.js';
import { readTemplate } from '../../tag/template.js';
import { chunksOf } from './templates.js';
import { Tag, Values } from './values.js';

export const noRenamedGroup: Rule.RuleModule = {
  meta: {
    type: 'problem',
    docs: { description: "Report a template's own group that loses its name to an interpolated part" },
    schema: [],
    messages: {
      renamed:
        'An earlier part has a group named "{{name}}", so this template\'s own becomes "{{final}}". Choose another name, or pass the part through withoutGroups or withPrefix.',
    },
  },
  create(context) {
    const values = new Values(context);

    function pieceOf(template: TemplateLiteral, { flags }: Tag): Piece | undefined {
      // A digit fits nearly anywhere, and has no groups.
      const parts = template.expressions
        .map((each) => values.of(each))
        .map((each) => (each instanceof RegExp ? each : 1));
      try {
        return readTemplate(chunksOf(template, context), flags, [], true)(parts);
      } catch (error) {
        if (error instanceof CompositionError || error instanceof RangeError) return undefined;
        throw error;
      }
    }

    return {
      TaggedTemplateExpression({ tag, quasi }) {
        const found = values.of(tag);
        const piece = found instanceof Tag && found.kind === 're' ? pieceOf(quasi, found) : undefined;
        if (!piece) return;
        const names = namesByNumber(namesIn(piece.node));
        for (const { node, groupsBefore } of nodesWith(piece.node, NAMED_GROUP)) {
          const isOwn = isCapture(node) && piece.ownGroups?.includes(groupsBefore + 1);
          const data = { name: (isOwn && node.name) || '', final: names[groupsBefore + 1] ?? '' };
          if (data.name && data.name !== data.final)
            context.report({ node: quasi, messageId: 'renamed', data });
        }
      },
    };
  },
};
