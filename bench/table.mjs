// What users feel: one update of a rendered table in development. docs/performance.md has the method.
import assert from 'node:assert/strict'
import { JSDOM } from 'jsdom'
import { median, round } from './measure.mjs'

// Vue looks for `document` as it loads, so the page comes first.
const { window } = new JSDOM()
const { document, Element, SVGElement } = window
Object.assign(globalThis, { window, document, Element, SVGElement })
const { h, reactive, render } = await import('vue')
const { defineProps, makeRows } = await import('./contenders.mjs')

const template = `
  <table>
    <tr v-for="row in rows" :key="row.id" :class="{ selected: row.id === selected }">
      <td>{{ row.id }}</td><td>{{ row.title }}</td><td>{{ row.state }}</td><td>{{ row.total }}</td>
      <td>{{ row.tags.join() }}</td><td>{{ row.buyer.name }}</td><td>{{ row.ref }}</td>
    </tr>
  </table>`

const checks = {
  'no check': () => true,
  ours: defineProps(await import('vue-types')).rows.validator,
  'vue-types 7': defineProps(await import('vue-types-7')).rows.validator,
}

// All checks share one table: of several alike, one may be a fifth slower for where it lies in memory.
let check = checks['no check']
let calls = 0
const validator = (...args) => (calls++, check(...args))
const Table = { props: { rows: { type: Array, validator }, selected: Number }, template }
const rows = reactive(makeRows(1000))
const page = document.createElement('div')
let selected = 0
render(h(Table, { rows, selected }), page)

/** Selects the next row with this check in place, and gives the milliseconds. */
function update(name) {
  check = checks[name]
  calls = 0
  selected = (selected + 1) % rows.length
  const start = performance.now()
  render(h(Table, { rows, selected }), page)
  const time = performance.now() - start
  assert.deepEqual([page.querySelector('.selected td').textContent, calls], [String(selected), 1])
  return time
}

// The checks take turns, so that a slow moment of the machine hits them all. Their order changes
// from round to round, so that none always inherits the garbage of another.
const names = Object.keys(checks)
const rounds = Array.from({ length: 500 }, (_, index) => {
  const order = index % 2 ? names : [names[1], names[0], names[2]]
  return Object.fromEntries(order.map((name) => [name, update(name)]))
}).slice(100)

const timeOf = (name) => median(rounds.map((times) => times[name]))
const rowOf = (name) => ({
  'median ms': round(timeOf(name)),
  adds: `${(100 * (timeOf(name) / timeOf('no check') - 1)).toFixed(1)}%`,
})
console.log('One update of a rendered 1,000-row table. Target: ours adds 10% or less')
console.table(Object.fromEntries(names.map((name) => [name, rowOf(name)])))
