// What a library's sources and config must not do to its checks, and what its build says about them.
import { readFileSync } from 'node:fs'
import { Linter } from 'eslint'
import { root } from '../../support/docs'
import { Kit } from '../../support/kit'
import { component } from '../../support/typed-project'

let kit
beforeEach(() => (kit = new Kit()))
afterEach(() => kit.remove())

/** Builds a library whose entry exports `Card.vue` with this script. */
function buildCard(script, settings) {
  kit.write('src/Card.vue', component(script))
  kit.write('src/index.ts', "export { default as Card } from './Card.vue'\nexport * from './types'")
  return kit.build({ formats: ['es'], ...settings })['dist/kit.js']
}

/** Returns, for each pair of a prop and a value, the built Card's warning or `true`. */
function verdictsOf(pairs) {
  kit.write(
    'use.js',
    `import { Card } from './dist/kit.js'
    const verdicts = ${JSON.stringify(pairs)}.map(([name, value]) => {
      let verdict = true
      console.warn = (text) => (verdict = text)
      Card.props[name].validator?.(value)
      return verdict
    })
    console.log(JSON.stringify(verdicts))`,
  )
  return JSON.parse(kit.run('node use.js'))
}

describe('the keys of an interface that users can augment', () => {
  const TYPES = `import type { Shade } from 'theme'
export interface Colors { primary: unknown; danger: unknown }
interface Listed { a: 1 }
export type { Listed }
interface Private { a: 1 }
export interface Switches { on: true; off: false }
export interface Blocks { text: { kind: 'text' } }
export interface Empty {}
export interface Events { open: { id: number; at: number }; close: string }
type Route<P> = keyof P extends never ? { name: string } : { name: string; params: P }
type Tagged<Kind, E> = { [K in keyof E]: { kind: Kind; type: K; payload: E[K] } }[keyof E]
type Keys<T> = keyof T
export type Color = keyof Colors
export interface Item<C = Color> { color: C; size: 's' | 'm' }
export interface Props {
  color?: keyof Colors; alias?: Color | 'auto' | number; template?: \`btn-\${Color}\`
  upper?: Capitalize<Color>; items?: Item[]; generic?: Keys<Colors>; exclude?: Exclude<Color, 'danger'>
  listed?: keyof Listed; byColor?: Record<Color, number>; block?: Blocks[keyof Blocks]
  enabled?: { [K in keyof Switches]: Switches[K] extends true ? K : never }[keyof Switches]
  tag?: keyof HTMLElementTagNameMap; shade?: Shade; empty?: { value: Empty }
  link?: { to: Route<Empty>; color: Color }; registered?: (keyof Empty)[]
  event?: { [K in keyof Events]: { type: K; payload: Events[K] } }[keyof Events]
  pair?: { [K in keyof Events]: [K, Events[K]] }[keyof Events]
  op?: Tagged<'event', Events> | Tagged<'block', Blocks> | { type: 'custom'; id: number }
  twins?: Tagged<'same', Events> | Tagged<'same', Blocks>
  route?: { name: keyof Empty; params?: object } | { name: 'back'; steps: number }
  closed?: 'primary' | 'danger'; private?: keyof Private; literal?: keyof { a: 1 }
}`
  const VALID = [
    ...[
      'color',
      'alias',
      'template',
      'upper',
      'generic',
      'exclude',
      'listed',
      'enabled',
      'tag',
      'shade',
    ].map((name) => [name, 'purple']),
    ['items', [{ color: 'purple', size: 's' }]],
    ['byColor', { primary: 1, danger: 1, purple: 1 }],
    ['block', { kind: 'image' }],
    ['empty', { value: 'text' }],
    ['link', { to: { name: 'home' }, color: 'purple' }],
    ['registered', ['added']],
    ['event', { type: 'added', payload: 1 }],
    ['pair', ['added', 1]],
    ['op', { kind: 'block', type: 'close', payload: 1 }],
    ['op', { kind: 'event', type: 'custom', payload: 1 }],
    ['twins', { kind: 'same', type: 'close', payload: 1 }],
  ]
  const INVALID = [
    ...['closed', 'private', 'literal'].map((name) => [name, 'purple']),
    ['color', 1],
    ['link', { to: { name: 1 }, color: 'purple' }],
    ['registered', [1]],
    ['op', { kind: 'event', type: 'close', payload: 1 }],
    ['route', { name: 1 }],
    ['alias', true],
    ['items', [{ color: 'purple', size: 'xl' }]],
    ['byColor', { primary: 'a', danger: 1 }],
  ]
  const SCRIPT = "import type { Props } from './types'\ndefineProps<Props>()"
  beforeEach(() => {
    kit.write('src/types.ts', TYPES)
    kit.write(
      'node_modules/theme/index.d.ts',
      'export interface Shades { dark: 1 }\nexport type Shade = keyof Shades',
    )
  })

  test("are open in a library's build, and all else stays checked", () => {
    expect(buildCard(SCRIPT)).not.toMatch(/vuetypesopen/i)
    expect(verdictsOf(VALID)).toEqual(VALID.map(() => true))
    expect(verdictsOf(INVALID)).toEqual(
      INVALID.map(([name]) => expect.stringContaining(`in prop "${name}"`)),
    )
  })

  test('a known tag still needs its own payload', () => {
    buildCard(SCRIPT)
    expect(
      verdictsOf([
        ['event', { type: 'close', payload: 1 }],
        ['pair', ['open', { id: 'a', at: 'b' }]],
      ]),
    ).toEqual([
      expect.stringContaining(' - payload: value "1" should be of type "String"'),
      expect.stringContaining('[1].id: value "a"'),
    ])
  })

  test('debug says which checks are given up', () => {
    buildCard(SCRIPT)
    kit.buildLibrary(['/src/Card.vue'], 'debug: true')
    expect(kit.buildLog).toContain('block: not checked, because your users can add any value')
    expect(kit.buildLog).toContain('event: checked, except for the values that your users can add')
    expect(kit.buildLog).toContain('color: checked\n')
  })

  test('stay exact in a dev server', () => {
    buildCard(SCRIPT)
    expect(kit.evaluate("return warningsOf('/src/Card.vue', { color: 'purple' })")).toHaveLength(1)
  })
})

test('no top-level name of the library shadows a global that the runtime uses', () => {
  const script = readFileSync(`${root}/es/typed-props/shipped.min.js`, 'utf8')
  const config = { languageOptions: { ecmaVersion: 2015, sourceType: 'script' } }
  const linter = new Linter()
  linter.verify(script, config)
  const used = linter.getSourceCode().scopeManager.globalScope
  const names = [
    ...new Set(
      [...used.through, ...used.variables.flatMap((one) => one.references)].map(
        ({ identifier }) => identifier.name,
      ),
    ),
  ].filter((name) => !['shipped', '__VUE_TYPES_CHECKS__'].includes(name))
  expect(names).toEqual(expect.arrayContaining(['Map', 'Set', 'Date', 'Number', 'console']))

  kit.write(
    'src/types.ts',
    names.map((name) => `export const ${name} = { name: '${name}' }`).join('\n'),
  )
  const code = buildCard('defineProps<{ ids: Set<number> | number[] }>()', {
    output: 'minify: false',
  })
  expect(names.filter((name) => new RegExp(`^(var|const) ${name} =`, 'm').test(code))).toEqual([])
  expect(
    verdictsOf([
      ['ids', [1]],
      ['ids', ['a']],
    ]),
  ).toEqual([true, expect.stringContaining('[0]: value "a"')])
})

test('warnings list an enum value once, and say how to pass true', () => {
  kit.write('src/types.ts', "export enum Size { S = 's', M = 'm' }")
  buildCard(`import type { Size } from './types'
    defineProps<{ size?: Size | \`\${Size}\`; shadow?: Size | boolean }>()`)
  expect(
    verdictsOf([
      ['size', 'xl'],
      ['shadow', ''],
    ]),
  ).toEqual([
    expect.stringContaining('should be one of "s", "m" in prop'),
    expect.stringMatching(/"kit"; a bare attribute is ""; pass :shadow="true"$/),
  ])
})

test.each([
  ['a helper named shape', 'const shape = <T,>() => object<T>()', '{ props: { p: shape<Row>() } }'],
  [
    'props of unknown names',
    'const shared: Record<string, object> = { p: {} }',
    '(_: { p?: Row; q?: string }) => () => null, { props: { q: String, ...shared } }',
  ],
])('a build embeds the runtime for %s', (_what, head, argument) => {
  kit.write(
    'src/index.ts',
    `import { defineComponent } from 'vue'
    import { object } from 'vue-types'
    interface Row { id: number }
    ${head}
    export const Card = defineComponent(${argument})`,
  )
  kit.build({ formats: ['es'], rollup: "external: ['vue', 'vue-types']" })
  expect(verdictsOf([['p', { id: 'x' }]])).toEqual([expect.stringContaining('id: value "x"')])
})

test('a build that checks no prop embeds no runtime', () => {
  const code = buildCard(`defineProps<{ anything?: unknown
    /** @vue-types-ignore */
    ids: number[] }>()`)
  expect(code).not.toMatch(/VueTypes|process/)
  expect(verdictsOf([['ids', ['a']]])).toEqual([true])
})

describe('the log of a build', () => {
  function logOf(options, settings = '') {
    kit.configure(
      `{ typedProps: { library: true, ${options} } }`,
      `${settings} build: {
        lib: { entry: 'src/index.ts', formats: ['es', 'cjs'] },
        rollupOptions: {
          external: ['vue'],
          checks: { bundlerTimings: false },
          onwarn: ({ message }) => console.log('onwarn: vue-types', message),
        },
      }`,
    )
    const lines = kit.run('vite build 2>&1', { NO_COLOR: '1' }).split('\n')
    return lines.filter((line) => /vue-?types|checked/i.test(line))
  }

  test('has one line that counts the checks', () => {
    expect(logOf('')).toEqual([expect.stringMatching(/vue-types checks 3 props of 2 components$/)])
  })

  test("warns through the bundler's channel of a type that does not resolve, and of an unused exclude", () => {
    kit.edit(
      'src/types.ts',
      'export',
      "import type { Gone } from 'sibling'\nexport interface Extra { gone: Gone }\nexport",
    )
    kit.edit(
      'src/OrderList.vue',
      'defineProps<{',
      "defineProps<{ gone?: import('sibling').Gone[]; extra?: import('./types').Extra;",
    )
    expect(logOf("exclude: ['src/order-tag.ts', 'src/nowhere']")).toEqual([
      expect.stringMatching(
        /^onwarn: .*prop "gone" of src\/OrderList.vue is not checked: the type import\('sibling'\).Gone does not resolve/,
      ),
      expect.stringMatching(
        /^onwarn: .*prop "extra" of src\/OrderList.vue cannot be checked in full: the type Gone/,
      ),
      expect.stringMatching(/^onwarn: .*the exclude pattern src\/nowhere matches no file/),
      expect.stringContaining('checks 3 props of 1 component'),
    ])
  })

  test('lists every component with debug', () => {
    expect(logOf("debug: true, exclude: 'src/order-tag.ts'").join('\n')).toMatch(
      /src\/OrderList.vue\n {2}orders: checked\n {2}size: checked\n.*src\/order-tag.ts is not checked: the file is excluded/,
    )
  })

  test('says so if a define removes the checks', () => {
    expect(logOf('', `define: { 'process.env.NODE_ENV': '"production"' },`)).toContainEqual(
      expect.stringMatching(/^onwarn: .*removes the checks/),
    )
  })
})

test("in a Rollup app, shim: true switches a built library's checks off", () => {
  kit.link('rollup').build({ formats: ['es'] })
  kit.write(
    'main.js',
    "import { OrderList } from './dist/kit.js'\nconsole.log(OrderList.props.orders.validator([1]))",
  )
  const verdictWith = (shim) => {
    kit.write(
      'rollup.config.js',
      `import vueTypes from 'vue-types/rollup'
      export default { input: 'main.js', external: ['vue'], plugins: [vueTypes({ shim: ${shim} })], output: { file: 'out.js' } }`,
    )
    return kit.run('rollup -c --silent && node out.js')
  }
  expect([verdictWith(false), verdictWith(true)]).toEqual(['false\n', 'true\n'])
})

test("a build ends after another plugin has failed in an earlier build's buildStart", () => {
  kit.link('rollup')
  kit.write(
    'src/plain.ts',
    "import { defineComponent } from 'vue'\nexport default defineComponent({ props: { a: String } })",
  )
  kit.write(
    'twice.js',
    `import { rollup } from 'rollup'
    import vueTypes from 'vue-types/rollup'
    let turn = 0
    const failing = { name: 'failing', buildStart() { if (turn++ % 2 === 0) throw new Error('not yet') } }
    const options = { input: 'src/plain.ts', external: ['vue'], onLog() {}, plugins: [vueTypes({ typedProps: { library: true } }), failing] }
    for (const _ of [1, 2, 3, 4]) console.log(await rollup(options).then(() => 'built', ({ message }) => message))`,
  )
  expect(kit.run('node twice.js')).toBe('not yet\nbuilt\nnot yet\nbuilt\n')
})
