import { root } from '../support/docs'
import { Project } from '../support/project'

const emit = { declaration: true, outDir: 'out' }

describe.each([
  [
    'vue-types 7.0',
    'typescript',
    (project) => project.link('vue-types', 'vue-types-7'),
    { noEmit: true },
  ],
  ['this package', 'typescript', (project) => project.unpack(), emit],
  ['this package', 'typescript5', (project) => project.unpack(), emit],
])('against %s, with %s', (_name, compiler, install, output) => {
  let project
  beforeAll(() => {
    project = install(new Project()).link('vue')
    project.run(`cp "${__dirname}/fixtures/wrappers/wrappers.ts" .`)
  })
  afterAll(() => project.remove())

  test.each([true, false])('the wrappers of libraries compile with strict: %s', (strict) => {
    const modules = { module: 'esnext', moduleResolution: 'bundler', types: [] }
    const compilerOptions = { ...modules, ...output, strict, target: 'es2022', skipLibCheck: true }
    project.write('tsconfig.json', JSON.stringify({ compilerOptions, files: ['wrappers.ts'] }))
    expect(project.run(`node "${root}/node_modules/${compiler}/lib/tsc.js"`)).toBe('')
  })
})
