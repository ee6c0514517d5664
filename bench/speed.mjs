// Measures the built package beside its peers. docs/performance.md explains the method.
import { execFileSync } from 'node:child_process'
import { contenders, makeRows } from './contenders.mjs'
import { MACHINE, mapValues, measure, round } from './measure.mjs'

const timeInProcess = (script, ...args) =>
  Number(
    execFileSync(process.execPath, [`${import.meta.dirname}/${script}`, ...args], {
      stdio: 'pipe',
    }),
  )

const race = (work, libraries = Object.keys(contenders)) =>
  Object.fromEntries(libraries.map((name) => [name, timeInProcess('check.mjs', name, work)]))

const declaring = (entry) =>
  mapValues({ ours: 'vue-types', 'vue-types 7': 'vue-types-7' }, (name) =>
    timeInProcess('declare.mjs', name + entry),
  )

const { rows } = contenders.ours()

function heapKept() {
  const heap = () => (globalThis.gc(), process.memoryUsage().heapUsed)
  const checkAndDrop = () => rows(makeRows(100_000))
  const before = heap()
  checkAndDrop()
  return heap() - before
}

const plain = race('1,000 plain rows')
const proxied = race('1,000 reactive rows')
const valid = race('5,000 plain rows')
const warned = race('5,000 bad rows, with the warning', ['ours'])
const full = declaring('')
const empty = declaring('/shim')
const [few, many] = [makeRows(1000), makeRows(10_000)]
const scale = measure({ one: () => rows(few), ten: () => rows(many) })
const times = {
  '1,000 plain rows': plain,
  '1,000 reactive rows': proxied,
  'a bad last row': race('a bad last row'),
  'a flat shape': race('a flat shape'),
  '5,000 plain rows': valid,
  '5,000 bad rows': race('5,000 bad rows'),
  'the same, with the warning': warned,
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
const badCost = warned.ours / valid.ours
const kept = heapKept() / 1024
console.table({
  'plain, × vue-types 7': lead(plain, ['vue-types 7'], 40),
  'plain, × zod or Valibot': lead(plain, ['zod', 'Valibot'], 1.5),
  'reactive, × vue-types 7': lead(proxied, ['vue-types 7'], 50),
  'reactive, × zod, Valibot or ArkType': lead(proxied, ['zod', 'Valibot', 'ArkType'], 15),
  'declaring, × vue-types 7': lead(full, ['vue-types 7'], 1),
  'declaring, × its shim': lead(empty, ['vue-types 7'], 1),
  'time for 10× the rows': { measured: round(growth), target: '≤ 14', met: growth <= 14 },
  'bad rows, × valid rows': { measured: round(badCost), target: '≤ 4', met: badCost <= 4 },
  'kB kept after 100,000 rows': { measured: round(kept), target: '≤ 100', met: kept <= 100 },
})
