import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import { createNodeResolver, importX } from 'eslint-plugin-import-x';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** What each folder of src may import, besides itself. docs/architecture.md gives the reasons. */
const BASE = ['support', 'text', 'network'];
const CORE = [...BASE, 'solver', 'language', 'formats', 'presentation', 'tasks'];
const LAYERS = {
  support: [],
  text: [],
  network: ['support', 'text'],
  solver: BASE,
  language: BASE,
  presentation: [...BASE, 'solver'],
  formats: [...BASE, 'solver', 'language'],
  tasks: CORE,
  protocol: CORE,
  cli: CORE,
  worker: [...CORE, 'protocol'],
  webview: [...BASE, 'solver', 'language', 'presentation', 'tasks', 'protocol'],
  extension: [...BASE, 'language', 'formats', 'presentation', 'tasks', 'protocol'],
};
const NODE_GLOBALS = ['process', 'Buffer', 'require', '__dirname'];
const DOM_GLOBALS = ['window', 'document', 'self', 'navigator'];

function border(layer, allowed) {
  const forbidden = Object.keys(LAYERS).filter((other) => other !== layer && !allowed.includes(other));
  const patterns = [
    { regex: `^(\\.\\./)+(${forbidden.join('|')})(/|$)`, message: `${layer} must not know of this layer.` },
    { regex: '/solver/', message: 'Import solver/index.ts, which is all that the solver offers.' },
  ];
  if (layer !== 'extension') patterns.push({ regex: '^vscode$' });
  if (layer !== 'cli') patterns.push({ regex: '^node:' });
  return {
    files: [`src/${layer}/**`],
    ignores: ['src/extension/node/**', 'src/extension/web/**', 'src/worker/{node,web}.ts'],
    rules: {
      'no-restricted-imports': ['error', { patterns }],
      'no-restricted-globals': [
        'error',
        ...(layer === 'cli' ? [] : NODE_GLOBALS),
        ...(layer === 'webview' ? [] : DOM_GLOBALS),
      ],
    },
  };
}

export default defineConfig(
  { ignores: ['dist', '.cache'] },
  js.configs.recommended,
  { files: ['**/*.{ts,tsx}'], extends: [typescript.configs.recommended] },
  { files: ['**/*.{mjs,cjs}'], languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  {
    files: ['src/**/*.{ts,tsx}'],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      'no-restricted-properties': ['error', { property: 'innerHTML', message: 'Names must stay text.' }],
      'no-restricted-syntax': [
        'error',
        { selector: 'JSXAttribute[name.name=dangerouslySetInnerHTML]', message: 'Names must stay text.' },
      ],
      '@typescript-eslint/no-unused-expressions': 'error',
      'no-sequences': ['error', { allowInParentheses: false }],
      eqeqeq: 'error',
    },
  },
  { rules: { 'no-nested-ternary': 'error' } },
  {
    files: ['src/**/*.{ts,tsx}'],
    plugins: { 'import-x': importX },
    settings: {
      'import-x/extensions': ['.ts', '.tsx'],
      'import-x/resolver-next': [createNodeResolver({ extensions: ['.ts', '.tsx'] })],
    },
    rules: { 'import-x/no-cycle': ['error', { includeTypes: true, ignoreExternal: true }] },
  },
  Object.entries(LAYERS).map(([layer, allowed]) => border(layer, allowed)),
  {
    files: ['src/index.ts'],
    rules: {
      'no-restricted-imports': ['error', { patterns: [{ regex: '^node:|/solver/|/(cli|extension|webview|worker)/' }] }],
    },
  },
  {
    files: ['test/{editor,start}/**', 'test/page/panel-page.ts'],
    rules: {
      'no-restricted-syntax': [
        'error',
        {
          selector: [
            'AwaitExpression > CallExpression[callee.property.name=/^(fill|selectOption|pressSequentially)$/]',
            'CallExpression[callee.property.name=/^(focus|dispatchEvent)$/]',
            "CallExpression[callee.property.name='press'][callee.object.callee.property.name=/^(locator|getBy)/]",
          ].join(),
          message: 'This would hide faults of focus. Use the mouse and the keyboard, as test/page/input.ts does.',
        },
      ],
    },
  },
  {
    files: ['src/protocol/**'],
    rules: {
      'no-restricted-syntax': [
        'error',
        {
          selector: 'VariableDeclaration, FunctionDeclaration, ClassDeclaration',
          message: 'protocol holds types alone.',
        },
      ],
    },
  },
);
