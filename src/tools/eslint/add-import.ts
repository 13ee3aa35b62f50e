import type { Rule, Scope } from 'eslint';
import type { Node } from 'estree';
import { sourceOfName } from './bindings.js';
import { utils } from './utils.js';
import { Tag, type Values } from './values.js';

/** A name for the tag at a node, and the edits that bring it there. */
export function tagAt(
  node: Node,
  context: Rule.RuleContext,
  values: Values,
  fixer: Rule.RuleFixer,
): { name: string; edits: Rule.Fix[] } {
  const { ast, scopeManager } = context.sourceCode;
  const variables = scopeManager.scopes.flatMap((scope) => scope.variables);
  const isAtHand = (variable: Scope.Variable): boolean => {
    const [name] = variable.identifiers;
    const isReady =
      variable.defs[0]?.type === 'ImportBinding' || (name?.range?.[1] ?? 0) < (node.range?.[0] ?? 0);
    if (!name || !isReady || utils().findVariable(context.sourceCode.getScope(node), name.name) !== variable)
      return false;
    const value = values.ofSource(sourceOfName(name, context));
    return value instanceof Tag && value.flags === 0;
  };
  const existing = variables.find(isAtHand);
  if (existing) return { name: existing.name, edits: [] };

  const used = new Set(
    scopeManager.scopes.flatMap((scope) => scope.references.map(({ identifier }) => identifier.name)),
  );
  let name = 're';
  for (let serial = 2; used.has(name) || variables.some((variable) => variable.name === name); serial++)
    name = `re${serial}`;

  const hasModuleSyntax = ast.body.some(({ type }) => /^(?:Import|Export)/.test(type));
  const isModule =
    hasModuleSyntax ||
    (context.languageOptions.sourceType === 'module' &&
      !['require', 'module', 'exports'].some((each) => used.has(each)));
  const binding = name === 're' ? name : `re${isModule ? ' as' : ':'} ${name}`;
  const beside = ast.body
    .flatMap((each) =>
      each.type === 'ImportDeclaration' && each.source.value === 'regexp-algebra' && !isTypeOnly(each)
        ? each.specifiers
        : [],
    )
    .findLast(({ type }) => type === 'ImportSpecifier');
  if (beside) return { name, edits: [fixer.insertTextAfter(beside, `, ${binding}`)] };
  const statement = isModule
    ? `import { ${binding} } from 'regexp-algebra';`
    : `const { ${binding} } = require('regexp-algebra');`;
  const lineEnd = /\r?\n/.exec(context.sourceCode.text)?.[0] ?? '\n';
  const first = ast.body.find((each) => !('directive' in each && each.directive)) ?? node;
  // A doc comment stays with its statement.
  const comment = context.sourceCode.getCommentsBefore(first).at(-1);
  const isAttached = comment?.type === 'Block' && comment.loc?.end.line === (first.loc?.start.line ?? 0) - 1;
  return {
    name,
    edits: [fixer.insertTextBeforeRange((isAttached ? comment : first).range ?? [0, 0], statement + lineEnd)],
  };
}

function isTypeOnly(declaration: object): boolean {
  return 'importKind' in declaration && declaration.importKind === 'type';
}
