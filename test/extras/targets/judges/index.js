// A judge takes cases of `{ source, texts }`. For each it gives `{ error }`, or `{ results }` with one for each
// text: yes or no, or else null or `[index, match, ...captures]`. Some also give the `names` of the groups.

import { createContext, Script } from 'node:vm';
import { RegExpValidator } from '@eslint-community/regexpp';
import { installPostgres } from '../../../../scripts/engines.js';
import { launch } from '../../../browser/chromium.js';
import { loadHost } from '../../../hosts/index.js';
import { oniguruma, shiki } from './oniguruma.js';
import { withPostgres } from './postgres.js';
import { current, go, java, pcre2, php, python, re2, rust, TIME_LIMIT_MS } from './programs.js';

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

const { Ajv } = await loadHost('ajv');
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

function postgres(cases, programs) {
  const query =
    'select text ~ $1 as found from unnest($2::text[]) with ordinality as texts(text, place) order by place';
  return withPostgres(
    (client) =>
      eachCase(async (source, texts) => {
        const { rows } = await client.query(query, [source, texts]);
        return rows.map(({ found }) => found);
      })(cases),
    undefined,
    programs,
  );
}

const ecmascript = (flags) =>
  eachCase((source, texts) => texts.map(RegExp.prototype.test, new RegExp(source, flags)));
const isBmp = (text) => !/[\ud800-\udfff]/.test(text);
/** The stated exception of 'portable'. */
const unlessLastLineEnd = (ends) => (text, source) => !(ends.test(text) && /(?<!\\)(?:\\\\)*\$/.test(source));

const [inPython, inJava] = [/\n$/, /[\n\r\x85\u2028\u2029]$/].map(unlessLastLineEnd);

/** All but what the manual says that only Oniguruma can run. */
function isForShikisJavaScript(_, source) {
  return !/\(\?W:|\(\?\(\d/.test(source);
}

/** A reader that judges every fourth case of a long list. It gives nothing for the others. */
function sampled(judge, takes) {
  return {
    takes,
    async judge(cases) {
      const step = cases.length > 1000 ? 4 : 1;
      const verdicts = await judge(cases.filter((_, at) => at % step === 0));
      return cases.map((_, at) => verdicts[at / step]);
    },
  };
}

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
      PCRE2: { judge: current.pcre2('') },
      'with JIT and UCP': { judge: current.pcre2('jit ucp') },
      'with JIT': sampled(current.pcre2('jit')),
      'with UCP': sampled(current.pcre2('ucp')),
      'old PCRE2': sampled(pcre2('')),
      'old, with JIT': sampled(pcre2('jit')),
      'old, with JIT and UCP': sampled(pcre2('jit ucp')),
      PHP: sampled(php),
    },
    keepsRounds: true,
  },
  python: {
    readers: { Python: { judge: current.python }, 'old Python': sampled(python) },
    keepsRounds: true,
  },
  re2: {
    readers: {
      RE2: { judge: current.re2 },
      Go: { judge: current.go },
      'old RE2': sampled(re2),
      'old Go': sampled(go),
    },
    keepsRounds: true,
  },
  postgres: {
    readers: {
      Postgres: { judge: (cases) => postgres(cases, installPostgres()) },
      'old Postgres': sampled(postgres),
    },
    takes: (text) => !text.includes('\0'),
  },
  java: { readers: { Java: { judge: current.java }, 'old Java': sampled(java) }, keepsRounds: true },
  rust: { readers: { Polars: { judge: current.rust }, 'old Rust': sampled(rust) }, keepsRounds: true },
  portable: {
    readers: {
      'ECMAScript with u': { judge: ecmascript('u') },
      'ECMAScript without u': { judge: ecmascript(''), takes: (text, source) => isBmp(text + source) },
      Python: { judge: current.python, takes: inPython },
      Java: { judge: current.java, takes: inJava },
      RE2: { judge: current.re2 },
      Go: { judge: current.go },
      Polars: { judge: current.rust },
      'old Python': sampled(python, inPython),
      'old Java': sampled(java, inJava),
      'old RE2': sampled(re2),
      'old Go': sampled(go),
      'old Rust': sampled(rust),
    },
    onlyTests: true,
  },
  // vscode-oniguruma gives a group that took no part as an empty one.
  oniguruma: {
    readers: {
      Oniguruma: { judge: oniguruma },
      // It is the same engine, whose syntax errors only the loader above reports.
      "Shiki's Oniguruma": { ...sampled(shiki('oniguruma')), hidesErrors: true },
      "Shiki's JavaScript": { judge: shiki('javascript'), takes: isForShikisJavaScript },
    },
    keepsRounds: true,
    unsetIsEmpty: true,
  },
};
