// The plain words for each construct. The outline and the diagram share them.

import { codeOf } from '../../../engine/code-points.js';
import { parseFlags, UNICODE, type Flags } from '../../../engine/flags.js';
import { casedMatching, someFoldsDifferently } from '../../../engine/folding.js';
import type { AstMember, AstNode, GroupKind } from '../../../nodes/ast.js';
import { spellCode } from '../../../nodes/spell.js';
import { visible } from '../../../visible.js';

export type AstLeaf = Exclude<AstNode, { kind: 'concat' | 'alt' | 'mult' | 'group' }>;
type Kind<Name> = Extract<AstNode, { kind: Name }>;
type Set = Omit<Extract<AstMember, { kind: 'bracket' }>, 'kind'>;

export const NEVER = 'never matches';

/** Words that a line may be broken between. */
export function leafPhrase(leaf: AstLeaf): string[] {
  switch (leaf.kind) {
    case 'text':
      return [leaf.text === '' ? 'the empty text' : quote(leaf.text)];
    case 'class':
      return setPhrase(leaf);
    case 'dot':
      return leaf.flags.includes('s') ? ['any character'] : ['any character', 'but a line break'];
    case 'edge':
      return [`${leaf.side} of ${leaf.of}`];
    case 'boundary':
      return [leaf.negated ? 'no word boundary' : 'a word boundary'];
    case 'backref': {
      const name = leaf.name === undefined ? [] : [quote(leaf.name)];
      if (leaf.helpers) return ['the text of', `hidden group ${leaf.helpers.join(' or ')}`];
      if (leaf.groups.length === 0) return ['the text of', 'a group', ...name, 'yet to be added'];
      return ['the text of', `group ${leaf.groups.join(' or ')}`, ...name];
    }
  }
}

/** Whether the leaf has `i`, and something that `i` changes. */
export function ignoresCase(leaf: AstLeaf): boolean {
  if (leaf.kind === 'edge' || !leaf.flags.includes('i')) return false;
  const flags = parseFlags(leaf.flags);
  if (leaf.kind === 'text') return someFoldsDifferently(leaf.text, flags, 0);
  return (
    leaf.kind === 'backref' || (leaf.kind === 'class' && leaf.members.some((member) => folds(member, flags)))
  );
}

function folds(member: AstMember, flags: Flags): boolean {
  switch (member.kind) {
    case 'range': {
      const cased = casedMatching(
        `[\\u{${member.from.toString(16)}}-\\u{${member.to.toString(16)}}]`,
        UNICODE,
        member.to < 0x80,
      );
      return someFoldsDifferently(cased, flags, 0);
    }
    case 'escape':
      return !ESCAPES.has(member.source);
    case 'string':
      return someFoldsDifferently(member.text, flags, 0);
    case 'bracket':
      return member.members.some((inner) => folds(inner, flags));
  }
}

export function countPhrase({ min, max, lazy }: Kind<'mult'>): string {
  const phrase = timesPhrase(min, max);
  return lazy && min < max ? `${phrase}, as few as possible` : phrase;
}

function timesPhrase(min: number, max: number): string {
  if (max === Infinity) return `${min} or more times`;
  if (min === max) return `${min} ${min === 1 ? 'time' : 'times'}`;
  return min === 0 && max === 1 ? 'optional' : `${min} to ${max} times`;
}

const GROUPS: Readonly<Record<Exclude<GroupKind, 'capture'>, string | undefined>> = {
  plain: undefined,
  atomic: 'without backtracking',
  ahead: 'followed by',
  notAhead: 'not followed by',
  behind: 'preceded by',
  notBehind: 'not preceded by',
};

/** A non-capturing group has no label. */
export function groupPhrase({ type, index, name, helper }: Kind<'group'>): string | undefined {
  if (helper) return `hidden group ${helper}`;
  if (type !== 'capture') return GROUPS[type];
  return `group ${String(index)}${name === undefined ? '' : ` ${quote(name)}`}`;
}

const ESCAPES = new Map([
  ['\\d', 'a digit'],
  ['\\D', 'a non-digit'],
  ['\\s', 'whitespace'],
  ['\\S', 'non-whitespace'],
  ['\\w', 'a word character'],
  ['\\W', 'a non-word character'],
]);

export function setPhrase({ negated, operator, members }: Set): string[] {
  if (members.length === 0) return [negated ? 'any character' : NEVER];
  const items = members.map(memberPhrase);
  const [only] = members;
  if (!negated && members.length === 1 && (only?.kind !== 'range' || only.from === only.to))
    return items.flat();
  if (!negated && operator === 'union' && isEverything(members)) return ['any character'];
  const list =
    operator === 'union'
      ? items.flatMap((item, at) => (at < items.length - 1 ? withSuffix(item, ',') : item))
      : items.flatMap((item, at) =>
          at > 0 ? [operator === 'intersection' ? 'that is also' : 'except', ...item] : item,
        );
  return [negated ? 'any character but' : 'one of', ...list];
}

/** `[\s\S]` is how many write a dot that takes line breaks. */
function isEverything(members: readonly AstMember[]): boolean {
  return ['\\s', '\\S'].every((source) =>
    members.some((member) => member.kind === 'escape' && member.source === source),
  );
}

function memberPhrase(member: AstMember): string[] {
  switch (member.kind) {
    case 'range': {
      const [from, to] = [quote(String.fromCodePoint(member.from)), quote(String.fromCodePoint(member.to))];
      return [from === to ? from : `${from} to ${to}`];
    }
    case 'escape': {
      const known = ESCAPES.get(member.source);
      return known
        ? [known]
        : [`${member.source.startsWith('\\P') ? 'not ' : ''}Unicode ${member.source.slice(3, -1)}`];
    }
    case 'string':
      return [quote(member.text)];
    case 'bracket': {
      const [first = '', ...rest] = setPhrase(member);
      return rest.length > 0 ? withSuffix([`(${first}`, ...rest], ')') : [first];
    }
  }
}

function withSuffix(words: readonly string[], suffix: string): string[] {
  return words.with(-1, `${words.at(-1) ?? ''}${suffix}`);
}

export function quote(text: string): string {
  return `"${visible(text.replace(/["\\]/g, '\\$&').replace(/^\p{M}/u, spelledOut))}"`;
}

function spelledOut(char: string): string {
  return spellCode(codeOf(char), UNICODE);
}
