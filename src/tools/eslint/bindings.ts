// Where a name gets its value from, if it gets only one.

import type { Rule } from 'eslint';
import type { Identifier, ImportDeclaration, Node } from 'estree';
import { isTypeOnly, keyOf, parentOf, unwrapped, variableOf } from './utils.js';

/** A module, an expression, or each item of an expression; and then some of its properties. */
export type Source = ({ readonly module: string } | { readonly value: Node } | { readonly itemOf: Node }) & {
  readonly path: readonly string[];
};

export function sourceOfName(name: Identifier, context: Rule.RuleContext): Source | undefined {
  const variable = variableOf(name, context);
  const [definition, another] = variable?.defs ?? [];
  if (!variable || !definition || another) return undefined;
  if (definition.type === 'ImportBinding') return sourceOfImport(definition.node, definition.parent);
  const isSetOnce = variable.references.filter((reference) => reference.isWrite()).length === 1;
  return definition.type === 'Variable' && isSetOnce ? sourceOfTarget(definition.name) : undefined;
}

function sourceOfImport(node: Node, declaration: ImportDeclaration): Source | undefined {
  if (isTypeOnly(node) || isTypeOnly(declaration)) return undefined;
  // TypeScript's `import name = require('module')`.
  const required = (node as { moduleReference?: { expression?: { value: string } } }).moduleReference;
  if (required) return required.expression && { module: required.expression.value, path: [] };
  const module = String(declaration.source.value);
  if (node.type !== 'ImportSpecifier')
    return { module, path: node.type === 'ImportDefaultSpecifier' ? ['default'] : [] };
  return {
    module,
    path: [node.imported.type === 'Identifier' ? node.imported.name : String(node.imported.value)],
  };
}

/** For a name or an object pattern in a declaration. One with a default may get that instead, so it has none. */
export function sourceOfTarget(target: Node): Source | undefined {
  const parent = parentOf(target);
  if (parent?.type === 'VariableDeclarator') {
    const loop = parentOf(parentOf(parent) ?? parent);
    if (parent.init) return { value: parent.init, path: [] };
    return loop?.type === 'ForOfStatement' && loop.left === parentOf(parent)
      ? { itemOf: loop.right, path: [] }
      : undefined;
  }
  const key = parent?.type === 'Property' ? keyOf(parent) : undefined;
  const outer = parent && key !== undefined ? sourceOfTarget(parentOf(parent) ?? parent) : undefined;
  return outer && { ...outer, path: [...outer.path, key ?? ''] };
}

/** The module that `require('…')` or `await import('…')` loads. */
export function moduleLoadedBy(node: Node, context: Rule.RuleContext): string | undefined {
  const textOf = (name: Node | undefined): string | undefined =>
    name?.type === 'Literal' ? String(name.value) : undefined;
  if (node.type === 'AwaitExpression' && node.argument.type === 'ImportExpression')
    return textOf(node.argument.source);
  if (node.type !== 'CallExpression' || node.callee.type !== 'Identifier' || node.callee.name !== 'require')
    return undefined;
  const made = sourceOfName(node.callee, context);
  const maker = made && 'value' in made ? unwrapped(made.value) : undefined;
  const isNodes =
    maker?.type === 'CallExpression' && context.sourceCode.getText(maker.callee).endsWith('createRequire');
  return isNodes || !variableOf(node.callee, context)?.defs.length ? textOf(node.arguments[0]) : undefined;
}
