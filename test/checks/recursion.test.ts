// Recursive and nested definitions. The work is counted, not timed.
import { reactive, ref } from 'vue'
import { full } from '../support/builds'
import { expectWarnings } from '../support/console'
import { message } from '../support/verdicts'

const { arrayOf, config, custom, lazy, mapOf, nullable, oneOf, oneOfType, shape, tuple } = full

const range = (length, make) => Array.from({ length }, (_, index) => make(index))
const BAD_ID = 'id: value "x" should be of type "Number" (got String)'

function web(size) {
  const users = range(size, (id) => ({ id, friends: [] }))
  for (const { id, friends } of users)
    friends.push(...[1, 7, 31].map((step) => users[(id * step + 1) % size]))
  return users
}
function linkedRows(size) {
  const rows = range(size, (id) => ({ id }))
  rows.forEach((row, id) => Object.assign(row, { prev: rows[id - 1], next: rows[id + 1] }))
  return rows
}
function family() {
  const root = { id: 1, children: [] }
  root.children.push(...range(12, (id) => ({ id, parent: root })))
  return root
}

const user = shape({ id: Number, friends: arrayOf(lazy(() => user)) })
const row = shape({ id: Number, prev: lazy(() => row), next: lazy(() => row) })
const relative = () =>
  shape({ id: Number, parent: lazy(relative), children: arrayOf(lazy(relative)) })

describe('a function that passes itself to lazy', () => {
  const comb = (depth) => (depth ? { left: comb(depth - 1), right: 1, op: '*' } : 1)

  test('is called once, and checks each node once for each member', () => {
    const check = jest.fn((op, expected) => op === expected)
    const operation = (op) =>
      shape({ left: lazy(expr), right: lazy(expr), op: custom((value) => check(value, op)) })
    const expr = jest.fn(() => oneOfType([Number, operation('+'), operation('*')]))
    expect(message(expr(), comb(14))).toBe(true)
    expect([expr.mock.calls.length, check.mock.calls.length]).toEqual([2, 28])
  })

  test('takes a parent and children that point at each other', () => {
    expect(message(relative(), family())).toBe(true)
    expect(message(relative(), reactive(family()))).toBe(true)
  })

  test('gets advice if lazy creates new members without end', () => {
    const fresh = () => shape({ id: Number, next: lazy(() => fresh()) })
    const loop = { id: 1 }
    loop.next = loop
    expect(message(fresh(), { id: 1, next: { id: 2, next: {} } })).toBe(true)
    expect(message(fresh(), loop)).toMatch(/^shape - next.*: too deep: .*write lazy\(f\), not .*$/)
    const self = () => oneOfType([String, lazy(() => self()), lazy(() => self())])
    expect(message(self(), 5)).toMatch(/^oneOfType - too deep: .*$/)
  })
})

describe.each([
  ['a web of 10,000 users', user, () => web(10_000)],
  ['600 linked rows', row, () => linkedRows(600)],
])('%s', (_label, type, make) => {
  test('passes in any order', () => {
    for (const rows of [make(), make().reverse(), reactive(make()), [...reactive(make())]])
      expect(message(arrayOf(type), rows)).toBe(true)
  })

  test('names each bad row once, by its shortest path', () => {
    const rows = make()
    rows[300].id = rows[500].id = 'x'
    for (const member of [type, lazy(() => type)])
      for (const data of [rows, reactive(rows)])
        expect(message(arrayOf(member), data)).toBe(
          `arrayOf - 2 problems\n  [300].${BAD_ID}\n  [500].${BAD_ID}`,
        )
    // Each row also fails the union's other member, which may spend the budget.
    expect(message(arrayOf(oneOfType([nullable(), lazy(() => type)])), rows)).toContain(
      `2 problems\n  [300].${BAD_ID}\n  [500].${BAD_ID}`,
    )
  })
})

test('a bad root is one problem, however many children point at it', () => {
  const root = Object.assign(family(), { id: 'x' })
  expect(message(relative(), root)).toBe(`shape - ${BAD_ID}`)
  root.children[11].id = 'x'
  expect(message(relative(), reactive(root))).toBe(
    `shape - 2 problems\n  ${BAD_ID}\n  children[11].${BAD_ID}`,
  )
})

test('a member without a tag is not blamed for the faults of its neighbours', () => {
  const link = lazy(() => node)
  const node = oneOfType([
    shape({ id: Number, prev: link }),
    shape({ ...row.fields, prev: link, next: link }),
  ])
  const rows = linkedRows(50)
  rows[25].id = 'x'
  expect(message(arrayOf(node), rows)).toBe(`arrayOf - [25].${BAD_ID}`)
})

test('a check that was cut short is not remembered as a pass', () => {
  const item = lazy(() => user)
  const bad = { id: 'x' }
  const type = tuple([oneOfType([mapOf(arrayOf(Number), item), Map]), item])
  expect(message(type, [new Map([[Array(11).fill('a'), bad]]), bad])).toBe(`tuple - [1].${BAD_ID}`)
})

test('a member that only refers to itself accepts no further values', () => {
  const self = oneOfType([String, lazy(() => self)])
  expect([message(self, 'a'), message(self, 5), message(self, {})]).toEqual([
    true,
    'oneOfType - value "5" should be of type "String" (got Number)',
    'oneOfType - value "{}" should be of type "String" (got Object)',
  ])
  const a = oneOfType([lazy(() => b), Date])
  const b = oneOfType([lazy(() => a), Map])
  const date = new Date()
  expect(message(tuple([lazy(() => a), lazy(() => b)]), [date, date])).toBe(true)
})

test('an error that mentions the call stack is reported as it is', () => {
  const failing = custom(() => {
    throw new Error('no call stack')
  })
  expect(
    message(
      lazy(() => shape({ a: failing })),
      { a: 1 },
    ),
  ).toBe('lazy - a: checking threw "Error: no call stack"')
})

describe('endless data', () => {
  const endless = () => ({
    get prev() {
      return endless()
    },
    get next() {
      return endless()
    },
  })

  test('gets one problem that states the limit', () => {
    expect(message(row, endless())).toMatch(/^shape - prev.*: too deep: more than 250,000 .*$/)
  })

  test('passes where another member takes it', () => {
    expect(message(oneOfType([row, Object]), endless())).toBe(true)
  })

  test('is not a long list', () => {
    expect(
      message(
        arrayOf(lazy(() => row)),
        range(260_000, (id) => ({ id })),
      ),
    ).toBe(true)
  })
})

describe('far down a chain', () => {
  function chainTo(last) {
    let head = last
    for (let level = 0; level < 1000; level++) head = { next: head }
    return head
  }

  test('a ref counts as its value only behind a proxy', () => {
    expect(message(row, reactive(chainTo({ id: ref(1) })))).toBe(true)
    expect(message(row, chainTo({ id: ref(1) }))).toMatch(/\.id: .*it is a ref/)
  })

  test('an async check warns late, unless another member fits', async () => {
    expectWarnings(/cannot be waited for/)
    const node = shape({ next: lazy(() => node), id: custom(async () => false, 'late') })
    const warnings = []
    full.validateType(node, chainTo({ id: 1 }))
    full.validateType(oneOfType([node, Object]), chainTo({ id: 2 }))
    config.onWarn = (text) => warnings.push(text)
    await new Promise((resolve) => setTimeout(resolve))
    config.onWarn = undefined
    expect(warnings).toEqual([expect.stringMatching(/next\.id: value "1" should pass its check/)])
  })
})

describe('a long oneOf', () => {
  /** A list that counts how often its items are read. */
  function counted(items) {
    const reads = { count: 0 }
    const list = new Proxy(items, { get: (target, key) => (reads.count++, target[key]) })
    return [list, reads]
  }

  test('is read a few times in a call, not once for each value', () => {
    const ids = range(2000, (id) => id)
    const [list, reads] = counted(ids)
    const type = arrayOf(oneOfType([oneOf(list), String]))
    reads.count = 0
    expect(message(type, [...ids, ...ids.map(String)])).toBe(true)
    expect(reads.count).toBeLessThan(20 * 2000)
  })

  test('is not read to explain a failure when another member accepts the value', () => {
    const [icons, reads] = counted(range(2000, (id) => `icon-${id}`))
    const link = shape({ href: String, icon: oneOf(icons) })
    const button = shape({ label: String })
    const type = arrayOf(oneOfType([oneOfType([link, button]), shape({ items: Array })]))
    expect(message(type, [{ items: [] }])).toBe(true)
    reads.count = 0
    expect(
      message(
        type,
        range(1000, () => ({ items: [] })),
      ),
    ).toBe(true)
    expect(reads.count).toBe(0)
  })

  test('follows later changes, and takes a proxy for its target', () => {
    const items = range(100, (id) => ({ id }))
    const type = arrayOf(oneOf(items))
    const values = [...reactive(items), NaN]
    expect(message(type, values)).toMatch(/^arrayOf - \[100\]: /)
    items.push(NaN)
    expect(message(type, values)).toBe(true)
    items[99] = {}
    expect(message(type, values)).toMatch(/^arrayOf - \[99\]: /)
  })
})
