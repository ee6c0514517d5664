/** @jest-environment node */
// After any edits, with or without a restart, the tables equal those that a cold start extracts.
import { rmSync } from 'node:fs'
import fc from 'fast-check'
import { StoreProject } from '../support/store'
import { component } from '../support/typed-project'

const TYPES = ['string', 'number', 'boolean[]', '{ id: bigint }']
const each = (toText) => TYPES.map(toText)
const card = (head, type) => component(`${head}\ndefineProps<{ value: ${type} }>()`)

/** A component as it is, with another template, and with a style. */
const dressed = (text) => [
  text,
  text.replace('<p />', '<b />'),
  `${text}<style>p { top: 0 }</style>`,
]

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
    "import type { Far } from './far'\ndeclare global { interface Shared { far: Far } }",
    "import type { Far } from './far'\ndeclare module './leaf' { interface Leaf { far: Far } }",
  ],
  'src/far.ts': each((type) => `export type Far = ${type}`),
  // Without its `export`, this module becomes a script. The others bring in a file that `include` lacks.
  'src/loose.ts': [
    'export {}\ninterface Shared { g: 1 }',
    'export {}\ninterface Shared { g: 2 }',
    'interface Shared { g: 1 }',
    '/// <reference path="../outside/extra.d.ts" />\nexport {}',
    "export const load = () => import('../outside/module')",
    'export {}\nexport as namespace Umd\nexport type Own = 1',
  ],
  'outside/extra.d.ts': each((type) => `interface Shared { h: ${type} }`),
  'outside/module.ts': each(
    (type) => `export {}\ndeclare global { interface Shared { i: ${type} } }`,
  ),
  'src/leaf.ts': each((type) => `export interface Leaf { j: ${type} }`),
  'src/Leaf.vue': ['Leaf', 'Leaf[]'].flatMap((type) =>
    dressed(card(`import type { Leaf } from './leaf'\nexport type Own = ${type}`, 'Own')),
  ),
  'src/Nested.vue': dressed(card("import type { Own } from './Leaf.vue'", 'Own')),
  'src/User.vue': ['User', 'User[]'].map((type) => card("import type { User } from '.'", type)),
  'src/Doc.vue': [card("import { value } from './doc'", 'typeof value')],
  'src/Def.vue': [card("import type { Def } from './typedef'", 'Def')],
  'src/Shared.vue': [
    card('', 'Shared'),
    card('', "[Shared, import('./t').T]"),
    card('', '[Shared, Umd.Own]'),
  ],
}
const FILES = Object.keys(VERSIONS)
const COMPONENTS = FILES.filter((file) => file.endsWith('.vue'))

const edit = fc.constantFrom(...FILES.flatMap((file) => VERSIONS[file].map((text) => [file, text])))
const step = fc.record({
  // One edit that affects everything would hide a miss in the others, so most steps have one edit.
  edits: fc.oneof(...[1, 1, 3].map((maxLength) => fc.array(edit, { minLength: 1, maxLength }))),
  restart: fc.constantFrom('no', 'no', 'no', 'no', 'before the edits', 'after the edits'),
})

/** Edits that are known to be easy to miss, each as a file and the index of its version. A seed starts with one list. */
const KNOWN_EDITS = [
  'api.ts 2, t.ts 1, augment.ts 4, far.ts 1, augment.ts 5, far.ts 2, leaf.ts 1, Leaf.vue 3, Leaf.vue 5',
  'loose.ts 2, loose.ts 1, loose.ts 3, loose.ts 0, loose.ts 4, loose.ts 0, Shared.vue 2, loose.ts 5',
]
const toStep = (text) => {
  const [name, index] = text.split(' ')
  return { edits: [[`src/${name}`, VERSIONS[`src/${name}`][index]]], restart: 'no' }
}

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
    expect(first.map((json) => JSON.parse(json).tables.setup.props.length)).toEqual(
      COMPONENTS.map(() => 1),
    )
    const seen = new Set([first.join()])

    for (const { edits, restart } of [
      ...KNOWN_EDITS[seed - 1].split(', ').map(toStep),
      ...fc.sample(step, { seed, numRuns: Number(process.env.STEPS ?? 12), unbiased: true }),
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
