// Each scenario runs under Vitest with and without the option. Only a bad value tells the two apart.
import { NODE_22, testInMatrix } from '../../support/matrix'
import { installTools, vitest, vitestFolder } from '../../support/tools'
import { component, TypedProject } from '../../support/typed-project'

const HEAD = `import { expect, test, vi } from 'vitest'
import { defineComponent, type PropType } from 'vue'
import { isChecked, render, rows, shown, type Row } from './parts'
`
const STUB = `const { defineComponent } = await import('vue')
  return { default: defineComponent({ props: { rows: Array as PropType<Row[]> }, render: () => null }) }`
const MEGABYTE = 'a'.repeat(2 ** 20)

// The code of a test file, which declares the component `Subject`. It may declare `seen` too.
const SCENARIOS = {
  'a factory of vi.mock': `import Subject from './Card.vue'\nvi.mock('./Card.vue', async () => { ${STUB} })`,
  'a factory of vi.hoisted': `const { default: Subject } = await vi.hoisted(async () => { ${STUB} })`,
  'a cycle of imports': "import { Made as Subject } from './cycle-a'",
  'a mock of vue-types': "import Subject from './Card.vue'\nvi.mock('vue-types', () => ({}))",
  'fake timers': `import Subject from './Card.vue'
    vi.useFakeTimers()
    const seen = [await shown(Subject, { rows: Array(1000).fill({ id: 1 }) }), vi.getTimerCount()]`,
  'a type from a package that cannot load': `import type { Found } from 'engine'
    const props = { rows, found: Object as PropType<Found<Row>> }
    const Subject = defineComponent({ props, render })`,
  'a megabyte in one word': `const seen = 'data:${MEGABYTE}'.length, ${MEGABYTE} = 1
    const Subject = defineComponent({ props: { rows }, render })`,
  'a megabyte of what we look for': `const seen = \`${'props lang vi . defineComponent '.repeat(2 ** 14)}props${' '.repeat(2 ** 19)}\`.length
    const Subject = defineComponent({ props: { rows }, render })`,
}

let project
beforeEach(() => {
  project = new TypedProject().link('vitest', 'vitest', vitestFolder())
  project.copy(`${__dirname}/../fixtures/unnoticed`)
  project.write('node_modules/engine/package.json', '{ "name": "engine" }')
  project.write('node_modules/engine/index.js', "throw new Error('loaded')")
  project.write('node_modules/engine/index.d.ts', 'export interface Found<T> { hit: T }')
  project.write(
    'src/Card.vue',
    component("import type { Row } from './parts'\ndefineProps<{ rows?: Row[] }>()"),
  )
})
afterEach(() => project.remove())

/** What each test has put into its `meta`, by its name. */
function runTests(filter, command = vitest()) {
  project.run(
    `${command} run ${filter} --reporter json --outputFile report.json || cat report.json`,
  )
  const { testResults } = JSON.parse(project.run('cat report.json'))
  expect(testResults.map(({ message }) => message).join('')).toBe('')
  const tests = testResults.flatMap(({ assertionResults }) => assertionResults)
  expect(tests.flatMap(({ failureMessages }) => failureMessages)).toEqual([])
  return Object.fromEntries(tests.map(({ title, meta }) => [title, meta]))
}

test('the tests see the same, and each component is checked', () => {
  Object.entries(SCENARIOS).forEach(([name, code], index) =>
    project.write(
      `src/same-${index}.test.ts`,
      `${HEAD}${code}
      test('${name}', async ({ task }) => {
        task.meta.seen = [await shown(Subject, { rows: [{ id: 1 }] }), typeof seen !== 'undefined' && seen]
        task.meta.isChecked = await isChecked(Subject)
      })`,
    ),
  )
  project.write(
    'src/same-options.test.ts',
    `${HEAD}import { SCENARIOS } from './options'
    for (const [name, run] of Object.entries(SCENARIOS)) test(name, async ({ task }) => {
      const [Subject, seen] = run()
      task.meta.seen = await seen
      task.meta.isChecked = await isChecked(Subject)
    })`,
  )
  const checked = runTests('same')
  project.configure('')
  const plain = Object.entries(runTests('same'))
  expect(plain.filter(([, { isChecked }]) => !isChecked).length).toBe(19)
  expect(checked).toEqual(
    Object.fromEntries(plain.map(([name, { seen }]) => [name, { seen, isChecked: true }])),
  )
})

test('an automatic mock of a component behaves as it does without the option', () => {
  project.write(
    'src/listed.ts',
    `import { defineComponent } from 'vue'
    import { render, type Row } from './parts'
    export default defineComponent((_: { rows: Row[] }) => render, { props: ['rows'] })`,
  )
  for (const [name, options] of Object.entries({ auto: '', spy: ', { spy: true }' })) {
    project.write(
      `src/mocked-${name}.test.ts`,
      `${HEAD}import Card from './Card.vue'
      import Listed from './listed'
      vi.mock('./Card.vue'${options})
      vi.mock('./listed'${options})
      test('${name}', async ({ task }) => {
        const props = { rows: [{ id: 1 }], constructor: 'a' }
        task.meta.seen = [await shown(Card, props), await shown(Listed, props)]
      })`,
    )
  }
  const checked = runTests('mocked')
  project.configure('')
  const plain = runTests('mocked')
  expect([Object.keys(checked).sort(), checked]).toEqual([['auto', 'spy'], plain])
})

const warnsOf = (file) => `${HEAD}import Subject from './${file}'
  test('warns', async ({ task }) => { task.meta.printed = (await shown(Subject, { rows: [{ id: '7' }] })).printed })`

function writeCachedTest() {
  project.write(
    'src/Cached.vue',
    component("import type { Id } from './id'\ndefineProps<{ rows: { id: Id }[] }>()"),
  )
  project.write('src/cached.test.ts', warnsOf('Cached.vue'))
}

function countsWithCache(setting, command) {
  project.configure(undefined, `test: { ${setting} }`)
  writeCachedTest()
  let written
  return ['number', 'number', 'number | string', 'number | string', 'number'].map((type) => {
    if (type !== written) project.write('src/id.ts', `export type Id = ${(written = type)}`)
    return runTests('cached', command).warns.printed.length
  })
}

test("with Vitest 4's cache on disk, each run checks the type as it is then", () => {
  expect(countsWithCache('experimental: { fsModuleCache: true }')).toEqual([2, 2, 0, 0, 2])
})

testInMatrix("with Vitest 5's cache on disk, each run checks the current type", () => {
  project.run('rm node_modules/vitest')
  project.link('vitest', 'vitest', installTools('vitest@5.1.2'))
  const counts = countsWithCache('', `"${NODE_22}" node_modules/vitest/vitest.mjs`)
  expect(counts).toEqual([2, 2, 0, 0, 2])
})

test('a test that is run again in watch mode checks the new type', () => {
  writeCachedTest()
  project.write('src/id.ts', 'export type Id = number')
  project.write(
    'watch.mjs',
    `import { writeFileSync } from 'node:fs'
    import { startVitest } from 'vitest/node'
    const reporters = [{ onTestCaseResult: (test) => console.log(test.meta().printed.length) }]
    const vitest = await startVitest('test', ['cached'], { watch: true, reporters })
    writeFileSync('src/id.ts', 'export type Id = number | string')
    await vitest.rerunFiles()
    process.exit()`,
  )
  expect(project.run('node watch.mjs').match(/^\d$/gm).slice(0, 2)).toEqual(['2', '0'])
})

test('one plugin in two projects names each file from its own root', () => {
  for (const name of ['a', 'b']) {
    project.run(
      `mkdir -p packages/${name}/src && cp src/parts.ts src/Card.vue packages/${name}/src && cp tsconfig.json packages/${name}`,
    )
    project.write(
      `packages/${name}/src/own.test.ts`,
      warnsOf('Card.vue').replace("'warns'", `'${name}'`),
    )
  }
  project.write(
    'vite.config.mjs',
    `import vue from '@vitejs/plugin-vue'
    import vueTypes from 'vue-types/vite'
    const shared = vueTypes({ typedProps: true })
    const projects = ['a', 'b'].map((name) => ({ root: 'packages/' + name, plugins: [vue(), shared], test: { name } }))
    export default { test: { projects } }`,
  )
  const printed = [expect.stringMatching(/"rows" of src\/Card.vue$/), expect.any(String)]
  expect(runTests('own')).toEqual({ a: { printed }, b: { printed } })
})
