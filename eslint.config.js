import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** The stages of src/. Each may import only from those before it. */
const STAGES = ['nodes', 'parse', 'render', 'combinators', 'charclass', 'tag', 'regexp', 'tree', 'inspect'];

export default defineConfig(
  globalIgnores(['dist', 'site', '.engines', '.scratch']),
  js.configs.recommended,
  { files: ['**/*.{js,mjs}'], languageOptions: { globals: globals.node } },
  {
    files: ['**/*.ts'],
    extends: [typescript.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: { '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }] },
  },
  STAGES.slice(0, -1).map((stage, at) => ({
    files: [`src/${stage}/**`],
    rules: {
      'no-restricted-imports': ['error', { patterns: STAGES.slice(at + 1).map((later) => `../${later}/*`) }],
    },
  })),
  {
    // Odd patterns are what the tests are about.
    files: ['test/**'],
    rules: {
      'no-control-regex': 'off',
      'no-empty-character-class': 'off',
      'no-misleading-character-class': 'off',
      'no-useless-backreference': 'off',
      'no-useless-escape': 'off',
    },
  },
  { files: ['test/types/**'], rules: { '@typescript-eslint/no-non-null-assertion': 'off' } },
  { files: ['test/browser/**'], languageOptions: { globals: globals.browser } },
);
