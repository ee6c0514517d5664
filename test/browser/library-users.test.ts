// A library with checks is packed, and installed into apps that owe it nothing.
import { launchChromium, visit } from '../support/browser'
import { root } from '../support/docs'
import { Kit } from '../support/kit'
import { TARBALL } from '../support/project'
import { serve } from '../support/server'
import { installTools, vitest } from '../support/tools'

const WARNING =
  '[VueTypes warn]: Order[] - [0].id: value "7" should be of type "Number" (got String) in prop "orders" of src/OrderList.vue in package "kit"'
const BAD = "{ orders: [{ id: '7' }] }"

const page = (head = '') =>
  `${head}<link rel="icon" href="data:,"><div id="app"></div><script type="module" src="/main.js"></script>`
const client = (setUp) => `import { createApp } from 'vue'
  import { OrderList } from 'kit'
  ${setUp}
  createApp(OrderList, ${BAD}).mount('#app')`
const server = (setUp, props = BAD) => `import { createSSRApp } from 'vue'
  import { renderToString } from 'vue/server-renderer'
  import { OrderList } from 'kit'
  ${setUp}
  console.log(await renderToString(createSSRApp({ ...OrderList, setup: () => () => 'shown' }, ${props})))`

const THROUGH_CONFIG = `import { config } from 'vue-types'
  config.onWarn = (text) => console.warn(text + ' by the app')`

let kit, browser, pnpm
beforeAll(async () => {
  kit = new Kit()
  kit.build({ formats: ['es', 'cjs'] })
  pnpm = `${installTools('pnpm@10.34.10')}/node_modules/.bin/pnpm`
  browser = await launchChromium()
})
afterAll(async () => {
  await browser?.close()
  kit.remove()
})

const ours = (printed) => printed.match(/\[VueTypes.*/g) ?? []

async function printedInChromium(app, command = 'vite') {
  const started = await serve(app, `${command} --host 127.0.0.1 --port PORT`)
  try {
    const { page: tab, printed } = await visit(browser, started.url)
    await tab.waitForSelector('.order-list')
    await tab.close()
    return printed
  } finally {
    started.stop()
  }
}

describe.each(['npm', 'pnpm'])('with %s, an app that has', (manager) => {
  describe.each([
    ['no vue-types', '', '', WARNING],
    [
      'the published 3.0',
      'vue-types@3.0',
      "import types from 'vue-types'\nglobalThis.types = types",
      WARNING,
    ],
    ['this package', `./${TARBALL}`, THROUGH_CONFIG, `${WARNING} by the app`],
  ])('%s', (_name, beside, setUp, warning) => {
    let app
    beforeAll(() => {
      const install = manager === 'npm' ? 'npm install' : `${pnpm} add`
      app = kit.installInApp({ install, beside })
      app.write('index.html', page())
      app.write('main.js', client(setUp))
      app.write('server.js', server(setUp))
    })
    afterAll(() => app.remove())

    test('is warned in Chromium, on a server and under Vitest', async () => {
      app.write('kit.test.js', "test('renders', () => import('./server.js'))")
      const outputs = [
        (await printedInChromium(app)).join('\n'),
        app.run('node server.js 2>&1'),
        app.run(`${vitest()} run --globals --reporter verbose 2>&1`, { NO_COLOR: '1' }),
      ]
      expect(outputs.map(ours)).toEqual([[warning], [warning], [warning]])
    })

    test('has no checking code in production', () => {
      const production = { NODE_ENV: 'production' }
      app.write(
        'ssr.config.js',
        `export default { ssr: { noExternal: ['kit'] }, define: { 'process.env.NODE_ENV': '"production"' } }`,
      )
      app.run('vite build && vite build -c ssr.config.js --ssr server.js --outDir dist/server')
      expect(app.run('cat dist/assets/* dist/server/*.js')).not.toMatch(/Order\[]|bare attribute/)
      const printed = ['server.js', 'dist/server/server.js'].map((file) =>
        app.run(`node ${file} 2>&1`, production),
      )
      expect(printed).toEqual(['shown\n', 'shown\n'])
    })
  })
})

describe('in one app,', () => {
  let app
  beforeAll(() => (app = kit.installInApp()))
  afterAll(() => app.remove())

  function printedBy(...code) {
    app.write('server.js', server(...code))
    return app.run('node server.js 2>&1')
  }

  test('a missing required prop warns, unless the checks are switched off', () => {
    expect(printedBy('', '{}').match(/Missing required prop: .*?"\w*"?/g)).toEqual([
      expect.stringContaining('"orders"'),
    ])
    const off = 'globalThis.__VUE_TYPES_CHECKS__ = false'
    expect([printedBy(off, '{}'), printedBy(off)]).toEqual(['shown\n', 'shown\n'])
  })

  test('the switch is read at each check', () => {
    const verdicts = `console.warn = () => {}
      console.log([true, false, undefined].map((is) => ((globalThis.__VUE_TYPES_CHECKS__ = is), OrderList.props.orders.validator([1]))).join())`
    expect(printedBy(verdicts)).toBe('false,true,false\nshown\n')
  })

  test.each(['__VUE_TYPES_CHECKS__', 'globalThis.__VUE_TYPES_CHECKS__'])(
    'a define of %s works too',
    (name) => {
      app.write('server.js', server(''))
      const bundle = `esbuild server.js --bundle --format=esm --platform=node --external:vue --define:${name}=false`
      expect(app.run(`${bundle} --outfile=out.js --log-level=error && node out.js 2>&1`)).toBe(
        'shown\n',
      )
    },
  )

  test("the app's config applies although another copy of the package is loaded", () => {
    app.run('cp -r node_modules/vue-types node_modules/copy')
    const copy = "import './node_modules/copy/es/index.js'"
    for (const setUp of [`${copy}\n${THROUGH_CONFIG}`, `${THROUGH_CONFIG}\n${copy}`]) {
      expect(ours(printedBy(setUp))).toEqual([`${WARNING} by the app`])
    }
  })

  test('the library runs by an import map, unchecked', async () => {
    app.run(
      `mkdir site && cp node_modules/kit/dist/kit.js "${root}/node_modules/vue/dist/vue.esm-browser.js" site`,
    )
    const imports = { vue: '/vue.esm-browser.js', kit: '/kit.js' }
    app.write(
      'site/index.html',
      page(`<script type="importmap">${JSON.stringify({ imports })}</script>`),
    )
    app.write('site/main.js', client(''))
    expect(await printedInChromium(app, 'vite preview --outDir site')).toEqual([])
  })

  test("and inside another library's UMD", () => {
    app.write('outer.js', "export * from 'kit'")
    app.write(
      'umd.config.js',
      `export default { build: {
        lib: { entry: 'outer.js', name: 'Outer', formats: ['umd'], fileName: 'outer' },
        rollupOptions: { external: ['vue'], output: { globals: { vue: 'Vue' } } },
      } }`,
    )
    const window = { Vue: require('vue') }
    require('node:vm').runInNewContext(
      app.run('vite build -c umd.config.js >/dev/null && cat dist/outer.umd.cjs'),
      window,
    )
    expect(window.Outer.OrderList.props).toEqual({ orders: {}, size: {} })
  })
})
