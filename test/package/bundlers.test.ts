import { readFileSync } from 'node:fs'
import { JSDOM, VirtualConsole } from 'jsdom'
import { blocksOf, recipeFor } from '../support/docs'
import { CHECKS_MARKER } from '../support/probe'
import { Project } from '../support/project'

let project
beforeAll(() => {
  project = new Project().unpack()
  for (const name of ['vue', '@rollup', '@vitejs']) project.link(name)
  project.run(`cp "${__dirname}/fixtures/app/main.js" .`)
  project.write('index.html', '<script type="module" src="./main.js"></script>')
})
afterAll(() => project.remove())

function build(command, mode, env = { NODE_ENV: mode }) {
  project.run(`rm -rf dist && ${command}`.replace('MODE', mode), env)
  const code = readFileSync(project.path(project.run(`find dist -name '*.js'`).trim()), 'utf8')
  const printed = []
  const virtualConsole = new VirtualConsole()
  for (const event of ['warn', 'error', 'jsdomError'])
    virtualConsole.on(event, (text) => printed.push(String(text)))
  const { window } = new JSDOM('<div id="app"></div>', {
    runScripts: 'outside-only',
    virtualConsole,
  })
  window.eval(code)
  return {
    html: window.document.querySelector('#app').innerHTML,
    printed: printed.join('\n'),
    hasChecks: code.includes(CHECKS_MARKER),
  }
}

const html = '<p>Orders true 2</p>'

describe.each([
  ['vite.config.mjs', 'vite build --mode MODE'],
  ['webpack.config.mjs, and the same for Rspack', 'webpack --mode MODE'],
  ['rollup.config.mjs', 'rollup --config'],
  ['rollup.config.mjs, with an alias', 'rollup --config'],
])('%s', (title, command) => {
  const [file] = title.split(',')
  const recipe = recipeFor(title)

  test('the development build warns on a bad prop', () => {
    project.write(file, recipe)
    expect(build(command, 'development')).toEqual({
      html,
      printed: expect.stringContaining('[VueTypes warn]: arrayOf - [1].id'),
      hasChecks: true,
    })
  })

  test('the production build renders the same, and holds no checking code', () => {
    project.write(file, recipe)
    expect(build(command, 'production')).toEqual({ html, printed: '', hasChecks: false })
  })

  test('with the shim off, it prints nothing either', () => {
    const off = recipe.replace('vueTypes()', 'vueTypes({ shim: false })')
    project.write(file, off.replace("mode === 'production'", 'false'))
    expect(build(command, 'production')).toEqual({ html, printed: '', hasChecks: true })
  })
})

test("the README's alias follows webpack's mode, which sets no NODE_ENV for the config", () => {
  const recipe = blocksOf('README.md', 'js').find((code) => code.startsWith('// webpack.config'))
  project.write('webpack.config.mjs', recipe)
  const command = 'webpack ./main.js --mode MODE'
  expect(build(command, 'development', {})).toMatchObject({ html, hasChecks: true })
  expect(build(command, 'production', {})).toEqual({ html, printed: '', hasChecks: false })
})

test('a Vite build in a mode of its own gets the shim, unless its .env file asks for development', () => {
  project.write('vite.config.mjs', recipeFor('vite.config.mjs'))
  const command = 'vite build --mode MODE'
  expect(build(command, 'staging', {})).toEqual({ html, printed: '', hasChecks: false })
  project.write('.env.debug', 'NODE_ENV=development')
  expect(build(command, 'debug', {})).toMatchObject({ html, hasChecks: true })
})

test.each([
  ['lazy', 'postponed'],
  ['schema', 'Standard Schema'],
  ['tuple', 'tuple'],
  ['bigint', 'BigInt'],
  ['setOf', 'setOf'],
  ['mapOf', 'mapOf'],
])('%s costs nothing to an app that imports other names', (name, trace) => {
  const bundle = (names) => {
    project.write('names.js', `export { ${names} } from 'vue-types'`)
    return project.run('esbuild names.js --bundle --minify --format=esm')
  }
  expect(bundle(name)).toContain(trace)
  expect(bundle('arrayOf, custom, objectOf, oneOf, oneOfType, shape, string')).not.toContain(trace)
})
