import type { Rule } from 'eslint';
import type { Node } from 'estree';
import { reader } from '../../index.js';
import { sourceOfTarget } from './bindings.js';
import { keyOf, parentOf, unwrapped } from './utils.js';
import { namesOf, Result, Values } from './values.js';

export const knownGroups: Rule.RuleModule = {
  meta: {
    type: 'problem',
    docs: { description: 'Report a group name that the pattern lacks' },
    schema: [],
    messages: { unknown: 'The pattern has no group named "{{name}}". Its names are: {{names}}.' },
  },
  create(context) {
    const values = new Values(context);

    function check(node: Node, name: string | undefined, names: readonly string[]): void {
      if (name === undefined || names.includes(name)) return;
      let place: Node = node;
      if (node.type === 'Property') place = node.key;
      if (node.type === 'MemberExpression') place = node.property;
      context.report({
        node: place,
        messageId: 'unknown',
        data: { name, names: names.join(', ') || 'none' },
      });
    }

    function checkRead(groups: unknown, reads: readonly Node[]): void {
      if (groups instanceof Result && groups.kind === 'groups')
        for (const read of reads) check(read, keyOf(read), groups.names);
    }

    return {
      CallExpression({ callee, arguments: [part, given] }) {
        const fields = given && unwrapped(given);
        if (!part || fields?.type !== 'ObjectExpression' || values.of(callee) !== reader) return;
        const pattern = values.of(part);
        if (!(pattern instanceof RegExp)) return;
        const names = namesOf(pattern);
        for (const field of fields.properties) check(field, keyOf(field)?.replace(/\?$/, ''), names);
      },
      MemberExpression(node) {
        const parent = parentOf(node);
        if (parent?.type !== 'AssignmentExpression' || parent.left !== node)
          checkRead(values.of(node.object), [node]);
      },
      ObjectPattern(node) {
        checkRead(values.ofSource(sourceOfTarget(node)), node.properties);
      },
    };
  },
};
