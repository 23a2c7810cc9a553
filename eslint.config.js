import js from '@eslint/js';
import svelte from 'eslint-plugin-svelte';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

const forbid = (...patterns) => ({ 'no-restricted-imports': ['error', { patterns }] });
const nodeModules = { regex: '^node:', message: 'Node belongs to electron/.' };
const electronModule = { regex: '^electron$', message: 'Only the Electron host imports electron.' };
const folder = (name) => ({ regex: `^(\\.\\./)+${name}/`, message: `Nothing here may depend on ${name}/.` });

export default defineConfig(
  { ignores: ['dist', 'release', 'test-output'] },
  js.configs.recommended,
  ts.configs.strict,
  svelte.configs.recommended,
  { languageOptions: { globals: { ...globals.node, ...globals.browser } }, rules: { eqeqeq: 'error' } },
  { files: ['**/*.svelte', '**/*.svelte.ts'], languageOptions: { parserOptions: { parser: ts.parser } } },
  {
    files: ['{shared,renderer,electron,build}/**/*.{ts,svelte}'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  {
    files: ['shared/**'],
    rules: {
      ...forbid(nodeModules, electronModule, folder('renderer'), folder('electron')),
      // The plan lives on a 24-hour circle, with no time zone.
      'no-restricted-globals': ['error', 'Date', 'window', 'document', 'process', 'fetch'],
    },
  },
  { files: ['renderer/**'], rules: forbid(nodeModules, electronModule, folder('electron')) },
  { files: ['electron/**'], rules: forbid(electronModule, folder('renderer')) },
  { files: ['electron/hosts/electron{,-window,-session}.ts'], rules: forbid(folder('renderer')) },
);
