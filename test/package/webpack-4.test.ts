// webpack 4 by itself, and under Nuxt 2.
import { describeInMatrix } from '../support/matrix'
import { CHECKS_MARKER, esm } from '../support/probe'
import { Project } from '../support/project'
import { serve } from '../support/server'

const OFFLINE = { NUXT_TELEMETRY_DISABLED: '1' }

let project
beforeAll(() => {
  project = new Project().addTarball()
  project.run('npm install --ignore-scripts --legacy-peer-deps nuxt@2.18.1 ./*.tgz')
  project.write('probe.js', esm)
})
afterAll(() => project.remove())

describe('webpack 4', () => {
  function buildWith(settings) {
    project.write('main.js', "import build from './probe.js'\nconsole.log(build)")
    project.write(
      'build.js',
      `const webpack = require('webpack')
      const vueTypes = require('vue-types/webpack')
      webpack({ entry: './main.js', ${settings} }, (error, stats) => {
        if (error || stats.hasErrors()) throw error || stats.toString()
        console.log(webpack.version[0])
      })`,
    )
    return project.run('node build.js && node dist/main.js')
  }

  test.each([
    ["mode: 'production', plugins: [vueTypes()]", 'shim'],
    ["mode: 'development', plugins: [vueTypes()]", 'full'],
    ["resolve: { alias: { 'vue-types$': 'vue-types/es/shim.js' } }", 'shim'],
    ["resolve: { alias: { 'vue-types$': 'vue-types/dist/shim.m.js' } }", 'shim'],
  ])('with %s gets the %s build', (settings, build) => {
    expect(buildWith(settings)).toBe(`4\n${build}\n`)
  })
})

describeInMatrix('Nuxt 2', () => {
  const configure = (settings = '') =>
    project.write(
      'nuxt.config.js',
      `export default { buildModules: ['vue-types/nuxt'], ${settings} }`,
    )

  beforeAll(() =>
    project.write(
      'pages/index.vue',
      `<template><p>got {{ build }}</p></template>
      <script>
      import build from '../probe.js'
      export default { data: () => ({ build }) }
      </script>`,
    ),
  )

  async function pageOf(command) {
    const server = await serve(project, `${command} --hostname 127.0.0.1 --port PORT`, OFFLINE)
    const page = await (await fetch(server.url)).text()
    server.stop()
    return page
  }

  test.each([
    ['', 'shim'],
    ['vueTypes: { shim: false }', 'full'],
  ])(
    'a build with { %s } has the %s build on the client and the server',
    async (settings, build) => {
      configure(settings)
      project.run('nuxt build', OFFLINE)
      const withChecks = project.run(`grep -rl ${CHECKS_MARKER} .nuxt/dist/client || true`)
      expect(withChecks ? 'full' : 'shim').toBe(build)
      expect(await pageOf('nuxt start')).toContain(`got ${build}`)
    },
  )

  test('the dev server refuses typedProps', () => {
    configure('vueTypes: { typedProps: true }')
    expect(() => project.run('nuxt dev --hostname 127.0.0.1', OFFLINE)).toThrow(
      "typedProps needs Nuxt's Vite builder",
    )
  })
})
