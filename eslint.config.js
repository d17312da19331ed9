import js from '@eslint/js';
import svelte from 'eslint-plugin-svelte';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

/** The layers that each layer may import. `types` may be imported as types only. */
const LAYERS = {
  core: { uses: [], packages: ['svelte', 'svelte/*', 'dexie', 'comlink', 'dompurify', 'node:*'] },
  storage: { uses: ['core'] },
  sync: { uses: ['core', 'storage'] },
  workers: { uses: ['core', 'storage', 'sync'] },
  page: { uses: ['core'] },
  frame: { uses: ['core', 'page'] },
  ui: { uses: ['core', 'page'], types: ['workers'], packages: ['dexie', 'node:*'] },
  cli: { uses: ['core'] },
};

const importDirection = Object.entries(LAYERS).map(([layer, { uses, types = [], packages }]) => {
  const patterns = Object.keys(LAYERS)
    .filter((other) => other !== layer && !uses.includes(other))
    .map((other) => ({
      regex: `^(\\.\\./)+${other}/`,
      allowTypeImports: types.includes(other),
      message: `${layer} must not depend on ${other}: see docs/architecture.md.`,
    }));
  if (packages) patterns.push({ group: packages, message: `${layer} must not use this package.` });
  const dynamic = patterns
    .filter(({ regex }) => regex)
    .map(({ regex, message }) => ({
      selector: `ImportExpression > Literal[value=/${regex.replaceAll('/', '\\u002F')}/]`,
      message,
    }));
  return {
    files: [`src/${layer}/**`],
    rules: {
      '@typescript-eslint/no-restricted-imports': ['error', { patterns }],
      'no-restricted-syntax': ['error', ...dynamic],
    },
  };
});

export default defineConfig(
  { ignores: ['dist', 'test-results', '.svelte-check', 'tests/**/fixtures'] },
  js.configs.recommended,
  ts.configs.strict,
  svelte.configs.recommended,
  {
    languageOptions: { globals: { ...globals.browser, ...globals.node } },
    rules: {
      eqeqeq: 'error',
      'no-eval': 'error',
      'no-new-func': 'error',
      '@typescript-eslint/no-dynamic-delete': 'off',
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true, argsIgnorePattern: '^_' }],
    },
  },
  { files: ['**/*.svelte', '**/*.svelte.ts'], languageOptions: { parserOptions: { parser: ts.parser } } },
  {
    files: ['src/core/**'],
    rules: {
      'no-restricted-globals': [
        'error',
        'window',
        'document',
        'navigator',
        'indexedDB',
        'localStorage',
        'fetch',
        'process',
        'Buffer',
      ],
    },
  },
  importDirection,
);
