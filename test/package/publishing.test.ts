// The manual's way to publish a library that is built on the class, from its sources to a user's bundle.
import { readFileSync } from 'node:fs'
import { blocksOf, root } from '../support/docs'
import { Project } from '../support/project'

const [source] = blocksOf('docs/library-with-validators.md', 'ts')
const [config] = blocksOf('docs/library-with-validators.md', 'js')
const [manifest] = blocksOf('docs/library-with-validators.md', 'json')
const search = blocksOf('docs/install.md', 'sh').find((code) => code.startsWith('grep'))

let kit, app
beforeAll(() => {
  const scoped = new Project().unpack()
  app = new Project({ type: 'module' })
  scoped.run(
    `cd node_modules/vue-types && npm pkg set name=@acme/vue-types version=8.99.0 && npm pkg delete scripts && npm pack --silent --pack-destination "${app.folder}"`,
  )
  scoped.remove()
  // npm installs a file under the name that the manifest gives it, as it does an alias.
  const dependencies = { 'vue-types': `file:${app.path('acme-vue-types-8.99.0.tgz')}` }
  const entry = { name: 'kit', version: '1.0.0', type: 'module', main: 'dist/index.js' }
  kit = new Project({ ...JSON.parse(manifest), ...entry, files: ['dist'], dependencies }).unpack()
  kit.write('vite.config.js', config)
  kit.write('src/bar.ts', source)
  kit.write(
    'src/unused.ts',
    "import { Types } from './bar'\nexport const unusedProps: object = { a: Types.oneOf(['never-used']) }",
  )
  kit.write('src/index.ts', "export * from './bar'\nexport * from './unused'")
  kit.run(`vite build && npm pack --silent --pack-destination "${app.folder}"`)
  app.write('package.json', JSON.stringify({ type: 'module', dependencies }))
  app.run('npm install --offline ./kit-1.0.0.tgz')
})
afterAll(() => [kit, app].forEach((project) => project.remove()))

test('the library emits isolated declarations', () => {
  const options = '--strict --declaration --isolatedDeclarations --emitDeclarationOnly'
  const tsc = `node "${root}/node_modules/typescript/lib/tsc.js"`
  expect(kit.run(`${tsc} ${options} --module preserve --outDir types src/index.ts`)).toBe('')
  expect(readFileSync(kit.path('types/bar.d.ts'), 'utf8')).toContain('barProps')
})

test.each([
  ['', 'true', ''],
  ['{ shim: false }', 'false', 'dist/main.js\n'],
])('an app with vueTypes(%s) drops the unused props', (options, verdict, filesWithChecks) => {
  app.write('main.js', "import { barProps } from 'kit'\nconsole.log(barProps.done.validator(200))")
  app.write(
    'vite.config.js',
    `import vueTypes from 'vue-types/vite'
    export default { plugins: [vueTypes(${options})], build: { rollupOptions: { input: 'main.js', output: { entryFileNames: 'main.js' } } } }`,
  )
  app.run('vite build')
  expect(app.run('node dist/main.js')).toBe(`${verdict}\n`)
  expect(app.run(`${search.trim()} || true`)).toBe(filesWithChecks)
  expect(readFileSync(app.path('dist/main.js'), 'utf8')).not.toContain('never-used')
})
