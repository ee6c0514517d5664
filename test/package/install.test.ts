import { blocksOf, root } from '../support/docs'
import { testInMatrix } from '../support/matrix'
import { Project, TARBALL } from '../support/project'

const [fromTarball] = blocksOf('README.md', 'sh')[0].match(/^npm install .*/m)
const [fromGit] = blocksOf('docs/install.md', 'sh')
const [overrides] = blocksOf('docs/install.md', 'json')

const projects = []
const create = (manifest) => projects[projects.push(new Project(manifest)) - 1]
afterAll(() => projects.forEach((project) => project.remove()))

function evaluate(project, expression) {
  project.write('probe.cjs', `(async () => console.log(JSON.stringify(${expression})))()`)
  return JSON.parse(project.run('node probe.cjs'))
}

describe('from a tarball', () => {
  const project = create()
  beforeAll(() => project.addTarball().run(fromTarball))

  test('it brings no other package along', () => {
    expect(project.run('ls node_modules')).toBe('vue-types\n')
  })

  describe.each(['require', 'await import'])('%s', (load) => {
    test.each([
      ['vue-types', false],
      ['vue-types/dist', false],
      ['vue-types/shim', true],
      ['vue-types/dist/shim.js', true],
      ['vue-types/dist/shim.m.js', true],
      ['vue-types/dist/shim.modern.js', true],
    ])('of %s gives the named exports and the class', (name, verdict) => {
      const probe = `((t) => [t.default.string.default, t.default.utils.validate(1, t.string())])(${load}('${name}'))`
      expect(evaluate(project, probe)).toEqual(['', verdict])
    })
  })

  test.each(['require', 'await import'])('%s of vue-types/describe reads either format', (load) => {
    const props = `{ a: require('vue-types').integer(), b: (await import('vue-types')).oneOf([1]) }`
    const probe = `(${load}('vue-types/describe')).describeProps({ props: ${props} })`
    expect(evaluate(project, probe).map(({ type }) => type)).toEqual(['integer', '1'])
  })

  test('the CommonJS builds are marked as ES modules', () => {
    expect(
      evaluate(project, `[require('vue-types').__esModule, require('vue-types/shim').__esModule]`),
    ).toEqual([true, true])
  })

  test('the paths in existing configurations are real files', () => {
    for (const path of [
      'vue-types/es/shim.js',
      'vue-types/dist/shim.js',
      'vue-types/package.json',
    ]) {
      expect(evaluate(project, `require.resolve('${path}')`)).toMatch(
        new RegExp(`node_modules/${path}$`),
      )
    }
    expect(
      evaluate(project, `(await import('vue-types/es/shim.js')).validateType(String, 1)`),
    ).toBe(true)
  })

  test.each(['shim.m.js', 'shim.modern.js'])(
    'dist/%s is there for tools that ignore exports',
    (file) => {
      expect(
        evaluate(
          project,
          `require('./node_modules/vue-types/dist/${file}').default === require('vue-types/shim').default`,
        ),
      ).toBe(true)
    },
  )

  test('publint and arethetypeswrong pass', () => {
    expect(project.run(`publint run --strict ${TARBALL}`)).toContain('All good')
    expect(project.run(`attw ${TARBALL}`)).toContain('No problems found')
  })
})

test('it installs beside a prerelease of Vue', () => {
  const project = create().install('vue@3.6.0-rc.9')
  expect(evaluate(project, `require('vue').version`)).toBe('3.6.0-rc.9')
})

testInMatrix('from a git URL, it builds itself', () => {
  const origin = create()
  origin.run(
    `git -C "${root}" ls-files -z --cached --others --exclude-standard | tar -C "${root}" --null --ignore-failed-read -cT - | tar -x`,
  )
  origin.run(
    'git init -q && git add . && git -c user.name=test -c user.email=test@example.com commit -qm copy',
  )
  const project = create()
  project.run(fromGit.replace('<repository URL>', `file://${origin.folder}`))
  expect(evaluate(project, `require('vue-types/shim').tuple([]).def([]).default()`)).toEqual([])
})

test('through overrides, it takes the place of the published package under a library', () => {
  const library = create({
    name: 'ui-kit',
    version: '1.0.0',
    dependencies: { 'vue-types': '^3.0.0' },
  })
  library.write('index.js', `module.exports = require('vue-types')`)
  const manifest = JSON.parse(overrides.replace('vue-types-<version>.tgz', TARBALL))
  manifest.dependencies['ui-kit'] = `file:${library.path(library.run('npm pack --silent').trim())}`
  const project = create(manifest).addTarball()
  project.run('npm install')
  expect(
    evaluate(
      project,
      `[require('ui-kit') === require('vue-types'), typeof require('ui-kit').tuple]`,
    ),
  ).toEqual([true, 'function'])
})
