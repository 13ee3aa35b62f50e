// The scanner against other lexers, with the same rules. Each makes an object for each token.

import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import moo from 'moo';
import { alt, group } from 'regexp-algebra';
import { scanner } from 'regexp-algebra/scanner';
import { loadHost } from '../test/hosts/index.js';
import { mapValues, race, report } from './race.js';

const { createToken, Lexer } = await loadHost('chevrotain');

const JAVASCRIPT = {
  space: /[ \t]+/,
  newline: /\r?\n/,
  lineComment: /\/\/[^\n]*/,
  blockComment: /\/\*[\s\S]*?\*\//,
  keyword: /(?:var|function|return|if|else|for|while|new|this|typeof|case|break)(?![\w$])/,
  constant: /(?:true|false|null|undefined)(?![\w$])/,
  name: /[A-Za-z_$][\w$]*/,
  hex: /0x[\da-fA-F]+/,
  number: /\d+(?:\.\d+)?/,
  double: /"(?:\\.|[^"\\\n])*"/,
  single: /'(?:\\.|[^'\\\n])*'/,
  arrow: /=>/,
  comparison: /[=!]==?|[<>]=?/,
  logic: /&&|\|\|/,
  operator: /[-+*/%&|^!~=?]/,
  bracket: /[()[\]{}]/,
  punctuation: /[;,.:]/,
  stray: /[!-\uffff]/,
};
const JSON_RULES = {
  space: /[ \t\r\n]+/,
  string: /"(?:[^"\\]|\\.)*"/,
  number: /-?\d+(?:\.\d+)?/,
  constant: /true|false|null/,
  bracket: /[[\]{}]/,
  colon: /:/,
  comma: /,/,
};
const RARE = { note: /TODO|FIXME/, url: /https?:\/\/[^\s"']+/, escape: /\\u[\da-f]{4}/ };

const read = (file) => readFileSync(new URL(`../${file}`, import.meta.url), 'utf8');

function count(items) {
  let length = 0;
  for (const item of items) length += item ? 1 : 0;
  return length;
}

/** Each takes rules, and gives a function that counts the tokens of a text. */
const LEXERS = {
  moo(rules) {
    const lexer = moo.compile(
      mapValues(rules, (match) => ({
        match,
        lineBreaks: ['\n', '/*\n*/', '"\n"'].some((text) => match.exec(text)?.[0] === text),
      })),
    );
    return (text) => count(lexer.reset(text));
  },
  Chevrotain(rules) {
    const types = Object.entries(rules).map(([name, pattern]) => createToken({ name, pattern }));
    const lexer = new Lexer(types, { positionTracking: 'onlyOffset', ensureOptimizations: true });
    return (text) => lexer.tokenize(text).tokens.length;
  },
  'a sticky loop'(rules) {
    const sticky = Object.values(rules).map((rule) => new RegExp(rule, 'y'));
    function matchAt(text, index) {
      for (const rule of sticky) {
        rule.lastIndex = index;
        const match = rule.exec(text);
        if (match) return match;
      }
    }
    return (text) => {
      let length = 0;
      for (let index = 0; index < text.length; length++) index += matchAt(text, index)[0].length;
      return length;
    };
  },
  '`alt` of named groups': (rules) => joinedBy('gy', rules),
  scanner(rules) {
    const { tokens } = scanner(rules);
    return (text) => count(tokens(text));
  },
  longest(rules) {
    const { tokens } = scanner(rules, { longest: true });
    return (text) => count(tokens(text));
  },
};

function joinedBy(flags, rules) {
  const keys = Object.keys(rules);
  const pattern = alt(keys.map((key) => group(rules[key], key))).withFlags(flags);
  return (text) =>
    count(Array.from(text.matchAll(pattern), ({ groups }) => keys.find((key) => groups[key] !== undefined)));
}

function raceOn(text, counters) {
  assert.equal(new Set(Object.values(counters).map((counter) => counter(text))).size, 1);
  return race(mapValues(counters, (counter) => () => () => counter(text)));
}

export function scanning() {
  const code = read('node_modules/acorn/dist/acorn.js').padEnd(250_000, ' a');
  const jobs = { JavaScript: [JAVASCRIPT, code], JSON: [JSON_RULES, read('package-lock.json')] };
  const rows = Object.entries(jobs).map(([title, [rules, text]]) => [
    title,
    raceOn(
      text,
      mapValues(LEXERS, (make) => make(rules)),
    ),
  ]);
  report('Tokens', Object.keys(LEXERS), rows);

  const { matchAll } = scanner(RARE);
  const searches = { '`alt` of named groups': joinedBy('g', RARE), scanner: (text) => count(matchAll(text)) };
  report('`matchAll`', Object.keys(searches), [['few matches', raceOn(code, searches)]]);

  let fresh = 0;
  const building = (make) => () => {
    const rules = mapValues(JAVASCRIPT, ({ source }) => new RegExp(`${source}|@${fresh++}@`));
    return () => make(rules)(code.slice(0, code.indexOf('\n')));
  };
  report('Building', Object.keys(LEXERS), [['18 rules, and one line', race(mapValues(LEXERS, building))]]);
}
