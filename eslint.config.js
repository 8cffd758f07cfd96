import js from '@eslint/js';
import svelte from 'eslint-plugin-svelte';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** Data flows one way: a folder of src-main may import only those before it. */
const LAYERS = [
  'numeric',
  'text',
  'mortality',
  'import',
  'experience',
  'product',
  'formula',
  'valuation',
  'document',
  'benefits',
  'pricing',
  'justification',
  'review',
  'filing',
  'calculator',
  'export',
  'files',
  'store',
  'cli',
  'desktop',
];
const FIRST_IMPURE = LAYERS.indexOf('files');

const layerRules = LAYERS.map((layer, index) => {
  const pure = index < FIRST_IMPURE;
  const later = LAYERS.slice(index + 1);
  const patterns = [
    later.length > 0 && {
      regex: `^(\\.\\./)+(${later.join('|')})(/|$)`,
      message: 'Imports run one way; see docs/architecture.md.',
    },
    layer !== 'desktop' && { regex: '^electron$', message: 'Only desktop/ knows Electron.' },
    layer !== 'store' && { regex: '^better-sqlite3$', message: 'Only store/ knows SQLite.' },
    pure && { regex: '^node:(?!crypto$|zlib$)', message: 'This folder is pure: no files, threads or network.' },
  ].filter(Boolean);
  const clock = [
    "NewExpression[callee.name='Date'][arguments.length=0]",
    "MemberExpression[object.name='Date'][property.name='now']",
  ];
  return {
    files: [`src-main/${layer}/**`],
    rules: {
      'no-restricted-imports': ['error', { patterns }],
      'no-restricted-syntax': [
        'error',
        ...(pure ? clock.map((selector) => ({ selector, message: 'This folder is pure: no clock.' })) : []),
      ],
    },
  };
});

export default defineConfig(
  { ignores: ['dist', 'out', 'release', 'test-results'] },
  js.configs.recommended,
  typescript.configs.strict,
  svelte.configs.recommended,
  {
    languageOptions: { globals: globals.node },
    rules: {
      eqeqeq: 'error',
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
    },
  },
  {
    files: ['src-main/**/*.ts', 'scripts/**/*.ts'],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/no-floating-promises': 'error',
      '@typescript-eslint/no-unsafe-assignment': 'error',
      '@typescript-eslint/switch-exhaustiveness-check': ['error', { considerDefaultExhaustiveForUnions: true }],
    },
  },
  ...layerRules,
  {
    files: ['src-renderer/**', 'test/e2e/**'],
    languageOptions: { globals: globals.browser, parserOptions: { parser: typescript.parser } },
  },
  { files: ['test/**'], rules: { '@typescript-eslint/no-non-null-assertion': 'off' } },
  {
    files: ['test/e2e/**', 'test/packaged/**'],
    rules: {
      'no-restricted-syntax': [
        'error',
        {
          selector: "MemberExpression[object.property.name='electron'][property.name='evaluate']",
          message: 'Use inMain: a bare evaluate can lose its answer.',
        },
      ],
    },
  },
);
