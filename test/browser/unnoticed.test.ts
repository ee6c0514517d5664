// The same edits go to an app with the option and to one without it.
import { setTimeout } from 'node:timers/promises'
import fc from 'fast-check'
import { launchChromium } from '../support/browser'
import { EditedApp, foundWith, rowWith } from '../support/edited-app'
import { untilConnected } from '../support/server-events'

const seed = Number(process.env.SEED ?? 28)
const OF_ROW = ['Above', 'Dialog', 'Jsx', 'Setup', 'plain']
const ALL = [...OF_ROW, 'Installed'].sort()

let browser
beforeAll(async () => (browser = await launchChromium()))
afterAll(() => browser?.close())

const setRow = (app, type) => app.save('src/row.ts', rowWith(type))
const editTemplate = (app, name) => app.edit(`src/${name}.vue`, ' text', ' text!')

/**
 * Edits a template and waits for the new text. If another file changes before that, Vue's plugin
 * reloads the component instead of only rendering it again, with or without the option.
 */
async function editTemplateAndWait(app, name) {
  const before = await app.page.textContent('#app')
  editTemplate(app, name)
  await app.page.waitForFunction(
    (text) => document.querySelector('#app').textContent !== text,
    before,
  )
}

async function reload(app) {
  app.messages.length = 0
  await app.page.reload()
  await untilConnected(app)
}

// One session of edits: what is done, and the components that warn afterwards.
const STEPS = [
  ['nothing is edited', () => {}, ALL],
  ['a template above its script is edited', (app) => editTemplateAndWait(app, 'Above'), ALL],
  ['JSX is edited', (app) => app.edit('src/Jsx.tsx', ' text', ' text!'), ALL],
  ['a type is widened', (app) => setRow(app, 'number | string'), ['Installed']],
  ['it is narrowed', (app) => setRow(app, 'number'), ALL],
  [
    'a type and templates change together',
    async (app) => {
      await editTemplateAndWait(app, 'Setup')
      setRow(app, 'string')
      await app.untilNoticed()
      await editTemplateAndWait(app, 'Above')
    },
    ['Installed'],
  ],
  [
    "a type's file is deleted and written again, after an edit to a template",
    async (app) => {
      await editTemplateAndWait(app, 'Setup')
      await app.settle()
      app.delete('src/row.ts')
      await app.untilNoticed()
      // The file appears in one step. A watcher may report a plain write as "add" and then "change",
      // and Vue's plugin reloads the components once more for that, with or without the option.
      app.write('row.tmp', rowWith('boolean'))
      app.expectEvent('src/row.ts')
      app.run('mv row.tmp src/row.ts')
    },
    ALL,
  ],
  [
    'a type is widened while a component is not shown',
    async (app) => {
      await app.renderAgain(false)
      await app.settle()
      app.printed.length = 0
      setRow(app, 'string | boolean')
    },
    ['Installed'],
  ],
  [
    'an installed type is widened, and the page is loaded again',
    async (app) => {
      app.write('node_modules/engine/index.d.ts', foundWith('number | string'))
      await reload(app)
    },
    [],
  ],
  ['a script is edited', (app) => app.edit('src/Above.vue', 'export', '\n\nexport'), []],
  ['a type is narrowed once more', (app) => setRow(app, 'number'), OF_ROW],
]

async function withApp(app, use) {
  try {
    await use(await app.open(browser))
  } finally {
    await app.close()
    app.remove()
  }
}

test('each edit of a session has the same effect with and without the option', () =>
  withApp(new EditedApp(), (checked) =>
    withApp(new EditedApp(''), async (plain) => {
      const apps = [checked, plain]
      for (const [name, step, expected] of STEPS) {
        for (const { printed } of apps) printed.length = 0
        await Promise.all(apps.map(async (app) => (await step(app), app.settle())))
        await plain.renderAgain()
        expect([name, await checked.verdicts()]).toEqual([name, expected])
        // Nor has an old type warned on the way.
        expect([name, checked.warned()]).toEqual([name, expected])
        expect([name, await checked.state()]).toEqual([name, await plain.state()])
      }
    }),
  ))

test('under bundledDev, an edit to a type takes effect too', () =>
  withApp(new EditedApp(undefined, 'experimental: { bundledDev: true }'), async (app) => {
    const verdicts = [await app.verdicts()]
    for (const type of ['number | string', 'number']) {
      setRow(app, type)
      await app.settle()
      verdicts.push(await app.verdicts())
    }
    setRow(app, 'string')
    await app.settle()
    app.printed.length = 0
    await reload(app)
    await app.settle()
    await app.verdicts()
    expect([...verdicts, app.warned()]).toEqual([ALL, ['Installed'], ALL, ['Installed']])
  }))

test("after random edits, the page's warnings are those of a fresh server", () => {
  const type = fc.constantFrom('number', 'string', 'boolean | string', 'boolean')
  const name = fc.constantFrom('Setup', 'Above', 'Dialog')
  const edit = fc.oneof(
    type.map((text) => (app) => setRow(app, text)),
    type.map((text) => async (app) => {
      // Earlier hot updates have to end first. A component that reloads while its type is missing
      // has no check, and a prop gets its first check only when the page is reloaded.
      await app.settle()
      app.delete('src/row.ts')
      await app.untilNoticed()
      setRow(app, text)
    }),
    name.map((one) => (app) => editTemplate(app, one)),
    name.map((one) => (app) => app.edit(`src/${one}.vue`, '</script>', '\n;void 0</script>')),
    // The component's own script now decides whether a string fits.
    fc.constantFrom('Row', '{ id: string }', '{ id: number }').map((text) => (app) => {
      app.expectEvent('src/Setup.vue')
      app.run(`sed -i 's/row: .* }>/row: ${text} }>/' src/Setup.vue`)
    }),
    fc.constant((app) => app.renderAgain(false)),
  )
  // The pauses only vary how the edits overlap. The result must be the same with any of them.
  const pause = fc.constantFrom(0, 0, 20, 300)
  const rounds = fc.sample(fc.array(fc.tuple(edit, pause), { minLength: 8 }), { numRuns: 4, seed })

  return withApp(new EditedApp(), async (app) => {
    for (const round of rounds) {
      for (const [apply, ms] of round) await Promise.resolve(apply(app)).then(() => setTimeout(ms))
      await app.settle()
      const verdicts = await app.verdicts()
      await app.close()
      app.run('rm -rf node_modules/.vite/vue-types')
      await app.open(browser)
      expect(verdicts).toEqual(await app.verdicts())
    }
  })
})
