// A judge takes cases of `{ source, texts }`. For each it gives `{ error }`, or `{ results }` with one for each
// text: yes or no, or else null or `[index, match, ...captures]`. Some also give the `names` of the groups.

import { createContext, Script } from 'node:vm';
import { RegExpValidator } from '@eslint-community/regexpp';
import Ajv from 'ajv';
import { launch } from '../../../browser/chromium.js';
import { withPostgres } from './postgres.js';
import { go, java, pcre2, php, python, re2, rust, TIME_LIMIT_MS } from './programs.js';

/** Only a script's own timeout can stop a match in this process. */
const call = new Script('work()');
const scope = createContext();
const withinTimeLimit = (work) =>
  call.runInContext(Object.assign(scope, { work }), { timeout: TIME_LIMIT_MS });

const eachCase = (judge) => async (cases) => {
  const verdicts = [];
  for (const { source, texts } of cases) {
    try {
      verdicts.push({ results: await withinTimeLimit(() => judge(source, texts)) });
    } catch (error) {
      verdicts.push({ error: error.message.slice(-200) });
    }
  }
  return verdicts;
};

const ajv = new Ajv({ meta: false, validateSchema: false });
const jsonSchema = eachCase((pattern, texts) => {
  const validate = ajv.compile({ type: 'string', pattern });
  return texts.map((text) => validate(text));
});

const es5 = (flags) =>
  eachCase((source, texts) => {
    new RegExpValidator({ ecmaVersion: 5, strict: true }).validatePattern(source);
    const pattern = new RegExp(source, flags);
    return texts
      .map((text) => pattern.exec(text))
      .map((match) => match && [match.index, ...match.map((text) => text ?? null)]);
  });

async function html(cases) {
  const browser = await launch();
  try {
    const page = await browser.newPage();
    const inPage = (json) => {
      const input = globalThis.document.createElement('input');
      return JSON.parse(json).map(({ source, texts }) => {
        try {
          // The browser ignores a pattern that it cannot read.
          new RegExp(source, 'v');
        } catch (error) {
          return { error: error.message.slice(-200) };
        }
        input.pattern = source;
        return { results: texts.map((value) => Object.assign(input, { value }).checkValidity()) };
      });
    };
    setTimeout(() => browser.close(), TIME_LIMIT_MS).unref();
    return await page.evaluate(inPage, JSON.stringify(cases));
  } finally {
    await browser.close();
  }
}

function postgres(cases) {
  const query =
    'select text ~ $1 as found from unnest($2::text[]) with ordinality as texts(text, place) order by place';
  return withPostgres((client) =>
    eachCase(async (source, texts) => {
      const { rows } = await client.query(query, [source, texts]);
      return rows.map(({ found }) => found);
    })(cases),
  );
}

const ecmascript = (flags) =>
  eachCase((source, texts) => texts.map(RegExp.prototype.test, new RegExp(source, flags)));
const isBmp = (text) => !/[\ud800-\udfff]/.test(text);
/** The stated exception of 'portable'. */
const unlessLastLineEnd = (ends) => (text, source) => !(ends.test(text) && /(?<!\\)(?:\\\\)*\$/.test(source));

/** For each target, the programs that read it. A reader's `takes` says which texts and sources it answers for. */
export const JUDGES = {
  'json-schema': { readers: { Ajv: { judge: jsonSchema } }, isThisEngine: true },
  // A field drops line breaks, and is not checked while it is empty.
  html: {
    readers: { Chromium: { judge: html } },
    takes: (text) => /^[^\r\n]+$/.test(text),
    isAnchored: true,
  },
  es5: {
    readers: {
      ES5: { judge: es5('') },
      'with m, as in moo': {
        judge: es5('m'),
        takes: (text, source) =>
          !/[\n\r\u2028\u2029]/.test(text) || !/(?<!(?<!\\)\[)\^/.test(source.replace(/\\./g, '_')),
      },
    },
  },
  pcre2: {
    readers: {
      PCRE2: { judge: pcre2('') },
      'with JIT': { judge: pcre2('jit') },
      'with UCP': { judge: pcre2('ucp') },
      'with JIT and UCP': { judge: pcre2('jit ucp') },
      PHP: { judge: php },
    },
    keepsRounds: true,
  },
  python: { readers: { Python: { judge: python } }, keepsRounds: true },
  re2: { readers: { RE2: { judge: re2 }, Go: { judge: go } }, keepsRounds: true },
  postgres: { readers: { Postgres: { judge: postgres } }, takes: (text) => !text.includes('\0') },
  java: { readers: { Java: { judge: java } }, keepsRounds: true },
  rust: { readers: { Rust: { judge: rust } }, keepsRounds: true },
  portable: {
    readers: {
      'ECMAScript with u': { judge: ecmascript('u') },
      'ECMAScript without u': { judge: ecmascript(''), takes: (text, source) => isBmp(text + source) },
      Python: { judge: python, takes: unlessLastLineEnd(/\n$/) },
      Java: { judge: java, takes: unlessLastLineEnd(/[\n\r\x85\u2028\u2029]$/) },
      RE2: { judge: re2 },
      Go: { judge: go },
      Rust: { judge: rust },
    },
    onlyTests: true,
  },
};
