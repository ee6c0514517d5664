// A library is built with its checks, packed, and installed into a JavaScript app.
import { Kit } from '../../support/kit'
import { component } from '../../support/typed-project'

const WARNING =
  '[VueTypes warn]: Order[] - [0].id: value "7" should be of type "Number" (got String) in prop "orders" of src/OrderList.vue in package "kit"'
const TAG_WARNING =
  '[VueTypes warn]: Order - required field "id" is missing in prop "order" of src/order-tag.ts in package "kit"'

/** Renders both components with a bad prop, and prints what reaches the app's `config`. */
const RENDER = `const seen = []
  config.onWarn = (text) => seen.push(text)
  const app = createSSRApp(() => [h(OrderList, { orders: [{ id: '7' }] }), h(OrderTag, { order: {} })])
  app.config.warnHandler = () => {}
  const rendered = renderToString(app).then(() => seen)`

const IMPORTS = {
  'createSSRApp, h': 'vue',
  renderToString: 'vue/server-renderer',
  config: 'vue-types',
  'OrderList, OrderTag': 'kit',
}
const head = (write) => Object.entries(IMPORTS).map(write).join('\n')
const AS_MODULE = head(([names, from]) => `import { ${names} } from '${from}'`)
const WITH_REQUIRE = head(([names, from]) => `const { ${names} } = require('${from}')`)

function warningsIn(app, env) {
  const print = 'rendered.then((seen) => console.log(JSON.stringify(seen)))'
  app.write('server.mjs', `${AS_MODULE}\n${RENDER}\n${print}`)
  app.write('server.cjs', `${WITH_REQUIRE}\n${RENDER}\n${print}`)
  return ['mjs', 'cjs'].map((extension) => JSON.parse(app.run(`node server.${extension}`, env)))
}
const BOTH = [WARNING, TAG_WARNING]

let kit
beforeAll(() => (kit = new Kit()))
afterAll(() => kit.remove())

const BUNDLERS = {
  Vite: (app, entry) => {
    app.write(
      'vite.config.js',
      `export default { build: { rollupOptions: { input: '${entry}', external: ['vue'], output: { entryFileNames: 'main.js' } } } }`,
    )
    app.run('vite build --outDir out')
  },
  webpack: (app, entry) =>
    app.run(`webpack --mode production --entry ./${entry} --externals vue -o out`),
  esbuild: (app, entry) =>
    app.run(`esbuild ${entry} --bundle --minify --external:vue --outfile=out/main.js`),
}

describe.each([
  ['one file', {}],
  [
    'a file for each module',
    {
      formats: ['es', 'cjs'],
      output: 'preserveModules: true',
      fileName:
        "(format, name) => (name === 'index' ? 'kit' : 'parts/' + name) + (format === 'es' ? '.js' : '.cjs')",
    },
  ],
])('a library of %s', (_layout, settings) => {
  let app, plainApp, files
  beforeAll(() => {
    kit.build({ ...settings, options: '' })
    plainApp = kit.installInApp()
    files = kit.build(settings)
    app = kit.installInApp()
  })
  afterAll(() => [app, plainApp].forEach((one) => one.remove()))

  test("warns through the app's config, with import and with require, but not in production", () => {
    expect(warningsIn(app)).toEqual([BOTH, BOTH])
    expect(warningsIn(app, { NODE_ENV: 'production' })).toEqual([[], []])
  })

  test('warns under Jest', () => {
    app.write(
      'kit.test.cjs',
      `${WITH_REQUIRE}\ntest('warns', async () => { ${RENDER}\nexpect(await rendered).toEqual(${JSON.stringify(BOTH)}) })`,
    )
    expect(
      app.run(`jest --config '{"testMatch":["**/*.test.cjs"],"transform":{}}' 2>&1`),
    ).toContain('1 passed')
  })

  describe.each(Object.entries(BUNDLERS))('in a production build with %s', (_name, bundle) => {
    const bundlesOf = (entry, code) =>
      [app, plainApp].map((one) => {
        one.write(entry, code)
        bundle(one, entry)
        return one.run('cat out/main.js')
      })

    test.each([
      ['OrderList', 'order-tag'],
      ['OrderTag', 'order-list'],
    ])('%s leaves a few dozen bytes, and not the other component', (name, other) => {
      const [checked, plain] = bundlesOf(
        'main.js',
        `import { ${name} } from 'kit'\nconsole.log(${name})`,
      )
      expect(checked).not.toMatch(/Order\[]|paid|VueTypes|vue-types/)
      expect(checked).not.toContain(other)
      expect(checked.length - plain.length).toBeLessThan(48)
    })

    test('require also leaves only a few dozen bytes', () => {
      const [checked, plain] = bundlesOf('main.cjs', "console.log(require('kit'))")
      expect(checked).not.toMatch(/Order\[]|paid|VueTypes|vue-types/)
      // With a file for each module, the function is one more module to require.
      expect(checked.length - plain.length).toBeLessThan(settings.output ? 100 : 72)
    })
  })

  test('holds a shared type once, and no path of this machine', () => {
    const code = Object.entries(files)
      .filter(([file]) => /(?<!iife)\.js$/.test(file))
      .join()
    expect(code.match(/paid/g)).toHaveLength(1)
    expect(Object.values(files).join()).not.toContain(kit.folder.split('/').at(-1))
  })

  test('is the same when it is built again, elsewhere', () => {
    const other = new Kit()
    expect(other.build(settings)).toEqual(files)
    other.remove()
  })

  test('holds the checking code once', () => {
    const holders = Object.keys(files).filter((file) => files[file].includes('a bare attribute'))
    expect(holders.map((file) => file.split('.').at(-1))).toEqual(['cjs', 'js'])
  })

  test('shows its types in describeProps', () => {
    const code =
      "console.log(JSON.stringify(require('vue-types/describe').describeProps(require('kit').OrderList)))"
    app.write('describe.cjs', code)
    expect(JSON.parse(app.run('node describe.cjs'))).toMatchObject([
      {
        name: 'orders',
        required: true,
        type: expect.stringContaining("{ id: number; state?: 'open' | 'paid'"),
      },
      { name: 'size', values: ['small', 'large'] },
    ])
  })

  test.each([
    ['typedProps', 'plugins: [vueTypes({ typedProps: true })]', BOTH],
    ['the shim plugin', 'plugins: [vueTypes({ shim: true })]', []],
    ['an alias to the shim', "resolve: { alias: { 'vue-types': 'vue-types/shim' } }", []],
  ])('in an app with %s', (_what, setting, expected) => {
    app.run('rm -f node_modules/typescript node_modules/vite')
    app.link('typescript').link('vite')
    app.write('tsconfig.json', '{}')
    app.write('page.js', `${AS_MODULE}\n${RENDER}\nexport default rendered`)
    app.write(
      'dev.js',
      `import { createServer } from 'vite'
      import vueTypes from 'vue-types/vite'
      const server = { middlewareMode: true, ws: false }
      const vite = await createServer({ configFile: false, logLevel: 'error', server, ssr: { noExternal: ['kit'] }, ${setting} })
      console.log(JSON.stringify(await (await vite.ssrLoadModule('/page.js')).default))
      await vite.close()`,
    )
    expect(JSON.parse(app.run('node dev.js'))).toEqual(expected)
  })
})

test('UMD and IIFE have no checks, and run with Vue alone', () => {
  const files = kit.build()
  for (const file of ['dist/kit.umd.cjs', 'dist/kit.iife.js']) {
    expect(files[file]).not.toMatch(/vue-?types|process|paid/i)
    const page = { Vue: require('vue') }
    require('node:vm').runInNewContext(files[file], page)
    expect([Object.keys(page), page.Kit.OrderTag.props.order.name]).toEqual([
      ['Vue', 'Kit'],
      'Object',
    ])
  }
})

test('without library: true, the build is the same, byte for byte', () => {
  expect(kit.build({ options: '{ typedProps: true }' })).toEqual(kit.build({ options: '' }))
})

test('the dev server works as with true', () => {
  kit.configure('{ typedProps: { library: true } }')
  expect(
    kit.evaluate("return warningsOf('/src/OrderList.vue', { orders: [{ id: '7' }] })"),
  ).toEqual([WARNING.replace(/^\[VueTypes warn\]: | in package.*/g, '')])
})

test('vue-types may be listed as external, or as a dependency', () => {
  const files = kit.build()
  kit.writeManifest({ 'vue-types': '*' })
  expect(kit.build({ rollup: 'external: [/^vue($|\\/|-types)/]' })).toEqual(files)
  kit.writeManifest()
})

test('a library that bundles another one with checks keeps the tables of each', () => {
  kit.build({
    formats: ['es'],
    output: 'preserveModules: true',
    fileName: '(_, name) => `${name}.js`',
  })
  const outer = new Kit()
  outer.run(`cp -r "${kit.path('dist')}" inner`)
  outer.write('src/A.vue', component('defineProps<{ orders: string[] }>()'))
  outer.write(
    'src/index.ts',
    "export { default as A } from './A.vue'\nexport * from '../inner/index.js'",
  )
  outer.build({ formats: ['es'] })
  outer.write(
    'use.js',
    `import { A, OrderList } from './dist/kit.js'
    for (const { props } of [A, OrderList]) for (const item of ['a', { id: 1 }]) console.log(props.orders.validator([item]))`,
  )
  expect(outer.run('node use.js')).toBe('true\nfalse\nfalse\ntrue\n')
  outer.remove()
})

test('an app that is built with the same option gets no checks', () => {
  kit.write(
    'index.html',
    '<script type="module">import * as kit from "/src/index.ts"; console.log(kit)</script>',
  )
  const sums = (options) => {
    kit.configure(options)
    return kit.run('vite build --outDir site >/dev/null && sha1sum site/assets/*')
  }
  expect(sums('{ typedProps: { library: true } }')).toBe(sums(''))
})
