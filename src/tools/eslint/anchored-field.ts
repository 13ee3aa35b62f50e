import type { Rule } from 'eslint';
import type { Node } from 'estree';
import { alt, oneOf } from '../../index.js';
import { sourceOfName } from './bindings.js';
import { unwrapped } from './utils.js';
import { PARTS, UNKNOWN, Values } from './values.js';

export const anchoredField: Rule.RuleModule = {
  meta: {
    type: 'problem',
    docs: { description: 'Report a string, a word list or a number range that `field` would search for' },
    hasSuggestions: true,
    schema: [],
    messages: {
      searches:
        'A validator searches, so this field takes any run that merely contains a match. Anchor the validator.',
      anchor: 'Add .anchored().',
    },
  },
  create(context) {
    const values = new Values(context);

    /** Whether the node is, or is a constant for, a word list or a range. Any other RegExp may mean to search. */
    function isListOrRange(given: Node, seen = new Set<Node>()): boolean {
      const node = unwrapped(given);
      const source = node.type === 'Identifier' && !seen.has(node) ? sourceOfName(node, context) : undefined;
      if (source)
        return 'value' in source && source.path.length === 0 && isListOrRange(source.value, seen.add(node));
      if (node.type !== 'CallExpression') return false;
      const callee = values.of(node.callee);
      const items = node.arguments.flatMap((each) => values.of(each));
      const isWord = (item: unknown): boolean =>
        typeof item === 'string' || (item === UNKNOWN && callee === oneOf);
      return callee === PARTS.numberRange || ((callee === oneOf || callee === alt) && items.every(isWord));
    }

    return {
      CallExpression({ callee, arguments: [validator] }) {
        if (!validator || values.of(callee) !== PARTS.field) return;
        const isPattern = isListOrRange(validator);
        if (!isPattern && typeof values.of(validator) !== 'string') return;
        const fix = (fixer: Rule.RuleFixer): Rule.Fix =>
          fixer.insertTextAfter(unwrapped(validator), '.anchored()');
        const suggest = isPattern ? [{ messageId: 'anchor', fix }] : [];
        context.report({ node: validator, messageId: 'searches', suggest });
      },
    };
  },
};
