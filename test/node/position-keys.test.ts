/** @jest-environment node */
// A component that is served under position keys gets the table that its real key would give it.
import { parse } from 'acorn'
import fc from 'fast-check'
import { positionKeyOf, withPositionKeys } from '../../src/typed-props/dev-server/position-keys'
import { findCalls, locateCalls } from '../../src/typed-props/transform/locate'
import { localNamesOfDefineComponent } from '../../src/typed-props/transform/prefilter'
import { nodesIn } from '../../src/typed-props/transform/syntax'
import { StoreProject } from '../support/store'

const parser = { parse: (code) => parse(code, { ecmaVersion: 'latest', sourceType: 'module' }) }

const statement = fc.tuple(
  fc.constantFrom('defineComponent', 'define', 'Vue.defineComponent', 'other'),
  fc.constantFrom(
    (call, name) => `export const ${name} = ${call}`,
    (call, name) => `function ${name}() { return ${call} }`,
    (call, name) => `class ${name} { field = ${call} }`,
    (call, name) => `const { ${name} = ${call} } = {}`,
  ),
)
const toSource = (statements) =>
  [
    "import { defineComponent, defineComponent as define } from 'vue'; import * as Vue from 'vue'",
    'const other = (options) => options',
    ...statements.map(([callee, wrap], at) => wrap(`${callee}({ props: {} })`, 'ABCDE'[at])),
  ].join('\n')

test('each call resolves to the key that a fresh extraction gives it', async () => {
  const files = fc.sample(fc.array(statement, { minLength: 1, maxLength: 5 }), {
    seed: 7,
    numRuns: 60,
  })
  const sources = files.map(toSource)
  const project = new StoreProject(
    Object.fromEntries(sources.map((text, at) => [`src/file${at}.ts`, text])),
  ).link('vue')
  const store = project.openStore({ hasCache: false })
  let located = 0
  try {
    for (const [at, source] of sources.entries()) {
      const json = await store.read(project.id(`src/file${at}.ts`))
      const fileTables = json ? JSON.parse(json) : { tables: {}, calls: [] }
      const nodes = nodesIn(source, parser)
      const { keysByPosition } = withPositionKeys(fileTables)
      const resolved = findCalls(nodes, localNamesOfDefineComponent(nodes)).flatMap((call) => {
        const key = call.sites.map((site) => keysByPosition[positionKeyOf(site)]).find(Boolean)
        return key ? [[call.start, key]] : []
      })
      const expected = locateCalls(nodes, fileTables.calls).map(({ start, key }) => [start, key])
      expect(new Map(resolved)).toEqual(new Map(expected))
      located += expected.length
    }
  } finally {
    await project.remove()
  }
  expect(located).toBeGreaterThan(50)
})
