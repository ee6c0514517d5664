// Generates Vite projects of typed components: an app whose first page renders them all, and a monorepo.
import { execSync } from 'node:child_process'
import { cpSync, mkdirSync, mkdtempSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'

export const CHECKOUT = join(import.meta.dirname, '../..')
export const COUNT = 500
export const componentsOf = (extension, count = COUNT) =>
  Array.from({ length: count }, (_, n) => `src/components/Card${n}.${extension}`)
const MODELS = 50

const SHARED = `
export interface Entity { id: number; createdAt?: Date; meta?: Record<string, string | number> }
export interface Page<T> { items: T[]; total: number; cursor?: string }
export type Size = 'xs' | 's' | 'm' | 'l' | 'xl'
`

const model = (n) => `
import type { Entity } from './shared'
${n % 5 ? `import type { Model${n - 1} } from './model${n - 1}'` : ''}
export enum State${n} { Open = 'open', Paid = 'paid', Void = 'void' }
export type Event${n} = { kind: 'made'; by: string } | { kind: 'moved'; to: [number, number] }
export interface Model${n} extends Entity {
  title: string
  state?: State${n}
  tags?: readonly string[]
  owner?: { name: string; email: string | null }
  events?: Event${n}[]
  children?: Model${n}[]
  ${n % 5 ? `related?: Pick<Model${n - 1}, 'id' | 'title' | 'owner'>` : ''}
}
`

/** Each renders the next two of a binary tree. */
const childrenOf = (n, count) => [2 * n + 1, 2 * n + 2].filter((child) => child < count)

function card(n, count = COUNT) {
  const Model = `Model${n % MODELS}`
  const children = childrenOf(n, count)
  return `<script setup lang="ts">
import { computed, ref } from 'vue'
import type { ${Model} } from '@/models/model${n % MODELS}'
import type { Page, Size } from '@/models/shared'
${children.map((child) => `import Card${child} from './Card${child}.vue'`).join('\n')}

const props = withDefaults(
  defineProps<{
    item: ${Model}
    page?: Page<${Model}>
    draft?: Partial<${Model}>
    size?: Size
    label${n}?: string
    format?: (item: ${Model}) => string
  }>(),
  { size: 'm' },
)
const isOpen = ref(false)
const title = computed(() => props.format?.(props.item) ?? props.item.title)
</script>

<template>
  <section :class="size" @click="isOpen = !isOpen">
    <h2>{{ title }}</h2>
    <p v-for="row in page?.items" :key="row.id">{{ row.title }}</p>
    ${children.map((child) => `<Card${child} :item="{ id: ${child}, title: 'Card' }" />`).join('\n')}
  </section>
</template>
`
}

/** The same, with `defineComponent`. */
function tsxCard(n) {
  const Model = `Model${n % MODELS}`
  const children = childrenOf(n, COUNT)
  return `import { computed, defineComponent, ref, type PropType } from 'vue'
import type { ${Model} } from '@/models/model${n % MODELS}'
import type { Page, Size } from '@/models/shared'
${children.map((child) => `import Card${child} from './Card${child}'`).join('\n')}

export default defineComponent({
  props: {
    item: { type: Object as PropType<${Model}>, required: true },
    page: Object as PropType<Page<${Model}>>,
    draft: Object as PropType<Partial<${Model}>>,
    size: { type: String as PropType<Size>, default: 'm' },
    label${n}: String,
    format: Function as PropType<(item: ${Model}) => string>,
  },
  setup(props) {
    const isOpen = ref(false)
    const title = computed(() => props.format?.(props.item) ?? props.item.title)
    return () => (
      <section class={props.size} onClick={() => (isOpen.value = !isOpen.value)}>
        <h2>{title.value}</h2>
        {props.page?.items.map((row) => <p key={row.id}>{row.title}</p>)}
        ${children.map((child) => `<Card${child} item={{ id: ${child}, title: 'Card' }} />`).join('\n')}
      </section>
    )
  },
})
`
}

/** The rows of `contenders.mjs`. */
const ROWS = `<script setup lang="ts">
interface Row {
  id: number
  title: string
  state: 'open' | 'paid' | 'void'
  total: number
  tags: string[]
  buyer: { id: number; name: string }
  ref: string | number
}
defineProps<{ rows: Row[] }>()
</script>
`

const compilerOptions = {
  strict: true,
  target: 'esnext',
  module: 'esnext',
  moduleResolution: 'bundler',
  skipLibCheck: true,
  jsx: 'preserve',
  jsxImportSource: 'vue',
  types: ['vite/client'],
  paths: { '@/*': ['./src/*'] },
}

function writeIn(root, file, text) {
  mkdirSync(dirname(join(root, file)), { recursive: true })
  writeFileSync(join(root, file), text)
}

export function writeModels(root) {
  writeIn(root, 'src/models/shared.ts', SHARED)
  for (let n = 0; n < MODELS; n++) writeIn(root, `src/models/model${n}.ts`, model(n))
}

const TSCONFIG = JSON.stringify({ compilerOptions, include: ['src/**/*', 'src/**/*.vue'] })

/** Copies the built package into the `node_modules` of a folder. */
export function installBuild(folder) {
  for (const part of ['package.json', 'es']) {
    cpSync(join(CHECKOUT, part), join(folder, 'node_modules/vue-types', part), { recursive: true })
  }
}

/** A new temporary folder, with Vite and the built package. */
export function newProject() {
  const root = mkdtempSync(join(tmpdir(), 'vue-types-bench-'))
  writeIn(root, 'package.json', '{ "type": "module" }')
  writeIn(root, 'tsconfig.json', TSCONFIG)
  writeIn(
    root,
    'vite.config.mjs',
    `import vue from '@vitejs/plugin-vue'
    import jsx from '@vitejs/plugin-vue-jsx'
    import vueTypes from 'vue-types/vite'
    export default {
      plugins: [vue(), jsx(), vueTypes({ typedProps: !process.env.UNCHECKED })],
      resolve: { alias: { '@': import.meta.dirname + '/src' } },
    }`,
  )
  installBuild(root)
  for (const name of ['vue', 'vite', '@vitejs', 'typescript']) {
    symlinkSync(join(CHECKOUT, 'node_modules', name), join(root, 'node_modules', name))
  }
  return root
}

/** Writes the app with `vue` or `tsx` components, and gives its folder. */
export function generate(extension, count = COUNT) {
  const root = newProject()
  const write = (file, text) => writeIn(root, file, text)
  const mount = (n) => `import { createApp } from 'vue'
    import Card from './components/Card${n}.${extension}'
    const app = createApp(Card, { item: { id: 0, title: 'Card' } })`
  write('index.html', '<div id="app"></div><script type="module" src="/src/main.ts"></script>')
  write('src/main.ts', `${mount(0)}\napp.mount('#app')`)
  write(
    'src/card.test.ts',
    `import { renderToString } from 'vue/server-renderer'
    ${mount(100)}
    test('renders', async () => expect(await renderToString(app)).toContain('Card'))`,
  )
  write('src/Rows.vue', ROWS)
  write('src/format.ts', 'export const format = (value: unknown) => String(value)\n')
  writeModels(root)
  componentsOf(extension, count).forEach((file, n) =>
    write(file, extension === 'vue' ? card(n, count) : tsxCard(n)),
  )
  return root
}

/** Writes packages of 25 components, each with a `tsconfig` and models of its own. */
export function generateMonorepo(packages) {
  const root = newProject()
  for (let index = 0; index < packages; index++) {
    const folder = join(root, `packages/p${index}`)
    writeIn(folder, 'tsconfig.json', TSCONFIG)
    writeModels(folder)
    for (let n = 0; n < 25; n++) writeIn(folder, `src/components/Card${n}.vue`, card(n, 25))
  }
  return root
}

export const clearCache = (root) =>
  execSync('find node_modules/.vite -type d -name vue-types -prune -exec rm -r {} + || true', {
    cwd: root,
    stdio: 'ignore',
  })
