// Measures the built package beside its peers. docs/performance.md explains the method.
import assert from 'node:assert/strict'
import { execFileSync } from 'node:child_process'
import { reactive } from 'vue'
import { contenders, makeRows } from './contenders.mjs'
import { MACHINE, mapValues, measure, round } from './measure.mjs'

const good = makeRows(1000)
const bad = makeRows(1000)
bad.at(-1).buyer.id = '7'
const live = reactive(makeRows(1000))

for (const [name, { rows, flat }] of Object.entries(contenders)) {
  const verdicts = [
    rows(good),
    rows(live),
    flat(good[0].buyer),
    rows(bad),
    rows(reactive(bad)),
    flat(bad.at(-1).buyer),
  ]
  assert.deepEqual(verdicts, [true, true, true, false, false, false], name)
}

const race = (check, value, batch) =>
  measure(
    Object.fromEntries(
      Object.entries(contenders).map(([name, checks]) => [name, () => checks[check](value)]),
    ),
    batch,
  )

const declaring = (entry) =>
  mapValues({ ours: 'vue-types', 'vue-types 7': 'vue-types-7' }, (name) =>
    Number(
      execFileSync(process.execPath, [`${import.meta.dirname}/declare.mjs`, name + entry], {
        stdio: 'pipe',
      }),
    ),
  )

function heapKept() {
  const heap = () => (globalThis.gc(), process.memoryUsage().heapUsed)
  const checkAndDrop = () => contenders.ours.rows(makeRows(100_000))
  const before = heap()
  checkAndDrop()
  return heap() - before
}

const plain = race('rows', good)
const proxied = race('rows', live)
const full = declaring('')
const empty = declaring('/shim')
const many = makeRows(10_000)
const scale = measure({
  one: () => contenders.ours.rows(good),
  ten: () => contenders.ours.rows(many),
})
const times = {
  '1,000 plain rows': plain,
  '1,000 reactive rows': proxied,
  'a bad last row': race('rows', bad),
  'a flat shape': race('flat', good[0].buyer, 1000),
  'declaring 9 props': full,
  'the same, shims': empty,
}

console.log(`Median µs. ${MACHINE}`)
console.table(mapValues(times, (row) => mapValues(row, round)))

const lead = (row, peers, least) => {
  const ratio = Math.min(...peers.map((peer) => row[peer])) / row.ours
  return { measured: round(ratio), target: `≥ ${least}`, met: ratio >= least }
}
const growth = scale.ten / scale.one
const kept = heapKept() / 1024
console.table({
  'plain, × vue-types 7': lead(plain, ['vue-types 7'], 40),
  'plain, × zod or Valibot': lead(plain, ['zod', 'Valibot'], 1.5),
  'reactive, × vue-types 7': lead(proxied, ['vue-types 7'], 50),
  'reactive, × zod, Valibot or ArkType': lead(proxied, ['zod', 'Valibot', 'ArkType'], 15),
  'declaring, × vue-types 7': lead(full, ['vue-types 7'], 1),
  'declaring, × its shim': lead(empty, ['vue-types 7'], 1),
  'time for 10× the rows': { measured: round(growth), target: '≤ 14', met: growth <= 14 },
  'kB kept after 100,000 rows': { measured: round(kept), target: '≤ 100', met: kept <= 100 },
})
