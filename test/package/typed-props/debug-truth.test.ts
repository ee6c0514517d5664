// What `debug` and a build's summary say is compared with what the components do, on random types.
import fc from 'fast-check'
import { component, TypedProject } from '../../support/typed-project'
import { AUGMENTABLE, randomType, SHARED } from './random-types'

/** Types that say little, which the random ones seldom do. */
const LOOSE_TYPES = [
  ...['string', 'boolean', 'string | null', 'number | boolean', 'any[]', 'unknown', 'object'],
  ...['Ignored | null', 'Record<string, any>', "import('vue').Component", 'string | any', 'Date'],
  ...['Dict[string]', 'Set<unknown>', '() => void', 'Point', 'string | Record<string, any>'],
]
const types = [
  ...LOOSE_TYPES,
  ...fc.sample(randomType, { numRuns: 40, seed: 39 }).map(({ text }) => text),
]

const CONSTRUCTORS = [
  'String',
  'Object',
  'Array',
  '[Object, Function]',
  '[String, Boolean]',
  'null',
]
const constructorAt = (index) => CONSTRUCTORS[index % CONSTRUCTORS.length]

const HEAD = `import { defineComponent, type PropType } from 'vue'
  import { any, arrayOf, object, string } from 'vue-types'
  import type * as Types from './types'`
const list = (toProp) => types.map((_, at) => toProp(`p${at}`, `Types.T${at}`, at)).join(',\n')
const options = (toDefinition) =>
  `${HEAD}
  const cast = <T,>(type: unknown) => type as PropType<T>
  const shared = { ${list((name, ...rest) => `${name}: ${toDefinition(...rest)}`)} }`

const VALIDATORS = [
  (type) => `any<${type}>()`,
  (type) => `object<${type} & object>().isRequired`,
  (type) => `string<${type} & string>().validate(() => true)`,
  () => 'arrayOf(String)',
]

const FILES = {
  'Setup.vue': component(
    `${HEAD}\ndefineProps<{ ${list((name, type) => `${name}?: ${type}`)} }>()`,
  ),
  'function.ts': `${HEAD}\nexport default defineComponent(
    (_: { ${list((name, type) => `${name}?: ${type}`)} }) => () => null,
    { props: [${list((name) => `'${name}'`)}] })`,
  ...Object.fromEntries(
    [0, 1, 2].map((shift) => [
      `options${shift}.ts`,
      `${options((type, at) => `{ type: ${constructorAt(at + shift)} as unknown as PropType<${type}> }`)}
      export default defineComponent({ props: { ...shared }, render: () => null })`,
    ]),
  ),
  'mixin.ts': `${options((type, at) => `{ type: ${constructorAt(at + 3)} as unknown as PropType<${type}> }`)}
    export default defineComponent({ mixins: [{ props: shared }], render: () => null })`,
  'validators.ts': `${options((type, at) => VALIDATORS[at % VALIDATORS.length](type))}
    export default defineComponent({ props: shared, render: () => null })`,
  'helper.ts': `${options((type) => `{ type: cast<${type}>(Object) }`)}
    export default defineComponent({ props: shared, render: () => null })`,
}
const PATHS = Object.keys(FILES).map((file) => `/src/${file}`)

/** For each prop, whether it has our validator, and whether that refuses any of many values. */
const observe = (load) => `
  const values = [Symbol(), '', 'text', 7, true, 1n, () => {}, {}, [], [Symbol()], [Symbol(), Symbol()],
    new Date(), new Set([Symbol()]), new Map([[Symbol(), Symbol()]]), { key: Symbol() }]
  const result = {}
  for (const [index, path] of ${JSON.stringify(PATHS)}.entries()) {
    const component = ${load}
    const props = Object.assign({}, ...(component.mixins ?? []).map((one) => one.props), component.props)
    for (const [name, definition] of Object.entries(props)) {
      const isAttached = !!definition?.validator?._vueTypes_derived
      let warns = false
      for (const value of path.endsWith('.vue') ? values : [])
        warns ||= (await render(component, { [name]: value })).warnings.length > 0
      result[path.slice(1) + ' ' + name] = path.endsWith('.vue') ? warns : isAttached
    }
  }
  return result`

function parseLog(log) {
  const blocks = log.split('[VueTypes debug]: ').slice(1)
  return blocks.flatMap((block) =>
    [...block.matchAll(/^ {2}(p\d+): (checked|not checked|may be checked)/gm)].map(
      ([, name, status]) => ({ prop: `${block.split('\n')[0]} ${name}`, status }),
    ),
  )
}

let project
beforeAll(() => {
  project = new TypedProject()
  project.configure('{ typedProps: { debug: true } }')
  project.write(
    'src/types.ts',
    `${SHARED}; ${AUGMENTABLE}; type Dict = Record<string, string>
    /** @vue-types-ignore */
    interface Ignored { id: number }
    ${types.map((type, at) => `export type T${at} = ${type}`).join('\n')}`,
  )
  for (const [file, text] of Object.entries(FILES)) project.write(`src/${file}`, text)
})
afterAll(() => project.remove())

// A `<script setup>` has our validator on every prop, so there the test is whether it can warn.
function compare(log, isChecked) {
  const said = parseLog(log)
  const withStatus = (wanted) => said.filter(({ status }) => status === wanted)
  const describe = ({ prop }) => `${prop}: ${types[prop.split(' p')[1]]}`
  expect(said).toHaveLength(PATHS.length * types.length)
  expect(
    withStatus('checked')
      .filter(({ prop }) => !isChecked[prop])
      .map(describe),
  ).toEqual([])
  expect(
    withStatus('not checked')
      .filter(({ prop }) => isChecked[prop])
      .map(describe),
  ).toEqual([])
  const unknown = withStatus('may be checked')
  expect(new Set(unknown.map(({ prop }) => prop.split(' ')[0]))).toEqual(new Set(['src/helper.ts']))
  expect(withStatus('not checked').length).toBeGreaterThan(50)
  return [withStatus('checked').length, unknown.length]
}

test('in a dev server, "checked" is printed exactly where there is a check', () => {
  const isChecked = project.evaluate(observe('await load(path)'))
  expect(compare(project.printed, isChecked)[0]).toBeGreaterThan(200)
})

test("a library's build says the same, and counts those props", () => {
  const library = project.buildLibrary(PATHS, 'debug: true')
  const isChecked = project.evaluate(observe(`(await import('${library}'))['C' + index]`))
  const [checked, unknown] = compare(project.buildLog, isChecked)
  expect(project.buildLog).toContain(
    `checks ${checked} props of ${PATHS.length} components, and may check ${unknown} other props`,
  )
})
