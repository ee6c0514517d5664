// Finding TypeScript, the config and the types, and what is said if one is missing.
import { vitest } from '../../support/tools'
import { component, COMPILER_OPTIONS, TypedProject } from '../../support/typed-project'

const CARD = component("import type { Row } from './api'\ndefineProps<{ rows: Row[] }>()")
const CHECKED = [expect.stringContaining('[0].id: value "7"')]

let project
function create(options) {
  project = new TypedProject(options)
  project.write('src/api.ts', 'export interface Row { id: number }')
  project.write('src/Card.vue', CARD)
}
afterEach(() => project.remove())

const warningsOf = (...files) =>
  project.evaluate(`const warnings = []
    for (const file of ${JSON.stringify(files)}) warnings.push(await warningsOf(file, { rows: [{ id: '7' }] }))
    return warnings`)

describe('TypeScript', () => {
  test('TypeScript 5.4 is enough', () => {
    create({ typescript: 'typescript5' })
    expect(warningsOf('/src/Card.vue')).toEqual([CHECKED])
  })

  test('without it, the server stops and says so, but a build goes on', () => {
    create({ typescript: null })
    expect(() => warningsOf()).toThrow('typedProps needs TypeScript 5.4 or later in the project')
    project.write('index.html', '<script type="module" src="/src/Card.vue"></script>')
    expect(project.run('vite build')).toContain('built in')
  })

  test('TypeScript 7 needs @typescript/typescript6 beside it', () => {
    create({ typescript: null })
    const add = (name, folder) =>
      project.run(
        `npm install --prefix tools ${name} && ln -s ../tools/node_modules/${folder} node_modules`,
      )
    add('typescript@7.1.2', 'typescript')
    expect(() => warningsOf()).toThrow('install @typescript/typescript6 beside it')
    add('@typescript/typescript6@6.0.2', '@typescript')
    expect(warningsOf('/src/Card.vue')).toEqual([CHECKED])
  })
})

describe('with TypeScript 6', () => {
  beforeEach(() => create())

  test('the option is off by default', () => {
    project.configure('')
    expect(warningsOf('/src/Card.vue')).toEqual([[]])
  })

  test('a type may be aliased, ambient or installed, in a config that is only referred to', () => {
    const references = [{ path: './tsconfig.node.json' }, { path: './tsconfig.app.json' }]
    project.write('tsconfig.json', JSON.stringify({ files: [], references }))
    project.writeTsconfig({}, 'tsconfig.node.json', ['vite.config.*'])
    project.writeTsconfig({ paths: { '@/*': ['./src/*'] } }, 'tsconfig.app.json')
    project.write('src/globals.d.ts', 'interface Ambient { id: number }')
    project.write('node_modules/sdk/package.json', '{ "name": "sdk", "types": "index.d.ts" }')
    project.write('node_modules/sdk/index.d.ts', 'export interface Row { id: number }')
    project.write('src/Aliased.vue', CARD.replace('./api', '@/api'))
    project.write('src/Installed.vue', CARD.replace('./api', 'sdk'))
    project.write('src/Ambient.vue', component('defineProps<{ rows: Ambient[] }>()'))
    expect(warningsOf('/src/Aliased.vue', '/src/Installed.vue', '/src/Ambient.vue')).toEqual([
      CHECKED,
      CHECKED,
      CHECKED,
    ])
  })

  test('each component is read with the config that holds it', () => {
    const lax = { compilerOptions: { ...COMPILER_OPTIONS, strict: false } }
    project.write('old/tsconfig.json', JSON.stringify(lax))
    project.write('old/Card.vue', CARD.replace('./api', '../src/api'))
    const body = `const props = { rows: [{ id: null }] }
      return [await warningsOf('/src/Card.vue', props), await warningsOf('/old/Card.vue', props)]`
    expect(project.evaluate(body)).toEqual([[expect.stringContaining('value "null"')], []])
  })

  test('tsconfig names the config, and exclude leaves components out', () => {
    project.run('rm tsconfig.json')
    project.writeTsconfig({}, 'config/app.json', ['../src'])
    const names = ['Card', 'old/Card', 'Card.story', 'Draft']
    for (const name of names) project.write(`src/${name}.vue`, CARD.replace('./api', 'api'))
    project.write('src/globals.d.ts', "declare module 'api' { interface Row { id: number } }")
    project.configure(
      "{ typedProps: { tsconfig: 'config/app.json', exclude: ['src/old', '**/*.story.vue', /Draft/] } }",
    )
    expect(warningsOf(...names.map((name) => `/src/${name}.vue`))).toEqual([CHECKED, [], [], []])
  })

  test('without a config, the server stops and says so', () => {
    project.run('rm tsconfig.json')
    expect(() => warningsOf()).toThrow('typedProps found no tsconfig.json in or above')
    project.configure("{ typedProps: { tsconfig: 'other.json' } }")
    expect(() => warningsOf()).toThrow(/typedProps cannot find its tsconfig: .*other\.json/)
  })

  test('errors in the project leave only their own types unchecked', () => {
    project.writeTsconfig({ noSuchOption: true })
    project.write('src/broken.ts', 'export const a: number = "a"; export interface {')
    project.write(
      'src/api.ts',
      "import type { Gone } from './gone'\nexport interface Row { id: number; gone?: Gone; odd?: Unknown }",
    )
    const body = `return [await warningsOf('/src/Card.vue', { rows: [{ id: 1, gone: 1, odd: 1 }] }),
      await warningsOf('/src/Card.vue', { rows: [{ id: '7' }] })]`
    expect([project.evaluate(body), project.printed]).toEqual([[[], CHECKED], ''])
  })

  test('a build is the same, byte for byte', () => {
    project.write('index.html', '<script type="module" src="/src/main.ts"></script>')
    project.write(
      'src/main.ts',
      "import Card from './Card.vue'\nimport { integer } from 'vue-types'\nconsole.log(Card, integer())",
    )
    const builds = [
      'vite build --sourcemap --outDir out/client',
      'vite build --ssr src/main.ts --outDir out/server',
      'NODE_ENV=development vite build --mode development --outDir out/development',
    ]
    const sums = () =>
      project.run(
        `rm -rf out && (${builds.join(' && ')}) >/dev/null && find out -type f | sort | xargs sha1sum`,
      )
    const withOption = sums()
    project.configure('')
    expect(withOption).toBe(sums())
    expect(withOption).toMatch(/out\/client\/.*\.js\n.*out\/development.*out\/server/s)
  })

  test('Vitest checks the props, in Node and in jsdom', () => {
    project.link('jsdom')
    project.write(
      'src/card.test.ts',
      `import { createApp, createSSRApp } from 'vue'
      import { renderToString } from 'vue/server-renderer'
      import { config } from 'vue-types'
      import Card from './Card.vue'
      test('a bad row', async () => {
        const seen = []
        config.onWarn = (message) => seen.push(message)
        const props = { rows: [{ id: '7' }] }
        if (typeof document === 'undefined') await renderToString(createSSRApp(Card, props))
        else createApp(Card, props).mount(document.body)
        expect(seen).toEqual([expect.stringContaining('Row[] - [0].id')])
      })`,
    )
    for (const environment of ['node', 'jsdom']) {
      const output = project.run(
        `${vitest()} run src --globals --environment ${environment} 2>&1`,
        { NO_COLOR: '1' },
      )
      expect(output).toContain('1 passed')
      expect(output).not.toContain('close timed out')
    }
  })

  test.each(['rollup', 'webpack'])('vue-types/%s refuses the option', (name) => {
    expect(() =>
      project.run(
        `node -e "require('vue-types/${name}')({ typedProps: true })" --input-type=commonjs`,
      ),
    ).toThrow('typedProps works only in vue-types/vite and vue-types/nuxt')
  })

  test.each(["'yes'", '{ include: [] }', '{ exclude: [1] }'])(
    'typedProps: %s is refused',
    (given) => {
      project.configure(`{ typedProps: ${given} }`)
      expect(() => warningsOf()).toThrow('typedProps: true or typedProps: { tsconfig, exclude }')
    },
  )
})
