import type { Rule } from 'eslint';
import type { Node } from 'estree';
import { addTo } from '../../engine/lists.js';
import { reader } from '../../index.js';
import { sourceOfTarget } from './bindings.js';
import { keyOf, parentOf, unwrapped, withWrappers } from './utils.js';
import { namesOf, Result, Tag, Values } from './values.js';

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

    const reads: { node: Node; names: readonly string[] }[] = [];
    /** For each pattern, by its names: the keys that the code sets or asks for. `undefined` may be any key. */
    const extraKeys = new Map<string, (string | undefined)[]>();

    function noteReads(groups: unknown, nodes: readonly Node[]): void {
      if (isGroups(groups)) for (const node of nodes) reads.push({ node, names: groups.names });
    }

    function noteKey(object: Node, key: unknown): void {
      const groups = values.of(object);
      if (isGroups(groups)) addTo(extraKeys, groups.names.join(), typeof key === 'string' ? key : undefined);
    }

    return {
      CallExpression({ callee, arguments: [part, given] }) {
        const method = keyOf(callee) ?? '';
        if (part && given && /^(?:hasOwn|has|defineProperty|set|assign)$/.test(method))
          noteKey(part, values.of(given));
        const fields = given && unwrapped(given);
        if (!part || fields?.type !== 'ObjectExpression' || !takesFields(values.of(callee))) return;
        const pattern = values.of(part);
        if (!(pattern instanceof RegExp)) return;
        const names = namesOf(pattern);
        for (const field of fields.properties) check(field, keyOf(field)?.replace(/[?*]$/, ''), names);
      },
      MemberExpression(node) {
        const outer = withWrappers(node);
        const parent = parentOf(outer);
        if (parent?.type === 'AssignmentExpression' && parent.left === outer)
          noteKey(node.object, keyOf(node));
        else noteReads(values.of(node.object), [node]);
      },
      BinaryExpression({ operator, left, right }) {
        if (operator === 'in') noteKey(right, values.of(left));
      },
      ObjectPattern(node) {
        noteReads(values.ofSource(sourceOfTarget(node)), node.properties);
      },
      'Program:exit'() {
        for (const { node, names } of reads) {
          const extra = extraKeys.get(names.join()) ?? [];
          if (!extra.includes(undefined) && !extra.includes(keyOf(node))) check(node, keyOf(node), names);
        }
      },
    };
  },
};

function takesFields(callee: unknown): boolean {
  return callee === reader || (callee instanceof Tag && callee.kind === 'format');
}

function isGroups(value: unknown): value is Result {
  return value instanceof Result && value.kind === 'groups';
}
