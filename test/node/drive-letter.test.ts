/** @jest-environment node */
// On Windows, a shell may spell the working folder as `c:\…`, and Rollup keeps that in its module ids.
// This test is not in test/package, because that folder's tests need a Unix shell.
import { execFileSync } from 'node:child_process'
import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { root } from '../support/docs'
import { COMMAND_TIMEOUT, Project } from '../support/project'
import { COMPILER_OPTIONS } from '../support/typed-project'

const modules = join(root, 'node_modules')

// Only Windows has drive letters, so the test could not fail elsewhere.
const testOnWindows = process.platform === 'win32' ? test : test.skip

let project
beforeEach(() => (project = new Project()))
afterEach(() => project.remove())

testOnWindows(
  "with preserveModules, a library's files stay where they are without the plugin",
  () => {
    const compilerOptions = { ...COMPILER_OPTIONS, paths: { vue: [join(modules, 'vue')] } }
    project.write('tsconfig.json', JSON.stringify({ compilerOptions }))
    project.write(
      'src/index.ts',
      `import { defineComponent, type PropType } from 'vue'
    export default defineComponent({ props: { ids: Array as PropType<number[]> } })`,
    )
    project.write(
      'build.js',
      `const vueTypes = require(${JSON.stringify(require.resolve('vue-types/rollup'))})
    const strip = { name: 'strip', transform: (code) => code.replace(/, type PropType| as PropType<.*>/g, '') }
    async function build(dir, plugins) {
      const bundle = await require('rollup').rollup({ input: 'src/index.ts', external: ['vue'], plugins })
      await bundle.write({ dir, preserveModules: true })
    }
    build('plain', [strip]).then(() => build('checked', [strip, vueTypes({ typedProps: { library: true } })]))`,
    )
    execFileSync(process.execPath, ['build.js'], {
      cwd: project.folder.replace(/^[A-Z]:/, (drive) => drive.toLowerCase()),
      env: { ...process.env, NODE_PATH: modules },
      stdio: ['ignore', 'ignore', 'inherit'],
      timeout: COMMAND_TIMEOUT,
    })
    expect(['plain', 'checked'].map((folder) => readdirSync(project.path(folder)))).toEqual([
      ['index.js'],
      ['index.js', 'vue-types-checks.js'],
    ])
  },
)
