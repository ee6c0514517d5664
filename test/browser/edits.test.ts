// Edits that must cause no false warning in an open page, and edits that must cause a true one.
import { rmSync } from 'node:fs'
import { launchChromium, visit } from '../support/browser'
import { serve, until } from '../support/server'
import { untilConnected, untilCurrent } from '../support/server-events'
import { component, TypedProject } from '../support/typed-project'

let browser, project, server
beforeAll(async () => (browser = await launchChromium()))
afterAll(() => browser?.close())
beforeEach(() => {
  project = new TypedProject()
  project.write(
    'index.html',
    '<link rel="icon" href="data:,"><div id="app"></div><script type="module" src="/src/main.js"></script>',
  )
  project.write(
    'src/main.js',
    "import { createApp } from 'vue'\nimport App from './App.vue'\ncreateApp(App).mount('#app')",
  )
})
afterEach(() => {
  server.stop()
  project.remove()
})

async function open() {
  server = await serve(project, 'vite --host 127.0.0.1 --port PORT')
  return visit(browser, server.url)
}

test('renaming a field in the type and in the data is silent on a page that keeps rendering', async () => {
  project.write('src/row.ts', 'export interface Row { field0: number }')
  project.write(
    'src/Card.vue',
    component("import type { Row } from './row'\ndefineProps<{ rows: Row[] }>()"),
  )
  project.write('src/Probe.vue', component('defineProps<{ of: number[] }>()'))
  project.write(
    'src/App.vue',
    `<script setup>
    import { onUnmounted, ref } from 'vue'
    import Card from './Card.vue'
    import Probe from './Probe.vue'
    const probe = ref([])
    window.setProbe = (value) => (probe.value = [value])
    const tick = ref(0)
    const timer = setInterval(() => tick.value++, 10)
    onUnmounted(() => clearInterval(timer))
    </script><template><Card :rows="[{ field0: tick }]" /><Probe :of="probe" /><b>field0</b></template>`,
  )
  const { page, printed } = await open()
  await page.waitForSelector('text=field0')
  for (const n of [1, 2, 3]) {
    project.run(`sed -i s/field${n - 1}/field${n}/g src/row.ts src/App.vue`)
    await page.waitForSelector(`text=field${n}`)
    // Checks are held back around an edit. This warning shows that they have run.
    await page.evaluate((value) => window.setProbe(value), `probe${n}`)
    await until(
      () => printed.some((text) => text.includes(`value "probe${n}"`)),
      () => printed.join('\n'),
    )
  }
  await page.evaluate(() => {})
  expect(printed.filter((text) => !text.includes('prop "of"'))).toEqual([])

  // This edit stops the renders, so its bad value is passed only once.
  project.run(`sed -i 's/field3: tick/field3: \`a\`/; s/tick.value++/0/' src/App.vue`)
  await until(
    () => printed.some((text) => text.includes('[0].field3: value "a"')),
    () => printed.join('\n'),
  )
})

test.each(['', 'experimental: { bundledDev: true }'])(
  'with { %s }, a reload applies a prop that became optional, and one that gained its first check',
  async (settings) => {
    project.configure(undefined, settings)
    project.write('src/props.ts', 'export interface Props { id: number; tags?: any }')
    project.write(
      'src/card.ts',
      `import { defineComponent, h } from 'vue'
      import type { Props } from './props'
      export default defineComponent((_: Props) => () => h('b', 'card'), { props: ['id', 'tags'] })`,
    )
    project.write(
      'src/App.vue',
      `<script setup>import Card from './card'</script><template><Card :tags="[1]" /></template>`,
    )
    const visited = await open()
    const { page, printed } = visited
    const waitFor = (part) =>
      until(
        () => printed.some((text) => text.includes(part)),
        () => printed.join('\n'),
      )
    await waitFor('Missing required prop: "id"')

    await untilCurrent(visited)
    project.save('src/props.ts', 'export interface Props { id?: number; tags?: string[] }')
    printed.length = 0
    await page.reload()
    await waitFor('in prop "tags"')
    expect(printed.join()).not.toContain('Missing required prop')
  },
)

test.each([
  ['is renamed', (call) => `const Renamed = ${call}\nexport default Renamed`],
  [
    'gains a neighbour',
    (call) => `export const Other = defineComponent({})\nconst Card = ${call}\nexport default Card`,
  ],
])('a component that %s during a slow extraction keeps its checks', async (_what, rewrite) => {
  const source = (text, toCode) => `import { defineComponent, h, type PropType } from 'vue'
    ${toCode(`defineComponent({ props: { ids: Array as PropType<number[]> }, render: () => h('b', '${text}') })`)}`
  project.useBlockableTypeScript()
  project.write(
    'src/card.ts',
    source('before', (call) => `const Card = ${call}\nexport default Card`),
  )
  project.write(
    'src/App.vue',
    `<script setup>import Card from './card'</script><template><Card :ids="['a']" /></template>`,
  )
  const { page, printed } = await open()
  const waitForWarning = () =>
    until(
      () => printed.some((text) => text.includes('[0]: value "a"')),
      () => printed.join('\n'),
    )
  await waitForWarning()

  project.write('blocked', '')
  printed.length = 0
  project.save('src/card.ts', source('after', rewrite))
  await page.waitForSelector('text=after')
  rmSync(project.path('blocked'))
  await waitForWarning()
})

describe('a type and its data are saved together', () => {
  const card = (type) => `import { defineComponent, h, type PropType } from 'vue'
    export const Card = defineComponent({
      props: { row: Object as PropType<{ id: ${type} }> },
      render() { return h('b', typeof this.row?.id) },
    })
    export default Card`
  const app = (id) => `<script setup>
    import { onUnmounted, ref } from 'vue'
    import Card from './card'
    import Probe from './Probe.vue'
    const [probe, tick] = [ref([]), ref(0)]
    Object.assign(window, { probe, tick })
    const timer = setInterval(() => tick.value++, 10)
    onUnmounted(() => clearInterval(timer))
    </script><template><Card :row="{ id: ${id}, tick }" /><Probe :of="probe" /></template>`

  async function openApp(type = 'number') {
    project.write('src/card.ts', card(type))
    project.write('src/Probe.vue', component('defineProps<{ of: number[] }>()'))
    project.write('src/App.vue', app('7'))
    const visited = await open()
    await visited.page.waitForSelector('text=number')
    await untilConnected(visited)
    return visited
  }

  /** Returns the other warnings, once one of the probe has shown that checks run again. */
  async function falseWarnings({ page, printed }) {
    await page.evaluate(() => (window.probe.value = ['probe']))
    await until(
      () => printed.some((text) => text.includes('value "probe"')),
      () => printed.join('\n'),
    )
    await page.evaluate(() => {})
    return printed.filter((text) => !text.includes('prop "of"'))
  }

  const untilRendered = async (page, times) =>
    page.waitForFunction(`tick.value > ${await page.evaluate('tick.value')} + ${times}`)

  test('while the types take long to read', async () => {
    project.useBlockableTypeScript()
    const visited = await openApp()
    project.write('blocked', '')
    project.save('src/card.ts', card('string'))
    project.save('src/App.vue', app("'7'"))
    await visited.page.waitForSelector('text=string')
    rmSync(project.path('blocked'))
    expect(await falseWarnings(visited)).toEqual([])
  })

  test('and the update takes the component off the page', async () => {
    project.useBlockableTypeScript()
    project.write('src/row.ts', 'export type Id = number')
    const visited = await openApp("import('./row').Id")
    // The old code goes on rendering while the page fetches the new code.
    await visited.page.route(/App\.vue\?t=/, async (route) => {
      await untilRendered(visited.page, 3)
      await route.continue()
    })
    project.write('blocked', '')
    project.save('src/row.ts', 'export type Id = string')
    project.save('src/App.vue', app("'7'").replace('<Card', '<Card v-if="!probe"'))
    await visited.page.waitForSelector('text=number', { state: 'detached' })
    rmSync(project.path('blocked'))
    expect(await falseWarnings(visited)).toEqual([])
  })

  test("and the type is the component's own, whose data comes later", async () => {
    const row = (type) =>
      component(
        `interface Item { id: ${type} }\ndefineProps<{ row: Item }>()\nwindow.loaded = '${type}'`,
      )
    const parent = (id) =>
      app(id)
        .replace("'./card'", "'./Row.vue'")
        .replace(
          '</script>',
          `const row = ref()\nsetTimeout(() => (row.value = window.row = { id: ${id} }), 300)</script>`,
        )
        .replace(/<Card .*?\/>/, '<Card v-if="row" :row="row" />')
    project.write('src/Row.vue', row('number'))
    project.write('src/Probe.vue', component('defineProps<{ of: number[] }>()'))
    project.write('src/App.vue', parent('7'))
    const visited = await open()
    await visited.page.waitForFunction('window.row')
    await untilConnected(visited)
    project.save('src/Row.vue', row('string'))
    project.save('src/App.vue', parent("'7'"))
    await visited.page.waitForFunction("loaded === 'string' && row.id === '7'")
    expect(await falseWarnings(visited)).toEqual([])

    // A save of the component alone warns at once.
    project.save('src/Row.vue', row('boolean'))
    await until(
      () => visited.printed.some((text) => text.includes('should be of type "Boolean"')),
      () => visited.printed.join('\n'),
    )
  })

  test.each([
    ['handleHotUpdate', 'true'],
    ['hotUpdate', "this.environment.name === 'ssr'"],
  ])("while another plugin's %s takes long", async (hook, condition) => {
    // This hook holds the update of the data back until the file `slow` is gone.
    const slow = `{ name: 'slow', async ${hook}({ file }) {
      const { existsSync } = await import('node:fs')
      while (${condition} && file.endsWith('App.vue') && existsSync('slow')) await new Promise((go) => setTimeout(go, 10))
    } }`
    project.configure(undefined, `plugins: [vue(), vueTypes({ typedProps: true }), ${slow}]`)
    project.write('src/row.ts', 'export type Id = number')
    const visited = await openApp("import('./row').Id")
    project.write('slow', '')
    project.save('src/row.ts', 'export type Id = string')
    project.save('src/App.vue', app("'7'"))
    await untilRendered(visited.page, 250)
    rmSync(project.path('slow'))
    await visited.page.waitForSelector('text=string')
    expect(await falseWarnings(visited)).toEqual([])
  })
})

test('a save of the data alone warns at once and in one group, also with a slow stylesheet in its update', async () => {
  const app = (id) =>
    `<script setup>import Row from './Row.vue'</script><template><Row v-for="n in 200" :row="{ id: ${id} }" /><b>ready</b></template>`
  // As with Tailwind, the stylesheet depends on the templates.
  const styles = `{ name: 'styles', transform(code, id) {
    if (id.includes('main.css')) this.addWatchFile(id.replace(/main.css.*/, 'App.vue'))
  } }`
  project.configure(undefined, `plugins: [vue(), vueTypes({ typedProps: true }), ${styles}]`)
  project.edit('index.html', '<div', '<link rel="stylesheet" href="/src/main.css"><div')
  project.edit(
    'src/main.js',
    'createApp(App)',
    "import { groupWarnings } from 'vue-types'\ncreateApp(App).use(groupWarnings)",
  )
  project.write('src/main.css', 'b { color: red }')
  project.write('src/Row.vue', component('defineProps<{ row: { id: number } }>()'))
  project.write('src/App.vue', app('n'))
  const visited = await open()
  const { page, printed } = visited
  await page.waitForSelector('text=ready')
  await untilCurrent(visited)
  let isStyleUpdated = false
  await page.route(/main\.css\?/, async (route) => {
    await page.waitForFunction("document.querySelector('b').textContent === 'saved'")
    isStyleUpdated = true
    await route.continue()
  })
  const untilCounted = async () => {
    await until(
      () => printed.some((text) => text.includes('more like it')),
      () => printed.join('\n'),
    )
    return printed.splice(0)
  }

  project.save('src/App.vue', app('`${n}`').replace('ready', 'saved'))
  const grouped = [
    expect.stringContaining('id: value "1"'),
    expect.stringContaining(': 199 more like it in prop "row"'),
  ]
  expect([await untilCounted(), isStyleUpdated]).toEqual([grouped, true])
  await page.reload()
  expect(await untilCounted()).toEqual(grouped)
})
