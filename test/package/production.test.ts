// A production bundle of the full build has its results, but none of the code that words warnings.
import { readFileSync } from 'node:fs'
import { Project } from '../support/project'

const WORDING = [
  'VueTypes warn',
  'should be',
  'pass its check',
  'is not a type',
  'takes no argument',
  'too deep',
  'async check',
  'more like it',
  'warnHandler',
]

const BUNDLERS = {
  esbuild: 'esbuild main.js --bundle --minify --outfile=out/main.js',
  vite: 'vite build',
  webpack: 'webpack --mode production --entry ./main.js --output-path out',
}

let project
beforeAll(() => {
  project = new Project().unpack()
  project.write(
    'vite.config.mjs',
    "export default { build: { outDir: 'out', rollupOptions: { input: 'main.js', output: { entryFileNames: 'main.js' } } } }",
  )
})
afterAll(() => project.remove())

function bundle(command, source) {
  project.write('main.js', source)
  project.run(command)
  return [readFileSync(project.path('out/main.js'), 'utf8'), project.run('node out/main.js')]
}

test.each(Object.entries(BUNDLERS))('%s drops all wording, and the results stay', (_, command) => {
  const [code, output] = bundle(
    command,
    `import T, { groupWarnings } from 'vue-types'
    groupWarnings({})
    const ids = T.arrayOf(T.integer)
    console.log(ids.validator([1]), ids.validator(['a']), T.utils.validate(['a'], ids), 'default' in ids.def(['a']))`,
  )
  expect(WORDING.filter((text) => code.includes(text))).toEqual([])
  expect(output).toBe('true false false false\n')
})

test('validateType keeps its messages', () => {
  const source =
    "import { validateType } from 'vue-types'\nconsole.log(validateType(String, 1, true))"
  expect(bundle(BUNDLERS.esbuild, source)[1]).toContain('should be of type "String"')
})

test('a development bundle has all of that wording', () => {
  const command = `${BUNDLERS.esbuild} --define:process.env.NODE_ENV=1`
  const [code] = bundle(
    command,
    "import T, { groupWarnings } from 'vue-types'\nconsole.log(T.string.default, groupWarnings)",
  )
  expect(WORDING.filter((text) => !code.includes(text))).toEqual([])
})
