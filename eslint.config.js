import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import regexpAlgebra from 'regexp-algebra/eslint';
import typescript from 'typescript-eslint';

/** The folders of src/. Each may import only from those before it. */
const STAGES = [
  ...'engine nodes parse convert render combinators charclass tag match regexp'.split(' '),
  ...'analysis tree parts scanner linear language targets inspect format'
    .split(' ')
    .map((name) => `extras/${name}`),
  ...'compile eslint'.split(' ').map((name) => `tools/${name}`),
];
/** These build nodes, and leave all writing to the whole. */
const BUILDERS = ['combinators', 'charclass', 'tag'];

/** No other extra imports these. What two of them need is in `analysis`. */
const APART = ['tree', 'parts', 'scanner', 'linear', 'targets'].map((name) => `extras/${name}`);
const forbiddenIn = (stage, at) => [
  ...STAGES.slice(at + 1),
  ...(BUILDERS.includes(stage) ? ['render'] : []),
  ...(stage.startsWith('extras/') ? APART.filter((other) => other !== stage) : []),
];
const importsFrom = (stage) => ({ regex: `^\\.\\./(?:.*/)?${stage.split('/').at(-1)}/` });

export default defineConfig(
  globalIgnores(['dist', 'site', '.engines', '.scratch', '**/*.generated.d.ts', 'bench/cold/compiled.d.ts']),
  js.configs.recommended,
  regexpAlgebra.configs.recommended,
  { rules: { 'no-nested-ternary': 'error' } },
  { files: ['**/*.{js,mjs,cjs}'], languageOptions: { globals: globals.node } },
  {
    files: ['**/*.ts'],
    extends: [typescript.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      // A public function counts its `arguments`. A rest parameter would change its type.
      'prefer-rest-params': 'off',
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
    },
  },
  STAGES.slice(0, -1).map((stage, at) => ({
    files: [`src/${stage}/**`],
    rules: {
      'no-restricted-imports': ['error', { patterns: [...new Set(forbiddenIn(stage, at))].map(importsFrom) }],
    },
  })),
  {
    files: ['src/mini/**'],
    rules: { 'no-restricted-imports': ['error', { patterns: [{ regex: '^(?!\\./)' }] }] },
  },
  {
    // Only the tools run on Node alone.
    files: ['src/**'],
    ignores: ['src/tools/**'],
    rules: {
      // Hermes lacks it.
      'no-restricted-properties': ['error', { property: 'toSorted' }],
      'no-restricted-globals': ['error', 'process', 'Buffer', 'require', 'global'],
      '@typescript-eslint/no-restricted-imports': ['error', { patterns: ['node:*'] }],
    },
  },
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
  { files: ['test/package/jest.*'], languageOptions: { globals: globals.jest } },
  { files: ['test/browser/**'], languageOptions: { globals: globals.browser } },
);
