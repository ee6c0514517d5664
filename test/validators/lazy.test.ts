import { execFileSync } from 'node:child_process'
import { reactive } from 'vue'
import { builds, full } from '../support/builds'
import { expectWarnings, warningsOf } from '../support/console'
import { isQuiet, receives } from '../support/render'
import { message, testVerdicts } from '../support/verdicts'

const { arrayOf, custom, lazy, oneOf, oneOfType, shape } = full

function tree(t) {
  const node = t.shape({ label: String, children: t.arrayOf(t.lazy(() => node)) })
  return node
}
function chain(levels, make = (child) => ({ children: [child] })) {
  let node = {}
  for (let level = 1; level < levels; level++) node = make(node)
  return node
}
function ring(...labels) {
  const nodes = labels.map((label) => ({ label, children: [] }))
  nodes.forEach((node, index) => node.children.push(nodes[(index + 1) % nodes.length]))
  return nodes[0]
}

testVerdicts([
  [
    'a tree',
    tree,
    [{}, chain(500), ring('a', 'b'), reactive(ring('a'))],
    [{ children: [{ label: 1 }] }, ring('a', 'b', 3)],
  ],
  ['a required lazy', (t) => t.lazy(() => String).isRequired, ['a'], [null, 1]],
  ['lazy in a union', (t) => t.oneOfType([Number, t.lazy(() => tree(t))]), [1, {}], ['a']],
])

test('reports the full path', () => {
  expect(message(tree(full), { children: [{}, { children: [{ label: 1 }] }] })).toBe(
    'shape - children[1].children[0].label: value "1" should be of type "String" (got Number)',
  )
})

test('checks a shared branch once in a call, and again in the next', () => {
  const check = jest.fn(() => true)
  const node = shape({ id: custom(check), left: lazy(() => node), right: lazy(() => node) })
  const data = chain(61, (child) => ({ id: 1, left: child, right: child }))
  expect([message(node, data), message(node, data)]).toEqual([true, true])
  expect(check).toHaveBeenCalledTimes(120)
})

test('a bad branch that is shared is one problem', () => {
  let data = { label: 1 }
  for (let level = 0; level < 60; level++) data = { children: [data, data] }
  expect(message(tree(full), data)).toMatch(/^shape - children\[0\].*\.label: value "1".*$/)
})

test.each([502, 100_000])('%d levels pass, and a fault at the bottom is found', (levels) => {
  const bad = chain(levels, (child) => ({ children: [child.children ? child : { label: 1 }] }))
  for (const wrap of [(data) => data, reactive]) {
    expect(message(tree(full), wrap(chain(levels)))).toBe(true)
    const text = message(tree(full), wrap(bad))
    expect(text).toMatch(/^shape - children\[0\].*\.label: value "1" should be of type "String"/)
    expect(text.length).toBeLessThan(300)
  }
})

test('discards a pass that depended on a cycle through a bad node', () => {
  const node = shape({ next: lazy(() => node), ok: oneOf([true]) })
  const bad = { next: null, ok: false }
  const behind = { next: bad, ok: true }
  bad.next = behind
  const type = shape({
    first: oneOfType([lazy(() => node), custom(() => true)]),
    second: lazy(() => node),
  })
  expect(message(type, { first: bad, second: behind })).toContain('second.next.ok')
})

test('warns once about a member that turns out to be no type', () => {
  const type = lazy(() => undefined)
  expect(warningsOf(() => [type.validator(1), type.validator(2)])).toEqual([
    'member "lazy" is not a type: "undefined"',
  ])
})

test.each(builds)('%s sets a default that is declared before the member exists', (_build, t) => {
  const node = t.shape({ children: t.arrayOf(t.lazy(() => node)) }).def({ children: [{}] })
  expect(receives(node)).toEqual({ children: [{}] })
})

test.each([
  ['itself', (node) => node, (data) => data],
  ['a list of itself', (node) => arrayOf(node), (data) => [data]],
])('a default does not fix a member that is %s, while that is still undefined', (_, wrap, hold) => {
  // This is what a bundler makes of a `const`.
  // eslint-disable-next-line no-var
  var node = shape({ id: Number, next: oneOfType([lazy(() => wrap(node)), String]).def('') })
  expect(isQuiet(node, { next: hold({ id: 1, next: '' }) })).toBe(true)
  expect(message(node, { next: hold({ id: 'a' }) })).toContain('id: value "a"')
})

test('refuses a bad default once the member exists', () => {
  expectWarnings(/invalid default value/)
  expect(arrayOf(lazy(() => Number)).def(['a'])).not.toHaveProperty('default')
})

test('500 levels of a heavy definition fit the stack, with the right result at the bottom', () => {
  const check = jest.fn((id) => id === 1)
  const node = shape({
    id: custom(check),
    groups: full.objectOf(arrayOf(oneOfType([String, lazy(() => node)]))),
  })
  const build = (id) => {
    let data = { id }
    for (let level = 1; level < 500; level++)
      data = reactive({ id: 1, groups: { a: reactive([data]) } })
    return data
  }
  expect(message(node, build(1))).toBe(true)
  expect(check).toHaveBeenCalledTimes(500)
  expect(message(node, build(2))).toMatch(/\.id: value "2" should pass its check/)
})

test('they fit in a new process too, where no code is optimised yet', () => {
  const script = `
    const t = require('vue-types')
    const node = t.shape({ groups: t.objectOf(t.arrayOf(t.oneOfType([String, t.lazy(() => node)]))) })
    let data = {}
    for (let level = 1; level < 500; level++) data = { groups: { a: [data] } }
    console.log(t.validateType(node, data, true))`
  const options = { cwd: __dirname, timeout: 240_000 }
  expect(String(execFileSync(process.execPath, ['-e', script], options))).toBe('true\n')
})

test('200 unions at each level do not fill the stack', () => {
  let child = lazy(() => node)
  for (let layer = 0; layer < 200; layer++) child = oneOfType([child])
  const node = shape({ children: arrayOf(child) })
  expect(message(shape({ tree: node, id: Number }), { tree: chain(400), id: 'a' })).toBe(
    'shape - id: value "a" should be of type "Number" (got String)',
  )
})

test('an endless tree of getters is reported as too deep', () => {
  const endless = () => ({
    get children() {
      return [endless()]
    },
  })
  expect(message(tree(full), reactive(endless()))).toMatch(/too deep/)
})
