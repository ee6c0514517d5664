// Measures `typedProps` on a generated project. docs/performance.md explains the method.
import assert from 'node:assert/strict'
import { execFileSync, execSync } from 'node:child_process'
import { rmSync } from 'node:fs'
import { createServer } from 'vite'
import { arrayOf, config, number, oneOf, oneOfType, shape, string } from 'vue-types'
import { makeRows } from '../contenders.mjs'
import { MACHINE, mapValues, measure, median, round } from '../measure.mjs'
import { clearCache, generate, generateMonorepo, writeModels } from './generate.mjs'
import { secondsFor, timePage, timeReloads, timeRename, timeSaves } from './page.mjs'

const roots = { vue: generate('vue'), tsx: generate('tsx') }
const root = roots.vue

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

/** One test file under Vitest, twice. */
async function timeTestFile(root, isChecked) {
  const env = { ...process.env, UNCHECKED: isChecked ? '' : '1' }
  const command = `${roots.vue}/tools/node_modules/.bin/vitest run src --globals`
  const run = () => secondsFor(() => execSync(command, { cwd: root, env }))
  writeModels(root)
  clearCache(root)
  return { first: await run(), second: await run() }
}

/** With the option and without it. */
function peaksOfMonorepo(packages) {
  const folder = generateMonorepo(packages)
  const script = [`${import.meta.dirname}/monorepo.mjs`, folder]
  const peak = (UNCHECKED) =>
    Number(execFileSync(process.execPath, script, { env: { ...process.env, UNCHECKED } }))
  try {
    return [peak(''), peak('1')]
  } finally {
    rmSync(folder, { recursive: true })
  }
}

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
  config.silent = true
  for (const { validator } of Object.values(props)) {
    assert.deepEqual([validator(rows), validator(bad)], [true, false])
  }
  // A list that has been seen would not be read again.
  return measure(mapValues(props, (prop) => () => prop.validator([...rows])))
}

const row = (figure, beside, measured, most) => ({
  ours: round(figure),
  beside: round(beside),
  measured: round(measured),
  target: `≤ ${most}`,
  met: measured <= most,
})
const ratio = (figure, beside, most) => row(figure, beside, figure / beside, most)

/** What the option adds to a first start, and what share of that it adds to a second. */
async function starts(name, time) {
  const [checked, without] = await byTurns(
    () => time(true),
    () => time(false),
  )
  const added = checked.first - without.first
  const rows = {
    [`${name}: s, − without`]: row(checked.first, without.first, added, 3),
    [`${name}, again: s, share of that`]: row(
      checked.second,
      without.second,
      (checked.second - without.second) / added,
      0.33,
    ),
  }
  const edits = [
    ['editOfNone', 'no component', 0.1],
    ['editOfTen', '10 components', 0.5],
    ['editOfAll', 'all 500', 1],
  ]
  for (const [key, label, most] of edits.filter(([key]) => key in checked)) {
    rows[`${name}: s for an edit to ${label}`] = row(checked[key], NaN, checked[key], most)
  }
  return rows
}

const ofEachApp = (name, time) => async () => ({
  ...(await starts(`vue ${name}`, (isChecked) => time(roots.vue, isChecked))),
  ...(await starts(`tsx ${name}`, (isChecked) => time(roots.tsx, isChecked))),
})

const PARTS = {
  async read() {
    const [ours, meta] = await byTurns(read('ours'), read('vue-component-meta'))
    assert.equal(ours.props, meta.props)
    return {
      [`s to read ${ours.props} props, × vue-component-meta`]: ratio(
        ours.seconds,
        meta.seconds,
        0.5,
      ),
      'peak MB, × vue-component-meta': ratio(ours.MB, meta.MB, 0.5),
    }
  },
  page: ofEachApp('page', timePage),
  async saves() {
    const [ours, without] = [await timeSaves(root, true), await timeSaves(root, false)]
    const { type, style, script } = Object.fromEntries(
      Object.keys(ours).map((kind) => [kind, ours[kind] - without[kind]]),
    )
    return {
      'ms of CPU for a type that all use, − without': row(ours.type, without.type, type, Infinity),
      'ms added for a style, × those for that type': ratio(style, type, 0.25),
      'ms added for an unrelated script, × those for that type': ratio(script, type, 0.33),
    }
  },
  async rename() {
    const [{ first, renamed }] = await byTurns(() => timeRename(root, true))
    return { 's for a load after a rename, × the first load': ratio(renamed, first, 1) }
  },
  async large() {
    const folder = generate('vue', 5000)
    try {
      const [ours, without] = [
        await timeReloads(folder, true, 5000),
        await timeReloads(folder, false, 5000),
      ]
      const added = (key, most) => row(ours[key], without[key], ours[key] - without[key], most)
      return {
        '5,000 components, first load: s, − without': added('first', 10),
        'a reload: s, − without': added('reload', 1),
        'a reload right after an edit to all: s, − without': added('afterEdit', 1),
      }
    } finally {
      rmSync(folder, { recursive: true })
    }
  },
  test() {
    execSync('npm install --silent --prefix tools vitest@4', { cwd: root })
    return ofEachApp('test file', timeTestFile)()
  },
  monorepo() {
    const rows = [20, 40, 60].map((packages) => {
      const [ours, without] = peaksOfMonorepo(packages)
      return [`peak MB for ${packages} packages`, row(ours, without, ours, 800)]
    })
    return Object.fromEntries(rows)
  },
  async check() {
    const checks = await timeChecks()
    return { 'µs for 1,000 rows, × by hand': ratio(checks.derived, checks['by hand'], 2) }
  },
}

// Arguments pick the parts to run.
const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS)
try {
  console.log(MACHINE)
  for (const name of names) console.table(await PARTS[name]())
} finally {
  for (const folder of Object.values(roots)) rmSync(folder, { recursive: true })
}
