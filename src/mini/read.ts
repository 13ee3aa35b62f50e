// There is no tree. A template's text and each RegExp in it are cut into tokens, which are respelled one by one.
// A token that could mean something else in its new place is refused, and the engine reports bad syntax.

import { checkMeaning } from './meaning.js';
import {
  compile,
  ESCAPE,
  guardLetters,
  HOLE,
  isQuantifier,
  isUnicode,
  refuse,
  spell,
  spellMembers,
  tokenize,
} from './tokens.js';

/** Source as it is written, or something that depends on the whole pattern. */
export type Step =
  | string
  | { readonly kind: 'group'; readonly name: string | undefined }
  | { readonly kind: 'reference'; readonly to: string }
  | { readonly kind: 'members' | 'min' | 'max'; readonly hole: number }
  /** A `|` in a lookbehind. */
  | { readonly kind: 'bar' }
  | Atom;

/** An interpolation where an atom can stand. */
export interface Atom {
  readonly kind: 'atom';
  readonly hole: number;
  readonly looksBack?: boolean;
  /** Whether other tokens stand beside it, in its alternative. */
  hasNeighbour: boolean;
  isQuantified?: boolean;
}

export interface Reading {
  readonly steps: readonly Step[];
  readonly hasHoleBehind: boolean;
  /** The tokens that are in no group. A group's opening stands for all of it. */
  readonly outermost: readonly string[];
  /** The number of each group in this source, under each backreference to it. */
  readonly groups: ReadonlyMap<string, number>;
}

const OF_TEMPLATE = '\\\\\\$\\{|\uffff|';
const OF_VERBOSE = '\\s+|#.*|';
/** Tokens in a row that need no change if the flags stay, and are not `v`. Most of a real pattern is made of these. */
const RUN = /(?:[ -'*-Z^-z]|\\[^\dckpuxP\x80-\uffff]|\{\d{1,9},?\d{0,9}\}|\[(?:\\[^]|[^\\\]])*\])+/y;

const meaningOf = (flags: string): string => flags.replace(/[dgxy]/g, '');

/** Reads source that has the flags `own`, for a whole pattern that has `flags`. */
export function read(source: string, own: string, flags: string, isTemplate?: boolean): Reading {
  const hasOtherFlags = meaningOf(own) !== meaningOf(flags);
  const isVerbose = own.includes('x');
  const steps: Step[] = [];
  const outermost: string[] = [];
  const groups = new Map<string, number>();
  const openGroups: string[] = [];
  let holes = 0;
  let captures = 0;
  let previous = '|';
  let startsLine = true;

  function respellEscape(token: string, inClass?: boolean): string {
    const rest = token.slice(1);
    if (rest === '0') return '\\x00';
    if (isTemplate && !inClass && !own.includes('m') && /^[Az]/.test(rest)) return rest === 'A' ? '^' : '$';
    const isOctalOrBroken = /^(?:\d|k|[cux]$|\uffff|$)/.test(rest);
    const meansNothing = isTemplate && /^(?![bdfnrstvwDSW])[A-Za-z]$/.test(rest) && (inClass ?? rest !== 'B');
    const needsU = /^(?:[Pp]|u\{)/.test(rest);
    if (isOctalOrBroken || (!isUnicode(own) && (needsU || meansNothing))) refuse(token);
    // The engine has neither the escapes of a template nor, under `u`, those of most punctuation.
    const isOfTemplate = isTemplate && (rest === '`' || rest === '${' || (isVerbose && /^[#\s]/.test(rest)));
    const isLiteral = isOfTemplate || (!isUnicode(own) && /^\W/.test(rest));
    return isLiteral ? (inClass ? spellMembers : spell)(rest, flags) : token;
  }

  /** Adds source in which each `HOLE` is a place for a value. */
  function addWithHoles(text: string, kindAfter: (before: string) => 'members' | 'min' | 'max'): void {
    const [first = '', ...rest] = isTemplate ? text.split(HOLE) : [text];
    steps.push(first);
    for (const chunk of rest) steps.push({ kind: kindAfter(steps.at(-1) as string), hole: holes++ }, chunk);
  }

  function respellClass(token: string): string {
    const hasSets = flags.includes('v');
    if (isTemplate && token.includes(HOLE)) {
      // Else it would depend on the value: an emoji needs `u` there.
      if (!isUnicode(flags)) refuse('a value in a class without the u flag');
      if (/-\uffff|\uffff(?:-[^\]]|\^)/.test(token) || (hasSets && /&|--|\\q/.test(token))) refuse(token);
    }
    // Other engines would read on after such a class, as in `[^]]` and `[a-z&&[^b]]`.
    const seemsOpen = !hasSets && /^\[\^?\]|[^\\]\[[^\\\]]/.test(token);
    const goesOn = seemsOpen && [']', '&&', '--'].some((next) => source.includes(token + next));
    if (isTemplate && (goesOn || /\[:\^?\w+:\]/.test(token))) refuse(token);
    const escapes = compile((isTemplate ? OF_TEMPLATE : '') + ESCAPE, 'g');
    const pasted = token.replace(escapes, (escape) =>
      escape === HOLE ? escape : respellEscape(escape, true),
    );
    // Under `v`, Node 20 misreads `[^]`, and a `[^…]` that is not inside another class.
    if (hasSets && pasted.includes('[^]')) refuse(token);
    return hasSets && pasted[1] === '^' ? `[${pasted}]` : pasted;
  }

  function respellAtom(token: string): string {
    if (/^\[./s.test(token)) return respellClass(token);
    const mayStartQuantifier =
      isTemplate && token === '{' && (isVerbose || /\{(?:,?\uffff|,\d)/.test(source));
    if (mayStartQuantifier || /^\[|^\{\d/.test(token)) refuse(token);
    if (/^[{}\]]/.test(token) && !isUnicode(own)) return `\\${token}`;
    return guardLetters(token.startsWith('\\') ? respellEscape(token) : token, flags);
  }

  function addOpening(token: string): void {
    const name = /<(.+)>/.exec(token)?.[1];
    if (openGroups.push(token) > 200) refuse('groups this deep');
    if (name ?? token === '(') {
      groups.set(`\\${++captures}`, captures).set(`\\k<${name ?? '>'}>`, captures);
      steps.push({ kind: 'group', name });
    }
    steps.push(token);
  }

  function add(token: string): void {
    const looksBack = (): boolean => openGroups.some((opening) => /<[=!]/.test(opening));
    const last = steps.at(-1) as Atom;
    if (isTemplate && previous === HOLE) {
      last.isQuantified = isQuantifier(token);
      last.hasNeighbour ||= !/^[)|]/.test(token);
    }
    if (isTemplate && token === HOLE) {
      steps.push({
        kind: 'atom',
        hole: holes++,
        hasNeighbour: !/^[(|]/.test(previous),
        looksBack: looksBack(),
      });
    } else if (isQuantifier(token)) {
      if (isTemplate && isQuantifier(previous)) refuse('a possessive quantifier');
      addWithHoles(token, (before) => (before === '{' ? 'min' : 'max'));
    } else if (token.startsWith('(')) {
      addOpening(token);
    } else if (token === ')') {
      openGroups.pop();
      steps.push(token);
    } else if (token === '|') {
      steps.push(looksBack() ? { kind: 'bar' } : token);
    } else if (/^\\[k1-9]/.test(token)) {
      if (hasOtherFlags) checkMeaning(token, own, token, flags);
      steps.push({ kind: 'reference', to: token });
    } else {
      const pasted = respellAtom(token);
      if (hasOtherFlags) checkMeaning(token, own, pasted, flags);
      addWithHoles(pasted, () => 'members');
    }
  }

  const hasRuns = !isTemplate && !hasOtherFlags && !flags.includes('v');
  const ofTemplate = isTemplate ? OF_TEMPLATE + (isVerbose ? OF_VERBOSE : '') : '';
  for (const token of tokenize(source, own, hasRuns ? `${RUN.source}|` : ofTemplate)) {
    if (isVerbose && /^\s/.test(token)) {
      startsLine ||= /[\n\r]/.test(token);
    } else if (isVerbose && token.startsWith('#')) {
      const dropped = token.split(HOLE).length - 1;
      if (/^#[^\s#]/.test(token) || (dropped > 0 && !startsLine)) refuse('this comment');
      holes += dropped;
    } else {
      if (previous.startsWith('(') && isQuantifier(token)) refuse(previous + token);
      if (openGroups.length === 0) outermost.push(token);
      RUN.lastIndex = 0;
      if (hasRuns && RUN.test(token)) steps.push(token);
      else add(token);
      previous = token;
      startsLine = false;
    }
  }
  for (const step of steps as Partial<{ to: string }>[]) if (step.to && !groups.has(step.to)) refuse(step.to);
  const hasHoleBehind = steps.some((step) => (step as Partial<Atom>).looksBack);
  return { steps, outermost, groups, hasHoleBehind };
}

/** Does all that the tag can do without the values. */
export function readTemplate(chunks: readonly unknown[], flags: string): Reading {
  const hasHalves = (chunk: string): boolean =>
    isUnicode(flags) && /[\ud800-\udfff]|\\ud[89a-f]/iu.test(chunk);
  for (const chunk of chunks)
    if (typeof chunk !== 'string' || chunk.includes(HOLE) || hasHalves(chunk)) refuse('this template');
  return read(chunks.join(HOLE), flags, flags, true);
}
