import { readFileSync } from 'node:fs'
import { JSDOM, VirtualConsole } from 'jsdom'
import { blocksOf } from '../support/docs'
import { Project } from '../support/project'

let project
beforeAll(() => {
  project = new Project().install()
  for (const name of ['vue', '@rollup']) project.link(name)
  project.run(`cp "${__dirname}/fixtures/app/main.js" .`)
  project.write('index.html', '<script type="module" src="./main.js"></script>')
})
afterAll(() => project.remove())

function build(command, mode) {
  project.run(`rm -rf dist && ${command}`.replace('MODE', mode), { NODE_ENV: mode })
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
    hasChecks: code.includes('should be') && code.includes('required field'),
  }
}

describe.each([
  ['webpack.config.mjs', 'webpack --mode MODE'],
  ['rollup.config.mjs', 'rollup --config'],
  ['vite.config.mjs', 'vite build --mode MODE'],
])('%s', (file, command) => {
  const recipe = blocksOf('docs/install.md', 'js').find((code) => code.startsWith(`// ${file}`))
  const html = '<p>Orders true 2</p>'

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

  test('without the alias, it prints nothing either', () => {
    project.write(file, recipe.replace("mode === 'production'", 'false'))
    expect(build(command, 'production')).toEqual({ html, printed: '', hasChecks: true })
  })
})

test.each([
  ['lazy', 'too deep'],
  ['schema', 'Standard Schema'],
  ['tuple', 'tuple'],
  ['bigint', 'BigInt'],
])('%s costs nothing to an app that imports other names', (name, trace) => {
  const bundle = (names) => {
    project.write('names.js', `export { ${names} } from 'vue-types'`)
    return project.run('esbuild names.js --bundle --minify --format=esm')
  }
  expect(bundle(name)).toContain(trace)
  expect(bundle('arrayOf, custom, objectOf, oneOf, oneOfType, shape, string')).not.toContain(trace)
})
