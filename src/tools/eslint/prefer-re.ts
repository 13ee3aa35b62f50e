import type { Rule } from 'eslint';
import type { CallExpression, NewExpression } from 'estree';
import { tagAt } from './add-import.js';
import { asTemplate } from './as-template.js';
import { PastedText, type Hole } from './pasted.js';
import { variableOf } from './utils.js';
import { UNKNOWN, Values } from './values.js';

const CHANGES: Readonly<Record<Hole['kind'], string>> = {
  text: 'A value that is undefined or null throws.',
  list: 'A list puts its longest word first, and an empty one never matches.',
  part: 'A part keeps its own flags and references, and is one unit.',
};

export const preferRe: Rule.RuleModule = {
  meta: {
    type: 'suggestion',
    docs: { description: 'Suggest the `re` tag for `new RegExp` of pasted text' },
    hasSuggestions: true,
    schema: [
      {
        type: 'object',
        properties: { escapes: { type: 'array', items: { type: 'string' } } },
        additionalProperties: false,
      },
    ],
    messages: {
      pasted: 'This pattern is pasted from text. The re tag would keep each value as it is meant.',
      rewrite: 'Write it with re. {{changes}}',
    },
  },
  create(context) {
    const { sourceCode } = context;
    const [{ escapes = [] } = {}] = context.options as { escapes?: string[] }[];
    const [pasted, values] = [new PastedText(context, escapes), new Values(context)];

    function check(node: CallExpression | NewExpression): void {
      const {
        callee,
        arguments: [source, flags, another],
      } = node;
      const isBuiltIn =
        callee.type === 'Identifier' && callee.name === 'RegExp' && !variableOf(callee, context)?.defs.length;
      const pieces =
        isBuiltIn && source && !another && flags?.type !== 'SpreadElement' ? pasted.read(source) : undefined;
      const holes = pieces?.filter((piece) => typeof piece !== 'string') ?? [];
      const letters = flags && pieces ? values.of(flags) : '';
      const known = typeof letters === 'string' ? [letters] : [];
      const possible = letters === UNKNOWN ? ['', 'u', 'v'] : known;
      const chunks = pieces && holes.length > 0 ? asTemplate(pieces, possible) : undefined;
      if (!chunks) return;

      const template = chunks
        .map((chunk, at) => (holes[at] ? `${chunk}\${${sourceCode.getText(holes[at].value)}}` : chunk))
        .join('');
      const kinds = new Set(['text' as const, ...holes.map(({ kind }) => kind)]);
      const fix = (fixer: Rule.RuleFixer): Rule.Fix[] => {
        const { name, edits } = tagAt(node, context, values, fixer);
        return [
          ...edits,
          fixer.replaceText(
            node,
            `${name}${flags && letters !== '' ? `(${sourceCode.getText(flags)})` : ''}\`${template}\``,
          ),
        ];
      };
      const suggestion = {
        messageId: 'rewrite',
        data: {
          changes: Array.from(kinds, (kind) => CHANGES[kind])
            .reverse()
            .join(' '),
        },
        fix,
      };
      // The rewrite would drop a comment.
      context.report({
        node,
        messageId: 'pasted',
        suggest: sourceCode.getCommentsInside(node).length > 0 ? [] : [suggestion],
      });
    }

    return { NewExpression: check, CallExpression: check };
  },
};
