// Playwright drives only its own build of Firefox. Puppeteer drives any, and its profile calls nobody.

import { findBrowser } from './find-browser.js';
import { loadHost } from '../hosts/index.js';

const { default: puppeteer } = await loadHost('puppeteer-core');

export function launchFirefox() {
  const executablePath = findBrowser('FIREFOX_PATH', ['firefox-esr', 'firefox']);
  return puppeteer.launch({ browser: 'firefox', executablePath });
}
