// A judge takes cases of `{ source, texts }`. For each it gives `{ error }`, or `{ results }` with one for each
// text: yes or no, or else null or `[index, match, ...captures]`. Some also give the `names` of the groups.

import { RegExpValidator } from '@eslint-community/regexpp';
import Ajv from 'ajv';
import { launch } from '../../../browser/chromium.js';
import { withPostgres } from './postgres.js';
import { pcre2, python, re2 } from './programs.js';

const eachCase = (judge) => async (cases) => {
  const verdicts = [];
  for (const { source, texts } of cases) {
    try {
      verdicts.push({ results: await judge(source, texts) });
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

const es5 = eachCase((source, texts) => {
  new RegExpValidator({ ecmaVersion: 5, strict: true }).validatePattern(source);
  const pattern = new RegExp(source);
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

/** `takes` says which texts can reach the engine at all. */
export const JUDGES = {
  'json-schema': { judge: jsonSchema, isThisEngine: true },
  // A field drops line breaks, and is not checked while it is empty.
  html: { judge: html, takes: (text) => /^[^\r\n]+$/.test(text), isAnchored: true },
  es5: { judge: es5 },
  pcre2: { judge: pcre2, keepsRounds: true },
  python: { judge: python, keepsRounds: true },
  re2: { judge: re2, keepsRounds: true },
  postgres: { judge: postgres, takes: (text) => !text.includes('\0') },
};
