// A user's library exports what our calls give, so the compiler must be able to write each type.

import { resolve } from 'node:path';
import { afterAll, expect, it } from 'vitest';
import { ENTRIES } from '../scripts/entries.js';
import { project, removeProjects } from './support/project.js';
import { PUBLIC_CALLS } from './support/public-calls.js';

afterAll(removeProjects);

/** Where the arguments matter to the type. Any other call gets `never` for each. */
const TYPED = [
  're`a`.exec("")',
  're`${named}`.exec("")?.groups',
  'Array.from("".matchAll(named))',
  'named.optional().exec("")',
  'reader(named, { n: Number })',
  'wholeWord(named).exec("")',
  'charClass("a").oneOrMore().exec("")',
  'format`${{ ports: list(value(/\\d+/, Number), ",") }}${{ "unit?": choice({ a: ["b"], named }) }}?`',
  'miniRe`a`',
];

function expressionFor(title) {
  const [owner, method] = title.split('#');
  if (title.startsWith('new ')) return `${title}()`;
  // The compiler infers no one result for its generic overloads.
  if (title === 'list') return 'list("a")';
  return `resultOf(${method ? `new ${owner}().${method}` : title})`;
}

it('compiles an export of what any public call gives', async () => {
  const entries = Object.keys(ENTRIES).filter((name) => !/^(?:tools|mini)\//.test(ENTRIES[name]));
  const imports = await Promise.all(
    entries.map(async (name) => `import { ${Object.keys(await import(name))} } from '${name}';`),
  );
  const expressions = [...TYPED, ...Object.keys(PUBLIC_CALLS).map(expressionFor)];
  const made = project(
    {
      'index.ts': [
        ...imports,
        "import { re as miniRe } from 'regexp-algebra/mini';",
        'declare function resultOf<Result>(call: (...args: never[]) => Result): Result;',
        "const named = group('a', 'n');",
        ...expressions.map((expression, at) => `export const result${at} = () => ${expression};`),
      ].join('\n'),
    },
    ['regexp-tree'],
  );
  const options = '--declaration --strict --skipLibCheck --module nodenext --target es2022'.split(' ');
  const tsc = resolve('node_modules/typescript/bin/tsc');
  expect(made.run([tsc, ...options, 'index.ts'], process.env.OLDEST_NODE).stdout).toBe('');
  expect(made.read('index.d.ts')).not.toContain('any');
});
