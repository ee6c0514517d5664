// A library is built with each config of the manual, as it is written there, and with its variants.
import { dirname } from 'node:path'
import { blocksOf, root } from '../../support/docs'
import { describeInMatrix, NODE_22 } from '../../support/matrix'
import { Project } from '../../support/project'
import { COMPILER_OPTIONS } from '../../support/typed-project'

const CONFIGS = Object.fromEntries(
  blocksOf('docs/library-with-typed-props.md', 'js').map((code) => [
    /^\/\/ (\w+)\.config/.exec(code)[1],
    code,
  ]),
)
const COMMANDS = {
  vite: 'vite build',
  tsdown: 'tsdown',
  rollup: 'rollup -c',
  rolldown: 'rolldown -c',
}
const TOOLS = [
  'vue@3.5.48 typescript@6.0.3 vite@8.4.5 @vitejs/plugin-vue@6.1.2 @vitejs/plugin-vue-jsx@5.1.7 rolldown@1.5.1 tsdown@0.23.9',
  'rollup@4.71.1 rollup-plugin-esbuild@6.2.1 esbuild@0.28.2 unplugin-vue@8.0.0 unplugin-vue-jsx@0.10.0',
].join(' ')

function changed(code, ...pairs) {
  for (const [from, to] of pairs) {
    expect(code).toMatch(from)
    code = code.replace(from, to)
  }
  return code
}

const asRolldown = () =>
  changed(CONFIGS.tsdown, ['entry:', 'input:'], [/deps: .*/, "external: ['vue'],"])
const withVitePlugin = (code) => changed(code, [/unplugin-vue\/\w+/, '@vitejs/plugin-vue'])
const withJsx = (code, plugin) =>
  changed(
    code,
    ['import vue ', `import jsx from '${plugin}'\nimport vue `],
    ['[vue(', '[jsx(), vue('],
    ['src/index.ts', 'src/all.ts'],
  )

describeInMatrix('a library', () => {
  let kit
  const run = (command, env) =>
    kit.run(`PATH="${dirname(NODE_22)}:$PATH"; ${command}`, {
      NO_COLOR: '1',
      ...env,
    })

  beforeAll(() => {
    kit = new Project({ name: 'kit', type: 'module' }).install(`--save-dev ${TOOLS}`)
    kit.copy(`${root}/test/package/fixtures/kit`)
    kit.write(
      'tsconfig.json',
      JSON.stringify({
        compilerOptions: { ...COMPILER_OPTIONS, jsx: 'preserve' },
        include: ['src'],
      }),
    )
    kit.write('src/all.ts', "export * from './index'\nexport { Badge } from './Badge.tsx'")
    kit.write(
      'src/Badge.tsx',
      `import { defineComponent } from 'vue'
      import type { Order } from './types'
      export const Badge = defineComponent((props: { order: Order }) => () => <b>{props.order.id}</b>, { props: ['order'] })`,
    )
    kit.write(
      'use.js',
      `import { createSSRApp, h } from 'vue'
      import { renderToString } from 'vue/server-renderer'
      const { OrderList, ...others } = await import(process.argv[2])
      const app = createSSRApp(() => [h(OrderList, { orders: [{ id: '7' }] }), Object.values(others).map((one) => h(one, { order: {} }))])
      app.config.warnHandler = () => {}
      await renderToString(app)`,
    )
  })
  afterAll(() => kit.remove())

  function build(tool, config) {
    kit.write(`${tool}.config.js`, config)
    run(`rm -rf dist && ${COMMANDS[tool]}`)
    return kit.run('find dist -type f | sort | xargs cat')
  }
  const warnedFiles = (entry, env) =>
    run(`node use.js ./${entry} 2>&1`, env)
      .match(/\S+(?= in package "kit"$)/gm)
      ?.sort() ?? []

  const BOTH = ['src/OrderList.vue', 'src/order-tag.ts']
  const ALL = ['src/Badge.tsx', ...BOTH]
  const BUILDS = [
    ['Vite', 'vite', () => CONFIGS.vite, BOTH],
    ['tsdown', 'tsdown', () => CONFIGS.tsdown, BOTH],
    ['Rollup', 'rollup', () => CONFIGS.rollup, BOTH],
    ['Rolldown', 'rolldown', asRolldown, BOTH],
    ["tsdown and Vite's plugin", 'tsdown', () => withVitePlugin(CONFIGS.tsdown), BOTH],
    ["Rollup and Vite's plugin", 'rollup', () => withVitePlugin(CONFIGS.rollup), BOTH],
    ['tsdown for browsers', 'tsdown', () => changed(CONFIGS.tsdown, ['neutral', 'browser']), BOTH],
    ['tsdown and JSX', 'tsdown', () => withJsx(CONFIGS.tsdown, 'unplugin-vue-jsx/rolldown'), ALL],
    ['Rollup and JSX', 'rollup', () => withJsx(CONFIGS.rollup, '@vitejs/plugin-vue-jsx'), ALL],
    ['Vite and JSX', 'vite', () => withJsx(CONFIGS.vite, '@vitejs/plugin-vue-jsx'), ALL],
  ]
  for (const [name, tool, config, expected] of BUILDS)
    test(`from ${name} warns, but not in production`, () => {
      const code = build(tool, config())
      const entry = kit.run('ls dist/*.js').trim()
      expect([warnedFiles(entry), warnedFiles(entry, { NODE_ENV: 'production' })]).toEqual([
        expected,
        [],
      ])
      expect(code).not.toMatch(/(from |require\()['"]vue-types/)
    })

  test('with a file for each module and two formats holds the code once in each', () => {
    const code = build(
      'tsdown',
      changed(CONFIGS.tsdown, ['entry:', "unbundle: true, format: ['es', 'cjs'], entry:"]),
    )
    expect(code.match(/unless boolean comes first/g)).toHaveLength(2)
    expect([warnedFiles('dist/index.js'), warnedFiles('dist/index.cjs')]).toEqual([BOTH, BOTH])
  })

  for (const [tool, place] of Object.entries({ vite: 'build: {', tsdown: 'entry:' }))
    test(`from ${tool} follows its author's define`, () => {
      const define = `define: { 'process.env.NODE_ENV': '"production"' }, ${place}`
      expect(build(tool, changed(CONFIGS[tool], [place, define]))).not.toContain('VueTypes')
      expect(warnedFiles('dist/index.js')).toEqual([])
    })

  test('from tsdown leaves NODE_ENV to its users, though it defines process.env', () => {
    build('tsdown', changed(CONFIGS.tsdown, ['entry:', "define: { 'process.env': '{}' }, entry:"]))
    expect([
      warnedFiles('dist/index.js'),
      warnedFiles('dist/index.js', { NODE_ENV: 'production' }),
    ]).toEqual([BOTH, []])
  })

  test('from tsdown keeps a leading pragma and a directive first, and finds a type argument', () => {
    const head = "import { defineComponent } from 'vue'\n"
    kit.write(
      'src/pragma.tsx',
      `/** @jsxImportSource vue */\n'use client'\n${head}export const Badge = defineComponent((props: { order: { id: number } }) => () => <b />, { props: ['order'] })`,
    )
    kit.write('src/props.d.ts', 'interface GlobalProps { order: { id: number } }')
    kit.write(
      'src/generic.ts',
      `${head}export const Generic = defineComponent<GlobalProps>((props) => () => null, { props: ['order'] })`,
    )
    kit.write(
      'src/odd.ts',
      ['index', 'pragma', 'generic'].map((name) => `export * from './${name}'`).join('\n'),
    )
    const inputOptions =
      "unbundle: true, inputOptions: { transform: { jsx: { runtime: 'automatic' } } }, entry:"
    const code = build(
      'tsdown',
      changed(
        CONFIGS.tsdown,
        ['src/index.ts', 'src/odd.ts'],
        ['entry:', inputOptions],
        ["['vue']", '[/^vue/]'],
      ),
    )
    expect(code).not.toContain('react')
    expect(kit.run('cat dist/pragma.js')).toMatch(/^.use client/)
    expect(warnedFiles('dist/odd.js')).toEqual([...BOTH, 'src/generic.ts', 'src/pragma.tsx'].sort())
  })

  describe.each([
    ['rollup', () => CONFIGS.rollup],
    ['rolldown', asRolldown],
  ])('from %s', (tool, config) => {
    const withOutput = () => config().replace(/(output: .*)?\n}\s*$/, "output: { dir: 'dist' },\n}")

    test('is the same with a pattern for vue-types in external', () => {
      // The folder of this project has `vue-types` in its name too.
      const external = changed(withOutput(), ["['vue']", "['vue', /vue-types(?!-\\w{6}\\/)/]"])
      expect(build(tool, external)).toBe(build(tool, withOutput()))
    })

    test('shares one plugin object with another package', () => {
      for (const name of ['a', 'b']) {
        kit.run(
          `rm -rf packages/${name} && mkdir -p packages/${name} && cp -r src tsconfig.json packages/${name}`,
        )
        kit.write(`packages/${name}/package.json`, JSON.stringify({ name, type: 'module' }))
      }
      const list = `${changed(withOutput(), ['export default', 'const base ='])}
        export default ['a', 'b'].map((name) => ({ ...base, input: 'packages/' + name + '/src/index.ts',
          output: { dir: 'dist/' + name, preserveModules: true } }))`
      build(tool, list)
      for (const name of ['a', 'b']) {
        expect(
          run(`node use.js ./dist/${name}/index.js 2>&1`).match(/(?<=in package ")\w+/g),
        ).toEqual([name, name])
      }
    })
  })

  test("from Rollup keeps its checks with Rollup's cache and a new plugin object", () => {
    kit.write('rollup.config.js', CONFIGS.rollup)
    kit.write(
      'cached.js',
      `import { rollup } from 'rollup'
      let cache
      for (const turn of [1, 2]) {
        const { output, ...config } = (await import('./rollup.config.js?' + turn)).default
        const bundle = await rollup({ ...config, cache, onLog: (level, log) => console.log(level, log.message) })
        await bundle.write(output)
        cache = bundle.cache
      }`,
    )
    expect(
      run('rm -rf dist && node cached.js').match(/^info .*checks 3 props of 2/gm),
    ).toHaveLength(2)
    expect(warnedFiles('dist/index.js')).toEqual(BOTH)
  })

  test("that has Vite's entry in another tool is told which to use", () => {
    const config = changed(CONFIGS.rollup, ['vue-types/rollup', 'vue-types/vite'])
    expect(() => build('rollup', config)).toThrow('use vue-types/rollup')
  })
})
