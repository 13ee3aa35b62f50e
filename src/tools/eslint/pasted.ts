// The argument of `new RegExp`, as text and values. Only an escape call, or `.source` of a RegExp that the file
// shows, says what a value is.

import type { Rule } from 'eslint';
import type { Node } from 'estree';
import { moduleLoadedBy, sourceOfName } from './bindings.js';
import { keyOf, unwrapped } from './utils.js';
import { Values } from './values.js';

export type Hole = { readonly value: Node } & (
  { readonly kind: 'text' | 'list' } | { readonly kind: 'part'; readonly pattern: RegExp }
);

const NAMES = ['RegExp.escape', 'escapeRegExp', 'escapeRegex', 'escapeStringRegexp'];
/** A module, and the path to its helper. */
const IMPORTS =
  /^(?:(?:escape-string-regexp|lodash\.escaperegexp|lodash(?:-es)?\/escapeRegExp(?:\.js)?)(?: default)?|regexp-algebra escape)$/;

export class PastedText {
  readonly #names: readonly string[];

  constructor(
    private readonly context: Rule.RuleContext,
    private readonly values: Values,
    escapes: readonly string[],
  ) {
    this.#names = [...NAMES, ...escapes];
  }

  /** Returns `undefined` if some value could be either text or syntax. */
  read(given: Node): (string | Hole)[] | undefined {
    const node = unwrapped(given);
    if (node.type === 'Literal') return typeof node.value === 'string' ? [node.value] : undefined;
    if (node.type === 'BinaryExpression' && node.operator === '+')
      return inRow([this.read(node.left), this.read(node.right)]);
    const isRaw =
      node.type === 'TaggedTemplateExpression' && this.context.sourceCode.getText(node.tag) === 'String.raw';
    const template = isRaw ? node.quasi : node;
    if (template.type === 'TemplateLiteral') {
      return inRow(
        template.quasis.flatMap(({ value }, at) => {
          const [text, hole] = [
            isRaw ? value.raw.replace(/\r\n?/g, '\n') : (value.cooked ?? ''),
            template.expressions[at],
          ];
          return hole ? [[text], this.read(hole)] : [[text]];
        }),
      );
    }
    const hole = this.#holeIn(node);
    return hole && [hole];
  }

  #holeIn(node: Node): Hole | undefined {
    if (node.type === 'MemberExpression' && !node.optional && keyOf(node) === 'source') {
      const pattern = this.values.of(node.object);
      return pattern instanceof RegExp ? { kind: 'part', value: node.object, pattern } : undefined;
    }
    const text = this.#escapedIn(node);
    if (text) return { kind: 'text', value: text };
    const [mapped, bar] = methodCall(node, 'join');
    const [list, mapper] =
      mapped && bar?.type === 'Literal' && bar.value === '|' ? methodCall(mapped, 'map') : [];
    return list && mapper && this.#escapesEach(mapper) ? { kind: 'list', value: list } : undefined;
  }

  #escapedIn(node: Node): Node | undefined {
    const [only, another] =
      node.type === 'CallExpression' && this.#isHelper(node.callee) ? node.arguments : [];
    return another || only?.type === 'SpreadElement' ? undefined : only;
  }

  #escapesEach(mapper: Node): boolean {
    if (mapper.type !== 'ArrowFunctionExpression') return this.#isHelper(mapper);
    const [[item], escaped] = [mapper.params, this.#escapedIn(mapper.body)];
    return (
      !mapper.async &&
      item?.type === 'Identifier' &&
      escaped?.type === 'Identifier' &&
      item.name === escaped.name
    );
  }

  #isHelper(node: Node): boolean {
    const names = [
      this.context.sourceCode.getText(node),
      node.type === 'MemberExpression' ? keyOf(node) : undefined,
    ];
    const source = node.type === 'Identifier' ? sourceOfName(node, this.context) : undefined;
    const loaded = source && 'value' in source ? moduleLoadedBy(source.value, this.context) : undefined;
    const module = source && 'module' in source ? source.module : loaded;
    if (source && module && IMPORTS.test([module, ...source.path].join(' '))) return true;
    return [...names, source?.path.at(-1)].some((name) => this.#names.includes(name ?? ''));
  }
}

function inRow<Item>(lists: readonly (Item[] | undefined)[]): Item[] | undefined {
  return lists.every((list) => list !== undefined) ? lists.flat() : undefined;
}

/** The receiver and the only argument. */
function methodCall(node: Node, name: string): Node[] {
  const isCall = node.type === 'CallExpression' && node.arguments.length === 1;
  return isCall &&
    node.callee.type === 'MemberExpression' &&
    !node.callee.optional &&
    keyOf(node.callee) === name
    ? [node.callee.object, ...node.arguments]
    : [];
}
