// Each program that the manual names, set up as the manual says. judged.js has the engines inside them.

import assert from 'node:assert/strict';
import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { get } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, test } from 'node:test';
import { concat, group, re } from 'regexp-algebra';
import { loosely, wholeWord } from 'regexp-algebra/parts';
import { sourceFor } from 'regexp-algebra/targets';
import { launch, launchWithExtension } from '../../browser/chromium.js';
import { until } from '../../support/project.js';
import { loadOniguruma } from './judges/oniguruma.js';
import { withPostgres } from './judges/postgres.js';
import { current } from './judges/programs.js';
import { loadHost } from '../../hosts/index.js';

const { MongoClient } = await loadHost('mongodb');
const { default: textmate } = await loadHost('vscode-textmate');

const LIMIT = { timeout: 120_000 };
const host = (program) => join(process.env.HOSTS_PATH, program);

const TEXTS = [
  '12',
  '٣',
  'a/b',
  '10',
  'abc',
  'é',
  'éa',
  'tea',
  'étea',
  'hot tea',
  'K',
  '\u212a',
  '😀',
  'a-b',
  'a--b',
  '[',
  'x foo',
];
const PLAIN = [
  /^\d+$/,
  /a\/b/,
  /(?:10|1) *\d/,
  /\btea\b/,
  /^k$/i,
  /^.$/u,
  /^\w+$/,
  /[[a]/,
  /.*foo/,
  /^(?!-)(?!.*--)[a-z-]+$/,
];
const accepted = (pattern) => TEXTS.filter((text) => pattern.test(text));

/** `filter` gets a source, and gives the texts that the host accepts. */
async function agrees(target, patterns, filter) {
  for (const pattern of patterns)
    assert.deepEqual(
      await filter(sourceFor(pattern, target)),
      accepted(pattern),
      String(pattern).slice(0, 80),
    );
}

function folderFor(context) {
  const folder = mkdtempSync(join(tmpdir(), 'host-'));
  context.after(() => rmSync(folder, { recursive: true, force: true, maxRetries: 10 }));
  return folder;
}

/** Runs a server for the time of `use`. It listens only on a socket in its own folder. */
async function withServer(command, args, socket, use) {
  const server = spawn(command, args, { stdio: 'ignore' });
  try {
    await until(() => existsSync(socket));
    return await use();
  } finally {
    server.kill();
    await once(server, 'close');
  }
}

for (const [command, target] of [
  ['grep -P', 'pcre2'],
  ['rg -P', 'pcre2'],
  ['rg', 'rust'],
  ['.engines/current/bin/rg -P', 'pcre2'],
  ['.engines/current/bin/rg', 'rust'],
]) {
  test(command, () =>
    agrees(target, target === 'pcre2' ? [...PLAIN, wholeWord('tea')] : PLAIN, (source) => {
      const [program, ...args] = command.split(' ');
      const options = {
        input: `${TEXTS.join('\n')}\n`,
        encoding: 'utf8',
        env: { ...process.env, LC_ALL: 'C.UTF-8' },
        ...LIMIT,
      };
      const { stdout, stderr } = spawnSync(program, [...args, '-e', source], options);
      assert.equal(stderr, '');
      return stdout.split('\n').slice(0, -1);
    }),
  );
}

test('ripgrep takes the first of two alternatives that start alike', () => {
  const found = (source) =>
    execFileSync('.engines/current/bin/rg', ['-o', '-e', source], {
      input: 'f.tar.gz',
      encoding: 'utf8',
      ...LIMIT,
    });
  const pattern = /.*\.tar|.*\.gz/;
  assert.equal(found(pattern.source), 'f.tar.gz\n');
  assert.equal(found(sourceFor(pattern, 'rust')), 'f.tar\n.gz\n');
});

test('PyYAML, which needs escapes beyond ASCII', () => {
  const code = 'import json, sys, yaml; print(json.dumps(yaml.safe_load(sys.stdin.buffer)["pattern"]))';
  const read = (scalar) => {
    const input = `type: string\npattern: ${scalar}\n`;
    const { status, stdout } = spawnSync(host('python'), ['-c', code], { input, ...LIMIT });
    return status === 0 ? JSON.parse(stdout) : undefined;
  };
  // As the manual has it.
  const escape = (char) => `\\U${char.codePointAt(0).toString(16).padStart(8, '0')}`;
  const forYaml = (source) => JSON.stringify(source).replace(/[^ -~]/gu, escape);
  for (const pattern of [...PLAIN, /^\S+\s\S+$/, /\p{L}["'#:]😀/u]) {
    const source = sourceFor(pattern, 'portable');
    assert.equal(read(forYaml(source)), source);
  }
  assert.equal(read(sourceFor(/^.+$/, 'portable')), undefined);
});

/** The scopes that a grammar of these rules gives to the pieces of a text, line by line. */
async function highlight(patterns, text) {
  const registry = new textmate.Registry({
    onigLib: loadOniguruma(),
    loadGrammar: async () => ({ scopeName: 'source', patterns }),
  });
  const grammar = await registry.loadGrammar('source');
  let state = textmate.INITIAL;
  return text.split('\n').flatMap((line) => {
    const { tokens, ruleStack } = grammar.tokenizeLine(line, state);
    state = ruleStack;
    return tokens
      .filter(({ scopes }) => scopes.length > 1)
      .map(({ scopes, startIndex, endIndex }) => `${scopes.at(-1)} ${line.slice(startIndex, endIndex)}`);
  });
}

describe('vscode-textmate', () => {
  const source = (part) => sourceFor(part, 'oniguruma');

  test('starts each line at ^, and ends it at $ under m', async () => {
    const found = (part) => highlight([{ name: 'a', match: source(part) }], 'a1 a2\na3 a4\n');
    assert.deepEqual(await found(/^a\d/), ['a a1', 'a a3']);
    assert.deepEqual(await found(/a\d$/m), ['a a2', 'a a4']);
    // It adds a newline to each line.
    assert.deepEqual(await found(/a\d$/), []);
  });

  test('takes captures by groupIndex', async () => {
    const name = group(/[\p{L}_]+/u);
    const value = group(/(['"]).*?\1/);
    const setting = concat(/^(let|var) /i, name, /\s*=\s*/, value);
    const captures = {
      [setting.groupIndex(name)]: { name: 'variable' },
      [setting.groupIndex(value)]: { name: 'string' },
    };
    assert.deepEqual(
      await highlight([{ match: source(setting), captures }], `LET é𐐀\xa0= "it's" 'x'\n let b = ''`),
      ['variable é𐐀', `string "it's"`],
    );
  });

  test('leaves the references and backslashes of an end alone', async () => {
    const inside = (end, text) => highlight([{ contentName: 'in', begin: source(/(<)/), end }], text);
    assert.deepEqual(await inside(source(/(\d)\1/), '<a1<\nb22c'), ['in a1<', 'in b']);
    assert.deepEqual(await inside(source(re`${'\\1'}`), '<a\\<b\\1c'), ['in a\\<b']);
    assert.deepEqual(await inside(`${source('/')}\\1`, '<a/b/<c'), ['in a/b']);
  });
});

const IN_PYTHON = {
  pydantic: `import pydantic
def accepts(text):
    try: return pydantic.TypeAdapter(Annotated[str, pydantic.Field(pattern=source)]).validate_python(text) == text
    except pydantic.ValidationError: return False`,
  Polars: `import polars\naccepts = lambda text: polars.Series([text]).str.contains(source)[0]`,
  jsonschema: `import jsonschema\naccepts = lambda text: jsonschema.Draft202012Validator({'pattern': source}).is_valid(text)`,
};

for (const [name, target] of [
  ['pydantic', 'rust'],
  ['pydantic', 'portable'],
  ['Polars', 'rust'],
  ['jsonschema', 'portable'],
]) {
  test(`${name}, with ${target}`, () => {
    const code = `import json, sys\nfrom typing import Annotated\n${IN_PYTHON[name]}
sources, texts = json.load(sys.stdin)
found = []
for source in sources: found.append([text for text in texts if accepts(text)])
print(json.dumps(found))`;
    const input = JSON.stringify([PLAIN.map((pattern) => sourceFor(pattern, target)), TEXTS]);
    assert.deepEqual(
      JSON.parse(
        execFileSync(host('python'), ['-W', 'error::FutureWarning', '-c', code], { input, ...LIMIT }),
      ),
      PLAIN.map(accepted),
    );
  });
}

test('nginx, which needs (*UTF)', LIMIT, async (context) => {
  const folder = folderFor(context);
  chmodSync(folder, 0o755);
  const socketPath = join(folder, 'socket');
  const patterns = [/^\/\d+$/, /^\/.$/u, /^\/k$/i, /\btea\b/, /^\/"'\\;$/];
  const settingsFor = (start, pattern) => {
    const quoted = (start + sourceFor(pattern, 'pcre2')).replace(/["\\]/g, '\\$&');
    const paths = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi']
      .map((name) => `${name}_temp_path ${folder};`)
      .join(' ');
    const server = `server { listen unix:${socketPath}; location ~ "${quoted}" { return 204; } location / { return 404; } }`;
    writeFileSync(
      join(folder, 'nginx.conf'),
      `daemon off; pid ${folder}/pid; events {} http { access_log off; ${paths} ${server} }`,
    );
    return ['-e', 'stderr', '-c', join(folder, 'nginx.conf')];
  };
  const paths = [...TEXTS, `"'\\;`].map((text) => `/${text}`);
  const isFound = async (path) => {
    const [response] = await once(get({ socketPath, path: encodeURI(path), agent: false }), 'response');
    return response.resume().statusCode === 204;
  };
  for (const pattern of patterns) {
    const found = await withServer('/usr/sbin/nginx', settingsFor('(*UTF)', pattern), socketPath, () =>
      Promise.all(paths.map(isFound)),
    );
    assert.deepEqual(
      found,
      paths.map((path) => pattern.test(path)),
      String(pattern),
    );
  }
  assert.equal(spawnSync('/usr/sbin/nginx', ['-t', ...settingsFor('', /^\/.$/u)]).status, 1);
});

test('MongoDB, whose limit on size an alphabet meets', LIMIT, async (context) => {
  const folder = folderFor(context);
  const socket = join(folder, 'mongo.sock');
  await withServer(
    host('mongod'),
    ['--dbpath', folder, '--bind_ip', socket, '--nounixsocket'],
    socket,
    async () => {
      const client = await MongoClient.connect(`mongodb://${encodeURIComponent(socket)}`);
      try {
        const texts = client.db('test').collection('texts');
        await texts.insertMany(TEXTS.map((text, at) => ({ _id: at, text })));
        const filter = ($regex) =>
          texts
            .find({ text: { $regex } })
            .sort({ _id: 1 })
            .map(({ text }) => text)
            .toArray();
        await agrees('pcre2', [...PLAIN, loosely('E')], filter);
        await assert.rejects(filter(sourceFor(new RegExp('\\p{L}'.repeat(9), 'u'), 'pcre2')));
        assert.deepEqual(await filter(sourceFor(wholeWord('tea'), 'pcre2', { alphabet: /[\0-\u024f]/ })), [
          'tea',
          'hot tea',
        ]);
      } finally {
        await client.close();
      }
    },
  );
});

test('Postgres in Latin-1, which needs an alphabet', LIMIT, () =>
  withPostgres(
    async (client) => {
      await client.query(`set client_encoding = 'UTF8'`);
      const matches = async (text, source) =>
        (await client.query('select $1 ~ $2 as found', [text, source])).rows[0].found;
      await assert.rejects(matches('tea', sourceFor(wholeWord('tea'), 'postgres')));
      const source = sourceFor(wholeWord('tea'), 'postgres', { alphabet: /[\0-\xff]/ });
      assert.deepEqual([await matches('à tea', source), await matches('étea', source)], [true, false]);
    },
    ['--locale=C', '--encoding=LATIN1'],
  ),
);

test("Chrome's request rules, which need an alphabet", LIMIT, async (context) => {
  const folder = folderFor(context);
  const permissions = ['declarativeNetRequest', 'declarativeNetRequestFeedback'];
  const manifest = {
    manifest_version: 3,
    name: 'rules',
    version: '1',
    permissions,
    background: { service_worker: 'worker.js' },
  };
  writeFileSync(join(folder, 'manifest.json'), JSON.stringify(manifest));
  writeFileSync(join(folder, 'worker.js'), '');
  const browser = await launchWithExtension(folder);
  try {
    const worker = browser.serviceWorkers()[0] ?? (await browser.waitForEvent('serviceworker'));
    await until(() => worker.evaluate(() => Boolean(globalThis.chrome?.declarativeNetRequest)));
    const pattern = /^https:\/\/a\.test\/.*\.js$/;
    const urls = [
      'https://a.test/x/y.js',
      'https://a.test/y.JS',
      'https://a.test/y.json',
      'https://aXtest/y.js',
    ];
    // It only asks what the rules would do. No request is made.
    const blocked = (regexFilter) =>
      worker.evaluate(
        async ([regexFilter, urls]) => {
          const rules = globalThis.chrome.declarativeNetRequest;
          await rules.updateSessionRules({
            addRules: [
              {
                id: 1,
                action: { type: 'block' },
                condition: { regexFilter, isUrlFilterCaseSensitive: true },
              },
            ],
          });
          const outcomes = await Promise.all(
            urls.map((url) => rules.testMatchOutcome({ url, type: 'script' })),
          );
          return outcomes.map(({ matchedRules }) => matchedRules.length > 0);
        },
        [regexFilter, urls],
      );
    await assert.rejects(blocked(sourceFor(pattern, 're2')));
    assert.deepEqual(
      await blocked(sourceFor(pattern, 're2', { alphabet: /[ -~]/ })),
      urls.map((url) => pattern.test(url)),
    );
  } finally {
    await browser.close();
  }
});

test('a form never checks an empty value', LIMIT, async (context) => {
  const browser = await launch();
  context.after(() => browser.close());
  const page = await browser.newPage();
  await page.setContent('<input pattern="a" />');
  assert.equal(await page.$eval('input', (input) => input.checkValidity()), true);
});

test('a rewritten lookaround can overflow the stack of Java', async () => {
  const slug = /^(?!-)(?!.*--)[a-z-]+$/;
  const cases = ['portable', 'java'].map((target) => ({
    source: sourceFor(slug, target),
    texts: [500, 20_000].map((length) => 'a'.repeat(length)),
  }));
  const verdicts = await current.java(cases);
  assert.deepEqual(
    verdicts.map(({ results }) => results.map(Array.isArray)),
    [
      [true, false],
      [true, true],
    ],
  );
});

test('finding all matches differs at empty ones in Python, PHP and Go', (context) => {
  const run = (...[program, ...args]) => execFileSync(program, args, { encoding: 'utf8', ...LIMIT }).trim();
  assert.deepEqual(['a'.replace(/|a/g, '-'), 'ab'.replace(/a*/g, '-')], ['-a-', '--b-']);
  assert.equal(run('python3', '-c', `import re; print(re.sub('|a', '-', 'a'))`), '---');
  assert.equal(run('php', '-r', `echo preg_replace('/|a/u', '-', 'a');`), '---');
  const file = join(folderFor(context), 'main.go');
  writeFileSync(
    file,
    'package main\nimport ("fmt"; "regexp")\nfunc main() { fmt.Print(regexp.MustCompile("a*").ReplaceAllString("ab", "-")) }',
  );
  assert.equal(run('go', 'run', file), '-b-');
});
