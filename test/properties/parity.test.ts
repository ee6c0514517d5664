import { readFileSync } from 'node:fs'
import fc from 'fast-check'
import { defu } from 'defu'
import { merge } from 'lodash'
import { full, shim } from '../support/builds'
import { expectWarnings, warningsOf } from '../support/console'
import { ABSENT, render } from '../support/render'
import { define, definitions, likelyCollection, likelyValue } from './definitions'
import { fits, fitsAsProp } from './reference'

const published = require('vue-types-7')

const inputs = fc
  .array(likelyValue, { maxLength: 3 })
  .map((values) => [ABSENT, '', null, undefined, ...values])
const defaults = fc.option(
  fc.record({
    value: fc.oneof(likelyValue, likelyCollection, fc.constant(undefined)),
    asFactory: fc.boolean(),
  }),
  { freq: 3 },
)

/** How a library may derive a prop from another component's. */
const merges = fc.constantFrom(
  (type) => type,
  (type) => type,
  (type) => merge({}, { type }, { type: { required: false } }).type,
  (type) => defu({ type: { required: false } }, { type }).type,
)

/** What the component receives. Each build has its own empty function, so those count as equal. */
function received(t, node, preset, input, derive) {
  const type = define(t, node)
  if (preset) type.def(preset.asFactory ? () => preset.value : preset.value)
  const { value } = render(derive(type), [input])
  return typeof value === 'function' ? Function : value
}

const isValidDefault = (node, preset) =>
  !preset || preset.asFactory || preset.value === undefined || fitsAsProp(node, preset.value)

test('a component receives the same props from the shim as from the full build', () => {
  fc.assert(
    fc.property(
      definitions({ additions: true }),
      defaults,
      inputs,
      merges,
      (node, preset, values, derive) => {
        fc.pre(isValidDefault(node, preset))
        for (const input of values)
          expect(received(shim, node, preset, input, derive)).toEqual(
            received(full, node, preset, input, derive),
          )
      },
    ),
    { seed: 3, numRuns: 800 },
  )
})

test('it does so for a member with a mistake too', () => {
  const mistakes = [() => true, 'a', { id: Number }, { A: 'a' }, { '~standard': {} }]
  const members = mistakes.flatMap((bad) => [
    bad,
    [Boolean, bad],
    [bad, Boolean],
    [String, Boolean, bad],
  ])
  const uses = [
    (t, member) => t.refine(member, () => true),
    (t, member) => t.fromType('mine', member),
    (t, member) => t.oneOfType([member, Boolean]),
    (t, member) => t.optional(member),
    (t, member) => t.nullable(member),
    (t, member) => t.lazy(() => member),
  ]
  function observe(t, Vue) {
    const seen = []
    const types = uses.flatMap((use) => members.map((member) => use(t, member)))
    for (const p of types) {
      const Child = { props: { p }, setup: (props) => (seen.push(props.p), () => null) }
      for (const input of [{}, { p: '' }, { p: 'p' }, { p: 1 }])
        Vue.createApp(Child, input).mount(document.createElement('div'))
    }
    return seen
  }
  // The shim hands a mistaken type on as it is, which only Vue's production build can take.
  const production = readFileSync(require.resolve('vue/dist/vue.runtime.global.prod.js'), 'utf8')
  const inProduction = observe(shim, new Function(`${production}; return Vue`)())
  expectWarnings(/is not a type/)
  expectWarnings(/needs s\w+\(\) around it|looks like an enum/)
  expect(observe(full, require('vue'))).toEqual(inProduction)
})

/** Vue reads the prop's own name like an empty attribute, in a default too. */
const isBareAttribute = (value) => value === '' || value === 'p'

/** Listed difference: a bare attribute is cast to `true` in a union of `Boolean` and `null`. */
const takesNull = (node) =>
  node.kind === 'fromType' ? takesNull(node.member) : node.nullable || node.values?.includes(null)

test('on valid input it receives what vue-types 7.0 gives it', () => {
  expectWarnings(/invalid usage of "true" and "null"/)
  let compared = 0
  fc.assert(
    fc.property(
      definitions({ additions: false }),
      defaults,
      inputs,
      merges,
      (node, preset, values, derive) => {
        fc.pre(isValidDefault(node, preset))
        // Listed difference: 7.0 refuses some valid defaults.
        fc.pre(!preset || !warningsOf(() => define(published, node).def(preset.value)).length)
        for (const input of values) {
          if (input !== ABSENT && !fits(node, input) && input !== '') continue
          if (takesNull(node) && [input, preset?.value].some(isBareAttribute)) continue
          compared++
          expect(received(full, node, preset, input, derive)).toEqual(
            received(published, node, preset, input, derive),
          )
        }
      },
    ),
    { seed: 4, numRuns: 800 },
  )
  expect(compared).toBeGreaterThan(2000)
})
