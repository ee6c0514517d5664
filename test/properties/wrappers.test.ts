// A validator that wraps a member gives a component the same props as the member does, and has its modifiers.
//
// These are the intended exceptions:
// - `nullable` takes `null`, and an absent prop stays `undefined` where Vue would cast it to `false`.
// - Under the shim, Vue does not test the type of a `nullable`, so warnings are compared in the full build.
// - `optional` may be absent, which changes only Vue's warning.
// - `refine` and `fromType` warn if their check fails. The checks here always pass.
import fc from 'fast-check'
import { builds } from '../support/builds'
import { ABSENT, receives, render } from '../support/render'
import { vues } from '../support/vues'
import { define, definitions, likelyCollection, likelyValue } from './definitions'
import { fitsAsProp } from './reference'

const WRAPPERS = {
  nullable: (t, member) => t.nullable(member),
  optional: (t, member) => t.optional(member),
  refine: (t, member) => t.refine(member, () => true),
  fromType: (t, member) => t.fromType('wrapper', member),
}

const fn = () => 'called'
const presets = fc.option(
  fc.record({
    value: fc.oneof(likelyValue, likelyCollection, fc.constantFrom(undefined, fn, fn)),
    // The default is set on the member, or on the finished wrapper.
    isOutside: fc.boolean(),
  }),
  { freq: 3 },
)
const inputs = fc.array(likelyValue, { maxLength: 3 })

const modifiersOf = (type) =>
  ['isRequired', 'def', 'validate', 'loose'].filter((key) => key in type)

/** What a component receives, and whether a second one shares it. */
function observe(type, input) {
  const [first, second] = [render(type, [input]), render(type, [input])]
  return { value: first.value, isShared: first.value === second.value }
}

describe.each(builds)('%s', (build, t) => {
  test.each(Object.keys(WRAPPERS))('%s keeps what its member had', (name) => {
    fc.assert(
      fc.property(definitions({ additions: true }), presets, inputs, (node, preset, values) => {
        const { value, isOutside } = preset ?? {}
        fc.pre(value === undefined || value === fn || fitsAsProp(node, value))
        const withDefault = (type, applies) => (preset && applies ? type.def(value) : type)
        const member = withDefault(define(t, node), true)
        const inner = withDefault(define(t, node), !isOutside)
        const wrapper = withDefault(WRAPPERS[name](t, inner), isOutside)

        expect(modifiersOf(wrapper)).toEqual(modifiersOf(member))
        expect(Object.keys(wrapper.fields ?? {})).toEqual(Object.keys(member.fields ?? {}))
        expect(!!wrapper.required).toBe(name !== 'optional' && !!member.required)
        for (const input of [ABSENT, '', null, undefined, ...values]) {
          const expected = observe(member, input)
          if (name === 'nullable' && input === ABSENT && !('default' in member))
            expected.value = undefined
          expect(observe(wrapper, input)).toEqual(expected)
          if (build === 'shim' || input === ABSENT || input === undefined) continue
          const isQuiet = (type) => !render(type, [input]).printed.length
          const takesNull = input === null && (name === 'nullable' || name === 'optional')
          expect(isQuiet(wrapper)).toBe(takesNull || isQuiet(member))
        }
      }),
      { seed: 55, numRuns: 150 },
    )
  })

  test('each component gets its own copy of a Set or a Map', () => {
    const set = t.nullable(t.setOf(Number)).def(new Set([1]))
    const map = t.nullable(t.mapOf(Number, Number)).def(new Map([[1, 1]]))
    for (const type of [set, map]) {
      expect(receives(type).size).toBe(1)
      expect(receives(type)).not.toBe(receives(type))
    }
  })

  test.each(vues)('a function is the default itself on Vue %s', (_version, Vue) => {
    const props = {
      inside: t.nullable(t.func().def(fn)),
      outside: t.nullable(t.func()).def(fn),
      twice: t.nullable(t.nullable(Function).def(fn)),
    }
    let received
    const Child = { props, setup: (own) => ((received = { ...own }), () => null) }
    Vue.mountRoot(() => Vue.h(Child, {}))
    expect(received).toEqual({ inside: fn, outside: fn, twice: fn })
  })

  test('in a union, nullable(member) casts as its member and nullable() do', () => {
    for (const first of [Boolean, String, Function, t.oneOf([true])]) {
      for (const other of [Number, Boolean]) {
        const nested = t.oneOfType([t.nullable(first), other])
        const flat = t.oneOfType([first, t.nullable(), other])
        for (const input of [ABSENT, '', null]) {
          const [ours, expected] = [nested, flat].map((type) => render(type, [input]))
          expect([ours.value, ours.printed.length]).toEqual([
            expected.value,
            expected.printed.length,
          ])
        }
      }
    }
  })
})
