import { createRequire } from 'node:module';
import type { Rule, Scope } from 'eslint';
import type { Identifier, Node } from 'estree';
import { missingDependency } from '../../errors.js';

type Utils = typeof import('@eslint-community/eslint-utils');

let loaded: Utils | undefined;

/** ESLint's own copy, so that users need install nothing more, whatever their package manager hoists. */
export function utils(): Utils {
  try {
    return (loaded ??= createRequire(createRequire(import.meta.url).resolve('eslint'))(
      '@eslint-community/eslint-utils',
    ) as Utils);
  } catch (cause) {
    throw missingDependency('regexp-algebra/eslint', 'eslint', cause);
  }
}

export function parentOf(node: Node): Node | undefined {
  return (node as Rule.Node).parent ?? undefined;
}

export function variableOf(name: Identifier, { sourceCode }: Rule.RuleContext): Scope.Variable | null {
  return utils().findVariable(sourceCode.getScope(name), name.name);
}

/** Unwraps what does not change a value: `?.`, and TypeScript's `as`, `satisfies` and `!`. */
export function unwrapped(node: Node): Node {
  return isWrapper(node) ? unwrapped((node as { expression: Node }).expression) : node;
}

/** The node with all such wrappers that stand around it. */
export function withWrappers(node: Node): Node {
  const parent = parentOf(node);
  return parent && isWrapper(parent) ? withWrappers(parent) : node;
}

function isWrapper({ type }: Node): boolean {
  return /^(?:Chain|TS(?:As|Satisfies|NonNull))Expression$|^TSTypeAssertion$/.test(type);
}

export function isTypeOnly(declaration: object): boolean {
  return 'importKind' in declaration && declaration.importKind === 'type';
}

/** The name of a property that is read or written, if the file spells it out. */
export function keyOf(node: Node): string | undefined {
  return node.type === 'MemberExpression' || node.type === 'Property'
    ? (utils().getPropertyName(node) ?? undefined)
    : undefined;
}
