/** @jest-environment node */
// After any edits, with or without a restart, the tables equal those that a cold start extracts.
import { rmSync } from 'node:fs'
import fc from 'fast-check'
import { StoreProject } from '../support/store'
import { component } from '../support/typed-project'

const TYPES = ['string', 'number', 'boolean[]', '{ id: bigint }']
const each = (toText) => TYPES.map(toText)
const card = (head, type) => component(`${head}\ndefineProps<{ value: ${type} }>()`)

/** The texts that each file may have. `null` means that it does not exist. */
const VERSIONS = {
  'src/index.ts': ["export * from './api'", "export * from './api'\nexport * from './other'"],
  'src/api.ts': [
    "export * from './generated'",
    "export type { Other as User } from './other'",
    ...each((type) => `export * from './generated'\nexport interface User { own: ${type} }`),
  ],
  'src/generated.ts': [...each((type) => `export interface User { id: ${type} }`), null],
  'src/generated/index.ts': [null, 'export interface User { moved: 1 }'],
  'src/other.ts': each((type) => `export interface Other { a: ${type} }`),
  'src/t.ts': each((type) => `export interface T { b: ${type} }`),
  'src/doc.js': [
    "/** @type {import('./t').T} */\nexport const value = Object()",
    "/** @import { T } from './t' */\n/** @type {T[]} */\nexport const value = []",
    "/** @typedef {import('./t').T} Own */\nimport './other'\n/** @type {Own} */\nexport const value = Object()",
  ],
  'src/typedef.js': each((type) => `/** @typedef {{ c: ${type} }} Def */\nexport {}`),
  'src/globals.d.ts': [...each((type) => `interface Shared { d: ${type} }`), null],
  'src/augment.ts': [
    null,
    'export {}',
    'export {}\ndeclare global { interface Shared { e: 1 } }',
    "export {}\ndeclare module './t' { interface T { f: 1 } }",
  ],
  'src/User.vue': ['User', 'User[]'].map((type) => card("import type { User } from '.'", type)),
  'src/Doc.vue': [card("import { value } from './doc'", 'typeof value')],
  'src/Def.vue': [card("import type { Def } from './typedef'", 'Def')],
  'src/Shared.vue': [card('', 'Shared'), card('', "[Shared, import('./t').T]")],
}
const FILES = Object.keys(VERSIONS)
const COMPONENTS = FILES.filter((file) => file.endsWith('.vue'))

const edit = fc.constantFrom(...FILES.flatMap((file) => VERSIONS[file].map((text) => [file, text])))
const step = fc.record({
  edits: fc.array(edit, { minLength: 1, maxLength: 3 }),
  restart: fc.constantFrom('no', 'no', 'before the edits', 'after the edits'),
})

/** These edits are known to be easy to miss, so each run starts with them. */
const KNOWN_STEPS = [
  ['src/api.ts', VERSIONS['src/api.ts'][2]],
  ['src/t.ts', VERSIONS['src/t.ts'][1]],
].map((one) => ({ edits: [one], restart: 'no' }))

test.each([1, 2])('random edits leave no table stale, seed %d', async (seed) => {
  const project = new StoreProject({})
  const apply = ([file, text]) =>
    text === null ? rmSync(project.path(file), { force: true }) : project.write(file, text)
  async function readAll(store) {
    const tables = []
    for (const file of COMPONENTS) tables.push(await store.read(project.id(file)))
    return tables
  }
  try {
    for (const file of FILES) apply([file, VERSIONS[file][0]])
    let store = project.openStore()
    const first = await readAll(store)
    expect(first.map((json) => JSON.parse(json).tables.setup.props.length)).toEqual([1, 1, 1, 1])
    const seen = new Set([first.join()])

    for (const { edits, restart } of [
      ...KNOWN_STEPS,
      ...fc.sample(step, { seed, numRuns: 8, unbiased: true }),
    ]) {
      if (restart !== 'no') await store.stop()
      if (restart === 'before the edits') store = project.openStore()
      edits.forEach(apply)
      if (restart === 'after the edits') store = project.openStore()
      else store.requestScan()
      const cold = project.openStore({ hasCache: false })
      const [tables, expected] = await Promise.all([readAll(store), readAll(cold)])
      await cold.stop()
      expect({ edits, tables }).toEqual({ edits, tables: expected })
      seen.add(tables.join())
    }
    expect(seen.size).toBeGreaterThan(5)
  } finally {
    await project.remove()
  }
})
