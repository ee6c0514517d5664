import js from '@eslint/js'
import vue from 'eslint-plugin-vue'
import { defineConfig, globalIgnores } from 'eslint/config'
import globals from 'globals'
import typescript from 'typescript-eslint'

export default defineConfig(
  globalIgnores([
    'compiled',
    'coverage',
    'dist',
    'es',
    'umd/*.js',
    'test/package/fixtures/format-1',
    'test/releases/*.cjs',
  ]),
  js.configs.recommended,
  typescript.configs.recommended,
  vue.configs['flat/essential'],
  { files: ['**/*.vue'], languageOptions: { parserOptions: { parser: typescript.parser } } },
  { files: ['**/*.{cjs,mjs}'], languageOptions: { globals: globals.node } },
  {
    files: ['src/**', 'src-shim/**'],
    rules: {
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      '@typescript-eslint/no-unused-vars': ['error', { varsIgnorePattern: '^_' }],
      'no-eval': 'error',
      'no-new-func': 'error',
      '@typescript-eslint/no-restricted-imports': [
        'error',
        {
          paths: ['vue'],
          patterns: [
            {
              regex: '/checks/(?!index\\.js)',
              allowTypeImports: true,
              message: 'Go through checks/index.js, which the shim replaces.',
            },
          ],
        },
      ],
    },
  },
  {
    // These entries have no shim, so they may import the checking code that checks/tools.ts lists.
    files: ['src/describe/**', 'src/typed-props/**'],
    rules: { '@typescript-eslint/no-restricted-imports': ['error', { paths: ['vue'] }] },
  },
  {
    files: ['test/browser/fixtures/nuxt*/**'],
    rules: { 'vue/multi-word-component-names': 'off' },
    languageOptions: {
      globals: {
        ...globals.browser,
        defineEventHandler: false,
        defineNuxtComponent: false,
        onMounted: false,
        createError: false,
        ref: false,
        useRequestURL: false,
        Order: false,
      },
    },
  },
  { files: ['test/**'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
)
