// The libraries that the benchmarks compare with. `npm run bench` installs them here.

export * as composeRegexp from 'compose-regexp';
export { Lexer as MarkedLexer } from 'marked';
export { default as Parsimmon } from 'parsimmon';
export { default as peggy } from 'peggy';
export { default as RandExp } from 'randexp';
export * as refa from 'refa';
export { regex } from 'regex';
export * as builder from 'ts-regex-builder';
export { default as XRegExp } from 'xregexp';
export { RE2JS } from 're2js';
