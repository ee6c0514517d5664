// Components of `defineComponent` in Chromium, with edits.
import { launchChromium, visit } from '../support/browser'
import { serve, until } from '../support/server'
import { untilCurrent } from '../support/server-events'
import { TypedProject } from '../support/typed-project'

const PAGE = '<div id="app"></div><script type="module" src="/src/main.js"></script>'
const VITE = 'vite --host 127.0.0.1 --port PORT'

let browser
beforeAll(async () => (browser = await launchChromium()))
afterAll(() => browser?.close())

const isOurs = (text) => text.startsWith('[VueTypes')

describe("an app's own", () => {
  const OPTIONS = 'props: { row: Object as PropType<Row> }'
  const HEAD =
    "import { defineComponent, h, type PropType } from 'vue'\nimport type { Row } from './row'\n"
  const FILES = {
    'Jsx.tsx': `${HEAD}export default defineComponent({ ${OPTIONS}, render: () => <p>jsx</p> })`,
    'plain.ts': `${HEAD}export default defineComponent({ ${OPTIONS}, render: () => h('p') })`,
    'Script.vue': `<script lang="ts">\n${HEAD}export default defineComponent({ ${OPTIONS} })\n</script><template><p id="kept">script</p></template>`,
    'Both.vue': `<script lang="tsx">\n${HEAD}export default defineComponent({ ${OPTIONS}, render: () => <p /> })\n</script>`,
    'source.ts': `${HEAD}export default defineComponent({ ${OPTIONS} })`,
  }
  const warningsWith = (value) =>
    Object.keys(FILES)
      .sort()
      .map((file) => `${value} src/${file}`)

  let project, server, page, printed, loads, visited
  const warned = () =>
    [
      ...new Set(
        printed.filter(isOurs).map((text) => text.replace(/.*value (".*?").* of (src.*)/, '$1 $2')),
      ),
    ].sort()

  beforeEach(async () => {
    project = new TypedProject({ jsx: true })
    project.writeTsconfig({ jsx: 'preserve' })
    project.write('index.html', PAGE)
    project.write('src/row.ts', 'export interface Row { id: number }')
    for (const [file, text] of Object.entries(FILES)) project.write(`src/${file}`, text)
    project.write(
      'src/Source.vue',
      '<script lang="ts" src="./source.ts"></script><template><p /></template>',
    )
    const imports = ['Jsx.tsx', 'plain.ts', 'Script.vue', 'Both.vue', 'Source.vue']
    project.write(
      'src/App.vue',
      `<script setup>${imports.map((file, at) => `import C${at} from './${file}'`).join('\n')}
      import { ref } from 'vue'
      const turn = (window.turn = ref(0))</script>
      <template>${imports.map((_, at) => `<C${at} :row="{ id: 'a', more: 'b', turn }" />`).join('')}</template>`,
    )
    project.write(
      'src/main.js',
      "import { createApp } from 'vue'\nimport App from './App.vue'\ncreateApp(App).mount('#app')",
    )
    server = await serve(project, VITE)
    visited = await visit(browser, server.url)
    ;({ page, printed, loads } = visited)
    await page.waitForSelector('#kept')
    await untilCurrent(visited)
  })
  afterEach(async () => {
    await page?.close()
    server?.stop()
    project.remove()
  })

  test('each warns once', () => {
    expect([warned(), printed.filter(isOurs).length]).toEqual([warningsWith('"a"'), 5])
  })

  test('an edit to a template keeps the component, and one to JSX is a hot update', async () => {
    await page.evaluate(() => (document.querySelector('#kept').isOld = true))
    project.edit('src/Script.vue', '>script<', '>edited<')
    await page.waitForSelector('text=edited')
    expect(await page.evaluate(() => document.querySelector('#kept').isOld)).toBe(true)
    printed.length = 0
    project.edit('src/Jsx.tsx', '>jsx<', '>changed<')
    await page.waitForSelector('text=changed')
    // The hot update renders the parent again. The warnings of that render are held back until the
    // edit has settled, so they come later than the new text.
    await until(
      () => warned().length === 5,
      () => printed.join('\n') + server.output,
    )
    expect([warned(), loads.length]).toEqual([warningsWith('"a"'), 1])
  })

  test('an edit to the type applies to the next render of each component', async () => {
    printed.length = 0
    const start = visited.messages.length
    project.edit('src/row.ts', 'id: number', 'more: number')
    await untilCurrent(visited, start)
    await page.evaluate('turn.value++')
    const latest = () => warned().filter((text) => text.startsWith('"b"'))
    await until(
      () => latest().length === 5,
      () => printed.join('\n') + server.output,
    )
    expect([warned(), loads.length]).toEqual([warningsWith('"b"'), 1])
  })
})
