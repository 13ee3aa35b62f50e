// The entry points, as package.json has them.

import { readFileSync } from 'node:fs';

const { name, exports } = JSON.parse(readFileSync(new URL('../package.json', import.meta.url), 'utf8'));

/** For each name that users import, its file in src/ and in dist/, without the extension. */
export const ENTRIES = Object.fromEntries(
  Object.entries(exports)
    .filter(([, files]) => files.import)
    .map(([path, files]) => [name + path.slice(1), files.import.default.replace(/^\.\/dist\/|\.js$/g, '')]),
);
