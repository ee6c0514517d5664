// A library is built with each config of the manual, as it is written there, and with its variants.
import { dirname } from 'node:path'
import { blocksOf, root } from '../../support/docs'
import { NODE_22, Project } from '../../support/project'
import { COMPILER_OPTIONS } from '../../support/typed-project'

const CONFIGS = Object.fromEntries(
  blocksOf('docs/libraries.md', 'js').map((code) => [/^\/\/ (\w+)\.config/.exec(code)[1], code]),
)
const COMMANDS = {
  vite: 'vite build',
  tsdown: 'tsdown',
  rollup: 'rollup -c',
  rolldown: 'rolldown -c',
}
const TOOLS = [
  'vue@3.5 typescript@6.0 vite@8 @vitejs/plugin-vue@6 @vitejs/plugin-vue-jsx@5 rolldown@1 tsdown@0.23',
  'rollup@4 rollup-plugin-esbuild@6 esbuild@0.28 unplugin-vue@8 unplugin-vue-jsx@0.10',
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

const describeWithNode22 = NODE_22 ? describe : describe.skip
describeWithNode22('a library', () => {
  let kit
  const run = (command, env) =>
    kit.run(`PATH="${dirname(NODE_22)}:$PATH"; ${command}`, { NO_COLOR: '1', ...env })

  beforeAll(() => {
    kit = new Project({ name: 'kit', type: 'module' }).install()
    kit.run(
      `npm install --prefer-offline --save-dev ${TOOLS} && cp -r "${root}/test/package/fixtures/kit/src" .`,
    )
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
  test.each([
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
  ])('from %s warns, but not in production', (_name, tool, config, expected) => {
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

  test.each([
    ['vite', 'build: {'],
    ['tsdown', 'entry:'],
  ])("from %s follows its author's define", (tool, place) => {
    const define = `define: { 'process.env.NODE_ENV': '"production"' }, ${place}`
    expect(build(tool, changed(CONFIGS[tool], [place, define]))).not.toContain('VueTypes')
    expect(warnedFiles('dist/index.js')).toEqual([])
  })

  test("that has Vite's entry in another tool is told which to use", () => {
    const config = changed(CONFIGS.rollup, ['vue-types/rollup', 'vue-types/vite'])
    expect(() => build('rollup', config)).toThrow('use vue-types/rollup')
  })
})
