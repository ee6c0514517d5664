// Renders components that share large data, with and without their checks. docs/performance.md has the method.
import assert from 'node:assert/strict'
import { mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { createServer } from 'vite'
import { createSSRApp, h } from 'vue'
import { renderToString } from 'vue/server-renderer'
import vueTypes from 'vue-types/vite'
import { makeRows } from '../contenders.mjs'
import { MACHINE, median, round } from '../measure.mjs'
import { newProject } from './generate.mjs'

const SOURCE = `import { defineComponent, h, type PropType } from 'vue'
interface Row {
  id: number; title: string; state: 'open' | 'paid' | 'void'; total: number; tags: string[]
  buyer: { id: number; name: string }; ref: string | number
}
interface Node { id: number; parent: Node | null; children: Node[] }
export const Item = defineComponent({
  props: { row: Object as PropType<Row>, rows: Array as PropType<Row[]> },
  setup: (props) => () => h('li', props.row?.title),
})
export const Branch = defineComponent({
  props: { node: { type: Object as PropType<Node>, required: true } },
  setup: ({ node }) => () => h('li', [node.id, node.children.map((node) => h(Branch, { node }))]),
})
export const List = defineComponent({
  props: { rows: { type: Array as PropType<Row[]>, required: true }, top: { type: Number, default: 0 } },
  setup: ({ rows, top }) => () => rows.slice(top, top + 20).map((row) => h('li', row.title)),
})`

async function load(plugins) {
  const root = newProject()
  mkdirSync(join(root, 'src'))
  writeFileSync(join(root, 'src/index.ts'), SOURCE)
  const server = { middlewareMode: true, ws: false }
  const vite = await createServer({ root, configFile: false, plugins, server })
  const components = await vite.ssrLoadModule('/src/index.ts')
  await vite.close()
  rmSync(root, { recursive: true })
  return components
}

function treeOf(length) {
  const nodes = []
  for (let id = 0; id < length; id++) {
    const parent = id ? nodes[Math.floor((id - 1) / 4)] : null
    nodes.push({ id, parent, children: [] })
    parent?.children.push(nodes[id])
  }
  return nodes[0]
}

async function msFor(render) {
  const start = performance.now()
  await renderToString(createSSRApp(render))
  return performance.now() - start
}

/** Each makes new data, and gives the ms of its renders. */
const PAGES = {
  'rows that each get the list'({ Item }, size) {
    const rows = makeRows(size)
    return msFor(() => rows.map((row) => h(Item, { row, rows })))
  },
  'a tree with links to parents'({ Branch }, size) {
    const node = treeOf(size)
    return msFor(() => h(Branch, { node }))
  },
  async 'a list that stays for 60 frames'({ List }, size) {
    const rows = makeRows(size)
    let ms = 0
    for (let top = 0; top < 60; top++) {
      ms += await msFor(() => h(List, { rows, top }))
      await setTimeout(16)
    }
    return ms
  },
}

async function medianOf(run) {
  const times = []
  for (let turn = 0; turn < 7; turn++) times.push(await run())
  return median(times.slice(2))
}

const [checked, plain] = [await load([vueTypes({ typedProps: true })]), await load([])]
assert.deepEqual(
  [!!checked.List.props.rows.validator, !!plain.List.props.rows.validator],
  [true, false],
)

function oneCheck(size) {
  const rows = makeRows(size)
  const start = performance.now()
  assert.ok(checked.List.props.rows.validator(rows))
  return performance.now() - start
}

const table = {}
for (const [name, page] of Object.entries(PAGES)) {
  const stays = name.includes('stays')
  for (const size of [300, 3000, 30_000, ...(stays ? [100_000] : [])]) {
    const without = await medianOf(() => page(plain, size))
    const ms = await medianOf(() => page(checked, size))
    table[`${name}: ${size}`] = {
      ms: round(ms),
      without: round(without),
      ...(stays
        ? { 'full checks': round((ms - without) / (await medianOf(() => oneCheck(size)))) }
        : { times: round(ms / without) }),
    }
  }
}
console.log(MACHINE)
console.table(table)
