import { rmSync } from 'node:fs'
import { Project } from './project'

export const COMPILER_OPTIONS = {
  strict: true,
  target: 'esnext',
  module: 'esnext',
  moduleResolution: 'bundler',
  skipLibCheck: true,
  noEmit: true,
  types: [],
}

export const component = (script, attributes = '') =>
  `<script setup lang="ts" ${attributes}>\n${script}\n</script>\n<template><p /></template>\n`

const defined = (argument) => (head) => [
  'ts',
  `${head}
  import { defineComponent, h, type PropType } from 'vue'
  import { object } from 'vue-types'
  const shared = Object.freeze({ value: Object.freeze({ type: Object as PropType<T>, required: true }) })
  const render = () => h('p')
  export default defineComponent(${argument})`,
]

/** Ways to declare the prop `value`, of the type `T` that `head` gives. Each gives an extension and a source. */
export const FORMS = {
  setup: (head) => ['vue', component(`${head}\ndefineProps<{ value: T }>()`)],
  spread: defined('{ props: { ...shared }, render }'),
  validator: defined('{ props: { value: object<T>().isRequired }, render }'),
  mixin: defined('{ mixins: [defineComponent(Object.freeze({ props: shared }))], render }'),
  function: defined("(props: { value: T }) => render, { props: ['value'] }"),
}

/** A Vite project with `typedProps`, on the packed package. */
export class TypedProject extends Project {
  /** Vue's plugin for JSX loads Babel, which would slow down each start, so it needs `jsx: true`. */
  constructor({ typescript = 'typescript', jsx = false } = {}) {
    super({ type: 'module' })
    this.hasJsx = jsx
    this.unpack().link('vue').link('vite').link('@vitejs')
    if (typescript) this.link('typescript', typescript)
    this.run(`cp "${__dirname}/../package/fixtures/typed/server.mjs" .`)
    this.configure()
    this.writeTsconfig()
  }

  configure(options = '{ typedProps: true }', settings = '') {
    this.write(
      'vite.config.mjs',
      `import vue from '@vitejs/plugin-vue'
      ${this.hasJsx ? "import jsx from '@vitejs/plugin-vue-jsx'" : ''}
      import vueTypes from 'vue-types/vite'
      export default { plugins: [vue(), ${this.hasJsx ? 'jsx(), ' : ''}vueTypes(${options})], ${settings} }`,
    )
  }

  /** Installs the real TypeScript, changed to create no program while the file `blocked` exists. */
  useBlockableTypeScript() {
    rmSync(this.path('node_modules/typescript'))
    this.write('node_modules/typescript/package.json', '{ "version": "6.0.0" }')
    this.write(
      'node_modules/typescript/index.js',
      `const ts = require(${JSON.stringify(require.resolve('typescript'))})
      const wait = () => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 20)
      module.exports = { ...ts, createProgram(options) {
        while (require('node:fs').existsSync(${JSON.stringify(this.path('blocked'))})) wait()
        return ts.createProgram(options)
      } }`,
    )
    return this
  }

  writeTsconfig(options = {}, file = 'tsconfig.json', include = ['src']) {
    this.write(
      file,
      JSON.stringify({ compilerOptions: { ...COMPILER_OPTIONS, ...options }, include }),
    )
  }

  /**
   * Runs the body of an async function beside the dev server, and gives what that returns. The process
   * has to end by itself, unless `exits` is set.
   */
  evaluate(body, { exits = false } = {}) {
    this.write(
      'evaluate.mjs',
      `import * as fs from 'node:fs'
      import { describeProps } from 'vue-types/describe'
      import { load, render, until, untilWatched, vite } from './server.mjs'
      const warningsOf = async (file, props) => (await render(await load(file), props)).warnings
      const result = await (async () => { ${body} })()
      await vite.close()
      fs.writeFileSync('result.json', JSON.stringify(result))
      ${exits ? 'process.exit()' : ''}`,
    )
    this.printed = this.run('node evaluate.mjs 2>&1')
    return JSON.parse(this.run('cat result.json'))
  }

  /** Builds a library that exports these components as `C0`, `C1` and so on, and returns its path. */
  buildLibrary(components, options = '') {
    const exports = components.map((file, at) => `export { default as C${at} } from '.${file}'`)
    this.write('library.js', exports.join('\n'))
    this.write(
      'library.config.mjs',
      `import vue from '@vitejs/plugin-vue'
      import vueTypes from 'vue-types/vite'
      export default { plugins: [vue(), vueTypes({ typedProps: { library: true, ${options} } })], build: {
        lib: { entry: 'library.js', formats: ['es'], fileName: 'library' },
        rollupOptions: { external: ['vue', 'vue-types'] },
      } }`,
    )
    this.buildLog = this.run('vite build --config library.config.mjs 2>&1', { NO_COLOR: '1' })
    return './dist/library.js'
  }

  /**
   * Gives each value, which is source text, to the compiler and to a prop of the type `T` in
   * `declarations`. `needs` is one line of code that runs first. For each one, the result says whether it compiles and what is warned of.
   */
  judge(cases, options = {}, forms = [FORMS.setup], isLibrary = false) {
    this.run('rm -rf src')
    this.writeTsconfig(options)
    // Through a function, an object may have other keys, as it may when it comes from a variable.
    const same = 'const same = <V,>(value: V): V => value'
    const components = []
    const files = cases.map(({ declarations, needs = '', values }, index) => {
      const lines = values.map((value, at) => `export const v${at}: T = same(${value})`)
      this.write(`src/type${index}.ts`, [`${same}; ${needs}`, ...lines, declarations].join('\n'))
      const [extension, source] = forms[index % forms.length](
        `import type { T } from './type${index}'`,
      )
      this.write(`src/Case${index}.${extension}`, source)
      components.push(`/src/Case${index}.${extension}`)
      return this.path(`src/type${index}.ts`)
    })
    const loadComponent = isLibrary
      ? `(await import('${this.buildLibrary(components)}'))['C' + index]`
      : `await load(${JSON.stringify(components)}[index])`
    const results = this.evaluate(`
      const results = []
      for (const [index, count] of ${JSON.stringify(cases.map(({ values }) => values.length))}.entries()) {
        const values = await vite.ssrLoadModule('/src/type' + index + '.ts')
        const component = ${loadComponent}
        const row = (results[index] = [])
        for (let at = 0; at < count; at++) row.push(await render(component, { value: values['v' + at] }))
      }
      return results`)

    // TypeScript takes a second to load, and most suites do not need it.
    const ts = require('typescript')
    const config = ts.convertCompilerOptionsFromJson({ ...COMPILER_OPTIONS, ...options }, '.')
    const program = ts.createProgram(files, config.options)
    return cases.map(({ values }, index) => {
      const file = program.getSourceFile(files[index])
      const faulty = [
        ...program.getSyntacticDiagnostics(file),
        ...program.getSemanticDiagnostics(file),
      ].map(({ start }) => file.getLineAndCharacterOfPosition(start).line)
      return values.map((value, at) => ({
        value,
        compiles: !faulty.includes(at + 1),
        ...results[index][at],
      }))
    })
  }
}
