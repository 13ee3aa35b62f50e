import { alt, concat, group, re } from 'regexp-algebra';
import { re as mini } from 'regexp-algebra/mini';
import { wholeWord } from 'regexp-algebra/parts';
import { builder, composeRegexp, regex, XRegExp } from './peers/index.js';
import { grammarByParts, grammarByPasting } from './grammar.js';
import { mapValues, race, report } from './race.js';
import { freshWords, realPatterns } from './values.js';

const escape = (text) => text.replace(/[$()*+.?[-^{-}]/g, '\\$&');
const [year, month, day] = [/\d{4}/, /0[1-9]|1[0-2]/, /0[1-9]|[12]\d|3[01]/];
const prefix = /(\d+)/;
const { capture, either, sequence } = composeRegexp;

const WORD = {
  'by hand': (word) => new RegExp(`\\b${escape(word)}\\b`, 'i'),
  'regexp-algebra': (word) => re('i')`\b${word}\b`,
  mini: (word) => mini('i')`\b${word}\b`,
  'Regex+': (word) => regex('i')`\b${word}\b`,
  XRegExp: (word) => XRegExp.tag('i')`\b${word}\b`,
  'ts-regex-builder': (word) =>
    builder.buildRegExp([builder.wordBoundary, word, builder.wordBoundary], { ignoreCase: true }),
};

const DATE = {
  'by hand': (word) => new RegExp(`(${year.source})-(${month.source})-(${day.source}) ${escape(word)}`),
  'regexp-algebra': (word) => concat(group(year), '-', group(month), '-', group(day), ' ', word),
  mini: (word) => mini`(${year})-(${month})-(${day}) ${word}`,
  'Regex+': (word) => regex`(?<y>${year})-(?<m>${month})-(?<d>${day})\ ${word}`,
  XRegExp: (word) => XRegExp.tag()`(${year})-(${month})-(${day}) ${word}`,
  'compose-regexp': (word) => sequence(capture(year), '-', capture(month), '-', capture(day), ' ', word),
  'ts-regex-builder': (word) =>
    builder.buildRegExp([
      builder.capture(year),
      '-',
      builder.capture(month),
      '-',
      builder.capture(day),
      ' ',
      word,
    ]),
};

const NAMED_DATE = {
  'by hand': (word) =>
    new RegExp(`(?<y>${year.source})-(?<m>${month.source})-(?<d>${day.source}) ${escape(word)}`),
  'regexp-algebra': (word) =>
    concat(group(year, 'y'), '-', group(month, 'm'), '-', group(day, 'd'), ' ', word),
  mini: (word) => mini`(?<y>${year})-(?<m>${month})-(?<d>${day}) ${word}`,
  'Regex+': DATE['Regex+'],
  XRegExp: (word) => XRegExp.tag()`(?<y>${year})-(?<m>${month})-(?<d>${day}) ${word}`,
  'compose-regexp': (word) => {
    const named = composeRegexp.namedCapture;
    return sequence(named('y', year), '-', named('m', month), '-', named('d', day), ' ', word);
  },
};

const nestedWith = (tag) => (word) => {
  const segment = tag`${/[^/]/}+`;
  const user = tag`/${word}/(${segment})`;
  return tag`^${user}(?:/posts/(${segment}))?$`;
};

const NESTED = {
  'by hand': (word) => new RegExp(`^/${escape(word)}/([^/]+)(?:/posts/([^/]+))?$`),
  'regexp-algebra': nestedWith(re),
  mini: nestedWith(mini),
};

const LIST = {
  'by hand': (words) => new RegExp(words.map(escape).join('|')),
  'regexp-algebra': (words) => alt(words),
  XRegExp: (words) => XRegExp.union(words),
  'compose-regexp': (words) => either(...words),
  'ts-regex-builder': (words) => builder.buildRegExp(builder.choiceOf(...words)),
};

const REAL = {
  'by hand': (part) => new RegExp(`${prefix.source}(?:${part.source})`, part.flags),
  'regexp-algebra': (part) => concat(prefix, part),
  mini: (part) => mini(part.flags)`${prefix}${part}`,
  'Regex+': (part) => regex({ disable: { v: true } })`${prefix}${part}`,
  XRegExp: (part) => XRegExp.tag()`${prefix}${part}`,
  'compose-regexp': (part) => sequence(prefix, part),
  'ts-regex-builder': (part) => builder.buildRegExp([prefix, part]),
};

const WHOLE_WORDS = {
  'by hand': (words) =>
    new RegExp(
      `(?<!\\p{L})(?:${words
        .toSorted((a, b) => b.length - a.length)
        .map(escape)
        .join('|')})(?!\\p{L})`,
      'giu',
    ),
  'regexp-algebra': (words) => wholeWord(re('giu')`${words}`),
};

const GRAMMAR = { 'by hand': grammarByPasting, 'regexp-algebra': grammarByParts };

/** So that all do the same job, a pattern counts only if no library refuses it. */
function allAccept(part) {
  try {
    return Object.values(REAL).every((build) => build(part));
  } catch {
    return false;
  }
}

function raceOn(builders, freshValues) {
  const contender = (build) => () => {
    const values = freshValues();
    return () => {
      for (const value of values) build(value);
    };
  };
  return race(mapValues(builders, contender));
}

export function building() {
  const freshPatterns = realPatterns(allAccept);
  report(
    'Building, against by hand',
    ['regexp-algebra', 'mini', 'Regex+', 'XRegExp', 'compose-regexp', 'ts-regex-builder'],
    [
      ['a word in a tag', raceOn(WORD, () => freshWords(5000))],
      ['a date from three groups, and a word', raceOn(DATE, () => freshWords(3000))],
      ['the same with named groups', raceOn(NAMED_DATE, () => freshWords(3000))],
      ['a route from nested templates', raceOn(NESTED, () => freshWords(3000))],
      ['`alt` of 10,000 words', raceOn(LIST, () => Array.from({ length: 5 }, () => freshWords(10_000)))],
      ['5,000 whole words with `giu`', raceOn(WHOLE_WORDS, () => [freshWords(5000)])],
      ['a grammar of 40 parts, with large classes', raceOn(GRAMMAR, () => freshWords(10))],
      [`each of ${freshPatterns().length} real patterns, after a group`, raceOn(REAL, freshPatterns)],
    ],
  );
}
