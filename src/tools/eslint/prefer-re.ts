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
  part: 'If a part changes later, it keeps its own flags and references, and stays one unit.',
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
    const values = new Values(context);
    const pasted = new PastedText(context, values, escapes);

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
      // Flags that are not known would reach a pasted part, and not one in an interpolation.
      const hasPart = holes.some(({ kind }) => kind === 'part');
      const possible = letters === UNKNOWN && !hasPart ? ['', 'u', 'v'] : known;
      const rewrite = pieces && holes.length > 0 ? asTemplate(pieces, possible) : undefined;
      if (!rewrite) return;
      const { chunks, added } = rewrite;

      const template = chunks
        .map((chunk, at) => (holes[at] ? `${chunk}\${${sourceCode.getText(holes[at].value)}}` : chunk))
        .join('');
      const kinds = new Set(['text' as const, ...holes.map(({ kind }) => kind)]);
      const call = flags && letters !== '' ? `(${sourceCode.getText(flags)})` : '';
      const fix = (fixer: Rule.RuleFixer): Rule.Fix[] | null => {
        const tag = tagAt(node, context, values, fixer);
        if (!tag) return null;
        const ending = added && `.withFlags('${added}')`;
        return [...tag.edits, fixer.replaceText(node, `${tag.name}${call}\`${template}\`${ending}`)];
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
