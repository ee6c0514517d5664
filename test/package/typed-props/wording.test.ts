// Warnings that a person can act on, and none that they cannot.
import { component, TypedProject } from '../../support/typed-project'

const HEAD = "import { defineComponent, h, type PropType } from 'vue'\n"

const MAKERS =
  "(new (...args: any[]) => 'left' | 'right') | (() => 'left' | 'right') | (new (...args: any[]) => number[])"

const FILES = {
  'Child.vue': component(
    'defineProps<{ user: { id: number }; page?: { user: { id: number } } }>()',
  ),
  'Parent.vue': `<script setup lang="ts">
    import Child from './Child.vue'
    withDefaults(defineProps<{ user?: { id: number } }>(), { user: () => ({}) as never })
    </script><template><Child :user="user" :page="{ user }" /></template>`,
  'Middle.ts': `${HEAD}import Child from './Child.vue'
    import { reactive } from 'vue'
    export default defineComponent({
      props: { user: { type: Object as PropType<{ id: number }>, default: () => ({}) } },
      setup: (props) => () => h(Child, { user: reactive(props.user) }),
    })`,
  'Wrap.vue': component(
    "defineProps<{ wrap?: 'auto' | boolean; first?: boolean | 'auto'; size?: 's' | 'm' }>()",
  ),
  'Internal.vue': component(`interface Store {
      id: number // See @internal below.
      name: string
      /**
       * Only for tools.
       * @internal
       */
      _tools: { on: boolean }
      /** @internal */ _hot: boolean
      /** Mail a@internal.example */
      mail: string
    }
    defineProps<{ store: Store; some?: Pick<Store, 'id' | '_hot'> }>()`),
  'Long.ts': `${HEAD}type Merged<T, V> = V | (T extends new (...args: any[]) => infer R ? R : never)
    interface Boxed<T> { value: T; id: number }
    export default defineComponent({
      props: {
        align: [String, Array] as PropType<Merged<${MAKERS}, 'left' | 'right'>>,
        boxed: Object as PropType<Boxed<${MAKERS}>>,
      },
      render: () => null,
    })`,
  'Form.vue': component(`interface Rule { required?: boolean; message: string }
    interface Rules { [path: string]: Rules | Rule | Rule[] }
    defineProps<{ rules: Rules }>()`),
  'Named.ts': `${HEAD}export default defineComponent(
    (props: { rows: number[]; note?: string; open: boolean }) => () => h('p'),
    { props: ['rows', 'note', 'open'] })`,
}

let project, seen
beforeAll(() => {
  project = new TypedProject()
  for (const [file, text] of Object.entries(FILES)) project.write(`src/${file}`, text)
  seen = project.evaluate(`const store = { id: 1, name: 'a', mail: 'a' }
    const Named = await load('/src/Named.ts')
    return {
      handedOn: [...(await warningsOf('/src/Parent.vue')), ...(await warningsOf('/src/Middle.ts'))],
      another: await warningsOf('/src/Child.vue', { user: {} }),
      bare: await warningsOf('/src/Wrap.vue', { wrap: '', first: '', size: '' }),
      internal: await warningsOf('/src/Internal.vue', { store: { ...store, _tools: 1 }, some: { id: 1 } }),
      beside: await warningsOf('/src/Internal.vue', { store: {} }),
      long: await warningsOf('/src/Long.ts', { align: 'up', boxed: {} }),
      rules: await warningsOf('/src/Form.vue', { rules: { name: { required: 'yes' } } }),
      nested: await warningsOf('/src/Form.vue', { rules: { user: { name: { message: 1 } } } }),
      absent: await render(Named, { open: true }),
      described: describeProps(Named),
    }`)
})
afterAll(() => project.remove())

test("a parent's default passes in its child too, and another empty object does not", () => {
  expect([seen.handedOn, seen.another]).toEqual([[], [expect.stringContaining('"id" is missing')]])
})

test('a bare attribute gets advice where true would fit', () => {
  expect(seen.bare).toEqual([
    expect.stringMatching(
      /value "" should be .* of src\/Wrap.vue; a bare attribute is "", unless boolean comes first in the type; pass :wrap="true"$/,
    ),
    expect.stringMatching(/in prop "size" of src\/Wrap.vue$/),
  ])
})

test('a field that is marked @internal is not checked, and those beside it are', () => {
  expect(seen.internal).toEqual([])
  expect(seen.beside[0].match(/(?<=field ")\w+/g)).toEqual(['id', 'name', 'mail'])
})

test('a member that declares the bad field is blamed, and not one with an index signature', () => {
  expect(seen.rules).toEqual([
    expect.stringContaining('name.required: value "yes" should be of type "Boolean"'),
  ])
  expect(seen.nested).toEqual([
    expect.stringContaining('user.name.message: value "1" should be of type "String"'),
  ])
})

test('a long type opens a warning as an outline', () => {
  expect(seen.long.map((text) => text.split(' - ')[0])).toEqual([
    expect.stringMatching(/^("left"|"right"|number\[\]| \| )+$/),
    'Boxed<…>',
  ])
})

test("a prop that a function's parameter requires is required", () => {
  expect(seen.absent).toMatchObject({ warnings: [], fromVue: ['Missing required prop: "rows"'] })
  expect(seen.described.map(({ required }) => required)).toEqual([true, false, true])
})
