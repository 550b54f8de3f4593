import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

const TESTS = ['**/*.test.{ts,tsx}', 'e2e/**'];

/** The folders of `src/kotlin`. Each may use only those before it. */
const LAYERS = ['syntax', 'types', 'symbols', 'library', 'infer', 'checks', 'reuse', 'explain', 'run'];

/** Relative imports that reach one of these folders from outside it. */
const into = (folders, message) => ({ regex: `^(\\.\\./)+(${folders.join('|')})(/|$)`, message });

const NODE = { regex: '^node:', message: 'This code runs in the browser.' };
const REACT = { regex: '^(react|react-dom|@monaco-editor/react|monaco-editor)(/|$)', message: 'Only `ui` draws.' };
const PURE = [NODE, REACT, into(['ui', 'worker', 'course', 'sharing', 'cli'], 'The language knows no front end.')];
const THROUGH_THE_DOOR = {
  regex: '/kotlin/(?!(service|run/service)$)',
  message: "Use `kotlin/service`, or the interpreter's door.",
};

function restrict(files, patterns) {
  return { files: [files], ignores: TESTS, rules: { 'no-restricted-imports': ['error', { patterns }] } };
}

function layerRules(layer, index) {
  const later = LAYERS.slice(index + 1);
  // Explanations re-check edited text and the interpreter starts from text, so both may call `analyze`.
  const roots = index < LAYERS.indexOf('explain') ? ['analyze', 'service'] : ['service'];
  return restrict(`src/kotlin/${layer}/**`, [...PURE, into([...later, ...roots], 'Imports point one way.')]);
}

const HOST_GLOBALS = [
  'window',
  'document',
  'self',
  'navigator',
  'location',
  'localStorage',
  'fetch',
  'process',
  'Buffer',
];

export default defineConfig(
  globalIgnores(['dist', '.cache', 'test-results', 'playwright-report', 'src/kotlin/library/generated']),
  js.configs.recommended,
  typescript.configs.recommended,
  {
    rules: {
      eqeqeq: ['error', 'always', { null: 'ignore' }],
      'no-eval': 'error',
      'no-new-func': 'error',
      'max-lines': ['error', { max: 500 }],
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
    },
  },
  {
    files: ['**/*.{ts,tsx}'],
    ignores: TESTS,
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  { files: ['**/*.{js,mjs}'], languageOptions: { globals: globals.node } },
  { files: ['public/**/*.js'], languageOptions: { globals: globals.browser } },
  {
    files: ['src/ui/**/*.{ts,tsx}'],
    plugins: { 'react-hooks': reactHooks },
    rules: { 'react-hooks/rules-of-hooks': 'error', 'react-hooks/exhaustive-deps': 'error' },
  },
  { files: ['src/kotlin/**'], ignores: TESTS, rules: { 'no-restricted-globals': ['error', ...HOST_GLOBALS] } },
  restrict('src/kotlin/*.ts', PURE),
  LAYERS.map(layerRules),
  restrict('src/sharing/**', [NODE, REACT, THROUGH_THE_DOOR, into(['ui', 'cli'], 'Imports point one way.')]),
  restrict('src/worker/**', [NODE, REACT, THROUGH_THE_DOOR, into(['ui', 'cli'], 'Imports point one way.')]),
  restrict('src/course/**', [REACT, THROUGH_THE_DOOR, into(['ui', 'cli'], 'Imports point one way.')]),
  restrict('src/cli/**', [REACT, THROUGH_THE_DOOR, into(['ui', 'worker'], 'The command line has no page.')]),
  restrict('src/ui/**', [NODE, THROUGH_THE_DOOR, into(['cli'], 'The page has no command line.')]),
);
