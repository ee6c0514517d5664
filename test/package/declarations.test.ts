import { readFileSync } from 'node:fs'
import { blocksOf, root } from '../support/docs'
import { Project } from '../support/project'

const library = readFileSync(`${__dirname}/fixtures/library/library.ts`, 'utf8')

const configure = (project, options, include) =>
  project.write(
    'tsconfig.json',
    JSON.stringify({
      compilerOptions: { strict: true, target: 'es2022', types: [], ...options },
      include,
    }),
  )

const bundler = { module: 'esnext', moduleResolution: 'bundler' }

describe.each([
  ['3.5', 'vue'],
  ['2.7', 'vue2'],
])('with Vue %s', (version, vue) => {
  let project
  beforeAll(() => {
    project = new Project().install().link('vue', vue)
    for (const extension of ['mts', 'cts']) project.write(`src/library.${extension}`, library)
    project.write('src/story.mts', blocksOf('docs/describe.md', 'js')[0])
    blocksOf('docs/typescript.md', 'ts').forEach((code, index) =>
      project.write(`src/example${index}.mts`, code),
    )
  })
  afterAll(() => project.remove())

  describe.each(['typescript', 'typescript5'])('%s', (compiler) => {
    test.each([
      ['bundler', bundler, 'src/*.mts'],
      ['nodenext', { module: 'nodenext' }, 'src/*'],
    ])('a library emits declarations under %s, without skipLibCheck', (_name, options, files) => {
      configure(project, { ...options, declaration: true, rootDir: 'src', outDir: 'out' }, [files])
      expect(project.run(`rm -rf out && node "${root}/node_modules/${compiler}/lib/tsc.js"`)).toBe(
        '',
      )
      const paths = project.run(`cat out/*.d.?ts`).match(/["'][^"']*vue-types[^"']*["']/g)
      expect(
        paths.filter((path) => !/^.vue-types(\/dist\/types|\/shim|\/describe)?.$/.test(path)),
      ).toEqual([])
    })
  })

  if (version !== '3.5') return
  test('single-file components pass vue-tsc, with errors where they are expected', () => {
    project.run(`cp -r "${__dirname}/fixtures/sfc" .`)
    configure(project, { ...bundler, noEmit: true, jsx: 'preserve' }, ['sfc/*.vue'])
    expect(project.run('vue-tsc')).toBe('')
  })
})
