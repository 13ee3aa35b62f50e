// Builds the manual, the API reference and the playground into site/. A warning fails the build.

import { Application, JSX } from 'typedoc';
import { buildPlayground } from '../playground.js';

const app = await Application.bootstrapWithPlugins();
app.renderer.hooks.on('sidebar.begin', (page) =>
  JSX.createElement(
    'nav',
    { class: 'tsd-navigation' },
    JSX.createElement('a', { href: page.relativeURL('playground/index.html') }, 'Open the playground'),
  ),
);
const project = await app.convert();
if (project) {
  app.validate(project);
  await app.generateDocs(project, 'site');
  await buildPlayground('site/playground');
}
if (!project || app.logger.hasErrors() || app.logger.hasWarnings()) process.exitCode = 1;
