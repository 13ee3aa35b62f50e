/**
 * Checks templates and group names in the editor. It never runs the user's code.
 *
 * @module regexp-algebra/eslint
 */

import type { ESLint, Linter } from 'eslint';
import { packageVersion } from '../version.js';
import { knownGroups } from './known-groups.js';
import { preferRe } from './prefer-re.js';
import { validTemplate } from './valid-template.js';

const recommended: Linter.Config = {
  name: 'regexp-algebra/recommended',
  rules: {
    'regexp-algebra/valid-template': 'error',
    'regexp-algebra/known-groups': 'error',
  },
};

/** A plugin for flat config. `configs.recommended` turns on every rule but `prefer-re`. */
const plugin: ESLint.Plugin & { readonly configs: { readonly recommended: Linter.Config } } = {
  meta: { name: 'regexp-algebra', namespace: 'regexp-algebra', version: packageVersion() },
  rules: {
    'valid-template': validTemplate,
    'known-groups': knownGroups,
    'prefer-re': preferRe,
  },
  configs: { recommended },
};

recommended.plugins = { 'regexp-algebra': plugin };

export default plugin;
/** @internal What `require` gives. */
export { plugin as 'module.exports' };
