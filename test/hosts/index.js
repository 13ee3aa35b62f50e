// The real programs that the slower tests run in. The scripts that need them install them here.

import { existsSync } from 'node:fs';
import { resolve } from 'node:path';

export const loadHost = (name) => import(name);

/** The path of a package or of a file in it, here or in the project's own node_modules. */
export function pathOf(name) {
  const own = resolve('test/hosts/node_modules', name);
  return existsSync(own) ? own : resolve('node_modules', name);
}
