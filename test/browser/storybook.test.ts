// `argTypes` in a built Storybook: its controls, and the values that it reads from a story's URL.
import { launchChromium, visit } from '../support/browser'
import { testInMatrix } from '../support/matrix'
import { Project } from '../support/project'
import { serve } from '../support/server'

let project, browser, server

beforeAll(async () => {
  project = new Project({ type: 'module' }).install(
    'storybook@10.6.10 @storybook/vue3-vite@10.6.10 vite@7.3.8 vue@3.5.48',
  )
  project.run(`cp -r "${__dirname}/fixtures/storybook/." .`)
  project.run('storybook build --quiet --disable-telemetry --output-dir dist', {
    STORYBOOK_DISABLE_TELEMETRY: '1',
  })
  browser = await launchChromium()
  server = await serve(project, 'vite preview --host 127.0.0.1 --port PORT')
})
afterAll(async () => {
  server?.stop()
  await browser?.close()
  project.remove()
})

testInMatrix.each([
  ['ids[0]:1;ids[1]:2', { ids: [1, 2] }],
  ['user.zip:123;user.isNew:!true', { user: { zip: '123', isNew: true } }],
  ['rows[0].id:7', { rows: [{ id: 7 }] }],
  ['width:5', { width: 5 }],
  ['width:auto', { width: 'auto' }],
])('the URL gives %s to the component', async (args, props) => {
  const { page } = await visit(browser, `${server.url}/iframe.html?id=card--plain&args=${args}`)
  expect(JSON.parse(await page.textContent('#props'))).toEqual(props)
})

testInMatrix(
  'a function and a date have no control, and a union can be given each of its kinds',
  async () => {
    const { page } = await visit(browser, `${server.url}/?path=/story/card--plain&args=width:auto`)
    const rowOf = (name) => page.locator('tr', { has: page.getByText(name, { exact: true }) })
    await rowOf('width').locator('textarea').fill('5')
    await rowOf('width').locator('textarea').blur()
    await page.frameLocator('#storybook-preview-iframe').getByText('{"width":5}').waitFor()
    const buttonsFor = (name) => rowOf(name).getByRole('button').count()
    expect([
      await buttonsFor('onPick'),
      await buttonsFor('since'),
      await buttonsFor('ids'),
    ]).toEqual([0, 0, 1])
  },
)
