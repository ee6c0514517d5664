// An installed type may promise more than its objects hold. Nobody can mend a warning of that.
import { readFileSync } from 'node:fs'
import { component, TypedProject } from '../../support/typed-project'

const FIXTURE = `${__dirname}/../fixtures/real/`
const source = readFileSync(`${FIXTURE}objects.ts`, 'utf8')
const NAMES = [...source.split('MAKERS = {')[1].matchAll(/^ {2}(\w+)[:,]/gm)].map(
  ([, name]) => name,
)

/** Plain data that is at odds with its package's type. Nothing tells it from an app's own mistake. */
const UNFIT = ['tanStackFormState', 'chartMeta', 'echartOption']

let project, results
beforeAll(() => {
  project = new TypedProject()
  project.run(`cp -r "${FIXTURE}" src && npm install --legacy-peer-deps --prefix src`)
  // The packages and the server have to share one Vue.
  project.run('rm -r src/node_modules/vue')
  project.link('jsdom')
  for (const name of NAMES) {
    project.write(
      `src/${name}.vue`,
      component(`import type { Made } from './objects'\ndefineProps<{ value: Made['${name}'] }>()`),
    )
  }
  results = project.evaluate(
    `
    const { createSSRApp } = await import('vue')
    const { renderToString } = await import('vue/server-renderer')
    const { MAKERS, install } = await vite.ssrLoadModule('/src/objects.ts')
    const { window } = new (await import('jsdom')).JSDOM('', { pretendToBeVisual: true })
    const made = {}
    const app = createSSRApp({
      setup() {
        for (const name in MAKERS) made[name] = MAKERS[name]()
        return () => null
      },
    })
    await install(app)
    for (const key of ['window', 'document', 'navigator', 'Node', 'requestAnimationFrame']) globalThis[key] ??= window[key]
    await renderToString(app)

    const results = {}
    for (const name in made) {
      const warningsWith = (value) => warningsOf('/src/' + name + '.vue', { value })
      results[name] = { real: await warningsWith(await made[name]), number: await warningsWith(1), plain: await warningsWith({}) }
    }
    return results`,
    // Some of the packages leave timers running.
    { exits: true },
  )
})
afterAll(() => project.remove())

test('each object that a package makes passes, and a number in its place does not', () => {
  expect(NAMES.filter((name) => results[name].real.length)).toEqual(UNFIT)
  expect(NAMES.filter((name) => !results[name].number.length)).toEqual([])
})

test("a package's type for plain data is still checked", () => {
  expect(results.chartData.plain).toEqual([expect.stringContaining('"datasets" is missing')])
})

test("a plain object in a store's place is refused", () => {
  expect(results.optionsStore.plain).toEqual([expect.stringContaining('"$id" is missing')])
})
