import type { Rule, Scope, SourceCode } from 'eslint';
import type { Node } from 'estree';
import { sourceOfName } from './bindings.js';
import { isTypeOnly, utils } from './utils.js';
import { Tag, type Values } from './values.js';

/**
 * A name for the tag at a node, and the edits that import it. Returns `undefined` if the file has no script for them.
 */
export function tagAt(
  node: Node,
  context: Rule.RuleContext,
  values: Values,
  fixer: Rule.RuleFixer,
): { name: string; edits: Rule.Fix[] } | undefined {
  const { scopeManager } = context.sourceCode;
  const variables = scopeManager.scopes.flatMap((scope) => scope.variables);
  const isAtHand = (variable: Scope.Variable): boolean => {
    const [name] = variable.identifiers;
    const isReady =
      variable.defs[0]?.type === 'ImportBinding' || (name?.range?.[1] ?? 0) < (node.range?.[0] ?? 0);
    if (!name || !isReady || utils().findVariable(context.sourceCode.getScope(node), name.name) !== variable)
      return false;
    const value = values.ofSource(sourceOfName(name, context));
    return value instanceof Tag && value.kind === 're' && value.flags === 0;
  };
  const existing = variables.find(isAtHand);
  if (existing) return { name: existing.name, edits: [] };

  const used = new Set(
    scopeManager.scopes.flatMap((scope) => scope.references.map(({ identifier }) => identifier.name)),
  );
  let name = 're';
  for (let serial = 2; used.has(name) || variables.some((variable) => variable.name === name); serial++)
    name = `re${serial}`;

  const statements = statementsFor(node, context.sourceCode);
  const first = statements.find((each) => !('directive' in each && each.directive));
  if (!first) return undefined;
  const hasModuleSyntax = statements.some(({ type }) => /^(?:Import|Export)/.test(type));
  const isModule =
    hasModuleSyntax ||
    (context.languageOptions.sourceType === 'module' &&
      !['require', 'module', 'exports'].some((each) => used.has(each)));
  const binding = name === 're' ? name : `re${isModule ? ' as' : ':'} ${name}`;
  const beside = statements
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
  return {
    name,
    edits: [fixer.insertTextBeforeRange(startOf(first, context.sourceCode), statement + lineEnd)],
  };
}

/**
 * The statements of the program. In a Svelte file, those of the `<script>` that holds the node, or else of the last
 * one.
 */
function statementsFor(node: Node, { ast }: SourceCode): readonly Node[] {
  const elements = ast.body as readonly { type: string; range?: [number, number]; body?: unknown }[];
  if (!elements.some(({ type }) => type.startsWith('Svelte'))) return ast.body;
  const scripts = elements.filter(({ type }) => type === 'SvelteScriptElement');
  const [at = 0] = node.range ?? [];
  const script = scripts.find(({ range = [0, 0] }) => range[0] <= at && at < range[1]) ?? scripts.at(-1);
  return (script?.body as Node[] | undefined) ?? [];
}

const ABOUT_THE_FILE =
  /^\/ <|@ts-(?:no)?check|@flow|@jsx|@license|^[\s*]*(?:eslint-disable(?!-)|eslint |global )/;
const ABOUT_THE_NEXT_LINE = /@ts-(?:expect-error|ignore)|-next-line|prettier-ignore/;

/** A statement starts with the comments that are about it. */
function startOf(statement: Node, sourceCode: SourceCode): [number, number] {
  let start: Pick<Node, 'loc' | 'range'> = statement;
  for (const comment of sourceCode.getCommentsBefore(statement).toReversed()) {
    const isAttached = (comment.loc?.end.line ?? 0) >= (start.loc?.start.line ?? 0) - 1;
    if ((comment.type as string) === 'Shebang' || ABOUT_THE_FILE.test(comment.value)) break;
    if (!isAttached && !ABOUT_THE_NEXT_LINE.test(comment.value)) break;
    start = comment;
  }
  return start.range ?? [0, 0];
}
