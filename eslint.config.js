import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';
import { importDirectionRule } from './scripts/import-rule.js';

const FIREFOX_INTERNALS = [
  'BrowserWindowTracker',
  'Cc',
  'ChromeUtils',
  'Ci',
  'Components',
  'Services',
  'WebExtensionPolicy',
];

export default defineConfig(
  globalIgnores(['.output', '.wxt', '.profiles', 'test-results', 'playwright-report']),
  js.configs.recommended,
  {
    rules: {
      eqeqeq: ['error', 'smart'],
      'no-sequences': ['error', { allowInParentheses: false }],
      'no-var': 'error',
      'prefer-const': 'error',
    },
  },
  {
    files: ['**/*.{ts,tsx}'],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
    plugins: { vimana: { rules: { 'import-direction': importDirectionRule() } } },
    rules: {
      'vimana/import-direction': 'error',
      'no-eval': 'error',
      '@typescript-eslint/consistent-type-imports': ['error', { disallowTypeAnnotations: false }],
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      '@typescript-eslint/no-import-type-side-effects': 'error',
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
      '@typescript-eslint/switch-exhaustiveness-check': ['error', { considerDefaultExhaustiveForUnions: true }],
    },
  },
  { files: ['**/*.js'], languageOptions: { globals: globals.node } },
  { files: ['plugins/*.js'], languageOptions: { globals: { ...globals.browser, vimana: 'readonly' } } },
  {
    // Tests hand functions to the browser, and Playwright wants `{}` where a fixture needs no other.
    files: ['test/**/*.js'],
    languageOptions: { globals: { ...globals.browser, chrome: 'readonly' } },
    rules: { 'no-empty-pattern': ['error', { allowObjectPatternsAsParameters: true }] },
  },
  {
    files: ['test/e2e/support/firefox*.js', 'test/e2e/support/popup.js', 'test/bench/gecko-profile.js'],
    languageOptions: { globals: Object.fromEntries(FIREFOX_INTERNALS.map((name) => [name, 'readonly'])) },
  },
);
