// PCRE's spellings, with its default ASCII meaning of \s and the POSIX classes.
//
// Two rules of matching stay JavaScript's: a backreference to a group that took no part matches the empty
// text, and each round of a count clears the groups inside it.

import { ComposableRegExp, CompositionError, escape, re } from 'regexp-algebra';
import { hasEmptyRound } from './empty-rounds.js';

const POSIX = {
  alnum: '0-9A-Za-z',
  alpha: 'A-Za-z',
  ascii: '\\0-\\x7f',
  blank: '\\t ',
  cntrl: '\\0-\\x1f\\x7f',
  digit: '\\d',
  graph: '!-~',
  lower: 'a-z',
  print: ' -~',
  punct: '!-\\/:-@\\[-\\x60\\{-~',
  space: '\\t-\\r ',
  upper: 'A-Z',
  word: '\\w',
  xdigit: '\\dA-Fa-f',
};

const SPACES = {
  h: /[\t \xa0\u1680\u180e\u2000-\u200a\u202f\u205f\u3000]/,
  s: /[\t-\r ]/,
  v: /[\n-\r\x85\u2028\u2029]/,
};

const endOfText = /(?=\n?$)/;

/** `i` never folds a property. It only makes those of one case stand for all cases. */
function property([, letter, name], { ignoreCase }) {
  const anyCase = name
    .replace(/\b(?:L[ult]|(?:Upper|Lower|Title)case_Letter)$/, 'LC')
    .replace(/^(?:Upper|Lower)(?:case)?$/, 'Cased');
  return ComposableRegExp.parse(`\\${letter}{${ignoreCase ? anyCase : name}}`);
}

function opening(text, state) {
  state.groups = (state.groups ?? 0) + 1;
  return text;
}

const octal = ([, digits]) => `\\u${parseInt(digits, 8).toString(16).padStart(4, '0')}`;
const isOctal = ({ input, index }, _, { state }) =>
  parseInt(input.slice(index + 1), 10) > (state.groups ?? 0);
const isVerbose = (_, { verbose }) => verbose;

export class Pcre extends ComposableRegExp {
  constructor(...args) {
    super(...args);
    if (hasEmptyRound(this.ast)) {
      throw new CompositionError(
        'REFUSED_BY_DIALECT',
        'PCRE ends a quantifier at a repetition that matches the empty text, where JavaScript tries on. Make each repetition match something.',
      );
    }
  }

  static tokens = [
    { match: /\\Q([^]*?)\\E/, rewrite: ([, text]) => escape(text) },
    { match: /\\([hsv])/, read: ([, letter]) => SPACES[letter] },
    { match: /\\([HSV])/, read: ([, letter]) => re`[^${SPACES[letter.toLowerCase()]}]` },
    { match: /\\([ae$])/, read: ([, char]) => ({ a: '\x07', e: '\x1b', $: '$' })[char] },
    {
      match: /\\x\{0*((?:10|[\da-fA-F])?[\da-fA-F]{1,4})\}/,
      read: ([, hex]) => String.fromCodePoint(parseInt(hex, 16)),
    },
    { match: /\\([pP])\{([\w=]+)\}/, read: property },
    { match: /\\([4-7][0-7]{2})/, inClass: true, rewrite: octal },

    ...[
      // A number of several digits is a reference only after that many groups.
      { match: /\\(?=\d\d)([1-7][0-7]{0,2})/, when: isOctal, rewrite: octal },
      { match: /\((?!\?)/, rewrite: (_, __, { state }) => opening('(', state) },
      { match: /\(\?P?<(?![=!])/, rewrite: (_, __, { state }) => opening('(?<', state) },
      // Under x, other characters are whitespace, and only \n ends a comment.
      { match: /[^\S\t-\r \u2028\u2029]/, when: isVerbose, read: ([char]) => char },
      { match: /[\x85\u200e\u200f]|#[^\n]*[\r\u2028\u2029][^\n]*/, when: isVerbose, rewrite: () => '' },
      { match: /\\A/, read: () => /^/ },
      { match: /\\z/, read: () => /$/ },
      { match: /\\Z/, read: () => endOfText },
      { match: /\\R/, read: () => re`\r\n|(?!\r\n)${SPACES.v}` },
      // Only \n ends a line.
      { match: /\^/, read: (_, { multiline }) => (multiline ? /^|(?<=\n)(?!$)/ : /^/) },
      { match: /\$/, read: (_, { multiline }) => (multiline ? /(?=\n|$)/ : endOfText) },
      { match: /\./, read: (_, { dotAll }) => (dotAll ? /./s : /[^\n]/) },
      { match: /\(\?P=(\w+)\)/, rewrite: ([, name]) => `\\k<${name}>` },
      { match: /\(\?#[^)]*\)/, rewrite: () => '' },
      { match: /(\[\^?)\]/, rewrite: ([, opening]) => `${opening}\\]` },
      {
        match: /\{(?=[\d ]*[ ,])(?!\d+,\d*\})[ ,]*\d[\d ,]*\}/,
        refuse: 'Write this count as {min,max}, without spaces.',
      },
      { match: /\[:\^?\w+:\]/, refuse: 'A POSIX class needs outer brackets, as in [[:alpha:]].' },
    ].map((token) => ({ ...token, inClass: false })),

    {
      match: re`\[:(\^?)(${Object.keys(POSIX)}):\]`,
      inClass: true,
      read: ([, negated, name], { ignoreCase }) =>
        new RegExp(`[${negated}${POSIX[name]}]`, ignoreCase ? 'i' : ''),
    },
    {
      match: /\[([:.=])[^\]]*\1\]|\\B/,
      inClass: true,
      refuse: 'This is no member of a class that the dialect knows.',
    },
    // JavaScript would read any other escaped letter as that letter.
    {
      match: /\\(?![bBdDfnrtwW]|c[A-Za-z]|x[\da-fA-F]{2}|k<|[pP]\{)[A-Za-z]/,
      refuse: 'The dialect does not translate this PCRE escape. A \\Q needs its \\E.',
    },
  ];
}
