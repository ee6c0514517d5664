// Prints the microseconds that one library takes for one kind of data. Each pair gets a process of its own,
// because V8 optimizes a function for the objects that it has seen. A check that has met Vue's proxies is
// slower on plain data afterwards, and generated code loses the most.
import assert from 'node:assert/strict'
import { reactive } from 'vue'
import { config } from 'vue-types'
import { contenders, makeRows } from './contenders.mjs'
import { measure } from './measure.mjs'

function spoil(rows, from) {
  for (const row of rows.slice(from)) row.buyer.id = '7'
  return rows
}

const WORK = {
  '1,000 plain rows': () => ({ value: makeRows(1000) }),
  '1,000 reactive rows': () => ({ value: reactive(makeRows(1000)) }),
  'a bad last row': () => ({ value: spoil(makeRows(1000), -1), isValid: false }),
  'a flat shape': () => ({ value: makeRows(1)[0].buyer, check: 'flat', batch: 1000 }),
  '5,000 plain rows': () => ({ value: makeRows(5000) }),
  '5,000 bad rows': () => ({ value: spoil(makeRows(5000), 0), isValid: false }),
  '5,000 bad rows, with the warning': () => {
    Object.assign(config, { silent: false, onWarn() {} })
    return WORK['5,000 bad rows']()
  },
}

const [library, work] = process.argv.slice(2)
const checks = contenders[library]()
const { value, check = 'rows', isValid = true, batch } = WORK[work]()
const run = () => checks[check](value)
console.log(measure({ run }, batch).run)
assert.equal(run(), isValid)
