// What an expression is, as far as the file shows it. Only this library's own functions are ever called, on
// constants. Whatever depends on anything else is `UNKNOWN`.

import type { Rule } from 'eslint';
import type { CallExpression, Node, TemplateLiteral } from 'estree';
import { toPiece } from '../../combinators/compose.js';
import { toOperand } from '../../combinators/operands.js';
import { flagLetters, type Flags } from '../../engine/flags.js';
import { templateModel } from '../../extras/format/template.js';
import { field, numberRange } from '../../extras/parts/index.js';
import {
  alt,
  anchored,
  backref,
  charClass,
  ComposableRegExp,
  concat,
  followedBy,
  group,
  mult,
  notFollowedBy,
  notPrecededBy,
  oneOf,
  oneOrMore,
  optional,
  precededBy,
  reader,
  RegExpCharClass,
  unanchored,
  withoutGroups,
  withPrefix,
  zeroOrMore,
} from '../../index.js';
import { re as mini } from '../../mini/index.js';
import { namesIn } from '../../nodes/names.js';
import { tagOf } from '../../regexp/create-tag.js';
import { readTagOptions } from '../../tag/tag-flags.js';
import { moduleLoadedBy, sourceOfName, type Source } from './bindings.js';
import { chunksOf } from './templates.js';
import { keyOf, parentOf, unwrapped, utils, variableOf } from './utils.js';

export const UNKNOWN = Symbol('unknown');

/** `re`, the small one or `format`; or what calling one with flags gives. */
export class Tag {
  constructor(
    readonly kind: 're' | 'mini' | 'format',
    readonly flags: Flags = 0,
  ) {}

  build(chunks: readonly string[], values: readonly unknown[]): unknown {
    const template = { raw: chunks };
    if (this.kind === 'format') {
      templateModel(chunks, this.flags, values);
      return UNKNOWN;
    }
    // The full tag has the better messages.
    const full = tagOf(ComposableRegExp, this.flags)(template, ...values);
    return this.kind === 're' ? full : mini(flagLetters(this.flags))(template, ...(values as string[]));
  }
}

/** What matching gives: all matches, one, its `indices`, or the `groups` of either. */
export class Result {
  constructor(
    readonly kind: 'matches' | 'match' | 'groups',
    readonly names: readonly string[],
  ) {}
}

export function namesOf(part: unknown): string[] {
  return [...namesIn(toPiece(toOperand(part, () => '')).node).keys()];
}

/** No import *: it would slow the main entry's start. */
const LIBRARY: Readonly<Record<string, unknown>> = {
  alt,
  anchored,
  backref,
  charClass,
  ComposableRegExp,
  concat,
  followedBy,
  group,
  mult,
  notFollowedBy,
  notPrecededBy,
  oneOf,
  oneOrMore,
  optional,
  precededBy,
  reader,
  RegExpCharClass,
  unanchored,
  withoutGroups,
  withPrefix,
  zeroOrMore,
  re: new Tag('re'),
};
const MODULES = new Map<string, Readonly<Record<string, unknown>>>([
  ['regexp-algebra', LIBRARY],
  ['regexp-algebra/format', { format: new Tag('format') }],
  ['regexp-algebra/parts', { field, numberRange }],
  ['regexp-algebra/mini', { re: new Tag('mini') }],
]);
const isModule = (value: unknown): value is Record<string, unknown> =>
  [...MODULES.values()].some((each) => each === value);
const FUNCTIONS = new Set(Object.values(LIBRARY));

export class Values {
  readonly #known = new Map<Node, unknown>();

  constructor(private readonly context: Rule.RuleContext) {}

  of(given: Node): unknown {
    const node = unwrapped(given);
    if (!this.#known.has(node)) {
      // This ends a cycle of names.
      this.#known.set(node, UNKNOWN);
      try {
        this.#known.set(node, this.#evaluate(node));
      } catch {
        // The program throws here, so there is no value.
      }
    }
    return this.#known.get(node);
  }

  ofSource(source: Source | undefined): unknown {
    if (!source) return UNKNOWN;
    if ('module' in source) return source.path.reduce(propertyOf, moduleOf(source.module));
    if ('value' in source) return source.path.reduce(propertyOf, this.of(source.value));
    const all = this.of(source.itemOf);
    return all instanceof Result && all.kind === 'matches'
      ? source.path.reduce(propertyOf, new Result('match', all.names))
      : UNKNOWN;
  }

  #evaluate(node: Node): unknown {
    const module = moduleLoadedBy(node, this.context);
    if (module !== undefined) return moduleOf(module);
    switch (node.type) {
      case 'Identifier': {
        const variable = variableOf(node, this.context);
        if (!variable?.defs.length) return constantOf(node, this.context);
        const value = this.ofSource(sourceOfName(node, this.context));
        // A list or an object may be changed by whoever else has it.
        const isExported = variable.defs.some(
          ({ parent }) => parent && parentOf(parent)?.type === 'ExportNamedDeclaration',
        );
        return isMutable(value) && (isExported || variable.references.length > 2) ? UNKNOWN : value;
      }
      case 'MemberExpression':
        return propertyOf(this.of(node.object), keyOf(node));
      case 'CallExpression':
        return this.#call(node);
      case 'TaggedTemplateExpression':
        return this.#tagged(this.of(node.tag), node.quasi);
      case 'ArrayExpression':
        return this.#all(node.elements);
      case 'ObjectExpression': {
        const values = this.#all(
          node.properties.map((each) => (each.type === 'Property' && keyOf(each) ? each.value : null)),
        );
        return Array.isArray(values)
          ? Object.fromEntries(node.properties.map((each, at) => [keyOf(each), values[at]]))
          : UNKNOWN;
      }
      case 'LogicalExpression': {
        // As in `exec(text)?.groups ?? {}`.
        const isEmpty = node.right.type === 'ObjectExpression' && node.right.properties.length === 0;
        return isEmpty && node.operator !== '&&' && this.of(node.left) instanceof Result
          ? this.of(node.left)
          : UNKNOWN;
      }
      case 'BinaryExpression':
      case 'TemplateLiteral': {
        const operands = node.type === 'TemplateLiteral' ? node.expressions : [node.left, node.right];
        return this.#all(operands) === UNKNOWN ? UNKNOWN : constantOf(node, this.context);
      }
      default:
        return node.type === 'Literal' ? constantOf(node, this.context) : UNKNOWN;
    }
  }

  #all(nodes: readonly (Node | null)[]): unknown[] | typeof UNKNOWN {
    const values = nodes.map((node) => (node ? this.of(node) : UNKNOWN));
    return values.some((value) => value === UNKNOWN || value instanceof Result || value instanceof Tag)
      ? UNKNOWN
      : values;
  }

  #tagged(tag: unknown, template: TemplateLiteral): unknown {
    const values = tag instanceof Tag ? this.#all(template.expressions) : UNKNOWN;
    return tag instanceof Tag && values !== UNKNOWN
      ? tag.build(chunksOf(template, this.context), values)
      : UNKNOWN;
  }

  #call(node: CallExpression): unknown {
    const callee = unwrapped(node.callee);
    const [receiver, method] =
      callee.type === 'MemberExpression' ? [this.of(callee.object), keyOf(callee)] : [];
    if (method === 'exec' && receiver instanceof RegExp) return new Result('match', namesOf(receiver));
    if (method === 'match' || method === 'matchAll') {
      const pattern = node.arguments[0] && this.of(node.arguments[0]);
      if (!(pattern instanceof RegExp) || pattern.global !== (method === 'matchAll')) return UNKNOWN;
      return new Result(pattern.global ? 'matches' : 'match', namesOf(pattern));
    }
    const called = this.of(callee);
    if (!(called instanceof Tag) && typeof called !== 'function') return UNKNOWN;
    const values = this.#all(node.arguments);
    if (values === UNKNOWN) return UNKNOWN;
    if (called instanceof Tag)
      return values.length === 1 ? new Tag(called.kind, called.flags | readTagOptions(values[0])) : UNKNOWN;
    const result: unknown = Reflect.apply(called, receiver, values);
    return result instanceof RegExp ? result : UNKNOWN;
  }
}

function moduleOf(name: string): unknown {
  return MODULES.get(name) ?? UNKNOWN;
}

function propertyOf(object: unknown, key: string | undefined): unknown {
  if (key === undefined) return UNKNOWN;
  if (object instanceof Result) {
    if (object.kind !== 'match') return UNKNOWN;
    if (key === 'groups') return new Result('groups', object.names);
    return key === 'indices' ? object : UNKNOWN;
  }
  if (isModule(object)) return Object.hasOwn(object, key) ? object[key] : UNKNOWN;
  if (object === ComposableRegExp && key === 're') return LIBRARY.re;
  // The methods and the statics of the library's classes, and nothing that they inherit from the language.
  const isOurs =
    object instanceof ComposableRegExp || (typeof object === 'function' && FUNCTIONS.has(object));
  return isOurs && !(key in RegExp.prototype) && !(key in RegExp)
    ? (Reflect.get(object, key) ?? UNKNOWN)
    : UNKNOWN;
}

function isMutable(value: unknown): boolean {
  return (
    Array.isArray(value) || (value instanceof Object && value.constructor === Object && !isModule(value))
  );
}

function constantOf(node: Node, { sourceCode }: Rule.RuleContext): unknown {
  // A literal that this engine cannot read has no value.
  const found = utils().getStaticValue(node, sourceCode.getScope(node));
  return found && (found.value instanceof RegExp || Object(found.value) !== found.value)
    ? found.value
    : UNKNOWN;
}
