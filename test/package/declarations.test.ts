import { readFileSync } from 'node:fs'
import { blocksOf, root } from '../support/docs'
import { Project } from '../support/project'

const library = readFileSync(`${__dirname}/fixtures/library/library.ts`, 'utf8')

// All declarations are checked, except for TypeScript's own.
const BASE_OPTIONS = { strict: true, target: 'es2022', types: [], skipDefaultLibCheck: true }

const configure = (project, options, include) =>
  project.write(
    'tsconfig.json',
    JSON.stringify({
      compilerOptions: { ...BASE_OPTIONS, ...options },
      include,
    }),
  )

const bundler = { module: 'esnext', moduleResolution: 'bundler' }

describe('with Vue 3.5', () => testDeclarations('3.5', 'vue'))
describe('with Vue 2.7', () => testDeclarations('2.7', 'vue2'))

function testDeclarations(version, vue) {
  let project
  beforeAll(() => {
    project = new Project().unpack().link('vue', vue)
    for (const extension of ['mts', 'cts']) project.write(`src/library.${extension}`, library)
    project.write('src/story.mts', blocksOf('docs/describe.md', 'js')[0])
    const pages = ['docs/typescript.md', 'docs/migration.md']
    const examples = pages.flatMap((page) => blocksOf(page, 'ts'))
    examples.forEach((code, index) => project.write(`src/example${index}.mts`, code))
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
  test("the guide to an API's data keeps its types in JavaScript", () => {
    const uses = `
      /** @type {import('vue-types').InferType<typeof ArticleList.props.page>} */
      const page = { items: [{ id: 1, title: 'Hello' }] }
      /** @type {number} */
      export const id = page.items[0].id
      // @ts-expect-error -- a title is a string
      page.items[0].title = 1`
    project.write('guide.mjs', blocksOf('docs/api-data.md', 'js')[0] + uses)
    configure(project, { ...bundler, noEmit: true, checkJs: true }, ['guide.mjs'])
    expect(project.run(`node "${root}/node_modules/typescript/lib/tsc.js" || true`)).toBe('')
  })

  test('single-file components pass vue-tsc, with errors where they are expected', () => {
    project.run(`cp -r "${__dirname}/fixtures/sfc" .`)
    configure(project, { ...bundler, noEmit: true, jsx: 'preserve' }, ['sfc/*.vue'])
    expect(project.run('vue-tsc')).toBe('')
  })
}

test('the declarations of ant-design-vue 2 find every type that they import from the package', () => {
  const project = new Project().unpack().link('vue')
  project.run('npm pack --silent ant-design-vue@2.2.8 && tar -xzf ant-design-vue-*.tgz')
  const files = project.run('grep -rl vue-types/dist/types package/es --include=*.d.ts')
  expect(files).toContain('Tree.d.ts')
  configure(project, { ...bundler, noEmit: true }, files.trim().split('\n'))
  // Its other dependencies are not installed, so only the errors about this package count.
  const errors = project.run(`node "${root}/node_modules/typescript/lib/tsc.js" || true`)
  expect(
    errors.split('\n').filter((line) => /node_modules.vue-types|'vue-types/.test(line)),
  ).toEqual([])
  project.remove()
})
