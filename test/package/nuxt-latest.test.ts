// What is new in Nuxt 4.7, which needs Node 22. browser/nuxt.test.ts has the rest, on Nuxt 4.4.
import { dirname } from 'node:path'
import { CHECKS_MARKER } from '../support/probe'
import { describeInMatrix, NODE_22 } from '../support/matrix'
import { Project } from '../support/project'
import { serve } from '../support/server'

describeInMatrix('Nuxt 4.7 with Nitro 3', () => {
  const OFFLINE = { NUXT_TELEMETRY_DISABLED: '1' }
  let project
  const run = (command) => project.run(`PATH="${dirname(NODE_22)}:$PATH"; ${command}`, OFFLINE)
  const configure = (settings) =>
    project.write(
      'nuxt.config.mjs',
      `export default { modules: ['vue-types/nuxt'], devtools: false, sourcemap: false, ${settings} }`,
    )

  beforeAll(() => {
    project = new Project({ type: 'module' }).install('nuxt@4.7.1 nitro@3.0.261103-rc')
    project.copy(`${__dirname}/../browser/fixtures/nuxt`)
    project.write(
      'server/api/verdict.js',
      `import { defineHandler } from 'nitro'
      import { validateType } from 'vue-types'
      export default defineHandler(() => ({ verdict: validateType(String, 1) }))`,
    )
  })
  afterAll(() => project.remove())

  test('a build gets no warning from Nuxt, and has the shim in pages and server routes', async () => {
    configure('')
    const output = run('nuxt build 2>&1')
    expect(output).toMatch(/Nitro\W+3\./)
    expect(output).not.toContain('NUXT_B9')
    const server = await serve(project, `"${NODE_22}" .output/server/index.mjs`)
    try {
      expect(await (await fetch(`${server.url}/api/verdict`)).json()).toEqual({ verdict: true })
      expect(await (await fetch(server.url)).text()).toContain('<p>Orders true 2</p>')
    } finally {
      server.stop()
    }
    expect(project.run(`grep -rl ${CHECKS_MARKER} .output || true`)).toBe('')
  })

  test('typedProps is refused with Rsbuild', () => {
    configure("builder: 'rsbuild', vueTypes: { typedProps: true }")
    project.write(
      'load.js',
      "import { loadNuxt } from 'nuxt/kit'\nawait (await loadNuxt({ dev: true })).close()",
    )
    expect(() => run('node load.js')).toThrow("typedProps needs Nuxt's Vite builder")
  })
})
