// A Vite project of 500 typed components, whose first page renders them all.
import { cpSync, mkdirSync, mkdtempSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'

export const CHECKOUT = join(import.meta.dirname, '../..')
export const COMPONENTS = Array.from({ length: 500 }, (_, n) => `src/components/Card${n}.vue`)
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
function card(n) {
  const Model = `Model${n % MODELS}`
  const children = [2 * n + 1, 2 * n + 2].filter((child) => child < COMPONENTS.length)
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

/** Writes the project into a new temporary folder, and gives that. */
export function generate() {
  const root = mkdtempSync(join(tmpdir(), 'vue-types-bench-'))
  const write = (file, text) => writeIn(root, file, text)
  write('package.json', '{ "type": "module" }')
  write('tsconfig.json', JSON.stringify({ compilerOptions, include: ['src/**/*', 'src/**/*.vue'] }))
  write(
    'vite.config.mjs',
    `import vue from '@vitejs/plugin-vue'
    import vueTypes from 'vue-types/vite'
    export default {
      plugins: [vue(), vueTypes({ typedProps: !process.env.UNCHECKED })],
      resolve: { alias: { '@': import.meta.dirname + '/src' } },
    }`,
  )
  write('index.html', '<div id="app"></div><script type="module" src="/src/main.ts"></script>')
  write(
    'src/main.ts',
    `import { createApp } from 'vue'
    import Card from './components/Card0.vue'
    createApp(Card, { item: { id: 0, title: 'Card' } }).mount('#app')`,
  )
  write('src/Rows.vue', ROWS)
  writeModels(root)
  COMPONENTS.forEach((file, n) => write(file, card(n)))

  for (const part of ['package.json', 'es']) {
    cpSync(join(CHECKOUT, part), join(root, 'node_modules/vue-types', part), { recursive: true })
  }
  for (const name of ['vue', 'vite', '@vitejs', 'typescript']) {
    symlinkSync(join(CHECKOUT, 'node_modules', name), join(root, 'node_modules', name))
  }
  return root
}
