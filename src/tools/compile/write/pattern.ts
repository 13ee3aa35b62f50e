// One pattern as a literal, and its type.

import { toPiece } from '../../../combinators/compose.js';
import { HEEDS_MARKS, toOperand } from '../../../combinators/operands.js';
import { unfolded } from '../../../convert/unfold.js';
import { codeOf } from '../../../engine/code-points.js';
import { flagLetters, HAS_INDICES, parseFlags, UNICODE, type Flags } from '../../../engine/flags.js';
import { isNative } from '../../../engine/foreign.js';
import { compositionError, typeError } from '../../../errors.js';
import { shownGroups } from '../../../nodes/hidden-groups.js';
import { mayHaveMarks } from '../../../nodes/layout.js';
import { namesIn } from '../../../nodes/names.js';
import type { Piece } from '../../../nodes/piece.js';
import { checkClosed } from '../../../nodes/references.js';
import { spellCode } from '../../../nodes/spell.js';
import { sureGroups } from '../../../nodes/sure-groups.js';
import { readMarkedSource } from '../../../parse/marked-source.js';
import { render } from '../../../render/render.js';
import { keyCode, stringCode, type Code } from './code.js';

/**
 * What match/results.ts does. The class is made anew for each pattern, as the standard's own steps copy it.
 * Those are slow for any subclass, so a plain copy does the searching where it can.
 */
export const MAPPER = String.raw`function mapped(pattern, count, helpers, shared) {
  const numbers = [...Array(count + 1).keys()].filter((number) => !helpers.includes(number));
  const spell = (number) => "$" + String(number).padStart(2, "0");
  function present(captures) {
    for (const [name, own] of shared) {
      captures.groups[name] = own.map((number) => captures[number]).find((value) => value !== undefined);
    }
    let removed = 0;
    for (let at = 1; at < captures.length; at++) {
      if (at === helpers[removed]) removed++;
      else captures[at - removed] = captures[at];
    }
    while (removed-- > 0) captures.pop();
    if (captures.indices) present(captures.indices);
    return captures;
  }
  function renumbered(token, name, first, second) {
    if (!first) return shared.find(([each]) => each === name)?.[1].map(spell).join("") ?? token;
    const both = Number(first + second);
    const [number, rest] = both < numbers.length ? [numbers[both], ""] : [numbers[first], second];
    return number ? spell(number) + rest : "$" + token;
  }
  return new (class extends RegExp {
    exec(text) {
      const match = super.exec(text);
      return match && present(match);
    }
    [Symbol.matchAll](text) {
      const matches = Object.assign(new RegExp(this), { lastIndex: this.lastIndex })[Symbol.matchAll](text);
      const next = matches.next.bind(matches);
      matches.next = () => {
        const step = next();
        if (step.value) present(step.value);
        return step;
      };
      return matches;
    }
    [Symbol.replace](text, replacement) {
      const isPlain = typeof replacement === "string" && count < 100 && !/\$<[^>]*\$/.test(replacement);
      if (!isPlain || !this.global) return super[Symbol.replace](text, replacement);
      this.lastIndex = 0;
      return "".concat(text).replace(new RegExp(this), replacement.replace(/\$(?:\$|<(.*?)>|(\d)(\d?))/g, renumbered));
    }
    [Symbol.split](text, limit) {
      const items = new RegExp(this)[Symbol.split](text).filter((_, at) => !helpers.includes(at % (count + 1)));
      return limit === undefined ? items : items.slice(0, limit >>> 0);
    }
  })(pattern);
}`;

/** The typed `exec` comes first, so it wins over RegExp's, whose `groups` take any name. */
export const PATTERN_TYPE = `type Pattern<Captures, Groups = undefined, More = unknown> = {
  exec(text: string): (Captures & { index: number; input: string; groups: Groups } & More) | null;
} & RegExp;`;

export function isComposable(regexp: RegExp): boolean {
  return HEEDS_MARKS in regexp;
}

export function patternCode(regexp: RegExp, path: string): Code & { readonly isMapped: boolean } {
  checkMatchesBySource(regexp);
  const piece = isPlainCopy(regexp)
    ? readMarkedSource(regexp.source, parseFlags(regexp.flags), true).piece
    : toPiece(toOperand(regexp, () => path));
  checkClosed(piece.node);
  const { source, flags, layout } = render(piece, { unmarked: true, uniqueNames: true });
  const literal = literalOf(source, flags);
  const mapping =
    layout && `${layout.groups}, ${JSON.stringify(layout.helpers)}, ${JSON.stringify(layout.shared)}`;
  return {
    value: mapping ? `/* @__PURE__ */ mapped(${literal}, ${mapping})` : literal,
    type: typeOf(piece, flags),
    isMapped: mapping !== undefined,
  };
}

/** For the plugin: a plain RegExp with the very same source and flags. */
export function exactCode({ source, flags }: RegExp): string {
  const isLiteral = !/[\p{Cc}\p{Cf}\p{Cs}\u2028\u2029]|\\p\{/iu.test(source);
  return isLiteral ? `/${source}/${flags}` : `/* @__PURE__ */ new RegExp(${stringCode(source)}, "${flags}")`;
}

/** Whether this library writes the source otherwise on another engine: it shares a name, or has a modifier. */
export function dependsOnEngine({ source, flags }: RegExp): boolean {
  return hasModifier(source) || readMarkedSource(source, parseFlags(flags), true).layout.shared.length > 0;
}

/** Past escapes and brackets, this can only be a modifier. */
function hasModifier(source: string): boolean {
  return source.replace(/\\[^]|\[(?:\\[^]|[^\\\]])*\]/g, '_').includes('(?i:');
}

/** Where the engine cannot share a name, a plain copy says so only in its marks. The output must not depend on that. */
function isPlainCopy(regexp: RegExp): boolean {
  return isNative(regexp) && mayHaveMarks(regexp.source);
}

/** A part may have an `exec` or a `toRegExp` of its own, but a literal would then match otherwise. */
function checkMatchesBySource(regexp: RegExp): void {
  if (!isComposable(regexp)) return;
  let link: object = regexp;
  for (; !Object.hasOwn(link, HEEDS_MARKS); link = Object.getPrototypeOf(link) as object) {
    if (Object.hasOwn(link, 'exec') || Object.hasOwn(link, 'toRegExp')) {
      throw typeError(
        'OPAQUE_REGEXP',
        'Its class overrides exec or toRegExp, which a literal cannot do. Export its toRegExp().',
      );
    }
  }
}

function literalOf(source: string, flags: Flags): string {
  if (hasModifier(source)) {
    throw compositionError(
      'CASE_CONFLICT',
      'It needs (?i:…), which Node 20 lacks. Give every part the same i and u flags.',
    );
  }
  // A file cannot hold half of a character, and a diff would not show the others.
  const visible = source.replace(
    /\\?([\p{Cc}\p{Cf}\p{Cs}\u2028\u2029])|\\[^]/gu,
    (token, hidden?: string) => {
      if (!hidden) return token;
      return (flags & UNICODE ? [hidden] : hidden.split(''))
        .map((char) => spellCode(codeOf(char), flags))
        .join('');
    },
  );
  const literal = new RegExp(visible, flagLetters(flags));
  // V8 checks a literal each time it reads the file's text, and looks up every property for that.
  if (!(flags & UNICODE && /\\p\{/i.test(source.replaceAll('\\\\', '')))) return String(literal);
  return `/* @__PURE__ */ new RegExp(${stringCode(literal.source)}, "${literal.flags}")`;
}

function typeOf(piece: Piece, flags: Flags): string {
  const sure = sureGroups(unfolded(piece.node));
  const numbers = shownGroups(piece.node).slice(1);
  const names = [...namesIn(piece.node).keys()];
  const typesOf = (type: string): [captures: string, groups: string] => {
    const of = (group: number | string): string => (sure.has(group) ? type : `${type} | undefined`);
    const fields = names.map((name) => `${keyCode(name, 'type')}: ${of(name)}`);
    return [
      `[${[type, ...numbers.map(of)].join(', ')}]`,
      names.length > 0 ? `{ ${fields.join('; ')} }` : 'undefined',
    ];
  };
  const [captures, groups] = typesOf('string');
  if (!(flags & HAS_INDICES)) return `Pattern<${names.length > 0 ? `${captures}, ${groups}` : captures}>`;
  const [spans, namedSpans] = typesOf('[number, number]');
  return `Pattern<${captures}, ${groups}, { indices: ${spans} & { groups: ${namedSpans} } }>`;
}
