// Builds the manual, the API reference and the playground into site/. A warning fails the build.

import { readFileSync, writeFileSync } from 'node:fs';
import { Application, IndexEvent, JSX } from 'typedoc';
import { buildPlayground } from '../playground.js';

const app = await Application.bootstrapWithPlugins();
app.renderer.hooks.on('sidebar.begin', (page) =>
  JSX.createElement(
    'nav',
    { class: 'tsd-navigation' },
    JSX.createElement('a', { href: page.relativeURL('playground/index.html') }, 'Open the playground'),
  ),
);
// TypeDoc leaves the front page out of its search.
app.renderer.on(IndexEvent.PREPARE_INDEX, ({ searchResults, searchFields }) => {
  searchResults.push(project);
  searchFields.push({ document: project.readme.map(({ text }) => text).join('') });
});

/** TypeDoc hands what is typed to lunr as a query, in which `:` and `^` are syntax. So each term is made plain. */
function mendSearch(file) {
  const asQuery = (term) =>
    (term.match(/[\p{L}\p{N}_]+/gu) ?? [term.replace(/[^]/g, '\\$&')]).map((word) => `*${word}*`).join(' ');
  const code = readFileSync(file, 'utf8');
  const mended = code.replace(/`\*\$\{(\w+)\}\*`/, (_, term) => `(${asQuery})(${term})`);
  if (mended === code) throw new Error('This version of TypeDoc builds its query in another way.');
  writeFileSync(file, mended);
}

const project = await app.convert();
if (project) {
  app.validate(project);
  await app.generateDocs(project, 'site');
  mendSearch('site/assets/main.js');
  await buildPlayground('site/playground');
}
if (!project || app.logger.hasErrors() || app.logger.hasWarnings()) process.exitCode = 1;
