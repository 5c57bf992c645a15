import js from '@eslint/js';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** Forbids a package's source to import what lies above it: core ← language ← server ← cli. */
function layer(name, forbidden, folder = 'src') {
  const patterns = [
    { regex: forbidden, message: `The ${name} package must not know this; see docs/architecture.md.` },
    { regex: '^(\\.\\./)+(core|language|server|cli|extension)/src/', message: 'Import another package by its name.' },
  ];
  return { files: [`packages/${name}/${folder}/**`], rules: { 'no-restricted-imports': ['error', { patterns }] } };
}

export default typescript.config(
  { ignores: ['**/dist/', '**/generated/', '**/.cache/'] },
  js.configs.recommended,
  typescript.configs.recommended,
  {
    languageOptions: { globals: globals.node },
    rules: {
      eqeqeq: 'error',
      'max-len': ['error', { code: 120, ignoreStrings: true, ignoreTemplateLiterals: true, ignoreRegExpLiterals: true }],
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }],
    },
  },
  {
    files: ['packages/*/src/**/*.ts', 'scripts/**/*.ts', 'bench/**/*.ts'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  layer('core', '^(@cocurry/|langium|vscode|node:)'),
  layer('language', '^(@cocurry/(server|cli|extension)|vscode$)'),
  layer('server', '^(@cocurry/(cli|extension)|vscode$)'),
  layer('cli', '^(@cocurry/extension|vscode$)'),
  layer('extension', '^(@cocurry/(?!server/messages$)|langium)'),
  layer('extension', '^(@cocurry/(?!server/messages$)|langium|vscode|node:)', 'view'),
);
