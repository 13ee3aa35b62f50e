import { join } from 'node:path';
import { build } from 'esbuild';
import { loadHost } from '../hosts/index.js';
import { findBrowser } from './find-browser.js';

const { chromium } = await loadHost('playwright-core');

/** Chromium would otherwise call home. */
const QUIET = ['background-networking', 'component-update', 'sync', 'quic', 'gpu'].map(
  (name) => `--disable-${name}`,
);

function settings(...args) {
  const executablePath = findBrowser('CHROMIUM_PATH', ['chromium', 'chromium-browser', 'google-chrome']);
  return { executablePath, args: [...QUIET, '--no-first-run', ...args] };
}

export function launch() {
  return chromium.launch(settings());
}

export function launchWithExtension(folder) {
  const own = settings(`--load-extension=${folder}`);
  return chromium.launchPersistentContext('', { ...own, ignoreDefaultArgs: ['--disable-extensions'] });
}

/** Runs a module in the page, and keeps its exports in the global `loaded`. */
export async function load(page, contents) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: '.' },
    nodePaths: ['test/hosts/node_modules'],
    bundle: true,
    globalName: 'loaded',
    write: false,
  });
  await page.addScriptTag({ content: outputFiles[0].text });
}

/** Only if SCREENSHOTS names a folder. */
export async function screenshot(page, name) {
  if (process.env.SCREENSHOTS)
    await page.screenshot({ path: join(process.env.SCREENSHOTS, `${name}.png`), fullPage: true });
}
