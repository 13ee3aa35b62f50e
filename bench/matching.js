import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { concat, group, oneOf } from 'regexp-algebra';
import { race, report } from './race.js';
import { freshWords } from './values.js';

const address = concat(group(/[a-z]+/), '@', group(/[a-z]+/), '.com');
const line = () => `${freshWords(2).join(' ')} ${freshWords(2).join('@').replaceAll('.', '')}.com`;
const paragraph = () => `${freshWords(50).join(' ')} ${line()} `;

const word = () => freshWords(1)[0].replace('.', '');

// Many texts, as engines remember the results of the last few calls.
const INPUTS = {
  'single words': {
    texts: Array.from({ length: 2000 }, word),
    times: 20,
    pattern: concat(/^/, group(/[a-m]/), group(/[a-z]+/)),
  },
  'short text': { texts: Array.from({ length: 2000 }, line), times: 10 },
  'long text': {
    texts: Array.from({ length: 40 }, () => Array.from({ length: 20 }, paragraph).join('')),
    times: 2,
  },
};

/** What the compile command writes for these patterns. */
async function compiled(patterns) {
  const folder = mkdtempSync(join(tmpdir(), 'matching-'));
  const [input, output] = ['in.mjs', 'out.mjs'].map((file) => join(folder, file));
  try {
    const list = patterns.map(
      ({ source, flags }) => `new ComposableRegExp(${JSON.stringify(source)}, '${flags}')`,
    );
    writeFileSync(
      input,
      `import { ComposableRegExp } from '${import.meta.resolve('regexp-algebra')}'; export default [${list}];`,
    );
    execFileSync(process.execPath, ['dist/tools/compile/cli.js', 'compile', input, '-o', output]);
    return (await import(pathToFileURL(output))).default;
  } finally {
    rmSync(folder, { recursive: true });
  }
}

export async function matching() {
  const modules = await Promise.all(
    ['plain', 'ours', 'compiled'].map((name) => import(`./calls.js?${name}`)),
  );
  const rows = [];
  for (const [name, [flags]] of Object.entries(modules[0].CALLS)) {
    const composed = Object.values(INPUTS).map(({ pattern = address }) => pattern.withFlags(flags));
    const literals = await compiled(composed);
    const cells = Object.entries(INPUTS).flatMap(([input, { texts, times }], at) => {
      const [plain, ours, literal] = [new RegExp(composed[at]), composed[at], literals[at]].map(
        (pattern, which) => () => () =>
          modules[which].repeat(modules[which].CALLS[name][1], pattern, texts, times),
      );
      const ratios = race({ plain, ours, literal });
      return [
        [input, ratios.ours],
        [`${input}, compiled`, ratios.literal],
      ];
    });
    rows.push([`\`${name}\``, Object.fromEntries(cells)]);
  }
  report('Matching, against a plain RegExp', Object.keys(rows[0][1]), rows);
}

export function wordLists() {
  const rows = [10, 100, 1000, 10_000].map((count) => {
    const words = freshWords(count);
    const longestFirst = words.toSorted((a, b) => b.length - a.length);
    const text = freshWords(Math.min(20_000, 2e6 / count))
      .map((word, at) => (at % 10 ? word : words[at % count]))
      .join(' ');
    const ratios = ['g', 'gi'].map((flags) => {
      const joined = new RegExp(longestFirst.join('|').replaceAll('.', '\\.'), flags);
      const factored = oneOf(words).withFlags(flags);
      return [
        flags,
        race({ joined: () => () => text.match(joined), ours: () => () => text.match(factored) }).ours,
      ];
    });
    return [`${count} words`, Object.fromEntries(ratios)];
  });
  report('`oneOf`, against the words joined longest first', ['g', 'gi'], rows);
}
