// Measures `typedProps` on a generated project. docs/performance.md explains the method.
import assert from 'node:assert/strict'
import { execFileSync } from 'node:child_process'
import { rmSync } from 'node:fs'
import { createServer } from 'vite'
import { arrayOf, config, number, oneOf, oneOfType, shape, string } from 'vue-types'
import { makeRows } from '../contenders.mjs'
import { MACHINE, mapValues, measure, median, round } from '../measure.mjs'
import { generate } from './generate.mjs'
import { timePage } from './page.mjs'

const root = generate()

/** Runs the tasks by turns, five times. Gives the median of each figure of each task. */
async function byTurns(...tasks) {
  const runs = tasks.map(() => [])
  for (let turn = 0; turn < 5; turn++) {
    for (const [index, task] of tasks.entries()) runs[index].push(await task())
  }
  return runs.map((results) => {
    const medianOf = (key) => median(results.map((figures) => figures[key]))
    return Object.fromEntries(Object.keys(results[0]).map((key) => [key, medianOf(key)]))
  })
}

const read = (tool) => () =>
  JSON.parse(execFileSync(process.execPath, [`${import.meta.dirname}/read.mjs`, tool, root]))

async function timeChecks() {
  const vite = await createServer({
    root,
    logLevel: 'warn',
    server: { middlewareMode: true, ws: false },
  })
  const derived = (await vite.ssrLoadModule('/src/Rows.vue')).default.props.rows
  await vite.close()
  const row = shape({
    id: number().isRequired,
    title: string().isRequired,
    state: oneOf(['open', 'paid', 'void']).isRequired,
    total: number().isRequired,
    tags: arrayOf(string().isRequired).isRequired,
    buyer: shape({ id: number().isRequired, name: string().isRequired }).loose.isRequired,
    ref: oneOfType([String, Number]).isRequired,
  })
  const props = { derived, 'by hand': arrayOf(row.loose.isRequired) }
  const rows = makeRows(1000)
  const bad = [...rows, { ...rows[0], id: '7' }]
  for (const copy of [
    config,
    (await import(`${root}/node_modules/vue-types/es/index.js`)).config,
  ]) {
    copy.silent = true
  }
  for (const { validator } of Object.values(props)) {
    assert.deepEqual([validator(rows), validator(bad)], [true, false])
  }
  return measure(mapValues(props, (prop) => () => prop.validator(rows)))
}

try {
  const [ours, meta] = await byTurns(read('ours'), read('vue-component-meta'))
  assert.equal(ours.props, meta.props)
  const [checked, without] = await byTurns(
    () => timePage(root, true),
    () => timePage(root, false),
  )
  const checks = await timeChecks()

  console.log(`${ours.props} props in 500 components. ${MACHINE}`)
  const row = (figure, beside, measured, most) => ({
    ours: round(figure),
    beside: round(beside),
    measured: round(measured),
    target: `≤ ${most}`,
    met: measured <= most,
  })
  const ratio = (figure, beside, most) => row(figure, beside, figure / beside, most)
  console.table({
    's to read, × vue-component-meta': ratio(ours.seconds, meta.seconds, 0.5),
    'peak MB, × vue-component-meta': ratio(ours.MB, meta.MB, 0.5),
    's to the first page, − without': row(
      checked.first,
      without.first,
      checked.first - without.first,
      3,
    ),
    's for an edit to 10 components': row(
      checked.editOfTen,
      without.editOfTen,
      checked.editOfTen,
      1,
    ),
    's for an edit to all 500': row(checked.editOfAll, without.editOfAll, checked.editOfAll, 1),
    'µs for 1,000 rows, × by hand': ratio(checks.derived, checks['by hand'], 1.25),
  })
} finally {
  rmSync(root, { recursive: true })
}
