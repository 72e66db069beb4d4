import js from '@eslint/js';
import globals from 'globals';

const replaceable = ['JSON', 'Date', 'Promise', 'performance', 'setTimeout', 'setInterval', 'requestAnimationFrame'];

export default [
  { ignores: ['**/target/'] },
  js.configs.recommended,
  { rules: { eqeqeq: 'error', 'prefer-const': 'error', 'no-var': 'error' } },
  { files: ['*.js', '**/*.mjs'], languageOptions: { globals: globals.node } },
  {
    files: ['*/src/**/*.{js,jsx}'],
    languageOptions: { globals: globals.browser, parserOptions: { ecmaFeatures: { jsx: true } } },
  },
  {
    // ESLint 9 does not count a use as a JSX tag.
    files: ['**/*.jsx'],
    rules: { 'no-unused-vars': ['error', { varsIgnorePattern: '^[A-Z]' }] },
  },
  {
    files: ['*/src/main/**/*.js'],
    rules: {
      'no-eval': 'error',
      'no-implied-eval': 'error',
      'no-new-func': 'error',
      'no-restricted-globals': [
        'error',
        ...replaceable.map((name) => ({ name, message: 'Pages and fake clocks replace it.' })),
      ],
    },
  },
];
