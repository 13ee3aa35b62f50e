/**
 * Checks templates and group names in the editor. It never runs the user's code.
 *
 * @module regexp-algebra/eslint
 */

import type { ESLint, Linter } from 'eslint';
import { anchoredField } from './anchored-field.js';
import { knownGroups } from './known-groups.js';
import { noCommentedValue } from './no-commented-value.js';
import { noForeignSyntax } from './no-foreign-syntax.js';
import { noRenamedGroup } from './no-renamed-group.js';
import { preferRe } from './prefer-re.js';
import { validTemplate } from './valid-template.js';

const recommended: Linter.Config = {
  name: 'regexp-algebra/recommended',
  rules: {
    'regexp-algebra/valid-template': 'error',
    'regexp-algebra/known-groups': 'error',
    'regexp-algebra/anchored-field': 'warn',
    'regexp-algebra/no-commented-value': 'warn',
    'regexp-algebra/no-foreign-syntax': 'warn',
    'regexp-algebra/no-renamed-group': 'warn',
  },
};

/** A plugin for flat config. `configs.recommended` turns on every rule but `prefer-re`. */
const plugin: ESLint.Plugin & { readonly configs: { readonly recommended: Linter.Config } } = {
  meta: { name: 'regexp-algebra' },
  rules: {
    'valid-template': validTemplate,
    'known-groups': knownGroups,
    'anchored-field': anchoredField,
    'no-commented-value': noCommentedValue,
    'no-foreign-syntax': noForeignSyntax,
    'no-renamed-group': noRenamedGroup,
    'prefer-re': preferRe,
  },
  configs: { recommended },
};

recommended.plugins = { 'regexp-algebra': plugin };

export default plugin;
