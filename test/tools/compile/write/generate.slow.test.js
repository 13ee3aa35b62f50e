import { resolve } from 'node:path';
import { ESLint } from 'eslint';
import fc from 'fast-check';
import { format } from 'prettier';
import typescript from 'typescript-eslint';
import { afterAll, describe, expect, it } from 'vitest';
import { anyString } from '../../../support/fuzz.js';
import { project, removeProjects } from '../../../support/project.js';

afterAll(removeProjects);

const IMPORT = `import { alt, ComposableRegExp, concat, group, re } from 'regexp-algebra';\n`;

function compiled(code, output = 'out.js') {
  const made = project({ 'in.js': IMPORT + code });
  expect(made.compile('in.js', output).stderr).toBe('');
  return made;
}

describe('the exports', () => {
  it.each(['out.js', 'out.cjs'])('keep their values in %s, and one object stays one', (output) => {
    const { evaluate } = compiled(
      `const shared = re\`a\`;
      export const values = [1.5, -0, NaN, -Infinity, 2n ** 70n, 'a"b', true, null, undefined, /x/dgy];
      export const map = new Map([[shared, new Set([shared, { deep: [shared] }])]]);
      export const bare = Object.assign(Object.create(null), { a: 1 });
      export { shared as first, shared as second, values as Map, values as 'odd name' };`,
      output,
    );
    const result = evaluate(`import assert from 'node:assert/strict';
      import * as out from './${output}';
      assert.deepEqual(out.values, [1.5, -0, NaN, -Infinity, 2n ** 70n, 'a"b', true, null, undefined, /x/dgy]);
      const [one, { deep }] = out.map.get(out.first);
      const result = [out.first === out.second, one === out.first, deep[0] === one, out.Map === out['odd name'], !Object.getPrototypeOf(out.bare)]`);
    expect(result).toEqual(Array(5).fill(true));
  });

  it('keep any text as text, in a pattern, a string and a key', () => {
    const texts = [
      ...new Set([
        ...fc.sample(anyString, { numRuns: 1000, seed: 1 }),
        '__proto__',
        '*/',
        '</script>',
        '\u202e',
      ]),
    ];
    const list = JSON.stringify(texts);
    const { evaluate } = compiled(
      `export default Object.fromEntries(${list}.map((text) => [text, [text, concat(text).anchored()]]));`,
    );
    const wrong = evaluate(`import out from './out.js';
      const result = ${list}.filter((text) => out[text][0] !== text || !out[text][1].test(text) || out[text][1].test(text + 'x'))`);
    expect(wrong).toEqual([]);
  });

  it.each([
    ['export const rules = { inline: [1, 2, 3, () => {}] };', 'rules.inline[3] is a function'],
    [
      'import { list } from "regexp-algebra/format"; export const a = { b: list("x") };',
      /a\.b\b.* is a function/,
    ],
    ['export const a = new Map([["k", new Date()]]);', 'a.get("k") is an instance of Date'],
    ['export const a = { "b c": Symbol() };', 'a["b c"] is Symbol()'],
    ['export const a = []; a.push(a);', 'a[0] leads back to itself'],
    ['export const a = Object.assign(/a/, { kind: 1 });', 'a has the property "kind"'],
    ['export const a = [re`\\k<n>`];', /a\[0\]: [^]*OPEN_REFERENCE/],
    ['export const a = class extends ComposableRegExp { exec() {} }.from("a");', 'OPAQUE_REGEXP'],
    ['export const a = concat(/(\\w)\\1/i, "x");', 'CASE_CONFLICT'],
  ])('are refused with their path: %s', (code, cause) => {
    const { status, stderr } = project({ 'in.js': IMPORT + code }).compile('in.js', 'out.js');
    expect(stderr).toMatch(cause);
    expect(status).toBe(1);
  });
});

it('maps the results of helper groups and shared names, in every method', () => {
  const { evaluate, read } = compiled(
    `export const mapped = re('dg')\`(?>a+b?)(?:(?<n>c)|(?<n>d))\`;\nexport const plain = re\`a++(b)\`;`,
  );
  expect(read('out.js')).toContain('export const plain = /a+(?!a)(b)/;');
  const [ours, composed] = evaluate(`import * as out from './out.js'; import * as input from './in.js';
    const text = '-abc-aad-';
    const result = [out, input].map(({ mapped }) => [
      text.replace(mapped, '$1|$2|$<n>'),
      text.replace(mapped, (...args) => JSON.stringify(args)),
      text.split(mapped),
      Array.from(text.matchAll(mapped), (match) => [match, match.groups, match.indices, match.indices.groups]),
    ])`);
  expect(ours[0]).toBe('-c||c-|d|d-');
  expect(ours).toEqual(composed);
});

it('has types that are exact and closed, in each format', () => {
  const { compile, write, run } = compiled(
    `export const date = re\`(?<year>\\d{4})(?:-\${/(?<month>\\d\\d)/})?(!)\`;
    export const either = re('d')\`(?<n>a)|(?>(?<n>b)c?)\`;
    export const rules = { words: [/a/], table: new Map([['a', 1]]) };`,
  );
  const outputs = ['out.js', 'two.cjs', 'three.ts'];
  for (const output of outputs) {
    compile('in.js', output);
    write(
      `use-${output}.ts`,
      `import { date, either, rules } from './${output.replace('.ts', '.js')}';
      const match = date.exec('')!;
      export const sure: string[] = [match.groups.year, match[1], match[3], either.exec('')!.groups.n];
      export const span: [number, number] = either.exec('')!.indices.groups.n;
      export const plain: RegExp[] = [date, ...rules.words];
      export const count: number | undefined = rules.table.get('a');
      // @ts-expect-error: it may take no part
      export const month: string = match.groups.month;
      // @ts-expect-error: misspelt
      match.groups.yaer;
      // @ts-expect-error: there are three groups
      export const fourth: string = match[4];`,
    );
  }
  const options = '--noEmit --strict --target es2022 --lib es2022 --module nodenext'.split(' ');
  const tsc = run([
    resolve('node_modules/typescript/bin/tsc'),
    ...options,
    ...outputs.map((output) => `use-${output}.ts`),
  ]);
  expect([tsc.stdout, tsc.status]).toEqual(['', 0]);
});

it('writes a plain copy with a shared name the same on every engine', () => {
  const { evaluate, read } =
    compiled(String.raw`export const a = alt(/(?<y>\d{4})-\d\d/, /\d\d\/(?<y>\d{4})/).toRegExp();
    export const b = re${'`(?>x+y?)(?:(?<n>a)|(?<n>b))\\k<n>`'}.toRegExp();`);
  expect(read('out.js')).toContain(
    String.raw`new RegExp("(?<y>\\d{4})-\\d\\d|\\d\\d\\/(\\d{4})", ""), { groups: 2, helpers: [], shared: [["y",[1,2]]] })`,
  );
  expect(read('out.js')).toContain(
    String.raw`new RegExp("(?=(x+y?))\\1(?:(?<n>a)|(b))\\2\\3", ""), { groups: 3, helpers: [], shared: [["n",[2,3]]] })`,
  );
  expect(evaluate(`import { a } from './out.js'; const result = a.exec('03/2025').groups.y`)).toBe('2025');
});

it('writes a pattern with a property as a call that a bundler can drop', () => {
  expect(compiled(String.raw`export const a = /"\p{L}/u, b = /\\p\{/u;`).read('out.js')).toContain(
    String.raw`export const a = /* @__PURE__ */ new RegExp("\"\\p{L}", "u");${'\n\n'}export const b = /\\p\{/u;`,
  );
});

describe('a documented module', () => {
  const files = {
    'part.ts': '/** From afar. */\nexport const far = /c/;',
    'in.ts': `${IMPORT}export * from './part.js';
      export type Unit = 'kb';
      /**
       * A size.
       * @deprecated Use rules.
       */
      export const size = re\`(?>(?<n>\\d+)-?)"'\\x00\\p{L}\`;
      export const rules = {
        /** A word. */
        word: /\\w+/,
        'a b': [1e21, -1.5, 'it\\'s "so"', new Map([[/[/]/, new Set(['x'])]])],
      };
      /** Renamed. */
      const local = /b/;
      export { local as other };`,
  };

  it('keeps its doc comments, and tells of its types', () => {
    const { compile, read } = project(files);
    expect(compile('in.ts', 'out.js').stdout).toContain('Import Unit from in.ts');
    for (const text of [read('out.js'), read('out.d.ts').replaceAll('declare ', '')]) {
      expect(text).toContain('/**\n * A size.\n * @deprecated Use rules.\n */\nexport const size');
      expect(text).toMatch(/\/\*\* A word\. \*\/\n +word:/);
      expect(text).toContain('/** From afar. */\nexport const far');
      expect(text).toContain('/** Renamed. */\nexport const other');
    }
  });

  it("passes typescript-eslint's recommended rules, and is up to date after Prettier", async () => {
    const { compile, folder, read, write } = project(files);
    compile('in.ts', 'out.ts');
    const eslint = new ESLint({
      cwd: folder,
      overrideConfigFile: true,
      overrideConfig: typescript.configs.recommended,
    });
    expect((await eslint.lintFiles('out.ts'))[0].messages).toEqual([]);
    const options = {
      parser: 'typescript',
      singleQuote: true,
      semi: false,
      printWidth: 50,
      quoteProps: 'consistent',
    };
    write('out.ts', await format(read('out.ts'), options));
    expect(compile('in.ts', 'out.ts', '--check')).toMatchObject({ status: 0, stderr: '' });
    write('out.ts', read('out.ts').replace('/\\w+/', '/\\w +/'));
    expect(compile('in.ts', 'out.ts', '--check').status).toBe(1);
  });
});
